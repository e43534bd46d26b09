import { NESTED, openNested, themed } from '../../helpers/feature-page.js';
import { article, block } from '../../helpers/markup.js';

const CRUMBS = '.scroll-nav__breadcrumb a';

QUnit.module('breadcrumb', () => {
  QUnit.test('shows the active path, and never moves the rows', async (assert) => {
    const page = await openNested({ breadcrumb: true }, themed);
    const tops = new Set();
    for (const path of [['A', 'A1', 'A1a'], ['B'], ['C', 'C2']]) {
      await page.read(path.at(-1));
      assert.deepEqual(page.texts(CRUMBS), path);
      assert.strictEqual(page.find('.scroll-nav__breadcrumb').textContent, path.join(' › '));
      tops.add(page.box('.scroll-nav__list').top);
    }
    assert.strictEqual(tops.size, 1);
    assert.strictEqual(
      page.findAll('[aria-current]').length,
      1,
      'only the list says what is current',
    );
  });

  QUnit.test('a crumb goes to its section', async (assert) => {
    const page = await openNested({ breadcrumb: true });
    await page.read('A1a');
    page.findAll(CRUMBS)[1].click();
    await page.landed('A1');
    assert.deepEqual(page.texts(CRUMBS), ['A', 'A1']);
    assert.strictEqual(page.window.location.hash, page.link('A1').getAttribute('href'));
  });

  QUnit.test('follows a new title and a new id', async (assert) => {
    const page = await openNested({ breadcrumb: true, wrap: false });
    await page.read('C1');
    Object.assign(page.heading('C'), { textContent: '<i>New</i>', id: 'new' });
    await page.until(() => page.link('<i>New</i>'));
    assert.deepEqual(page.texts(CRUMBS), ['<i>New</i>', 'C1']);
    assert.strictEqual(page.find(CRUMBS).getAttribute('href'), '#new');
  });

  QUnit.test('is empty past the end of the article', async (assert) => {
    const page = await openNested({ breadcrumb: true }, { body: article(NESTED) + block(2000) });
    await page.scroll(6000);
    assert.true(page.find('.scroll-nav__breadcrumb').matches(':empty'));
  });
});
