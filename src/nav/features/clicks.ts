import { findLinkTarget, toFragment } from '../../outline/fragments.js';
import { onLinkClick } from '../../scrolling/link-clicks.js';
import { readTrip } from '../../scrolling/navigator.js';
import type { Feature } from '../nav.js';
import { toDestination } from '../sections/to-destination.js';

/** Takes the reader where a link in the nav points. */
export const clicks: Feature = (nav, scope) => {
  onLinkClick(scope, nav.element, (link, event) => {
    // An entry knows its own section, even if the author has used its id twice.
    const target =
      nav.list.entries.find((entry) => entry.link === link)?.item.element ?? findLinkTarget(link);
    if (!nav.enabled || !target || !nav.holds(target)) return;
    event.preventDefault();
    const trip = { ...readTrip(link), fragment: toFragment(target.id), focus: target };
    void nav.go(toDestination(nav, target), trip);
  });
};
