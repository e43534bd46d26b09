import { BUDGET } from './size-budget.js';
import { judgeSize, measureSize } from './size.js';

QUnit.module('minified and gzipped', () => {
  for (const [entry, budget] of Object.entries(BUDGET)) {
    const { title, target, ceiling } = budget;
    QUnit.test(`${title} is within its ceiling of ${ceiling} kB`, async (assert) => {
      assert.timeout(240_000);
      const size = await measureSize(entry);
      const news = `${title} is ${size.toFixed(1)} kB. Its target of ${target} kB is ${judgeSize(size, budget)}.`;
      console.log(`# ${news}`);
      assert.true(size <= ceiling, news);
    });
  }
});
