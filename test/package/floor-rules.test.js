import { ESLint } from 'eslint';
import { buildTheme } from '../../scripts/build/theme.js';

// Under CI the parser would otherwise read each file from the disk, and ignore the text it is given.
const parserOptions = { disallowAutomaticSingleRunInference: true };
const eslint = new ESLint({ overrideConfig: { languageOptions: { parserOptions } } });

/** Lints each line, as if they all stood in a file of the source. Gives those that are too new. */
async function findTooNew(filePath, lines) {
  const [{ messages }] = await eslint.lintText(lines.join('\n'), { filePath });
  const isAboutFloor = ({ ruleId }) => /^(floor\/|no-restricted-syntax|null)/.test(ruleId);
  return [...new Set(messages.filter(isAboutFloor).map(({ line }) => lines[line - 1]))];
}

const SCRIPT = {
  refused: [
    'document.body.checkVisibility();',
    'document.querySelector("a")?.showPopover();',
    'URL.canParse("a");',
    'Map.groupBy([1], String);',
    '"a".toWellFormed();',
    '[1].toSorted();',
    'requestIdleCallback(() => {});',
    'window.cancelIdleCallback(1);',
    '/(?<=a)b/.test("ab");',
    'document.body.matches(":dir(rtl)");',
  ],
  allowed: [
    '[1].at(-1); new ResizeObserver(() => {});',
    'if ("adoptedStyleSheets" in document) document.adoptedStyleSheets = [];',
    'document.startViewTransition?.();',
    '({ toReversed: 1 }).toReversed;',
  ],
};

const STYLE = {
  refused: [
    'a { color: light-dark(red, blue) }',
    'a { --ink: red; --ink: light-dark(red, blue) }',
    'a { color: red; color: light-dark(var(--ink), blue) }',
    'a:dir(rtl) { color: red }',
    'a { overflow: clip }',
    'a { height: 1lh }',
    'a { field-sizing: content }',
    '@container (width > 1px) { a { color: red } }',
  ],
  allowed: [
    'a { color: red; color: light-dark(red, blue) }',
    '@supports selector(:dir(rtl)) { a:dir(rtl) { color: light-dark(red, blue) } }',
    'a { inset-inline-start: 0; scrollbar-width: thin; height: 1dvh }',
  ],
};

QUnit.module('the browser floor', () => {
  QUnit.config.testTimeout = 600_000;

  QUnit.test.each(
    'the linter refuses only what is too new',
    { script: ['src/entries/core.ts', SCRIPT], style: ['src/example.css', STYLE] },
    async (assert, [file, { refused, allowed }]) => {
      assert.deepEqual(await findTooNew(file, [...refused, ...allowed]), refused);
    },
  );

  QUnit.test('the build keeps fallbacks and selectors as they are written', (assert) => {
    const source =
      'a:dir(rtl){overflow:hidden;overflow:clip;color:red;color:light-dark(red,tan);inset-inline-start:0}';
    assert.strictEqual(buildTheme({ minify: true, source }), source);
  });

  QUnit.test('the build lowers nesting and ranges, and adds prefixes', (assert) => {
    const source = '@media (width >= 1px) { a { & b { user-select: none } } }';
    assert.strictEqual(
      buildTheme({ minify: true, source }).replace('@media (', '@media('),
      '@media(min-width:1px){a b{-webkit-user-select:none;user-select:none}}',
    );
  });
});
