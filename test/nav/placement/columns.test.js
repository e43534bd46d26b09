// Where a floating nav stands among a blog's columns, lines and fields.

import { crosses, openAuto } from '../../helpers/auto-page.js';
import { COLUMN, post, PROSE, SECTIONS, sectionsOf } from '../../helpers/blog-post.js';
import { block } from '../../helpers/markup.js';

const open = (body, css = '', rest = {}) => openAuto({ baseCss: COLUMN, body, css, ...rest });

QUnit.module("floating: among a site's columns", () => {
  QUnit.test(
    'padding leaves the prose 600px, though a heading spans two columns',
    async (assert) => {
      const columns = `<div class="text">${SECTIONS}</div><div class="notes">Notes</div>`;
      const page = await open(
        `<main><div class="row">${columns}</div>${sectionsOf(['Across'])}</main>`,
        'main { max-width: none } .row { display: flex } .text { flex: 73 } .notes { flex: 27 }',
        { width: 1000 },
      );
      assert.deepEqual(
        [page.labels().length > 3, page.box('main').width - page.box('.row').width],
        [true, 0],
      );
    },
  );

  QUnit.test('prose beside a column of dates keeps its width', async (assert) => {
    const rows = ['1.0', '1.1', '1.2', '1.3'].map(
      (it) => `<section><h2>${it}</h2><p>${PROSE.slice(3)}</section>`,
    );
    const css =
      'main { max-width: none } section { display: grid; grid-template-columns: 350px 1fr }';
    const page = await open(`<main>${rows.join('')}</main>`, css, { width: 900 });
    assert.deepEqual([page.labels().length, page.box('p').right], [4, page.box('main').right]);
  });

  const TWO_COLUMNS = `.row { display: flex; gap: 40px; width: 1020px; margin: auto } main { width: 680px; margin: 0 } aside { flex: 1 }`;
  const withSidebar = (height, style = '') =>
    `<div class="row">${post(SECTIONS + SECTIONS)}<aside><div><div id="widget" style="height: ${height}px; ${style}">About</div></div></aside></div>`;

  QUnit.test("the sidebar stands below a short one of the site's", async (assert) => {
    const page = await open(withSidebar(400, 'background: #eee'), TWO_COLUMNS);
    const [nav, aside] = [page.box('.scroll-nav'), page.box('aside')];
    assert.deepEqual(
      [page.layout(), nav.left >= page.box('main').right, nav.right <= aside.right + 40],
      ['float', true, true],
    );
    assert.true(nav.top >= page.box('#widget').bottom, 'it starts below it');
    await page.scroll(1500);
    assert.strictEqual(page.box('.scroll-nav').top, 40);
  });

  QUnit.test('not below a long one, or one that sticks', async (assert) => {
    const long = await open(withSidebar(2000, 'background: #eee'), TWO_COLUMNS);
    const sticky = await open(
      withSidebar(300),
      `${TWO_COLUMNS} aside > div { position: sticky; top: 0 }`,
    );
    assert.deepEqual([long.layout(), sticky.layout()], ['strip', 'strip']);
  });

  for (const [name, line] of Object.entries({
    'an hr': '<hr class="line" style="border: 0; border-top: 1px solid">',
    'a border': '<div class="line" style="border-bottom: 1px solid"><p>By someone</p></div>',
  })) {
    QUnit.test(`it starts below ${name} that is wider than the text`, async (assert) => {
      const page = await open(
        `<main><h1>The title</h1>${block(60)}${line}${PROSE}${SECTIONS}</main>`,
        'main { max-width: none } main > :not(.line), .line > * { max-width: 680px; margin-inline: auto }',
      );
      assert.deepEqual(
        [page.layout(), page.box('.scroll-nav').top > page.box('.line').bottom],
        ['float', true],
      );
    });
  }

  QUnit.test("a search box of the site's in the article keeps its width", async (assert) => {
    const field = '<input type="search" style="box-sizing: border-box; width: 100%">';
    const page = await open(`<main>${field}${SECTIONS}</main>`, 'main { max-width: none }', {
      width: 1000,
    });
    assert.deepEqual([page.labels().length, page.box('input').width], [4, page.box('main').width]);
  });
});

QUnit.module('floating: side', () => {
  for (const [layout, width] of Object.entries({ float: 1300, strip: 900, button: 400 })) {
    QUnit.test(`the ${layout} tries it first`, async (assert) => {
      const sides = [];
      for (const [side, dir] of [
        ['start', 'ltr'],
        ['start', 'rtl'],
        ['left', 'rtl'],
        ['right', 'rtl'],
      ]) {
        const page = await open(post(), '', {
          width,
          attributes: `data-side="${side}"`,
          htmlAttributes: `dir="${dir}"`,
        });
        sides.push(
          `${page.layout()} ${page.box('.scroll-nav').left < width / 2 ? 'left' : 'right'}`,
        );
      }
      assert.deepEqual(
        sides,
        ['left', 'right', 'left', 'right'].map((it) => `${layout} ${it}`),
      );
    });
  }

  QUnit.test('padding goes on that side, and a side with no room gives way', async (assert) => {
    const attributes = 'data-side="start"';
    const padded = await open(post(), 'main { max-width: none }', { attributes });
    assert.true(padded.box('.scroll-nav').right <= padded.box('p').left);
    const crowded = await open(post(), 'main { margin: 0 }', { attributes });
    assert.deepEqual([crowded.layout(), crowded.box('.scroll-nav').left > 680], ['float', true]);
  });
});

QUnit.module('floating: the round button and the last lines', () => {
  for (const [name, after] of Object.entries({
    'ends the page': '',
    'has a footer': `<footer>${PROSE}</footer>`,
  })) {
    QUnit.test(`every line can be read where the text ${name}`, async (assert) => {
      const page = await open(
        post() + after,
        'p { margin: 0; text-align: justify; text-align-last: justify }',
        { width: 320 },
      );
      await page.scroll(1e5);
      const covered = page
        .findAll('p')
        .filter((it) => crosses(it.getBoundingClientRect(), page.box('.scroll-nav')));
      assert.deepEqual([covered, page.box('.scroll-nav').bottom], [[], 584]);
      page.window.ScrollNav.startAuto()();
      assert.strictEqual(page.find('[class^=scroll-nav]'), null, 'nothing is left behind');
    });
  }
});
