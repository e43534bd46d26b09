import { readFileSync, readdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const { name, version, license, sideEffects } = JSON.parse(readFileSync('package.json', 'utf8'));
const banner = `/*! ${name} ${version} | ${license} licence | generated from src/ */`;
const external = ['jquery'];

/** Where the source is compiled, one module a file. The bundles and the unit tests start from it. */
const COMPILED = '.build';

const sources = readdirSync('src', { recursive: true }).filter((file) =>
  /(?<!\.d)\.ts$/.test(file),
);
const entryNames = readdirSync('src/entries').map((file) => file.replace(/\.ts$/, ''));
const entries = (extension) =>
  Object.fromEntries(entryNames.map((it) => [it, `${COMPILED}/entries/${it}${extension}`]));

const clean = {
  name: 'clean',
  buildStart() {
    for (const folder of [COMPILED, 'dist']) rmSync(folder, { recursive: true, force: true });
  },
};

/** The base of the theme comes first, and then the sheet of each part of the nav. */
function readTheme() {
  const sheets = readdirSync('src', { recursive: true })
    .filter((it) => it.endsWith('.css'))
    .sort();
  const isBase = (file) => dirname(file).endsWith('theme');
  return [...sheets.filter(isBase), ...sheets.filter((it) => !isBase(it))]
    .map((file) => readFileSync(`src/${file}`))
    .join('\n');
}

const bundledTheme = {
  name: 'bundled-theme',
  resolveId: (id) => (id === 'bundled-theme' ? id : null),
  load: (id) => (id === 'bundled-theme' ? `export default ${JSON.stringify(readTheme())};` : null),
};

const stylesheet = {
  name: 'stylesheet',
  generateBundle() {
    const source = `${banner}\n${readTheme()}`;
    this.emitFile({ type: 'asset', fileName: 'jquery.scrollnav.css', source });
  },
};

const writeFile = (fileName, source) => ({
  name: fileName,
  generateBundle() {
    this.emitFile({ type: 'asset', fileName, source: `${source}\n` });
  },
});

// Node and bundlers take a .js file's format and side effects from the nearest package.json.
const markAsScripts = writeFile('package.json', JSON.stringify({ type: 'commonjs' }));
const markAsModules = writeFile(
  'package.json',
  JSON.stringify({
    type: 'module',
    sideEffects: sideEffects
      .filter((it) => it.includes('/esm/'))
      .map((it) => it.replace('dist/esm/', '')),
  }),
);

const declarations = (dir, extension) => ({
  dir,
  entryFileNames: `[name]${extension}`,
  chunkFileNames: ({ name }) => `shared/${name.replace(/\.d$/, '')}${extension}`,
  // TypeScript refuses `import 'jquery-scrollnav/style.css'` unless that has a declaration.
  plugins: [writeFile(`style${extension}`, 'export {};')],
});

/** A script is read in its page's encoding, and only ASCII is the same in all of them. */
export const minify = () => terser({ format: { ascii_only: true } });

const umd = { format: 'umd', name: 'ScrollNav', globals: { jquery: 'jQuery' }, banner };

export default [
  {
    input: sources.map((file) => `src/${file}`),
    external,
    treeshake: false,
    plugins: [clean, bundledTheme, typescript({ noEmitOnError: true })],
    output: { dir: COMPILED, preserveModules: true, preserveModulesRoot: 'src' },
  },
  {
    input: entries('.js').index,
    external,
    output: [
      { ...umd, file: 'dist/jquery.scrollnav.js', plugins: [stylesheet, markAsScripts] },
      { ...umd, file: 'dist/jquery.scrollnav.min.js', plugins: [minify()] },
    ],
  },
  {
    input: entries('.js').auto,
    output: {
      format: 'iife',
      name: 'ScrollNav',
      extend: true,
      banner,
      file: 'dist/scrollnav-auto.min.js',
      plugins: [minify()],
    },
  },
  {
    // Each module is written once, so entries that are imported together share one engine.
    input: entries('.js'),
    external,
    output: [
      // One file a module lets any bundler leave out those that an app does not use.
      {
        dir: 'dist/esm',
        preserveModules: true,
        preserveModulesRoot: COMPILED,
        plugins: [markAsModules],
      },
      {
        dir: 'dist/cjs',
        format: 'cjs',
        exports: 'named',
        entryFileNames: '[name].cjs',
        chunkFileNames: 'shared/[name].cjs',
        banner,
      },
    ],
  },
  {
    input: entries('.d.ts'),
    external,
    plugins: [dts()],
    output: [declarations('dist/esm', '.d.ts'), declarations('dist/cjs', '.d.cts')],
  },
];
