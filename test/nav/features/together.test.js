import { ALL, NESTED, openNested, themed, unstyled } from '../../helpers/feature-page.js';
import { THEME, article, section } from '../../helpers/markup.js';
import { openPage } from '../../helpers/page.js';

const EVERYTHING = { ...ALL, proportionateSpacing: true, topLinks: true };

const MODES = {
  ...Object.fromEntries(Object.entries(ALL).map(([name, value]) => [name, { [name]: value }])),
  map: { proportionateSpacing: true },
  everything: EVERYTHING,
  'everything, with a class name of its own': { ...EVERYTHING, className: 'toc' },
};

QUnit.module('features, alone and together', () => {
  for (const [name, options] of Object.entries(MODES)) {
    QUnit.test(`${name}: follows changes, rests, and leaves nothing`, async (assert) => {
      const page = await openNested({}, themed);
      page.nav.destroy();
      await page.idle();
      const [markup, live] = [page.document.body.outerHTML, page.spy.listLive()];

      page.$article.scrollNav({ subSections: ['h3', 'h4'], ...options });
      const [added] = page.$(`<div>${section('New')}</div>`).appendTo(page.$article);
      await page.until(() => page.link('New'));
      for (const width of [1000, 390]) {
        await page.resize(width, 600);
        await page.read('C1', 50);
        await page.idle();
        assert.strictEqual(page.lit(), 'C1', `at ${width}px`);
      }
      page.find('nav [aria-haspopup]')?.click();
      page.$article.scrollNav('destroy');
      added.remove();
      assert.strictEqual(page.document.body.outerHTML, markup);
      assert.deepEqual(page.spy.listLive(), live);
      assert.deepEqual(page.spy.errors, []);
    });
  }

  QUnit.test(
    'features that are off add nothing, and write nothing on scrolling',
    async (assert) => {
      const page = await openNested(ALL, themed);
      page.nav.option({ fold: false, rail: false, breadcrumb: false, drawer: false });
      await page.read('B', 10);
      await page.idle();
      assert.strictEqual(page.find('nav').className, 'scroll-nav fixed');
      assert.deepEqual(
        page.findAll('nav :is(button, dialog, div div), nav[style], nav [style]'),
        [],
      );
      const getWrites = page.recordWrites();
      for (const past of [20, 30, 40]) await page.read('B', past);
      assert.deepEqual(getWrites(), []);
    },
  );

  QUnit.test('without the theme, the default nav has no attribute for it', async (assert) => {
    const page = await openNested({}, { ...unstyled, content: section('Long '.repeat(30)) });
    assert.deepEqual(page.find('nav').getAttributeNames(), ['class', 'role', 'aria-label']);
    assert.deepEqual(page.findAll('nav [title], article[style]'), []);
  });

  QUnit.test(
    'a change of section writes no more in a long nav than in a short one',
    async (assert) => {
      const counts = [];
      for (const length of [10, 500]) {
        const branch = (_, index) => section(`S${index}`) + section(`T${index}`, 500, 'h3');
        const content = Array.from({ length }, branch).join('');
        const page = await openNested(ALL, { ...themed, content });
        await page.read('T2');
        await page.idle();
        const getWrites = page.recordWrites();
        await page.read('T3');
        await page.idle();
        counts.push(getWrites().length);
      }
      assert.strictEqual(counts[1], counts[0]);
    },
  );

  QUnit.test('everything runs under a strict Content-Security-Policy', async (assert) => {
    const policy = "default-src 'self'; require-trusted-types-for 'script'";
    const page = await openPage({
      body: article(NESTED.replaceAll(/<div.*?div>/g, '<br>'.repeat(30))),
      baseCss: '',
      head: `<link rel="stylesheet" href="${THEME}">`,
      headers: { 'Content-Security-Policy': policy },
      width: 1000,
    });
    page.$('article').scrollNav({ subSections: 'h3', ...EVERYTHING });
    await page.scroll(700);
    await page.resize(390, 600);
    page.find('.scroll-nav__open').click();
    await page.idle();
    assert.true(page.find('.scroll-nav__rail').getBoundingClientRect().height > 0);
    page.$('article').scrollNav('destroy');
    await page.frames();
    assert.deepEqual([...page.spy.uncaught, ...page.spy.errors], []);
  });
});
