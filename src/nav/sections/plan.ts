import { describe } from '../../options/resolve.js';
import { isInOverlay } from '../../outline/overlays.js';
import { findElement, isElement } from '../../support/tree.js';
import { isDisplayed } from '../../viewport/disclosure.js';
import { resolveContainer } from '../../viewport/find-scroller.js';
import { findSections, type Ownership } from './find-sections.js';
import type { SectionSettings } from './hooks.js';
import type { Found, Listing } from './item.js';
import { getSelectors } from './options.js';

export interface Plan extends Listing {
  /** What the nav is placed by. */
  target: Element;
}

/** What to build, or why nothing can be. It only reads, so a failure leaves the page untouched. */
export function makePlan(
  article: Element,
  settings: SectionSettings,
  ours: Ownership,
): Plan | string {
  const { insertTarget, container, items } = settings;
  const target = insertTarget === null ? article : findElement(insertTarget, article);
  if (!target) return `found no insertTarget ${describe(insertTarget)}`;
  if (container !== null && !resolveContainer(container, article)) {
    return `found no container ${describe(container)}`;
  }

  let listing: Listing;
  try {
    listing = findSections(article, settings, ours);
  } catch (error) {
    if (error instanceof RangeError) return error.message;
    throw error;
  }
  const shows = ({ start, isLead }: Found): boolean =>
    !isLead && isElement(start) && isDisplayed(start, article) && !isInOverlay(start, article);
  if (listing.found.some(shows)) return { ...listing, target };
  return items
    ? 'found no element for any of the items'
    : `found no headings that match "${getSelectors(settings).join(', ')}"`;
}
