import { transform } from 'esbuild';
import { minify as terser } from 'terser';
import { SUPPORTED, TARGET } from './floor.js';

/** Has Chromium compile a file while it downloads, off the main thread. That halves a nav's start-up. */
export const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

/** esbuild gives like variables like names, which gzip rewards. Terser then finds more to drop. */
export const MINIFIERS = [
  {
    name: 'esbuild',
    renderChunk: (code) =>
      transform(code, {
        minify: true,
        target: TARGET,
        supported: SUPPORTED,
        legalComments: 'inline',
        sourcemap: true,
      }),
  },
  {
    name: 'terser',
    // A script is read in its page's encoding, and only ASCII is the same in all of them.
    renderChunk: (code) =>
      terser(code, {
        ecma: 2020,
        compress: { passes: 2 },
        format: { ascii_only: true, preamble: COMPILE_HINT },
        sourceMap: true,
      }),
  },
];
