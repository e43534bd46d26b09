import { isDropIn } from '../drop-in.js';
import { getThemeLayout } from '../elements.js';
import type { Nav } from '../nav.js';

const POSITIONS = {
  insertBefore: 'beforebegin',
  insertAfter: 'afterend',
  prependTo: 'afterbegin',
  appendTo: 'beforeend',
} as const;

/** Puts the nav, or an element that stands in for it, where `insertTarget` and `insertLocation` say. */
export function moveHome(nav: Nav, element = nav.element): void {
  const { target } = nav.plan;
  const position = POSITIONS[nav.settings.insertLocation];
  if (target === target.ownerDocument.body) {
    target.insertAdjacentElement(/begin/.test(position) ? 'afterbegin' : 'beforeend', element);
    // Nothing should stand beside the body. But scrollNav 2 did, and a site's CSS may count on it.
    if (!isDropIn(nav) || getThemeLayout({ element })) return;
  }
  target.insertAdjacentElement(position, element);
}
