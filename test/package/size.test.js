import { SCRIPT_FILES } from '../../scripts/build/entries.js';
import { BUDGET } from './size-budget.js';
import { judgeSize, measureSize } from './size.js';

QUnit.module('minified and gzipped', () => {
  for (const [entry, file] of Object.entries(SCRIPT_FILES)) {
    const { target, ceiling } = BUDGET[entry];
    QUnit.test(`${file} is within its ceiling of ${ceiling} kB`, (assert) => {
      const size = measureSize(entry);
      const news = `${file} is ${size.toFixed(1)} kB. Its target of ${target} kB is ${judgeSize(size, { target })}.`;
      console.log(`# ${news}`);
      assert.true(size <= ceiling, news);
    });
  }
});
