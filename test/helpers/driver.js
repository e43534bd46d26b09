// Drives real browsers from Node, for what a page cannot do to itself: keys, wheel, history, zoom.

import { createServer } from 'node:http';
import puppeteer from 'puppeteer-core';
import sirv from 'sirv';
import { CHROMIUM_FLAGS, FIREFOX_PREFS, findBrowsers } from '../../scripts/browsers.js';
import { pageStore } from './page-store.js';
import { projectFiles } from './project-files.js';

/** Serves stored pages, the project under /base, and each of `folders` under its key. */
export async function serve(folders = {}) {
  const mounts = Object.entries(folders).map(([prefix, folder]) => ({
    prefix,
    handle: sirv(folder, { dev: true }),
  }));
  const server = createServer((request, response) =>
    pageStore(request, response, () => {
      const mount = mounts.find(({ prefix }) => request.url.startsWith(`${prefix}/`));
      if (!mount) return projectFiles(request, response, () => response.writeHead(404).end());
      request.url = request.url.slice(mount.prefix.length);
      mount.handle(request, response);
    }),
  );
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** `zoom` and `reducedMotion` are set as a reader would set them: for the whole browser. */
export function launch(name, { zoom = 1, reducedMotion = false, args = [] } = {}) {
  const chromium = {
    browser: 'chrome',
    args: [
      ...CHROMIUM_FLAGS,
      `--force-device-scale-factor=${zoom}`,
      ...(reducedMotion ? ['--force-prefers-reduced-motion'] : []),
      ...args,
    ],
  };
  const firefox = {
    browser: 'firefox',
    extraPrefsFirefox: {
      ...FIREFOX_PREFS,
      'layout.css.devPixelsPerPx': String(zoom),
      'ui.prefersReducedMotion': Number(reducedMotion),
    },
  };
  return puppeteer.launch({
    ...{ chromium, firefox }[name],
    executablePath: findBrowsers()[name],
    // Emulating a viewport would undo the zoom.
    defaultViewport: zoom === 1 ? { width: 800, height: 600 } : null,
  });
}

/** Waits some frames in the page. */
export function frames(page, count = 2) {
  return page.evaluate(async (left) => {
    while (left--) await (window.spy?.frame() ?? new Promise(requestAnimationFrame));
  }, count);
}

/** Waits until the page has stopped scrolling. */
export function stillness(page) {
  return page.evaluate(async () => {
    for (let still = 0, last; still < 10; last = scrollY) {
      await (window.spy?.frame() ?? new Promise(requestAnimationFrame));
      still = scrollY === last ? still + 1 : 0;
    }
  });
}
