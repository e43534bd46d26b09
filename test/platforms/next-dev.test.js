// Only `next dev` reports a mismatch in hydration. Run prepare.js first.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chooseBrowsers } from '../../scripts/browsers.js';
import { shareBrowser } from '../helpers/in-each-browser.js';
import { Reader } from './helpers/app-reader.js';
import { listPublicFiles } from './helpers/app-server.js';
import { BUILT, start } from './helpers/programs.js';

const PAGES = {
  '<Script> in the App Router': ['/apple', 'On this page'],
  '<Script> in the Pages Router': ['/old/apple', 'On this page'],
  'an import in an effect': ['/bundled/apple', 'Contents'],
};

// Browsers are tested side by side, and Next lets a folder have only one server.
const [browser] = chooseBrowsers(['chromium']);
let server;
QUnit.done(() => server?.stop());

function startNext() {
  const folder = join(BUILT, 'next');
  mkdirSync(join(folder, 'public'), { recursive: true });
  for (const [name, content] of Object.entries(listPublicFiles()))
    writeFileSync(join(folder, 'public', name), content);
  const command = ['next', 'dev', '--hostname', '127.0.0.1', '--port', '0'];
  return start(command, folder, /(http:\/\/127\.0\.0\.1:\d+)[^]*Ready/);
}

QUnit.module.if('next dev', browser !== undefined, () => {
  for (const [title, [path, headline]] of Object.entries(PAGES)) {
    QUnit.test(`${title} hydrates with no complaint`, async (assert) => {
      server ??= await startNext();
      // The first request compiles the page.
      await (await fetch(server.found + path)).text();
      const tab = await (await shareBrowser(browser)).newPage();
      const reader = new Reader(tab, server.found + path.replace('/apple', ''));
      const complaints = [];
      tab.on('console', (it) => /hydrat|scrollNav/i.test(it.text()) && complaints.push(it.text()));
      try {
        await reader.take('open apple');
        await reader.take('click pear');
        const titles = await tab.$$eval('.scroll-nav__heading', (all) =>
          all.map((it) => it.textContent),
        );
        assert.deepEqual([titles, complaints, reader.errors], [[headline], [], []]);
      } finally {
        await tab.close();
      }
    });
  }
});
