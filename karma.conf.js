// BROWSERS=chromium,firefox picks browsers. FILES=nav/fold,model picks tests by the start of their path.
// SHARD=2/4 runs every fourth test, from the second.
// SEED=7 and EFFORT=10 give the property tests other cases, and ten times as many.

import { existsSync, readdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import {
  CHROMIUM_FLAGS,
  FIREFOX_PREFS,
  LEAN_CHROMIUM_FLAGS,
  chooseBrowsers,
  findBrowsers,
} from './scripts/browsers.js';
import { pageStore } from './test/helpers/page-store.js';
import { projectFiles } from './test/helpers/project-files.js';
import { WebKitLauncher } from './test/helpers/webkit-launcher.js';

/** Folders of test/ that run in Node. */
const NOT_IN_BROWSER = ['driven', 'package', 'platforms', 'bench'];

function findTests() {
  const starts = process.env.FILES?.split(',') ?? [''];
  return readdirSync('test')
    .filter(
      (folder) => !NOT_IN_BROWSER.includes(folder) && statSync(`test/${folder}`).isDirectory(),
    )
    .flatMap((folder) =>
      readdirSync(`test/${folder}`, { recursive: true }).map((it) => `${folder}/${it}`),
    )
    .filter((file) => file.endsWith('.test.js'))
    .filter((file) => starts.some((start) => file.startsWith(start)))
    .sort();
}

/** Writes a helper into .build/, unless it is there. Another run may be reading it. */
async function provide(name, create) {
  const [path, draft] = [`.build/${name}`, `.build/${name}.${process.pid}`];
  if (existsSync(path)) return;
  writeFileSync(draft, await create());
  renameSync(draft, path);
}

/** Browsers cannot resolve fast-check's imports by themselves. */
function bundleFastCheck() {
  const options = { entryPoints: ['fast-check'], bundle: true, format: 'esm', write: false };
  return buildSync({ ...options, logLevel: 'error' }).outputFiles[0].text;
}

async function writeNewerApis() {
  const { listNewerApis } = await import('./scripts/lint/compatibility.js');
  return `window.NEWER_APIS = ${JSON.stringify(listNewerApis())};`;
}

export default async function configure(config) {
  await provide('fast-check.js', bundleFastCheck);
  await provide('newer-apis.js', writeNewerApis);
  const paths = findBrowsers();
  if (paths.chromium) process.env.CHROME_BIN = paths.chromium;
  if (paths.firefox) process.env.FIREFOX_BIN = paths.firefox;

  config.set({
    frameworks: ['qunit'],
    plugins: [
      'karma-qunit',
      'karma-chrome-launcher',
      'karma-firefox-launcher',
      { 'launcher:WebKit': ['type', WebKitLauncher] },
      { 'middleware:pages': ['value', pageStore], 'middleware:project': ['value', projectFiles] },
    ],
    beforeMiddleware: ['pages', 'project'],
    files: ['helpers/shard.js', ...findTests()].map((file) => ({
      pattern: `test/${file}`,
      type: 'module',
    })),
    browsers: chooseBrowsers(['chromium', 'firefox', 'webkit']),
    customLaunchers: {
      chromium: {
        base: 'ChromeHeadless',
        flags: [...CHROMIUM_FLAGS, ...LEAN_CHROMIUM_FLAGS, '--window-size=1400,1100'],
      },
      firefox: {
        base: 'FirefoxHeadless',
        flags: ['--width=1400', '--height=1100'],
        prefs: { ...FIREFOX_PREFS, 'focusmanager.testmode': true },
      },
      webkit: { base: 'WebKit' },
    },
    client: {
      qunit: { testTimeout: 120_000, filter: process.env.FILTER },
      shard: process.env.SHARD,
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
