// The plain call, on layouts that it does not own.

import { PARTS, crosses, part } from '../../helpers/auto-page.js';
import { themed } from '../../helpers/feature-page.js';
import { article, block } from '../../helpers/markup.js';
import { openNav, startNav } from '../../helpers/nav-page.js';
import { openPage } from '../../helpers/page.js';

const TEXT = article(PARTS);
const LIST = '<ul style="position: sticky; top: 0; margin: 0"><li>Site<li>Links</ul>';

QUnit.module('the plain call does no harm', () => {
  const PAGES = {
    'a fixed aside and narrow text': `<aside style="position: fixed; inset: 0 auto 0 0; width: 300px">Site</aside><div style="margin-left: 300px; max-width: 700px">${TEXT}</div>`,
    'a wrapping row with a sticky list': `<div style="display: flex; flex-wrap: wrap"><aside style="width: 25%">${LIST}</aside>${article(PARTS, 'style="width: 75%"')}</div>`,
    'three columns, one with order': `<div style="display: flex; flex-wrap: wrap"><aside style="width: 20%; height: 1000px">Left</aside><aside style="width: 20%; order: 2">Right</aside>${article(PARTS, 'style="width: 60%"')}</div>`,
    'a grid of three columns': `<div style="display: grid; grid-template-columns: 200px 1fr 200px"><aside>Left</aside>${TEXT}<aside>Right</aside></div>`,
    'an article that clears': article(PARTS, 'style="clear: both"'),
    'a hero in the article': article(
      `<div class="band" style="height: 300px; background: #246"></div><div style="max-width: 700px; margin: auto">${PARTS}</div>`,
    ),
    'a body with bands': `<div class="band" style="height: 300px; background: #246"></div><div class="band" style="background: #eee"><div style="max-width: 700px; margin: auto">${PARTS}</div></div>`,
  };
  for (const [name, body] of Object.entries(PAGES)) {
    QUnit.test(`with ${name}, it floats`, async (assert) => {
      const page = await openPage({ ...themed, body, width: 1300 });
      // Wide text may give up some room, if it keeps 600px.
      const measure = () =>
        page.findAll('aside, .band, h2').map((it) => {
          const { left, top, width } = it.getBoundingClientRect();
          return [left, top, it.matches('h2') ? Math.min(600, width) : width];
        });
      const before = measure();
      startNav(page, {}, page.find('article') ? 'article' : 'body');
      await page.frames();
      assert.deepEqual(measure(), before);
      assert.true(
        /float|strip|button/.test(page.find('nav').dataset.snLayout),
        page.find('nav').dataset.snLayout,
      );
      assert.true(page.hrefs().every((it) => it.startsWith('#scrollNav-')));
      await page.scroll(1500);
      const nav = page.find('nav').getBoundingClientRect();
      assert.true(nav.top >= 0 && nav.bottom <= 600);
      if (page.find('nav').dataset.snLayout !== 'button') {
        assert.deepEqual(
          page.findAll('aside, h2').filter((it) => crosses(it.getBoundingClientRect(), nav)),
          [],
        );
      }
      page.nav.destroy();
      assert.strictEqual(page.document.body.outerHTML, page.markupBefore);
    });
  }

  QUnit.test('it goes back into the flow when there is room', async (assert) => {
    const page = await openNav({ ...themed, content: PARTS, width: 760 });
    assert.strictEqual(page.find('nav').dataset.snLayout, 'button');
    await page.resize(1300, 600);
    await page.until(() => page.find('nav').dataset.snLayout === 'side');
    assert.deepEqual(
      [page.find('nav').nextElementSibling.localName, page.find('nav').style.cssText],
      ['article', ''],
    );
  });

  QUnit.test('an article in a hidden tab gets its sidebar when it shows', async (assert) => {
    const page = await openNav({
      ...themed,
      body: `<div id="tab" hidden>${TEXT}</div>`,
      width: 1300,
    });
    assert.strictEqual(page.find('nav').parentElement.id, 'tab');
    page.find('#tab').hidden = false;
    await page.until(() => page.find('nav').dataset.snLayout === 'side');
  });

  const BARS = {
    'a body of height 100%': { css: 'html, body { height: 100% }' },
    'an article of height 100% too': { css: 'html, body, article { height: 100% }' },
    'a wrapper with overflow-x: auto': { body: `<div style="overflow-x: auto">${TEXT}</div>` },
    'a tall float before it': {
      body: `<aside style="float: left; width: 100%; height: 500px"></aside>${TEXT}`,
    },
    'a narrow float before it': {
      body: `<aside style="float: right; width: 250px; height: 500px"></aside>${TEXT}`,
    },
  };
  for (const [name, setup] of Object.entries(BARS)) {
    QUnit.test(`the drawer's bar sticks, with ${name}`, async (assert) => {
      const page = await openNav({
        ...themed,
        content: PARTS,
        width: 390,
        options: { drawer: 700, animated: false },
        ...setup,
      });
      page.find('.scroll-nav__open').click();
      page.link('E').click();
      await page.frames();
      const { top, height, width } = page.find('.scroll-nav__bar').getBoundingClientRect();
      assert.deepEqual([top, height, width > 360, page.topOf('E')], [0, 48, true, 64]);
      page.nav.destroy();
      assert.strictEqual(page.document.body.outerHTML, page.markupBefore);
    });
  }

  const lookOf = (page, text) => {
    const { color, padding, textDecorationLine, backgroundColor, whiteSpace } =
      page.window.getComputedStyle(page.link(text));
    return { color, padding, textDecorationLine, backgroundColor, whiteSpace };
  };
  const openWith = (css) =>
    openNav({ ...themed, body: `<div id="page">${TEXT}</div>`, width: 1300, css });

  QUnit.test("the theme outweighs a site's rules for all links", async (assert) => {
    const plain = await openWith('');
    for (const selector of ['a:link', '#page a']) {
      const page = await openWith(
        `${selector} { color: green; padding: 1px 3px; text-decoration: underline; background: pink }`,
      );
      for (const text of ['A', 'E'])
        assert.deepEqual(lookOf(page, text), lookOf(plain, text), selector);
    }
  });

  QUnit.test('and rules for the nav still outweigh the theme', async (assert) => {
    const site = 'a:link { color: green; padding: 1px 3px }';
    assert.strictEqual(
      lookOf(await openWith('.scroll-nav__link { color: red }'), 'E').color,
      'rgb(255, 0, 0)',
    );
    assert.propContains(
      lookOf(await openWith(`${site} .scroll-nav a { color: red; white-space: normal }`), 'E'),
      { color: 'rgb(255, 0, 0)', whiteSpace: 'normal', padding: '5px 8px 5px 12px' },
    );
    assert.strictEqual(
      lookOf(await openWith(`${site} :root { --sn-accent: red }`), 'A').color,
      'rgb(255, 0, 0)',
    );
  });
});

