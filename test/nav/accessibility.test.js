import { ALL, openNested, themed, unstyled } from '../helpers/feature-page.js';
import { BUNDLE } from '../helpers/markup.js';

const scripts = [BUNDLE, '/base/node_modules/axe-core/axe.min.js'];

const SCHEMES = { light: '', dark: 'body { background: #1b1b1f; color: #ddd }' };

const MODES = {
  default: {},
  'fold, rail, breadcrumb and drawer': { ...ALL, fold: 2 },
  map: { ...ALL, proportionateSpacing: true, showHeadline: false },
};

async function findViolations(page) {
  await Promise.all(page.document.getAnimations().map(({ finished }) => finished));
  // axe checks that its options come from its own window.
  const rules = { 'target-size': { enabled: page.find('link') !== null } };
  const options = page.window.JSON.parse(JSON.stringify({ rules, resultTypes: ['violations'] }));
  const { violations } = await page.window.axe.run('nav', options);
  return [...violations].flatMap(({ id, nodes }) => [...nodes].map(({ html }) => `${id}: ${html}`));
}

async function audit(assert, options, style) {
  const page = await openNested(options, { ...style, scripts });
  await page.read('A1a', 100);
  assert.deepEqual(await findViolations(page), [], 'wide');
  await page.resize(390, 600);
  assert.deepEqual(await findViolations(page), [], 'narrow');
  if (!options.drawer) return;
  page.find('.scroll-nav__open').click();
  assert.deepEqual(await findViolations(page), [], 'open');
}

QUnit.module('axe finds no violation', () => {
  for (const [mode, options] of Object.entries(MODES)) {
    for (const [scheme, css] of Object.entries(SCHEMES)) {
      QUnit.test(`${mode}, ${scheme}`, (assert) => audit(assert, options, { ...themed, css }));
    }
  }
  QUnit.test('on a grey page', (assert) =>
    audit(assert, {}, { ...themed, css: 'body { background: #e8e8e8; color: #666 }' }),
  );
  QUnit.test('as tabs', (assert) => audit(assert, { ...ALL, axis: 'x' }, themed));
  QUnit.test('without the theme', (assert) => audit(assert, ALL, unstyled));
});
