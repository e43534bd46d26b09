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
      { ...umd, file: 'dist/jquery.scrollnav.min.js', plugins: [terser()] },
      { format: 'cjs', file: 'dist/jquery.scrollnav.cjs', banner },
    ],
  },
  {
    // Shared modules go in chunks, so entries that are imported together share one engine.
    input: entries('.js'),
    external,
    output: { dir: 'dist/esm', chunkFileNames: 'shared/[name].js', banner },
  },
  {
    input: entries('.d.ts'),
    external,
    plugins: [dts()],
    output: {
      dir: 'dist/esm',
      chunkFileNames: ({ name }) => `shared/${name.replace(/\.d$/, '')}.d.ts`,
    },
  },
];
