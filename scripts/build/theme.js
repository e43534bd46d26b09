import { readFileSync, readdirSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { TARGET } from './floor.js';

/** The reset comes first, then the base of the theme, the sheet of each part of the nav, and what insists. */
function readSheets() {
  const sheets = readdirSync('src', { recursive: true })
    .filter((it) => it.endsWith('.css'))
    .sort();
  const rankOf = (file) =>
    [/reset\.css$/, /theme.[\w-]+\.css$/, /^(?!.*firm\.css)/, /./].findIndex((it) => it.test(file));
  return sheets
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((file) => readFileSync(`src/${file}`))
    .join('\n');
}

/** No browser has `@custom-selector` yet. */
function expandSelectors(source) {
  const definition = /@custom-selector (:--[\w-]+)\s+([^;]+);/g;
  const meanings = new Map([...source.matchAll(definition)].map(([, name, it]) => [name, it]));
  return source.replace(definition, '').replace(/:--[\w-]+/g, (name) => meanings.get(name));
}

/**
 * The theme's text, in ASCII and written for the browser floor. esbuild keeps every fallback, where
 * Lightning CSS drops those that it has no data for, such as `overflow: hidden` before `clip`.
 */
export function buildTheme({ minify, source = readSheets() }) {
  return transformSync(expandSelectors(source), {
    loader: 'css',
    minify,
    target: TARGET,
  }).code.trim();
}
