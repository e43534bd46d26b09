import { readFileSync, readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { transformSync } from 'esbuild';
import { TARGET } from './floor.js';

/** The base of the theme comes first, and then the sheet of each part of the nav. */
function readSheets() {
  const sheets = readdirSync('src', { recursive: true })
    .filter((it) => it.endsWith('.css'))
    .sort();
  const isBase = (file) => dirname(file).endsWith('theme');
  return [...sheets.filter(isBase), ...sheets.filter((it) => !isBase(it))]
    .map((file) => readFileSync(`src/${file}`))
    .join('\n');
}

/**
 * The theme's text, in ASCII and written for the browser floor. esbuild keeps every fallback, where
 * Lightning CSS drops those that it has no data for, such as `overflow: hidden` before `clip`.
 */
export function buildTheme({ minify, source = readSheets() }) {
  return transformSync(source, { loader: 'css', minify, target: TARGET }).code.trim();
}
