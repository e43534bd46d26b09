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

/** Keeps one process for all pages, and spares the work that is only for a person's benefit. */
export const FIREFOX_PREFS = {
  'browser.newtab.preload': false,
  'browser.pagethumbnails.capturing_disabled': true,
  'browser.sessionstore.max_tabs_undo': 0,
  'browser.translations.enable': false,
  'dom.ipc.keepProcessesAlive.web': 1,
  'dom.ipc.processCount': 1,
  'dom.ipc.processPrelaunch.enabled': false,
  'places.history.enabled': false,
  'reader.parse-on-load.enabled': false,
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
