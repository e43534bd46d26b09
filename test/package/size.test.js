import { SCRIPT_FILES } from '../../scripts/build/entries.js';
import { createProject } from './consumer.js';
import { CEILINGS, FUNCTION_CEILINGS } from './size-budget.js';
import { measureBundle, measureFile } from './size.js';

QUnit.module('minified and gzipped', (hooks) => {
  let folder;
  hooks.before(async () => (folder = await createProject('size')));

  const holds = (title, ceiling, measure) =>
    QUnit.test(`${title} is within ${ceiling} kB`, (assert) => {
      const size = measure();
      // Less would be a bundle from which the plugin has been dropped.
      assert.true(size <= ceiling && size > ceiling / 2, `It is ${size.toFixed(1)} kB.`);
    });

  for (const [entry, file] of Object.entries(SCRIPT_FILES)) {
    holds(file, CEILINGS[entry].file, () => measureFile(entry));
    holds(`a bundle of ${entry}`, CEILINGS[entry].bundle, () => measureBundle(folder, entry));
  }
  for (const [name, entry, ceiling] of FUNCTION_CEILINGS)
    holds(`a bundle of ${name} from ${entry}`, ceiling, () => measureBundle(folder, entry, name));
});
