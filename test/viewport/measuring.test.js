import { article, block, section } from '../helpers/markup.js';
import { SEVEN, openNav } from '../helpers/nav-page.js';

/** WebKit still has the old CSS `zoom`, under which each box is measured in units of its own. */
const canRun = (name) => !name.includes('zoom') || 'currentCSSZoom' in document.body;

QUnit.module('measuring the view', () => {
  const gaps = {
    'max()': ['html { scroll-padding-top: max(10%, 70px) }', 70],
    'min()': ['html { scroll-padding-top: min(10%, 70px) }', 60],
    'clamp()': ['html { scroll-padding-top: clamp(10px, 50% - 5px, 90px) }', 90],
    'a zoomed root': [
      'html { zoom: 1.5; scroll-padding-top: 20px } h2 { scroll-margin: 10px }',
      45,
    ],
    'a zoomed article': ['article { zoom: 2 } h2 { scroll-margin-top: 30px }', 60],
  };
  for (const [name, [css, line]] of Object.entries(gaps)) {
    QUnit.test.if(`the gap is the browser's own, with ${name}`, canRun(name), async (assert) => {
      const page = await openNav({ css, options: { animated: false } });
      page.heading('S4').scrollIntoView();
      const native = page.topOf('S4');
      await page.scroll(0);
      await page.nav.scrollTo(page.heading('S4'));
      assert.closeTo(native, line, 1);
      assert.closeTo(page.topOf('S4'), line, 1);
    });
  }

  const pages = {
    'no doctype': { doctype: '' },
    'no doctype and hidden sideways overflow': {
      doctype: '',
      css: 'html, body { overflow-x: hidden }',
    },
    'a zoomed root': { css: 'html { zoom: 1.5 }' },
    'a zoomed body': { css: 'body { zoom: 0.8 }' },
  };
  for (const [name, setup] of Object.entries(pages)) {
    QUnit.test.if(
      `a page with ${name} lands, and lights its closing section`,
      canRun(name),
      async (assert) => {
        const page = await openNav({
          ...setup,
          content: SEVEN + section('End', 60),
          options: { speed: 50 },
        });
        await page.nav.scrollTo(page.heading('S7'));
        assert.closeTo(page.topOf('S7'), 40, 1);
        await page.scroll(1e5);
        assert.strictEqual(page.lit(), 'End');
      },
    );
  }

  QUnit.test('a heading in a sticky header counts from where that rests', async (assert) => {
    const content = [1, 2, 3, 4, 5]
      .map(
        (n) =>
          `<div><header style="position: sticky; top: 0"><h2>S${n}</h2></header>${block(960)}</div>`,
      )
      .join('');
    const page = await openNav({ content, options: { animated: false, wrap: false } });
    for (const n of [5, 2, 1, 4, 3]) {
      page.link(`S${n}`).click();
      await page.frames(3);
      assert.strictEqual(page.window.scrollY, Math.max(0, n * 1000 - 1040));
    }
    await page.scroll(2900);
    page.nav.resetPos();
    await page.scroll(1970);
    assert.strictEqual(page.lit(), 'S3');
  });
});

QUnit.module('an offset that changes', () => {
  /** Opens a page whose header gets the class `moved` whenever `hasMoved` says so. */
  async function openUnderHeader(css, hasMoved, options) {
    const page = await openNav({
      body: `<header></header>${article(SEVEN)}`,
      css: `header { top: 0; width: 100%; transition: 0.2s } ${css}`,
      options: (it) => ({
        ...options,
        scrollOffset: () => Math.max(10, it.find('header').getBoundingClientRect().bottom),
      }),
    });
    let last = 0;
    page.window.addEventListener('scroll', () => {
      const { scrollY } = page.window;
      if (scrollY !== last) page.find('header').classList.toggle('moved', hasMoved(scrollY, last));
      last = scrollY;
    });
    // After a slow frame, Firefox may leave a height short of its end until another style changes.
    page.find('header').ontransitionend = ({ target }) => (target.style.outline = '0');
    return page;
  }

  for (const options of [{ animated: false }, { speed: 100 }]) {
    for (const position of ['sticky', 'fixed']) {
      QUnit.test(
        `a ${position} header shrinks on arrival, with ${JSON.stringify(options)}`,
        async (assert) => {
          const css = `header { position: ${position}; height: 120px } .moved { height: 60px }`;
          const page = await openUnderHeader(css, (y) => y > 200, options);
          page.link('S4').click();
          await page.landed('S4', 60);
          assert.strictEqual(page.lit(), 'S4');
        },
      );
    }

    QUnit.test(`a header shows on the way up, with ${JSON.stringify(options)}`, async (assert) => {
      const css =
        'header { position: fixed; height: 64px } .moved { transform: translateY(-100%) }';
      const page = await openUnderHeader(css, (y, last) => y > last, options);
      for (const [text, line] of [
        ['S6', 10],
        ['S3', 64],
      ]) {
        page.link(text).click();
        await page.landed(text, line);
        assert.strictEqual(page.lit(), text);
      }
    });
  }
});
