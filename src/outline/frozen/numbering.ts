import { rootOf } from '../../support/tree.js';

/** Numbers sections by their place: `scrollNav-2`, `scrollNav-2-1`. */
export function numberByPlace(sections: readonly { level: number }[], prefix: string): string[] {
  // Sub-sections before the first section count from 0, so that the sections keep their numbers.
  const open = [
    { level: 0, id: prefix, count: 0 },
    { level: 1, id: `${prefix}-0`, count: 0 },
  ];
  return sections.map(({ level }) => {
    while (open[open.length - 1].level >= level) open.pop();
    const parent = open[open.length - 1];
    const id = `${parent.id}-${++parent.count}`;
    open.push({ level, id, count: 0 });
    return id;
  });
}

/** The first nav on a page numbers from `scrollNav-1`, the second from `scrollNav2-1`, and so on. */
export function findFreePrefix(article: Element): string {
  for (let number = 1; ; number++) {
    const prefix = number === 1 ? 'scrollNav' : `scrollNav${number}`;
    if (!rootOf(article).getElementById(`${prefix}-1`)) return prefix;
  }
}
