import {
  NESTED,
  ORDER,
  assertNear,
  openNested,
  themed,
  unstyled,
} from '../../helpers/feature-page.js';
import { article, sections } from '../../helpers/markup.js';

const BAR = '.scroll-nav__bar';

async function openPhone(options, rest) {
  const page = await openNested({ drawer: 700, ...options }, { ...themed, width: 390, ...rest });
  return Object.assign(page, {
    opener: () => page.find('.scroll-nav__open'),
    isOpen: () => page.find('dialog').matches(':modal'),
  });
}

QUnit.module('drawer', () => {
  const PAGES = {
    'with the theme': {},
    'with no style': { ...unstyled, head: '' },
    'in a flex row': { css: 'body { display: flex } article { flex: 1 }' },
    'in a grid': { css: 'body { display: grid }' },
    'in a wrapper that hides its overflow': {
      body: `<div style="overflow-x: hidden">${article(NESTED)}</div>`,
    },
    'from a hidden sidebar': {
      body: `<aside hidden></aside>${article(NESTED)}`,
      options: { insertTarget: 'aside', insertLocation: 'appendTo' },
    },
    'over an article that scrolls by itself': { css: 'article { height: 600px; overflow: auto }' },
  };
  for (const [name, { options, ...rest }] of Object.entries(PAGES)) {
    QUnit.test(`the bar opens the list, and a choice lands below it, ${name}`, async (assert) => {
      const page = await openPhone(options, rest);
      assert.deepEqual(page.shown(), []);
      page.opener().click();
      assert.true(page.isOpen());
      assert.deepEqual(page.shown(), ORDER);

      page.link('C1').click();
      assert.false(page.isOpen());
      await page.landed('C1', page.box(BAR).height + 16);
      assertNear(assert, page.box(BAR).top, 0, 'the bar sticks');
      assert.true(page.box(BAR).width > 360);
      assert.strictEqual(page.find(BAR).textContent, 'C1');
      assert.true(page.document.activeElement.contains(page.heading('C1')), 'the focus follows');
      await page.idle();
      page.nav.destroy();
      assert.strictEqual(page.document.body.outerHTML, page.markupBefore);
    });
  }

  QUnit.test("the bar stays below the page's fixed header", async (assert) => {
    const body = `<header style="position: fixed; inset: 0 0 auto; height: 50px; z-index: 999"></header>${article(NESTED)}`;
    const page = await openPhone({}, { body });
    await page.nav.scrollTo(page.heading('B'));
    assertNear(assert, page.box(BAR).top, 50);
    assertNear(assert, page.topOf('B'), page.box(BAR).bottom + 16);
  });

  QUnit.test('the bar shows the progress', async (assert) => {
    const page = await openPhone();
    await page.scroll(2150);
    assertNear(
      assert,
      page.box('.scroll-nav__progress').width / page.box(BAR).width,
      0.5,
      '',
      0.02,
    );
  });

  QUnit.test('it opens at the active entry, and gives the focus back', async (assert) => {
    const page = await openPhone({}, { content: sections(...Array(80).fill(200)) });
    await page.read('S60');
    const [position, lit] = [page.window.scrollY, page.link(page.lit())];
    page.opener().click();
    assert.strictEqual(page.opener().getAttribute('aria-expanded'), 'true');
    assert.strictEqual(page.document.activeElement, lit);
    const { x, y } = lit.getBoundingClientRect();
    assert.strictEqual(page.document.elementFromPoint(x + 30, y + 10), lit);

    page.find('.scroll-nav__close').click();
    assert.false(page.isOpen());
    assert.strictEqual(page.opener().getAttribute('aria-expanded'), 'false');
    assert.strictEqual(page.document.activeElement, page.opener());
    assert.strictEqual(page.window.scrollY, position);
  });

  QUnit.test('folding leaves it open, and going anywhere closes it', async (assert) => {
    const page = await openPhone({ fold: 1 });
    page.opener().click();
    page.toggle('A').click();
    assert.true(page.isOpen());
    assert.true(await page.nav.next());
    assert.false(page.isOpen());
  });

  QUnit.test('it comes and goes with the width, even while open', async (assert) => {
    const page = await openPhone({ drawer: 900 });
    page.opener().click();
    await page.resize(900, 600);
    assert.deepEqual(page.findAll(`${BAR}, dialog, :modal`), []);
    assert.deepEqual(page.shown(), ORDER);
    assert.strictEqual(page.document.activeElement, page.link('A'));
    assert.true(page.box('nav').right <= page.box('article').left);
    page.link('B').click();
    await page.landed('B', 40);

    await page.resize(899, 600);
    assert.true(page.find(BAR).checkVisibility());
    assert.strictEqual(page.box('article').left, 0);
  });

  QUnit.test('the bar follows a new title, and has a name with none active', async (assert) => {
    const css = 'body { padding-bottom: 2000px }';
    const page = await openPhone({ headlineText: '', labels: { drawer: 'Inhalt' } }, { css });
    page.heading('A').textContent = 'New';
    await page.until(() => page.find(BAR).textContent === 'New');
    await page.scroll(6000);
    assert.strictEqual(page.find(BAR).textContent, 'Inhalt');
  });
});
