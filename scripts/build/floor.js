import browserslist from 'browserslist';

/** The oldest version of each browser in package.json's `browserslist`, as `{ safari: 15.6 }`. */
export const FLOOR = {};

for (const [name, version] of browserslist().map((it) => it.split(' '))) {
  FLOOR[name] = Math.min(FLOOR[name] ?? Infinity, parseFloat(version));
}

/** The floor, by esbuild's names. */
export const TARGET = [
  'es2022',
  ...Object.entries(FLOOR).map((it) => it.join('').replace('_saf', '')),
];

/** esbuild would make each such pattern a call of `RegExp`, which parses it as the file loads. */
export const SUPPORTED = { 'regexp-unicode-property-escapes': true };
