import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A layer may import only those that come after it. */
const LAYERS = [
  'entries',
  'plugins',
  'auto',
  'nav',
  'scrolling',
  'pinning',
  'tracking',
  'outline',
  'viewport',
  'options',
  'support',
];

/** Files of plain numbers and strings, which never touch the DOM. */
const ARITHMETIC = [
  'src/support/numbers.ts',
  'src/outline/{nest,slug,spacing/space-out}.ts',
  'src/tracking/{layout,overlap,strategies}.ts',
  'src/nav/features/scheme/color.ts',
  'src/nav/placement/floating/choose.ts',
];

function forbid(files, patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function importsOutside(layer) {
  const above = LAYERS.slice(0, LAYERS.indexOf(layer));
  const message = `Imports run one way: ${LAYERS.join(' → ')}.`;
  return { group: [...above.map((it) => `**/${it}/**`), 'jquery'], message };
}

export default typescript.config(
  { ignores: ['dist', '.build', 'demo/vendor'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['test/**', 'demo/**'],
    languageOptions: { globals: { ...globals.jquery, QUnit: 'readonly' } },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strict],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/unified-signatures': 'off',
    },
  },
  ...LAYERS.slice(1).map((layer) => forbid([`src/${layer}/**`], [importsOutside(layer)])),
  forbid(
    ['src/nav/features/*/*'],
    [
      importsOutside('nav'),
      { regex: '^\\.\\./[^.]', message: 'A feature imports no other feature.' },
    ],
  ),
  {
    files: ARITHMETIC,
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'getComputedStyle'] },
  },
);
