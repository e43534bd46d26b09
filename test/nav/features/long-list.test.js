import { openNested, themed } from '../../helpers/feature-page.js';
import { section } from '../../helpers/markup.js';

const content = Array.from(
  { length: 400 },
  (_, i) => section(`S${i}`, 200) + section(`T${i}`, 200, 'h3'),
).join('');

const LAYOUTS = { 'in the flow': {}, floating: { place: 'float' } };

QUnit.module('a long list', () => {
  for (const [name, options] of Object.entries(LAYOUTS)) {
    QUnit.test(
      `lays out few rows, and shows whichever are scrolled to, ${name}`,
      async (assert) => {
        const page = await openNested(
          { fold: 'auto', rail: true, filter: true, wrap: false, ...options },
          { ...themed, content, width: 1300 },
        );
        const nav = page.find('nav');
        const countLaidOut = () =>
          page.findAll('nav li').filter((it) => it.checkVisibility()).length;
        const getRowAt = (y) =>
          page.document.elementFromPoint(page.box('nav').left + 60, y).closest('a')?.textContent;
        assert.strictEqual(page.labels().length, 800, 'every link exists');
        assert.closeTo(nav.scrollHeight, 400 * 30, 400);

        await page.read('T250');
        await page.idle();
        assert.strictEqual(getRowAt(page.link('T250').getBoundingClientRect().top + 10), 'T250');
        assert.closeTo(
          page.box('.scroll-nav__rail').top,
          page.link('T250').getBoundingClientRect().top,
          4,
        );

        nav.dispatchEvent(new page.window.WheelEvent('wheel', { bubbles: true }));
        for (const row of [100, 101, 380, 10]) {
          await page.scroll(row * 30, nav);
          assert.closeTo(Number(getRowAt(300).slice(1)), row + 6, 3, `at row ${row}`);
          assert.true(countLaidOut() < 160, `${countLaidOut()} rows`);
        }

        Object.assign(page.find('nav input'), { value: 't200' }).dispatchEvent(
          new page.window.Event('input'),
        );
        assert.deepEqual([countLaidOut(), page.link('T200').checkVisibility()], [2, true]);
        page.nav.destroy();
        assert.strictEqual(page.document.body.outerHTML, page.markupBefore);
      },
    );
  }
});
