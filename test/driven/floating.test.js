// The strip, the round button and the preview, under a real pointer, keys and fingers.

import { frames, stillness } from '../helpers/driver.js';
import { inEachBrowser } from '../helpers/in-each-browser.js';
import { block } from '../helpers/markup.js';

const STRIP = '.scroll-nav__strip';
const PREVIEW = '.scroll-nav__preview';

const part = (name) =>
  `<h2>${name}</h2><style>i { color: red }</style><p>${name} is &lt;b&gt;<i>here</i>.</p><p hidden>No</p><p>More.</p>${block(800)}`;
const CONTENT = ['One', 'Two', 'Three', 'Four'].map(part).join('');

const isOpen = (page) => page.$eval('.scroll-nav__list', (it) => it.checkVisibility());
const getFocus = (page) => page.evaluate(() => document.activeElement.className);
const untilGone = (page, selector) => page.waitForSelector(selector, { hidden: true });

const untilIdle = (page) =>
  page.evaluate(async () => {
    while (window.spy.countPending() > 0) await window.spy.frame();
  });

inEachBrowser('floating', (openPage, browser) => {
  const open = (viewport, attributes = '', content = CONTENT) =>
    openPage({
      head: '<meta name="viewport" content="width=device-width, initial-scale=1">',
      body: `<main>${content}</main><script src="/base/dist/scrollnav-auto.min.js" data-speed="50" ${attributes}></script>`,
      baseCss: 'main { max-width: 700px; margin: auto }',
      jquery: null,
      scripts: [],
      viewport: { height: 600, ...viewport },
    });

  QUnit.test(
    'hover opens the strip, a press keeps it open, and leaving closes it',
    async (assert) => {
      const page = await open({ width: 900 });
      await page.hover(STRIP);
      const states = [await isOpen(page)];
      for (let count = 0; count < 2; count++) {
        await page.click(STRIP);
        states.push(await isOpen(page));
      }
      await page.hover('nav li:last-child a');
      states.push(await isOpen(page));
      assert.deepEqual(states, [true, true, true, true]);
      await page.mouse.move(200, 400);
      await untilGone(page, '.scroll-nav__panel');
    },
  );

  QUnit.test('the strip works by keys', async (assert) => {
    const page = await open({ width: 900 });
    await page.keyboard.press('Tab');
    assert.deepEqual([await getFocus(page), await isOpen(page)], ['scroll-nav__strip', true]);
    for (const key of ['Tab', 'Escape']) await page.keyboard.press(key);
    assert.deepEqual([await getFocus(page), await isOpen(page)], ['scroll-nav__strip', false]);
    for (const key of ['Enter', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await stillness(page);
    assert.deepEqual(
      [await isOpen(page), await page.evaluate(() => document.activeElement.textContent)],
      [false, 'Two'],
    );
  });

  const isChromium = browser === 'chromium';
  const TOUCH = { isMobile: true, hasTouch: true };

  QUnit.test.if(
    'a tap opens and closes the strip, and shows no preview',
    isChromium,
    async (assert) => {
      const page = await open({ width: 900, ...TOUCH }, 'data-preview');
      const states = [];
      for (const selector of [STRIP, STRIP, STRIP, 'nav li:last-child a']) {
        await page.tap(selector);
        await frames(page);
        states.push(await isOpen(page));
      }
      await untilIdle(page);
      assert.deepEqual([states, await page.$(PREVIEW)], [[true, false, true, false], null]);
    },
  );

  QUnit.test.if(
    'the button and its dialog are in sight on a page too wide for the phone',
    isChromium,
    async (assert) => {
      const page = await open(
        { width: 390, ...TOUCH },
        '',
        `${CONTENT}<table width="700"><td>Wide</table>`,
      );
      const isSeen = (selector) =>
        page.$eval(selector, (element) => {
          const { left, right, top, bottom } = element.getBoundingClientRect();
          const { offsetLeft: x, offsetTop: y, width, height } = visualViewport;
          return left >= x - 1 && right <= x + width + 1 && top >= y && bottom <= y + height + 1;
        });
      await page.$eval('h2:nth-of-type(3)', (it) => it.scrollIntoView());
      await frames(page, 4);
      assert.true(await isSeen('nav > button'));
      await page.$eval('nav > button', (it) => it.click());
      await page.waitForFunction(() => document.getAnimations().length === 0);
      assert.deepEqual(
        [await isSeen('dialog'), await page.evaluate(() => visualViewport.offsetLeft)],
        [true, 0],
      );
    },
  );

  QUnit.test.if('it stays out of print, and so does its padding', isChromium, async (assert) => {
    const page = await open(
      { width: 1300 },
      '',
      `<style>main { max-width: none !important }</style>${CONTENT}`,
    );
    const read = () =>
      page.$eval('main', (it) => [
        getComputedStyle(it).paddingRight !== '0px',
        document.querySelector('nav').checkVisibility(),
      ]);
    assert.deepEqual(await read(), [true, true]);
    await page.emulateMediaType('print');
    assert.deepEqual(await read(), [false, false]);
  });

  for (const [layout, width] of Object.entries({ float: 1300, strip: 900, button: 400 })) {
    QUnit.test(
      `a preview shows on hover, can be pointed at, and goes on Escape, in the ${layout}`,
      async (assert) => {
        const page = await open({ width }, 'data-preview');
        if (layout !== 'float') await page.click('nav > button');
        // The dialog rises under the pointer.
        if (layout === 'button') await page.mouse.move(200, 5);
        await page.waitForFunction(() => document.getAnimations().length === 0);
        await untilIdle(page);
        await page.hover('nav li:nth-child(2) a');
        const card = await page.waitForSelector(PREVIEW, { visible: true });
        const { x, y, width: cardWidth, height } = await card.boundingBox();
        assert.strictEqual(await card.evaluate((it) => it.textContent), 'Two is <b>here. More.');
        assert.true(
          x >= 0 && y >= 0 && x + cardWidth <= width && y + height <= 600,
          'it is inside the window',
        );

        await page.mouse.move(x + cardWidth / 2, y + height / 2);
        await untilIdle(page);
        assert.true(await card.evaluate((it) => it.matches(':hover')));
        await page.keyboard.press('Escape');
        assert.strictEqual(await page.$(PREVIEW), null);
        // The browser finds a little later that the pointer is on the page again.
        await stillness(page);
        await untilIdle(page);
        assert.true(await isOpen(page));
      },
    );
  }

  QUnit.test('a preview shows on keyboard focus, and describes its link', async (assert) => {
    const page = await open({ width: 1300 }, 'data-preview');
    for (const key of ['Tab', 'Tab']) await page.keyboard.press(key);
    const description = await page.evaluate(
      () =>
        document.getElementById(document.activeElement.getAttribute('aria-describedby'))
          .textContent,
    );
    assert.strictEqual(description, 'Two is <b>here. More.');
    await page.keyboard.press('Enter');
    await untilGone(page, PREVIEW);
  });
});
