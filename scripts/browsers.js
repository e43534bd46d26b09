// Finds the browsers that tests and benchmarks run in.

import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const isRoot = process.getuid?.() === 0;

export const CHROMIUM_FLAGS = [
  ...(isRoot ? ['--no-sandbox'] : []),
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-dev-shm-usage',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

/**
 * For tests: no toolbar, one process for all pages, and no optimizing compiler, since a test page
 * is gone before that would pay. The benchmark needs the browser that readers have.
 */
export const LEAN_CHROMIUM_FLAGS = [
  '--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxAimPopup,WebUIOmniboxPopup,WebUIReloadButton',
  '--disable-gpu',
  '--disable-site-isolation-trials',
  '--js-flags=--no-opt --no-maglev --no-flush-bytecode',
  '--kiosk',
  '--renderer-process-limit=1',
];

export const FIREFOX_PREFS = {
  // One process has all the pages, and compiles a script once for them all.
  'dom.ipc.keepProcessesAlive.web': 1,
  'dom.ipc.processCount': 1,
  'dom.ipc.processPrelaunch.enabled': false,
  'dom.script_loader.experimental.navigation_cache': true,
  // A test page is gone before optimized code would pay.
  'javascript.options.ion': false,
  // The profile is thrown away.
  'browser.cache.disk.enable': false,
  'browser.pagethumbnails.capturing_disabled': true,
  'browser.places.interactions.enabled': false,
  'browser.sessionstore.interval': 3_600_000,
  'browser.sessionstore.max_tabs_undo': 0,
  'places.history.enabled': false,
  'toolkit.storage.synchronous': 0,
  // Nobody looks at the window. The first of these leaves out the built-in add-ons.
  'extensions.enabledScopes': 1,
  'gfx.webrender.debug.disable-alpha-pass': true,
  'gfx.webrender.debug.disable-clip-masks': true,
  'gfx.webrender.debug.disable-opaque-pass': true,
  'browser.aboutwelcome.enabled': false,
  'browser.chrome.site_icons': false,
  'browser.newtab.preload': false,
  'browser.newtabpage.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.translations.enable': false,
  'browser.urlbar.formatting.enabled': false,
  'browser.urlbar.trustPanel.featureGate': false,
  'reader.parse-on-load.enabled': false,
  // Every page is local, so there is nothing to look up or to report.
  'app.normandy.enabled': false,
  'browser.safebrowsing.blockedURIs.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'privacy.trackingprotection.annotate_channels': false,
};

export function findOnPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function findMiniBrowser() {
  if (!findOnPath('xvfb-run')) return undefined;
  const paths = readdirSync('/usr/lib').flatMap((platform) =>
    ['4.1', '4.0'].map((version) => `/usr/lib/${platform}/webkit2gtk-${version}/MiniBrowser`),
  );
  return paths.find(existsSync);
}

const MAC = {
  chromium: '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  firefox: '/Applications/Firefox.app/Contents/MacOS/firefox',
};

/** The path of each browser, or `undefined` for one that is not installed. */
export function findBrowsers() {
  const { CHROME_BIN, FIREFOX_BIN, WEBKIT_BIN } = process.env;
  const onMac = (name) => [MAC[name]].find(existsSync);
  return {
    chromium:
      CHROME_BIN ??
      findOnPath('chromium', 'chromium-browser', 'google-chrome') ??
      onMac('chromium'),
    firefox: FIREFOX_BIN ?? findOnPath('firefox-esr', 'firefox') ?? onMac('firefox'),
    webkit: WEBKIT_BIN ?? findMiniBrowser(),
  };
}

/** The installed browsers among `names`, narrowed by the `BROWSERS` environment variable. */
export function chooseBrowsers(names) {
  const paths = findBrowsers();
  const wanted = process.env.BROWSERS?.split(',') ?? names;
  return names.filter((name) => wanted.includes(name) && paths[name]);
}
