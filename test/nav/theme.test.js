import { ALL, NESTED, assertNear, openNested, themed } from '../helpers/feature-page.js';
import { article, block, section, sections } from '../helpers/markup.js';
import { startNav } from '../helpers/nav-page.js';
import { openPage } from '../helpers/page.js';

const LONG = sections(...Array(40).fill(200));

const open = (options, rest) => openNested(options, { ...themed, width: 1300, ...rest });

const styleOf = (page, selector) => page.window.getComputedStyle(page.find(selector));

function covers(page, selector) {
  const [a, b] = [page.box('nav'), page.box(selector)];
  return (
    a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1
  );
}

const overflows = ({ document: { documentElement: root } }) => root.scrollWidth > root.clientWidth;

QUnit.module('theme: the sidebar', () => {
  const body = `${block(100)}<main>${article(`<p style="clear: both; margin: 0">Lead</p>${LONG}`)}<footer></footer></main>`;
  const footer = 'footer { clear: both; height: 3000px; grid-column: 1 / -1; flex: none }';
  const PARENTS = {
    block: '',
    'narrow, centred block': 'main { max-width: 600px; margin: auto }',
    'flex row':
      'main { display: flex } article { flex: 1 1 auto; align-self: start } footer { height: 11000px }',
    'flex column': 'main { display: flex; flex-direction: column }',
    'one-column grid': 'main { display: grid; gap: 10px }',
    'two-column grid': 'main { display: grid; grid-template-columns: 300px 1fr }',
    'right-to-left block': 'html { direction: rtl }',
    'block that hides its overflow': 'main { overflow: hidden }',
  };
  const ARTICLES = {
    plain: '',
    centred: 'article { width: 100%; max-width: 600px; margin: 0 auto }',
    'with margins': 'article { margin: 20px 60px }',
    'full width': 'article { width: 100%; box-sizing: border-box; padding: 0 20px }',
  };
  for (const [parent, parentCss] of Object.entries(PARENTS)) {
    QUnit.test(`stands beside the text, sticks and stops, in a ${parent}`, async (assert) => {
      for (const [name, articleCss] of Object.entries(ARTICLES)) {
        const page = await open({}, { body, css: footer + parentCss + articleCss });
        const { left, width } = page.box('nav');
        assertNear(assert, page.box('nav').top, page.box('article').top, `${name}: level`, 30);
        assertNear(assert, page.box('p').top, page.box('article').top, `${name}: no gap`);
        assert.false(overflows(page) || left < 0, `${name}: fits the window`);

        const end = page.box('article').bottom;
        for (const position of [3000, end - 300, end + 500, 3000]) {
          await page.scroll(position);
          const nav = page.box('nav');
          const expected = Math.min(40, end - position - nav.height);
          assertNear(assert, nav.top, expected, `${name}: top at ${position}`);
          assert.deepEqual([nav.left, nav.width], [left, width], `${name}: keeps its place`);
          assert.false(
            covers(page, 'article') || covers(page, 'footer'),
            `${name}: covers nothing`,
          );
        }
        assert.true(
          page.box('nav').bottom <= 600 && page.find('nav').scrollTop > 0,
          `${name}: scrolls`,
        );
        await page.idle();
        page.nav.destroy();
        assert.strictEqual(page.document.body.outerHTML, page.markupBefore, name);
      }
    });

    QUnit.test(`goes above the text on a phone, and back, in a ${parent}`, async (assert) => {
      const page = await open({}, { body, css: footer + parentCss });
      const before = page.box('article').toJSON();
      await page.resize(390, 600);
      await page.scroll(1000);
      assert.true(page.box('nav').bottom <= page.box('article').top);
      assert.true(page.box('article').width > 350 && !overflows(page));
      await page.resize(1300, 600);
      await page.scroll(0);
      assert.deepEqual(page.box('article').toJSON(), before);
    });
  }

  QUnit.test('is as tall as an article that scrolls by itself', async (assert) => {
    const css = `${footer} article { height: 400px; overflow: auto }`;
    const page = await open({}, { body, css });
    await page.scroll(200);
    assert.false(covers(page, 'article') || covers(page, 'footer'));
    assertNear(assert, page.box('nav').height, 400);
  });

  QUnit.test('sticks inside a panel', async (assert) => {
    const page = await open({}, { body, css: 'main { height: 400px; overflow: auto }' });
    await page.scroll(2000, page.find('main'));
    assertNear(assert, page.box('nav').top, 140);
    assert.true(page.box('nav').bottom <= 500);
  });

  QUnit.test("keeps clear of the page's fixed header and sidebar", async (assert) => {
    const css = `header, aside { position: fixed; top: 0; left: 0 } header { width: 100%; height: 70px }
      aside { width: 200px; height: 100% } article { margin-left: 220px }`;
    const page = await open({}, { body: `<header></header><aside></aside>${article(LONG)}`, css });
    await page.scroll(2000);
    assert.deepEqual(
      ['header', 'aside', 'article'].filter((it) => covers(page, it)),
      [],
    );
  });

  QUnit.test('sticks at fixedMargin', async (assert) => {
    const page = await open({ fixedMargin: 90 });
    await page.scroll(2000);
    assertNear(assert, page.box('nav').top, 90);
  });

  QUnit.test('covers no text from any other place', async (assert) => {
    for (const insertLocation of ['insertAfter', 'prependTo', 'appendTo']) {
      const page = await open(
        { insertLocation },
        { css: 'article { max-width: 600px; margin: auto }' },
      );
      for (const position of [0, 2000, 9000]) {
        await page.scroll(position);
        const covered = page.findAll('section').filter(({ id }) => covers(page, `#${id}`));
        assert.deepEqual(covered, [], `${insertLocation} at ${position}`);
      }
      assert.strictEqual(page.find('nav').dataset.snLayout, 'block');
    }
  });

  QUnit.test("fills the page's own sidebar, and sticks if it comes last", async (assert) => {
    const css = 'body { display: flex } aside { flex: 0 0 200px } article { flex: 1 }';
    const body = `<aside><p>Other</p></aside>${article(NESTED)}`;
    for (const [insertLocation, top] of [
      ['appendTo', 40],
      ['prependTo', -2000],
    ]) {
      const page = await open({ insertTarget: 'aside', insertLocation }, { body, css });
      await page.scroll(2000);
      assert.deepEqual([page.box('nav').width, page.box('nav').top], [200, top], insertLocation);
    }
  });

  QUnit.test('leaves alone a nav that the page places', async (assert) => {
    const page = await open({}, { css: '.scroll-nav { position: fixed; top: 5px; right: 0 }' });
    await page.scroll(2000);
    assert.deepEqual([page.box('nav').top, page.box('article').left], [5, 0]);
  });

  QUnit.test("withstands Bootstrap's and Tailwind's rules", async (assert) => {
    const look = async (rest) => {
      const page = await open({ fold: 2 }, rest);
      await page.read('A2');
      page.link('B').focus();
      const { color, textDecorationLine } = page.window.getComputedStyle(page.link('B'));
      const { position, width, height } = styleOf(page, 'nav');
      return { color, textDecorationLine, position, width, height };
    };
    const bootstrap =
      '<link rel="stylesheet" href="/base/node_modules/bootstrap/dist/css/bootstrap.css">';
    const hostile = await look({
      head: themed.head + bootstrap,
      css: '.fixed { position: fixed }',
    });
    assert.deepEqual(hostile, await look());
  });

  QUnit.test('takes effect when the stylesheet comes late', async (assert) => {
    const page = await open({}, { head: '', css: 'article { width: 100% }' });
    page.document.head.insertAdjacentHTML('beforeend', themed.head);
    await page.until(() => page.find('nav').dataset.snLayout);
    assert.true(page.box('nav').right <= page.box('article').left);
  });
});

