// Writes measured figures as Markdown, for the terminal and for docs/performance.md.

import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

const DOCUMENT = 'docs/performance.md';

export function writeTable(head, rows) {
  const widths = head.map((_, at) => Math.max(3, ...[head, ...rows].map((row) => row[at].length)));
  const line = (cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** Replaces what lies between `<!-- name -->` and `<!-- /name -->`. */
export async function rewriteBlock(name, content) {
  const block = new RegExp(`(<!-- ${name} -->).*(<!-- /${name} -->)`, 's');
  const before = readFileSync(DOCUMENT, 'utf8');
  if (!block.test(before)) throw new Error(`${DOCUMENT} has no <!-- ${name} --> block.`);
  const after = before.replace(block, (_, open, close) => [open, content, close].join('\n\n'));
  const style = { ...(await resolveConfig(DOCUMENT)), filepath: DOCUMENT };
  writeFileSync(DOCUMENT, await format(after, style));
}
