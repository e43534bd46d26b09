// docsify keeps its route in the fragment, where a link to a section would replace it. Run prepare.js first.

import { chooseBrowsers } from '../../scripts/browsers.js';
import { stillness } from '../helpers/driver.js';
import { shareBrowser } from '../helpers/in-each-browser.js';
import { PATIENCE } from './helpers/app-reader.js';
import { serveApp } from './helpers/app-server.js';

/** Gives the last entry's address, once it has this label. */
async function readLastEntry(tab, label) {
  const find = (text) => {
    const link = [...document.querySelectorAll('.scroll-nav__link')].at(-1);
    return link?.textContent === text && link.href;
  };
  return (await tab.waitForFunction(find, {}, label)).jsonValue();
}

/** Gives the page's title and fragment, once a heading has come to rest at the top of the view. */
async function arrive(tab, id) {
  await tab.waitForFunction(
    (it) => Math.abs(document.getElementById(it)?.getBoundingClientRect().top) < 60,
    {},
    id,
  );
  await stillness(tab);
  return tab.evaluate(() => [
    document.querySelector('#main h1').textContent,
    location.hash,
    document.querySelector('.scroll-nav [aria-current]')?.textContent,
  ]);
}

for (const browser of chooseBrowsers(['chromium', 'firefox'])) {
  QUnit.module(`docsify (${browser})`, (hooks) => {
    const tabs = [];
    hooks.afterEach(async () => {
      for (const tab of tabs.splice(0)) await tab.close();
    });

    async function open(address) {
      const tab = await (await shareBrowser(browser)).newPage();
      tabs.push(tab);
      tab.setDefaultTimeout(PATIENCE);
      await tab.goto(address);
      return tab;
    }

    QUnit.test("an entry's address keeps the route, on each page", async (assert) => {
      const origin = await serveApp('docsify');
      const tab = await open(`${origin}/#/apple`);
      assert.strictEqual(await readLastEntry(tab, 'Pear'), `${origin}/#/apple?id=pear`);
      await tab.$eval('.scroll-nav [href$=pear]', (link) => link.click());
      assert.deepEqual(await arrive(tab, 'pear'), ['apple', '#/apple', 'Pear']);

      await tab.evaluate(() => (location.hash = '/bread'));
      const other = await open(await readLastEntry(tab, 'Bread'));
      const id = await other.evaluate(() => location.hash.split('=')[1]);
      assert.deepEqual(await arrive(other, id), ['bread', `#/bread?id=${id}`, 'Bread']);
    });
  });
}
