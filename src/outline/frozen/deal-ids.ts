import { rootOf } from '../../support/tree.js';

export interface Ids {
  /** The id that the page already has for a section, or an empty string. */
  own: string;
  /** The one that we make for it, if it needs one. */
  made: string;
}

interface Start {
  start: Node;
  isLead: boolean;
}

/** How one kind of section is named. Each function answers for every section of a listing. */
interface Naming<Listing> {
  findOwn(listing: Listing): string[];
  /** Returns a function that makes a section's id, given its own. */
  createMaker(listing: Listing): (index: number, own: string) => string;
}

/**
 * The ids of a listing's sections. Readers have bookmarked them, so a heading that detection leaves
 * out, such as a title with a section's text, still uses up the id that it would have had.
 */
export function dealIds<Listing extends { found: Start[]; counted?: Listing | undefined }>(
  listing: Listing,
  { findOwn, createMaker }: Naming<Listing>,
): Ids[] {
  const dealt = new Map<Node | null, Ids>();
  const keyOf = ({ start, isLead }: Start): Node | null => (isLead ? null : start);
  for (const each of [listing.counted ?? listing, listing]) {
    if (each.found.every((it) => dealt.has(keyOf(it)))) continue;
    const taken = new Set([...dealt.values()].map(({ own }) => own));
    const [owns, make] = [findOwn(each), createMaker(each)];
    each.found.forEach((found, index) => {
      if (dealt.has(keyOf(found))) return;
      const own = taken.has(owns[index]) ? '' : (owns[index] ?? '');
      dealt.set(keyOf(found), { own, made: make(index, own) });
    });
  }
  return listing.found.map((it) => dealt.get(keyOf(it)) as Ids);
}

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
