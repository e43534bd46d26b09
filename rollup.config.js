import { readFileSync, readdirSync, rmSync } from 'node:fs';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const { name, version, license } = JSON.parse(readFileSync('package.json', 'utf8'));
const banner = `/*! ${name} ${version} | ${license} licence | generated from src/ */`;
const external = ['jquery'];

/** Where the source is compiled, one module a file. The bundles and the unit tests start from it. */
const COMPILED = '.build';

const sources = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.ts'));
const entryNames = readdirSync('src/entries').map((file) => file.replace(/\.ts$/, ''));
const entries = (extension) =>
  Object.fromEntries(entryNames.map((it) => [it, `${COMPILED}/entries/${it}${extension}`]));

const clean = {
  name: 'clean',
  buildStart() {
    for (const folder of [COMPILED, 'dist']) rmSync(folder, { recursive: true, force: true });
  },
};

const stylesheet = {
  name: 'stylesheet',
  generateBundle() {
    const sheets = readdirSync('src/styles').map((file) => readFileSync(`src/styles/${file}`));
    const source = [banner, ...sheets].join('\n');
    this.emitFile({ type: 'asset', fileName: 'jquery.scrollnav.css', source });
  },
};

/** TypeScript refuses `import 'jquery-scrollnav/style.css'` unless that has a declaration. */
const stylesheetTypes = (extension) => ({
  name: 'stylesheet-types',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: `style${extension}`, source: 'export {};\n' });
  },
});

const declarations = (dir, extension) => ({
  dir,
  entryFileNames: `[name]${extension}`,
  chunkFileNames: ({ name }) => `shared/${name.replace(/\.d$/, '')}${extension}`,
  plugins: [stylesheetTypes(extension)],
});

/** A script is read in its page's encoding, and only ASCII is the same in all of them. */
export const minify = () =>
  terser({ ecma: 2020, compress: { passes: 2 }, format: { ascii_only: true } });

const umd = { format: 'umd', name: 'ScrollNav', globals: { jquery: 'jQuery' }, banner };

export default [
  {
    input: sources.map((file) => `src/${file}`),
    external,
    treeshake: false,
    plugins: [clean, typescript({ noEmitOnError: true })],
    output: { dir: COMPILED, preserveModules: true, preserveModulesRoot: 'src' },
  },
  {
    input: entries('.js').index,
    external,
    output: [
      { ...umd, file: 'dist/jquery.scrollnav.js', plugins: [stylesheet] },
      { ...umd, file: 'dist/jquery.scrollnav.min.js', plugins: [minify()] },
    ],
  },
  {
    // Each module is written once, so entries that are imported together share one engine.
    input: entries('.js'),
    external,
    output: [
      // One file a module lets any bundler leave out those that an app does not use.
      { dir: 'dist/esm', preserveModules: true, preserveModulesRoot: COMPILED },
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
