import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { SCRIPT_FILES } from '../../scripts/build/entries.js';

/** An entry's script file, gzipped, in kB. */
export function measureSize(entry) {
  return gzipSync(readFileSync(`dist/${SCRIPT_FILES[entry]}`), { level: 9 }).length / 1000;
}

export function judgeSize(size, { target }) {
  return size <= target ? 'met' : `missed by ${(size - target).toFixed(1)} kB`;
}
