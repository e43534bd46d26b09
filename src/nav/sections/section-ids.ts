import { dealIds, type Ids } from '../../outline/frozen/deal-ids.js';
import { slugOf } from '../../outline/frozen/heading-text.js';
import { createFreeIds } from '../../outline/ids.js';
import { guard } from '../../support/guard.js';
import type { CoreSettings } from '../core-options.js';
import type { SectionSettings } from './hooks.js';
import type { Found, Listing } from './item.js';

/** The ids that sections have when nothing is wrapped. */
export function dealBareIds(listing: Listing, settings: SectionSettings): Ids[] {
  const takeId = createFreeIds(listing.article);
  return dealIds(listing, {
    findOwn({ article, found }) {
      const pageIds = settings.items ? null : settings.findPageIds?.(article, found);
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
