import css from '@eslint/css';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { cssFloor } from './scripts/lint/css-floor.js';
import { scriptFloor } from './scripts/lint/script-floor.js';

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
  'src/nav/features/{scheme/color,filter/match}.ts',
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

const floor = { rules: { script: scriptFloor, css: cssFloor } };

/** What is too new for the floor, inside a pattern or a selector, where types cannot see it. */
const NEWER_TEXT = [
  'Literal[regex.pattern=/\\(\\?<[=!]/]',
  'Literal[regex.flags=/v/]',
  'Literal[value=/:(dir|has|state)\\(|:popover-open/]',
  'TemplateElement[value.raw=/:(dir|has|state)\\(|:popover-open/]',
].map((selector) => ({ selector, message: 'This is newer than the browser floor.' }));

export default typescript.config(
  { ignores: ['dist', '**/.build', 'demo/vendor'] },
  {
    files: ['**/*.{js,ts}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['{test,demo}/**/*.{js,ts}'],
    languageOptions: { globals: { ...globals.jquery, QUnit: 'readonly' } },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strict],
    rules: {
      // A class that is imported as a value, but only names a type, can close an import cycle.
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/unified-signatures': 'off',
    },
  },
  {
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { project: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { floor },
    rules: { 'floor/script': 'error', 'no-restricted-syntax': ['error', ...NEWER_TEXT] },
  },
  {
    files: ['src/**/*.css'],
    language: 'css/css',
    languageOptions: { tolerant: true },
    plugins: { css, floor },
    rules: { 'floor/css': 'error' },
  },
  ...LAYERS.slice(1).map((layer) => forbid([`src/${layer}/**/*.ts`], [importsOutside(layer)])),
  forbid(
    ['src/nav/features/*/*.ts'],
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
