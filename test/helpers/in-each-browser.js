// QUnit modules whose tests drive a real browser.

import { LEAN_CHROMIUM_FLAGS, chooseBrowsers } from '../../scripts/browsers.js';
import { launch, serve } from './driver.js';
import { buildPage } from './markup.js';
import { storePage } from './page-store.js';
import './shard.js';

/** Only a hung test waits this long, in ms. Installing from a git URL is the slowest that passes. */
QUnit.config.testTimeout = 600_000;

const shared = new Map();

// QUnit skips a module's `after` hook when a filter has left out some of its tests.
QUnit.done(() => Promise.all([...shared.values()].map(async (it) => (await it).close())));

/** Starts a server or a browser once for the run, and closes it at the end. */
function share(key, start) {
  if (!shared.has(key)) shared.set(key, start());
  return shared.get(key);
}

const launchLean = (name, settings) => launch(name, { args: LEAN_CHROMIUM_FLAGS, ...settings });

/** Starting a browser costs as much as ten tests. Each `seat` is another browser of that name. */
export const shareBrowser = (name, seat = 1) => share(`${name} ${seat}`, () => launchLean(name));

export const shareServer = (folders = {}) => share(JSON.stringify(folders), () => serve(folders));

/**
 * Defines a QUnit module for each browser. `define` gets `open`, which takes the options of
 * `buildPage` or a `path`, and gives a Puppeteer page that is closed after the test.
 * With `settings` for `launch`, each test has a browser of its own.
 */
export function inEachBrowser(title, define, { folders, settings } = {}) {
  for (const name of chooseBrowsers(['chromium', 'firefox'])) {
    QUnit.module(`${title} (${name})`, (hooks) => {
      let server, browser;
      const pages = [];
      const uncaught = [];

      hooks.beforeEach(async () => {
        const starting = settings ? launchLean(name, settings) : shareBrowser(name);
        [server, browser] = await Promise.all([shareServer(folders), starting]);
      });
      hooks.afterEach(async (assert) => {
        for (const { message } of uncaught.splice(0)) assert.pushResult({ result: false, message });
        for (const page of pages.splice(0)) await page.close();
        if (settings) await browser?.close();
      });

      const open = async ({ path, source, hash = '', viewport, ...options }) => {
        const page = await browser.newPage();
        pages.push(page);
        page.on('pageerror', (error) => uncaught.push(error));
        if (viewport) await page.setViewport(viewport);
        await page.goto(server.origin + (path ?? storePage(source ?? buildPage(options))) + hash);
        return page;
      };
      define(open, name);
    });
  }
}