QUnit.module('theme: the look', () => {
  const isLight = (color) => Number(color.match(/\d+/)[0]) > 128;
  const hasLightText = (page) => isLight(styleOf(page, '.scroll-nav__item:last-child a').color);

  QUnit.test('is light or dark as the page is', async (assert) => {
    const PAGES = {
      '': false,
      'body { background: #111; color: #eee }': true,
      'html { background: oklch(0.2 0.02 260) } article { color: #eee }': true,
      'html { color-scheme: dark }': true,
      'html { color-scheme: dark } body { background: #fff; color: #000 }': false,
      'body { background: linear-gradient(#000, #224); color: #fff }': true,
      'body { background: color(display-p3 1 1 0.9); color: #999 }': false,
    };
    for (const [css, expected] of Object.entries(PAGES)) {
      assert.strictEqual(hasLightText(await open({}, { css })), expected, css);
    }
  });

  QUnit.test('follows a switch of theme, in the drawer too', async (assert) => {
    const dark = '{ background: #102030; color: #eee }';
    const body = `<input type="checkbox" hidden>${article(NESTED)}`;
    const css = `.dark body, body:has(:checked) ${dark}`;
    const page = await open(ALL, { body, css, width: 390 });
    const style = Object.assign(page.document.createElement('style'), {
      textContent: `body ${dark}`,
    });
    const switches = [
      () => page.document.documentElement.classList.toggle('dark'),
      () => page.find('input').click(),
      () => (style.isConnected ? style.remove() : page.document.head.append(style)),
    ];
    for (const flip of switches) {
      for (const expected of ['rgb(16, 32, 48)', 'rgb(255, 255, 255)']) {
        await page.idle();
        flip();
        await page.until(() => hasLightText(page) !== isLight(expected));
        for (const part of ['.scroll-nav__bar', 'dialog'])
          assert.strictEqual(styleOf(page, part).backgroundColor, expected, part);
      }
    }
  });

  QUnit.test("takes the page's font and its custom properties", async (assert) => {
    const css =
      'body { font-family: serif } :root { --sn-accent: rgb(200, 0, 0); --sn-width: 200px }';
    const page = await open({ rail: true }, { css });
    const { color, fontFamily } = styleOf(page, '[aria-current]');
    assert.deepEqual([color, fontFamily], ['rgb(200, 0, 0)', 'serif']);
    assert.strictEqual(styleOf(page, '.scroll-nav__rail').borderLeftColor, color);
    assert.strictEqual(page.box('nav').width, 200);
  });

  QUnit.test('no state of a row changes its size', async (assert) => {
    const page = await open();
    const measure = () =>
      page.findAll('nav a').map((link) => {
        const text = page.document.createRange();
        text.selectNodeContents(link);
        return [link.offsetHeight, text.getBoundingClientRect().width];
      });
    const before = measure();
    await page.read('C1');
    assert.deepEqual(measure(), before);
  });

  QUnit.test('a label that is cut short has its full text as a tooltip', async (assert) => {
    const texts = [
      'Short',
      'A heading that is far too long for the sidebar',
      'W'.repeat(25),
      'Own',
    ];
    const renderLink = (link, { text }) => text === 'Own' && (link.title = 'Mine');
    const page = await open({ renderLink }, { content: texts.map((it) => section(it)).join('') });
    const titles = () => page.findAll('nav a').map(({ title }) => title);
    assert.deepEqual(titles(), ['', texts[1], '', 'Mine']);
    for (const link of page.findAll('nav a'))
      link.dispatchEvent(new page.window.MouseEvent('mouseover', { bubbles: true }));
    assert.deepEqual(titles(), ['', texts[1], texts[2], 'Mine']);
    assert.strictEqual(page.link(texts[1]).offsetHeight, page.link('Short').offsetHeight);
  });
});

