import { ORDER, assertNear, openNested, themed, unstyled } from '../../helpers/feature-page.js';
import { section, sections } from '../../helpers/markup.js';

const ROOTS = ['A', 'B', 'C', 'D'];

QUnit.module('fold', () => {
  QUnit.test('a number says how many levels show at first', async (assert) => {
    const two = ORDER.filter((text) => text !== 'A1a');
    for (const [fold, expected] of [ROOTS, ROOTS, two, ORDER].entries()) {
      assert.deepEqual((await openNested({ fold })).shown(), expected, `fold: ${fold}`);
    }
  });

  for (const [name, style] of Object.entries({ themed, unstyled })) {
    QUnit.test(`a toggle folds its own branch and goes nowhere, ${name}`, async (assert) => {
      const page = await openNested({ fold: 1 }, style);
      assert.strictEqual(page.findAll('button.scroll-nav__toggle[type=button]').length, 3);
      const { x, y, width, height } = page.toggle('A').getBoundingClientRect();
      page.document.elementFromPoint(x + width / 2, y + height / 2).click();
      assert.deepEqual(page.shown(), ['A', 'A1', 'A2', 'B', 'C', 'D']);
      assert.strictEqual(page.toggle('A').getAttribute('aria-expanded'), 'true');
      page.toggle('A').click();
      assert.deepEqual(page.shown(), ROOTS);
      assert.strictEqual(page.toggle('A').getAttribute('aria-expanded'), 'false');
      assert.strictEqual(page.window.scrollY, 0);
    });
  }

  QUnit.test('buttons and methods fold and unfold all', async (assert) => {
    const page = await openNested({ fold: 2 });
    page.find('.scroll-nav__unfold-all').click();
    assert.deepEqual(page.shown(), ORDER);
    page.$article.scrollNav('foldAll');
    assert.deepEqual(page.shown(), ROOTS);
    page.$article.scrollNav('unfoldAll');
    assert.deepEqual(page.shown(), ORDER);
    page.link('A1a').focus();
    page.find('.scroll-nav__fold-all').click();
    assert.deepEqual(page.shown(), ROOTS);
    assert.strictEqual(page.document.activeElement, page.toggle('A'), 'the focus is not lost');
  });

  QUnit.test('the buttons share the line of the headline, wide or narrow', async (assert) => {
    for (const width of [1000, 390]) {
      const page = await openNested({ fold: 1 }, { ...themed, width });
      const [headline, controls] = ['heading', 'controls'].map((it) =>
        page.box(`.scroll-nav__${it}`),
      );
      assertNear(assert, controls.top, headline.top, `top at ${width}px`, 4);
      assertNear(assert, controls.right, headline.right, `right at ${width}px`);
    }
  });

  QUnit.test('a flat list has no buttons', async (assert) => {
    const page = await openNested({ fold: 1 }, { ...themed, content: sections(500, 900) });
    assert.false(page.findAll('nav button').some((it) => it.checkVisibility()));
  });

  QUnit.test("'auto' keeps only the active branch open", async (assert) => {
    const page = await openNested({ fold: 'auto' });
    assert.deepEqual(page.shown(), ['A', 'A1', 'A2', 'B', 'C', 'D']);
    await page.read('A1a');
    assert.deepEqual(page.shown(), ['A', 'A1', 'A1a', 'A2', 'B', 'C', 'D']);
    await page.read('C2');
    assert.deepEqual(page.shown(), ['A', 'B', 'C', 'C1', 'C2', 'D']);

    page.toggle('C').click();
    await page.read('C2', 100);
    assert.deepEqual(page.shown(), ROOTS, "the reader's choice stands in this section");
    page.nav.unfoldAll();
    await page.read('B');
    assert.deepEqual(page.shown(), ROOTS, 'and ends with it');
  });

  QUnit.test("'auto' in a nav above the text does not move the text", async (assert) => {
    const css = '* { overflow-anchor: none }';
    const page = await openNested({ fold: 'auto', breadcrumb: true }, { ...unstyled, css });
    for (const text of ['B', 'C', 'A1']) {
      await page.read(text, 5);
      await page.idle();
      assert.strictEqual(page.lit(), text);
      assertNear(assert, page.topOf(text), 35, text);
    }
  });

  QUnit.test('a folded parent shows that it holds the active entry', async (assert) => {
    const page = await openNested({ fold: 1 }, themed);
    const colorOf = (text) => page.window.getComputedStyle(page.link(text)).color;
    await page.read('B');
    const accent = colorOf('B');
    await page.read('C1');
    assert.true(page.link('C').parentElement.matches('.active.is-folded'));
    assert.strictEqual(colorOf('C'), accent);
    page.toggle('C').click();
    assert.notStrictEqual(colorOf('C'), accent);
    assert.strictEqual(colorOf('C1'), accent);
  });

  QUnit.test('toggles follow the headings, and keep their state', async (assert) => {
    const page = await openNested({ fold: 1, wrap: false, labels: { toggle: 'Under %' } });
    page.toggle('A').click();
    page.heading('C').insertAdjacentHTML('beforebegin', section('B1', 500, 'h3'));
    page.heading('A').textContent = '$& <b>';
    for (const text of ['C1', 'C2']) page.heading(text).remove();
    await page.until(() => page.link('B1'));
    assert.deepEqual(page.shown(), ['$& <b>', 'A1', 'A2', 'B', 'C', 'D']);
    assert.deepEqual(
      page.findAll('.scroll-nav__toggle').map((it) => it.getAttribute('aria-label')),
      ['Under $& <b>', 'Under A1', 'Under B'],
    );
    assert.false(page.link('C').parentElement.matches('.is-folded'));
  });
});
