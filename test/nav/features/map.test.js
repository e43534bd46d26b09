import { assertNear, openNested, themed } from '../../helpers/feature-page.js';
import { section, sections } from '../../helpers/markup.js';

const MAP = { proportionateSpacing: true };

const boxesOf = (page) => page.shown().map((text) => page.link(text).getBoundingClientRect());

const overlaps = (page) =>
  boxesOf(page).some((box, index, all) => index > 0 && box.top < all[index - 1].bottom - 0.5);

function assertShares(assert, page, shares) {
  const list = page.box('.scroll-nav__list');
  assert.true(list.height > 300, 'the list is a tall track');
  page.shown().forEach((text, index) => {
    const { top } = page.link(text).parentElement.getBoundingClientRect();
    assertNear(assert, top - list.top, shares[index] * list.height, text);
  });
}

QUnit.module('proportionateSpacing', () => {
  for (const [name, style] of Object.entries({ themed, plain: {} })) {
    QUnit.test(`entries lie as their headings do, and follow them, ${name}`, async (assert) => {
      const page = await openNested(MAP, { ...style, content: sections(1000, 2000, 1000) });
      assertShares(assert, page, [0, 0.25, 0.75]);
      page.find('article').insertAdjacentHTML('beforeend', section('New', 1000));
      await page.until(() => page.link('New'));
      assertShares(assert, page, [0, 0.2, 0.6, 0.8]);
      await page.resize(1000, 500);
      assertShares(assert, page, [0, 0.2, 0.6, 0.8]);
    });
  }

  QUnit.test('the map fits the nav with no scrollbar', async (assert) => {
    const page = await openNested({ ...MAP, breadcrumb: true, fold: 3 }, themed);
    assertNear(assert, page.find('nav').scrollHeight, page.find('nav').clientHeight);
  });

  QUnit.test('labels never overlap, however close or many', async (assert) => {
    for (const heights of [[40, 40, 40, 5000, 40, 40], Array(60).fill(100)]) {
      const page = await openNested(MAP, { ...themed, content: sections(...heights) });
      assert.false(overlaps(page));
    }
  });

  QUnit.test('unfolded entries take their places', async (assert) => {
    const page = await openNested({ ...MAP, fold: 1 }, themed);
    page.toggle('C').click();
    assertShares(
      assert,
      page,
      [0, 20, 25, 30, 35, 40].map((start) => start / 49),
    );
  });

  QUnit.test('it fills the drawer', async (assert) => {
    const content = sections(1000, 2000, 1000);
    const page = await openNested({ ...MAP, drawer: 700 }, { ...themed, content, width: 390 });
    page.find('.scroll-nav__open').click();
    assertShares(assert, page, [0, 0.25, 0.75]);
  });
});
