import { themed } from '../helpers/feature-page.js';
import { PLAIN_CSS, article, block, buildPage } from '../helpers/markup.js';
import { SEVEN, openNav } from '../helpers/nav-page.js';
import { openPage } from '../helpers/page.js';

const PANEL = '.panel { height: 400px; overflow: auto; }';
const inPanel = (content = SEVEN) => `<div class="panel">${article(content)}</div>`;

/** The nav tracks a scroller whose headings are 500px apart, and lands on its line. */
async function assertWorksIn(assert, page, scroller) {
  await page.scroll(957, scroller);
  assert.strictEqual(page.lit(), 'S2');
  await page.scroll(963, scroller);
  assert.strictEqual(page.lit(), 'S3');
  assert.true(await page.nav.scrollTo(page.heading('S6')));
  assert.closeTo(scroller.scrollTop ?? scroller.scrollY, 2460, 1);
  assert.strictEqual(page.lit(), 'S6');
}

QUnit.module('scrollers', () => {
  const options = { speed: 50 };
  const panels = {
    'a panel': PANEL,
    'a panel with a border, in a positioned wrapper': `${PANEL} .panel { border: 15px solid } main { position: relative; top: 70px }`,
    'a panel in a scaled wrapper': `${PANEL} main { transform: scale(0.5) }`,
    'a panel in a zoomed wrapper': `${PANEL} main { zoom: 1.25 }`,
    'a panel at fractional pixels': `${PANEL} .panel { height: 400.4px; margin-top: 10.3px }`,
    'a panel with smooth scrolling': `${PANEL} .panel { scroll-behavior: smooth }`,
  };
  for (const [name, css] of Object.entries(panels)) {
    QUnit.test(name, async (assert) => {
      const page = await openNav({ body: `<main>${inPanel()}</main>${block(900)}`, css, options });
      await assertWorksIn(assert, page, page.find('.panel'));
      assert.strictEqual(page.window.scrollY, 0);
    });
  }

  QUnit.test('the article itself', async (assert) => {
    const page = await openNav({ body: article(SEVEN, 'class="panel"'), css: PANEL, options });
    await assertWorksIn(assert, page, page.find('.panel'));
  });

  QUnit.test('the body', async (assert) => {
    const css = 'html { height: 100%; overflow: hidden } body { height: 100%; overflow: auto }';
    const page = await openNav({ css, options });
    await assertWorksIn(assert, page, page.document.body);
  });

  const windows = {
    "the body's overflow is the window's": {
      css: 'html, body { height: 100% } body { overflow: auto }',
    },
    'a wrapper only hides sideways overflow': { css: 'html, body, article { overflow-x: hidden }' },
    'the article spills out of its height': { css: 'html, body, article { height: 100% }' },
    'the page is in quirks mode': { doctype: '' },
  };
  for (const [name, setup] of Object.entries(windows)) {
    QUnit.test(`the window, when ${name}`, async (assert) => {
      const page = await openNav({ ...setup, options });
      await assertWorksIn(assert, page, page.window);
    });
  }

  const overhang = (length) =>
    `main, article { position: relative } article::after { content: ''; position: absolute; top: 100%; width: 9px; height: ${length}px }`;
  const clippers = {
    'a wrapper': 'main { overflow-x: hidden }',
    'the article': 'article { overflow-x: hidden }',
    'the root and the body': 'html, body { overflow-x: hidden }',
    'a wrapper with both axes on auto': 'main { overflow: auto }',
  };
  for (const [name, css] of Object.entries(clippers)) {
    QUnit.test(`the window, when something hangs below ${name}`, async (assert) => {
      for (const length of [6, 400]) {
        const body = `<main>${article(SEVEN)}</main>`;
        const page = await openNav({ body, css: css + overhang(length), options });
        await assertWorksIn(assert, page, page.window);
      }
    });
  }

  QUnit.test('a panel, when something hangs below a wrapper in it', async (assert) => {
    const css = `${PANEL} article { overflow-x: hidden } ${overhang(6)}`;
    const page = await openNav({ body: inPanel(), css, options });
    await assertWorksIn(assert, page, page.find('.panel'));
  });

  QUnit.test(
    'a panel that hides sideways overflow, and is taller than the window',
    async (assert) => {
      const css = '.panel { height: 700px; overflow-x: hidden }';
      const page = await openNav({ body: inPanel() + block(5000), css, options });
      await assertWorksIn(assert, page, page.find('.panel'));
    },
  );

  QUnit.test('a themed nav sticks in a wrapper with an overhang', async (assert) => {
    const css = `main { overflow-x: hidden } ${overhang(6)}`;
    const page = await openNav({
      ...themed,
      body: `<main>${article(SEVEN)}</main>`,
      css,
      width: 1200,
    });
    await page.scroll(1500);
    assert.deepEqual([page.lit(), page.find('nav').getBoundingClientRect().top], ['S4', 40]);
  });

  QUnit.test('a panel that is already scrolled', async (assert) => {
    const scrollFirst = (page) => void (page.find('.panel').scrollTop = 1500);
    const page = await openNav({ body: inPanel(), css: PANEL, options: scrollFirst });
    assert.strictEqual(page.lit(), 'S4');
    assert.strictEqual(page.find('.panel').scrollTop, 1500);
  });

  QUnit.test('a panel that scrolls only on wide screens', async (assert) => {
    const css = `@media (min-width: 600px) { ${PANEL} }`;
    const page = await openNav({ body: inPanel(), css, options, width: 400 });
    await assertWorksIn(assert, page, page.window);
    await page.resize(800, 600);
    await assertWorksIn(assert, page, page.find('.panel'));
  });

  QUnit.test('a column-reverse panel, which counts from the bottom', async (assert) => {
    const css = `${PANEL} .panel { display: flex; flex-direction: column-reverse }`;
    const page = await openNav({ body: inPanel(), css, options });
    assert.strictEqual(page.lit(), 'S7');
    await page.nav.scrollTo(page.heading('S2'));
    assert.closeTo(page.topOf('S2'), 40, 1);
  });

  for (const direction of ['ltr', 'rtl']) {
    for (const kind of ['panel', 'window']) {
      QUnit.test(`a sideways ${kind}, ${direction}`, async (assert) => {
        const slides = [1, 2, 3, 4, 5, 6].map((n) => `<div><h2>S${n}</h2></div>`).join('');
        const page = await openNav({
          body: inPanel(slides),
          htmlAttributes: `dir="${direction}"`,
          css: `${kind === 'panel' ? PANEL : ''} article { display: flex; width: 3000px } article > div { width: 500px }`,
          options: { ...options, axis: 'x' },
        });
        const scroller = kind === 'panel' ? page.find('.panel') : page.window;
        const sign = direction === 'rtl' ? -1 : 1;
        for (const [left, text] of [
          [957, 'S2'],
          [963, 'S3'],
        ]) {
          scroller.scrollTo({ left: sign * left });
          await page.frames();
          assert.strictEqual(page.lit(), text);
        }
        await page.nav.scrollTo(page.heading('S4'));
        assert.closeTo(scroller.scrollLeft ?? scroller.scrollX, sign * 1460, 1);
      });
    }
  }

  for (const kind of ['panel', 'window']) {
    QUnit.test(`an open shadow root, in a ${kind}`, async (assert) => {
      const page = await openPage({ body: '<div id="host"></div>' });
      const root = page.find('#host').attachShadow({ mode: 'open' });
      root.innerHTML = `<style>${PLAIN_CSS}${kind === 'panel' ? PANEL : ''}</style>${inPanel()}`;
      const nav = page.window.ScrollNav.createScrollNav(root.querySelector('article'), options);
      const scroller = kind === 'panel' ? root.querySelector('.panel') : page.window;
      await page.scroll(1000, scroller);
      assert.strictEqual(nav.current().text, 'S3');
      root.querySelectorAll('nav a')[4].click();
      await page.idle();
      assert.closeTo(scroller.scrollTop ?? scroller.scrollY, 1960, 1);
    });
  }

  QUnit.test('a same-origin frame, from the page around it', async (assert) => {
    const page = await openPage({
      body: `${block(70)}<iframe style="height: 400px; width: 600px"></iframe>`,
    });
    const frame = page.find('iframe');
    await new Promise((loaded) => {
      frame.onload = loaded;
      frame.srcdoc = buildPage({ body: article(SEVEN), scripts: [], jquery: null });
    });
    const inner = frame.contentDocument;
    const nav = page.$(inner).find('article').scrollNav(options).scrollNav('instance');
    await page.scroll(1000, frame.contentWindow);
    await page.until(() => nav.current().text === 'S3');
    inner.querySelectorAll('nav a')[4].click();
    await page.idle();
    assert.closeTo(frame.contentWindow.scrollY, 1960, 1);
    assert.strictEqual(inner.body.className, 'sn-active');
  });
});
