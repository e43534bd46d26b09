import { readFileSync } from 'node:fs';

/** The first block of code under a heading of docs/platforms.md. */
export function readRecipe(title) {
  const parts = readFileSync('docs/platforms.md', 'utf8').split(/^#+ /m);
  const code = /```\w+\n(.*?)```/s.exec(parts.find((it) => it.startsWith(`${title}\n`)))?.[1];
  if (!code) throw new Error(`docs/platforms.md has no recipe under "${title}".`);
  return code;
}
