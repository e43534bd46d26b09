import { ESLint, Linter } from 'eslint';

const RULE = 'no-restricted-imports';

/** A file under src/, what it imports, and whether the linter lets it. */
const IMPORTS = [
  ['presets/classic.ts', '../parts/wrap/index.js', true],
  ['presets/all.ts', '../layouts/flow/index.js', true],
  ['parts/fold/index.ts', '../../nav/part.js', true],
  ['layouts/floating/button.ts', '../dialog/dialog.js', true],
  ['nav/start.ts', '../parts/fold/index.js', false],
  ['nav/placement/place.ts', '../../layouts/fit.js', false],
  ['parts/fold/index.ts', '../rail/index.js', false],
  ['parts/fold/index.ts', '../../layouts/flow/index.js', false],
  ['layouts/flow/index.ts', '../floating/float.js', false],
  ['layouts/fit.ts', './flow/index.js', false],
  ['auto/start.ts', '../parts/auto/index.js', false],
  ['plugins/scroll-nav/index.ts', '../../parts/wrap/index.js', false],
  ['entries/classic.ts', '../parts/wrap/index.js', false],
  ['outline/frozen/baseline.ts', '../label.js', false],
  ['outline/frozen/baseline.ts', '../../site/content/rules.js', false],
];

QUnit.module('the linter', () => {
  QUnit.test(
    'lets only a preset name a part, and keeps live rules out of the frozen ones',
    async (assert) => {
      const eslint = new ESLint();
      for (const [file, path, isAllowed] of IMPORTS) {
        const { rules } = await eslint.calculateConfigForFile(`src/${file}`);
        const messages = new Linter().verify(`import { it } from '${path}';`, {
          rules: { [RULE]: rules[RULE] },
        });
        assert.strictEqual(messages.length === 0, isAllowed, `${file} imports ${path}`);
      }
    },
  );
});