QUnit.module("with no offset given, a heading lands below the site's header", () => {
  const header = (style, content = '') =>
    `<header style="left: 0; right: 0; top: 0; height: 64px; ${style}">${content}</header>`;
  const HEADERS = {
    fixed: [header('position: fixed'), 80],
    'sticky, below a notice': [block(90) + header('position: sticky'), 80],
    'two bars': [
      header('position: fixed') + header('position: sticky; top: 64px; height: 30px'),
      110,
    ],
    'one that has slid away': [header('position: fixed; translate: 0 -100%'), 80],
    'one inside a wrapper with no height': [
      `<div><div style="position: fixed; top: 0; width: 100%">${header('position: absolute')}</div></div>`,
      80,
    ],
    'one that is pinned once the page scrolls': [
      `${header('position: absolute')}<script>onscroll = () => { document.querySelector('header').style.position = scrollY ? 'fixed' : 'absolute' }</script>`,
      80,
    ],
    'one lower than the default': [header('position: fixed; height: 30px'), 40],
    'one that the CSS allows for': [
      `<style>html { scroll-padding-top: 70px }</style>${header('position: fixed')}`,
      70,
    ],
    'not a sidebar': [header('position: fixed; width: 100px'), 40],
    'not one that scrolls away': [`<div>${header('position: sticky')}</div>`, 40],
  };
  for (const [name, [markup, line]] of Object.entries(HEADERS)) {
    QUnit.test(name, async (assert) => {
      const page = await openNav({
        body: markup + article(PARTS + part('G')),
        options: { speed: 80 },
      });
      for (const text of ['E', 'B']) {
        page.link(text).click();
        await page.landed(text, line);
        assert.strictEqual(page.lit(), text);
      }
    });
  }
});
