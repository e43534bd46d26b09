// An ESLint rule: no file imports itself by way of others, not even for a type.

import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';

const toSource = (from, specifier) => resolve(dirname(from), specifier.replace(/\.js$/, '.ts'));

function readImports(file) {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  return [...text.matchAll(/ from '(\.[^']+)';/g)].map(([, it]) => toSource(file, it));
}

/** The files from `from` to `to`, if imports lead there. */
function findPath(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of readImports(from)) {
    const rest = findPath(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export const noCycles = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const seen = new Set();
    return {
      ':matches(ImportDeclaration, ExportNamedDeclaration)[source.value=/^\\./]'(node) {
        const { filename } = context;
        const path = findPath(toSource(filename, node.source.value), filename, seen);
        const names = path?.map((it) => basename(it)).join(' → ');
        if (path) context.report({ node, message: `This closes a circle: ${names}.` });
      },
    };
  },
};
