import { findLinkTarget } from '../../outline/fragments.js';
import { findElement } from '../../support/tree.js';
import type { Pairs } from '../../tracking/linked-sections.js';

/** Each section that a nav links to, with the first link to it. `parent` selects what holds them. */
export function findSections(nav: Element, parent: string | null): Pairs {
  const holder = parent ? findElement(parent, nav) : null;
  const pairs = new Map<Element, Element[]>();
  // An icon's `<use>` has an `href` too.
  for (const link of nav.querySelectorAll('[href]:not(use)')) {
    const section = findLinkTarget(link);
    if (section && !pairs.has(section) && holder?.contains(section) !== false) {
      pairs.set(section, [link]);
    }
  }
  return pairs;
}
