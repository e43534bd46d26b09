// BROWSERS=chromium,firefox picks browsers. FILES=nav/fold,model picks tests by the start of their path.
// SEED=7 and EFFORT=10 give the property tests other cases, and ten times as many.

import { readdirSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { CHROMIUM_FLAGS, chooseBrowsers, findBrowsers } from './scripts/browsers.js';
import { listNewerApis } from './scripts/lint/compatibility.js';
import { pageStore } from './test/helpers/page-store.js';
import { WebKitLauncher } from './test/helpers/webkit-launcher.js';

/** Folders of test/ that run in Node. */
const NOT_IN_BROWSER = /^(driven|package|bench)\//;

const SERVED = [
  '{dist,.build,demo,test}/**/*',
  'node_modules/jquery{,-1.12,-2.2,-3.7}/dist/*.js',
  'node_modules/jquery-1.8/tmp/jquery.js',
  'node_modules/scrollnav/dist/*.js',
  'node_modules/bootstrap/{dist/js,dist/css,js}/*',
  'node_modules/@preline/scrollspy/*.js',
  'node_modules/axe-core/axe.min.js',
  'node_modules/github-slugger/*.js',
];

function findTests() {
  const starts = process.env.FILES?.split(',') ?? [''];
  return readdirSync('test', { recursive: true })
    .filter((file) => file.endsWith('.test.js') && !NOT_IN_BROWSER.test(file))
    .filter((file) => starts.some((start) => file.startsWith(start)))
    .sort();
}

/** Browsers cannot resolve fast-check's imports by themselves. */
function bundleFastCheck() {
  const outfile = '.build/fast-check.js';
  buildSync({
    entryPoints: ['fast-check'],
    bundle: true,
    format: 'esm',
    outfile,
    logLevel: 'error',
  });
}

export default function configure(config) {
  bundleFastCheck();
  writeFileSync('.build/newer-apis.js', `window.NEWER_APIS = ${JSON.stringify(listNewerApis())};`);
  const paths = findBrowsers();
  if (paths.chromium) process.env.CHROME_BIN = paths.chromium;
  if (paths.firefox) process.env.FIREFOX_BIN = paths.firefox;

  config.set({
    frameworks: ['qunit'],
    plugins: [
      'karma-qunit',
      'karma-chrome-launcher',
      'karma-firefox-launcher',
      { 'launcher:WebKit': ['type', WebKitLauncher], 'middleware:pages': ['value', pageStore] },
    ],
    beforeMiddleware: ['pages'],
    files: [
      ...findTests().map((file) => ({ pattern: `test/${file}`, type: 'module' })),
      ...SERVED.map((pattern) => ({ pattern, included: false, nocache: true })),
    ],
    browsers: chooseBrowsers(['chromium', 'firefox', 'webkit']),
    customLaunchers: {
      chromium: { base: 'ChromeHeadless', flags: [...CHROMIUM_FLAGS, '--window-size=1400,1100'] },
      firefox: {
        base: 'FirefoxHeadless',
        flags: ['--width=1400', '--height=1100'],
        prefs: { 'focusmanager.testmode': true },
      },
      webkit: { base: 'WebKit' },
    },
    client: {
      qunit: { testTimeout: 120_000, filter: process.env.FILTER },
      properties: { seed: Number(process.env.SEED ?? 1), effort: Number(process.env.EFFORT ?? 1) },
    },
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    concurrency: 1,
    singleRun: true,
    autoWatch: false,
    retryLimit: 0,
    captureTimeout: 180_000,
    browserNoActivityTimeout: 180_000,
    pingTimeout: 120_000,
    reporters: ['dots'],
    logLevel: config.LOG_ERROR,
  });
}
