// The nav's features, with a real keyboard and pointer.

import { frames, stillness } from '../helpers/driver.js';
import { inEachBrowser } from '../helpers/in-each-browser.js';
import { THEME, article, section } from '../helpers/markup.js';

const CONTENT = ['A', 'A1', 'A2', 'B', 'B1', 'C']
  .map((text) => section(text, 700, `h${text.length + 1}`))
  .join('');

const PHONE = { width: 500, height: 700 };

inEachBrowser('features, by keyboard and pointer', (open) => {
  async function start(options, viewport = { width: 1100, height: 700 }) {
    const head = `<link rel="stylesheet" href="${THEME}">`;
    const page = await open({ body: article(CONTENT), baseCss: '', head, viewport });
    await page.evaluate(
      (given) => void $('article').scrollNav({ subSections: 'h3', ...given }),
      options,
    );
    return page;
  }

  /** Presses a key, and gives the name of what then has the focus. */
  async function press(page, key) {
    await page.keyboard.press(key);
    await frames(page);
    return page.evaluate(() => {
      const focused = document.activeElement;
      return focused.getAttribute('aria-label') ?? focused.textContent;
    });
  }

  const isOpen = (page) => page.$eval('dialog', (dialog) => dialog.open);

  QUnit.test('Tab visits what shows, and Enter and Space fold', async (assert) => {
    const page = await start({ fold: 1, breadcrumb: true, rail: true });
    const visited = [];
    for (const key of [
      'Tab',
      'Tab',
      'Tab',
      'Tab',
      'Tab',
      'Enter',
      'Tab',
      'Tab',
      'Tab',
      'Tab',
      ' ',
      'Tab',
    ]) {
      const name = await press(page, key);
      if (key === 'Tab') visited.push(name);
    }
    assert.deepEqual(visited, [
      'Fold all',
      'Unfold all',
      'A',
      'A',
      'Subsections of A',
      'A1',
      'A2',
      'B',
      'Subsections of B',
      'B1',
    ]);
    assert.strictEqual(
      await page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle),
      'solid',
    );
    assert.strictEqual(await page.evaluate(() => scrollY), 0);
  });

  QUnit.test('the drawer opens, closes on Escape, and hands the focus on', async (assert) => {
    const page = await start({ drawer: 700, arrowKeys: true }, PHONE);
    await press(page, 'Tab');
    await press(page, 'Enter');
    assert.true(await isOpen(page));
    await press(page, 'Escape');
    await page.waitForSelector('.scroll-nav__open[aria-expanded=false]:focus');
    assert.false(await isOpen(page));

    assert.strictEqual(await press(page, ' '), 'A');
    assert.strictEqual(await press(page, 'Tab'), 'A1');
    assert.strictEqual(await press(page, 'Enter'), 'A1');
    assert.false(await isOpen(page));
    await page.waitForFunction(() => Math.abs($('h3')[0].getBoundingClientRect().top - 64) <= 1);
    assert.true(await page.evaluate(() => document.activeElement.matches('article *')));
  });

  QUnit.test('a press outside the drawer closes it, and one inside does not', async (assert) => {
    const page = await start({ drawer: 700 }, PHONE);
    await page.click('.scroll-nav__bar');
    await page.evaluate(() => Promise.all(document.getAnimations().map((it) => it.finished)));
    await page.mouse.click(5, 690);
    assert.true(await isOpen(page));
    await page.mouse.click(250, 100);
    assert.false(await isOpen(page));
    await stillness(page);
    assert.strictEqual(await page.evaluate(() => scrollY), 0);
  });
});
