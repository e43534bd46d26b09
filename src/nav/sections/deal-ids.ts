import { createFreeIds, slugOf } from '../../outline/ids.js';
import { findPageIds } from '../../parts/page-ids/find-ids.js';
import { guard } from '../../support/guard.js';
import type { CoreSettings } from '../core-options.js';
import type { Listing } from './find-sections.js';
import type { Found } from './item.js';

export interface Ids {
  /** The id that the page already has for a section, or an empty string. */
  own: string;
  /** The one that we make for it, if it needs one. */
  made: string;
}

/** How one kind of section is named. Each function answers for every section of a listing. */
interface Naming {
  findOwn(listing: Listing): string[];
  /** Returns a function that makes a section's id, given its own. */
  createMaker(listing: Listing): (index: number, own: string) => string;
}

/**
 * The ids of a listing's sections. Readers have bookmarked them, so a heading that detection leaves
 * out, such as a title with a section's text, still uses up the id that it would have had.
 */
export function dealIds(listing: Listing, { findOwn, createMaker }: Naming): Ids[] {
  const dealt = new Map<Node | null, Ids>();
  const keyOf = ({ start, isLead }: Found): Node | null => (isLead ? null : start);
  for (const each of [listing.counted ?? [], listing].flat()) {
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

/** The ids that sections have when nothing is wrapped. */
export function dealBareIds(listing: Listing, settings: CoreSettings): Ids[] {
  const takeId = createFreeIds(listing.article);
  return dealIds(listing, {
    findOwn({ article, found }) {
      const pageIds = settings.pageIds && !settings.items ? findPageIds(article, found) : null;
      return found.map((it, index) =>
        pageIds && !it.isLead ? pageIds[index] : getBareElement(article, it).id,
      );
    },
    createMaker:
      ({ found }) =>
      (index, own) => {
        const { start, isLead } = found[index];
        if (own) return '';
        if (isLead) return takeId('scrollNav-top');
        return takeId(getCustomId(settings, found, index) || slugOf(start as Element));
      },
  });
}

/** With nothing wrapped, a heading stands for its section, and the article for what comes before any. */
export function getBareElement(article: Element, { start, isLead }: Found): Element {
  return isLead ? article : (start as Element);
}

/** The id that `makeId` asks for, if it asks for one. `found` is every section, and `index` is into it. */
export function getCustomId(
  { makeId }: CoreSettings,
  found: readonly Found[],
  index: number,
): string {
  const { start, text, isLead } = found[index];
  if (!makeId || isLead) return '';
  const headingIndex = found[0].isLead ? index - 1 : index;
  return guard(() => String(makeId(text, start as HTMLElement, headingIndex) ?? '')) ?? '';
}
