import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A layer may import only those that come after it. */
const LAYERS = ['entries', 'plugins', 'nav', 'engine', 'options', 'dom', 'model'];

function forbid(files, patterns, ignores = []) {
  return { files, ignores, rules: { 'no-restricted-imports': ['error', { patterns }] } };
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
    ['src/nav/features/*'],
    [importsOutside('nav'), { regex: '^\\./', message: 'A feature imports no other feature.' }],
    ['src/nav/features/index.ts'],
  ),
  {
    files: ['src/model/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'getComputedStyle'] },
  },
);