QUnit.module('theme: ordinary pages', () => {
  const pages = {
    'a body of height 100%': [{ css: 'html, body { height: 100% }' }, 'article'],
    'headings straight in the body': [{ body: NESTED }, 'body'],
    'a centred body': [{ body: NESTED, css: 'body { max-width: 400px; margin: auto }' }, 'body'],
  };
  for (const [name, [setup, selector]] of Object.entries(pages)) {
    QUnit.test(`the sidebar sticks beside the text, with ${name}`, async (assert) => {
      const blank = await openPage({ ...themed, body: article(NESTED), width: 1000, ...setup });
      const page = startNav(blank, {}, selector);
      await page.scroll(2000);
      const [nav, heading] = [page.find('nav'), page.heading('B')].map((it) =>
        it.getBoundingClientRect(),
      );
      assert.deepEqual(
        [nav.top, nav.left >= 0, nav.right <= heading.left, heading.right <= 1000],
        [40, true, true, true],
      );
      page.nav.destroy();
      assert.strictEqual(page.document.body.outerHTML, page.markupBefore);
    });
  }

  for (const options of [{}, { drawer: 700 }]) {
    QUnit.test(
      `turning a phone keeps the reader's place, with ${JSON.stringify(options)}`,
      async (assert) => {
        const text = `<p>${'Some words that wrap. '.repeat(150)}</p>`;
        const content = [...'ABCDEFGH'].map((name) => `<h2>${name}</h2>${text}`).join('');
        const page = await openNested(options, { ...themed, content, width: 844 });
        await page.read('E');
        for (const width of [390, 844]) {
          await page.resize(width, 600);
          await page.idle();
          assert.strictEqual(page.lit(), 'E');
          assertNear(assert, page.topOf('E'), 40, `at ${width}px`, 40);
        }
      },
    );
  }
});
