// The theme under media that a page cannot choose for itself, and what it costs the browser.
// Only Chromium can emulate those media and report its work.

import { frames } from '../helpers/driver.js';
import { inEachBrowser } from '../helpers/in-each-browser.js';
import { THEME, article, section } from '../helpers/markup.js';

const ALL = { fold: 2, rail: true, breadcrumb: true, drawer: 700 };

inEachBrowser('the theme', (open, browser) => {
  const inChromium = (title, run) => QUnit.test.if(title, browser === 'chromium', run);

  async function start(options, { media, css, length = 3 } = {}) {
    const branch = (_, index) => section(`S${index}`, 2000) + section(`T${index}`, 2000, 'h3');
    const page = await open({
      body: article(Array.from({ length }, branch).join('')),
      baseCss: '',
      css,
      head: `<link rel="stylesheet" href="${THEME}">`,
      viewport: { width: 1100, height: 700 },
    });
    const session = await page.createCDPSession();
    const emulate = (given) => session.send('Emulation.setEmulatedMedia', given);
    if (media) await emulate({ features: [{ name: media[0], value: media[1] }] });
    await page.evaluate(
      (given) => void $('article').scrollNav({ subSections: 'h3', ...given }),
      options,
    );
    const read = (selector, property) =>
      page.$eval(selector, (it, name) => getComputedStyle(it)[name], property);
    return { page, emulate, read };
  }

  inChromium('a white page stays light on a dark system', async (assert) => {
    const { read } = await start({}, { media: ['prefers-color-scheme', 'dark'] });
    assert.strictEqual(await read('nav', 'colorScheme'), 'light');
  });

  inChromium('a page that follows the system takes the nav with it', async (assert) => {
    const { page, emulate, read } = await start({}, { css: ':root { color-scheme: light dark }' });
    await emulate({ features: [{ name: 'prefers-color-scheme', value: 'dark' }] });
    await page.waitForSelector('[data-sn-scheme]');
    assert.strictEqual(await read('nav', 'colorScheme'), 'dark');
  });

  inChromium('forced colours keep the active entry and the rail', async (assert) => {
    const { read } = await start(ALL, { media: ['forced-colors', 'active'] });
    const highlight = await read('[aria-current]', 'backgroundColor');
    assert.notStrictEqual(highlight, await read('.scroll-nav__sub-link', 'backgroundColor'));
    assert.strictEqual(await read('.scroll-nav__rail', 'borderLeftColor'), highlight);
  });

  inChromium('nothing is animated under reduced motion', async (assert) => {
    const { page } = await start(ALL, { media: ['prefers-reduced-motion', 'reduce'] });
    await page.setViewport({ width: 390, height: 700 });
    await page.waitForSelector('.scroll-nav__bar');
    const count = await page.evaluate(() => {
      for (const part of ['open', 'toggle']) $(`.scroll-nav__${part}`)[0].click();
      return document.getAnimations().length;
    });
    assert.strictEqual(count, 0);
  });

  inChromium('a nav that floats for want of room is printed above the text', async (assert) => {
    const { page, emulate } = await start({}, { css: 'article { clear: both }' });
    const read = () =>
      page.$eval('nav', (it) => [
        it.matches('.scroll-nav--floating'),
        it.checkVisibility(),
        it.nextElementSibling?.localName,
      ]);
    await emulate({ media: 'print' });
    await page.waitForSelector('nav + article');
    assert.deepEqual(await read(), [false, true, 'article']);
    await emulate({ media: 'screen' });
    await page.waitForSelector('.scroll-nav--floating');
  });

  inChromium('in print the nav is a static list, unfolded, above the text', async (assert) => {
    const { page, emulate, read } = await start({ ...ALL, fold: 1 });
    await page.evaluate(() => scrollTo(0, 3000));
    await emulate({ media: 'print' });
    await frames(page);
    assert.deepEqual(
      [await read('nav', 'position'), await read('nav', 'float')],
      ['static', 'none'],
    );
    const shown = await page.$$eval('nav :is(a, button)', (all) =>
      all.filter((it) => it.checkVisibility()).map((it) => it.textContent),
    );
    assert.deepEqual(shown, ['S0', 'T0', 'S1', 'T1', 'S2', 'T2']);
  });

  inChromium(
    'a frame lays nothing out, and restyles few elements of a long nav',
    async (assert) => {
      const { page } = await start(ALL, { length: 500 });
      const scrollThrough = async (positions) => {
        for (const position of positions) {
          await page.evaluate((top) => scrollTo(0, top), position);
          await frames(page);
        }
      };
      const trace = async (positions) => {
        await page.tracing.start({ categories: ['devtools.timeline'] });
        await page.evaluate(() => console.timeStamp('ours'));
        await scrollThrough(positions);
        const { traceEvents } = JSON.parse(new TextDecoder().decode(await page.tracing.stop()));
        // The trace also covers the browser's own pages.
        const { pid } = traceEvents.find(({ args }) => args?.data?.message === 'ours');
        const named = (name) => traceEvents.filter((it) => it.name === name && it.pid === pid);
        // One that the end of the trace has cut off has no count.
        const restyled = named('UpdateLayoutTree').map(({ args }) => args.elementCount ?? 0);
        return { layouts: named('Layout').length, restyled: Math.max(...restyled) };
      };
      await scrollThrough([8100, 8200]);
      await page.evaluate(async () => {
        while (window.spy.countPending() > 0) await window.spy.frame();
      });
      const plain = await trace([8400, 8700, 9000]);
      assert.strictEqual(plain.layouts, 0);
      assert.true(plain.restyled > 0 && plain.restyled < 20, `${plain.restyled} on a plain frame`);
      const { restyled } = await trace([10_500, 12_500]);
      assert.true(restyled < 40, `${restyled} on a change of section`);
    },
  );
});
