import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { minify } from '../../rollup.config.js';

async function bundleEntry(entry) {
  if (entry === 'index') return readFileSync('dist/jquery.scrollnav.min.js');
  const build = await rollup({ input: `dist/esm/${entry}.js`, external: ['jquery'] });
  const { output } = await build.generate({ plugins: [minify()] });
  return output[0].code;
}

/** An entry with all that it imports but jQuery, minified and gzipped, in kB. */
export async function measureSize(entry) {
  return gzipSync(await bundleEntry(entry), { level: 9 }).length / 1000;
}

export function judgeSize(size, { target }) {
  return size <= target ? 'met' : `missed by ${(size - target).toFixed(1)} kB`;
}
