import { findLinkTarget } from '../outline/fragments.js';
import { onEveryLinkClick, onLinkClick } from '../scrolling/link-clicks.js';
import type { Scope } from '../support/scope.js';
import { isElement } from '../support/tree.js';
import { isDropIn } from './drop-in.js';
import type { Feature } from './feature.js';
import type { Nav } from './nav.js';

/** Takes the reader where a link in the nav points. */
export const clicks: Feature = { start };

function start(nav: Nav, scope: Scope): void {
  nav.exempt((event) => {
    const isPress = event.type === 'mousedown' || (event as PointerEvent).pointerType === 'mouse';
    const [target] = event.composedPath();
    return isPress && isElement(target) && nav.element.contains(target.closest('a'));
  });
  // scrollNav 2 went on though a click was prevented.
  const listen = isDropIn(nav) ? onEveryLinkClick : onLinkClick;
  listen(scope, nav.element, (link, event) => {
    // An entry knows its own section, even if the author has used its id twice.
    const target =
      nav.list.entries.find((entry) => entry.link === link)?.item.element ?? findLinkTarget(link);
    if (!nav.enabled || !target || !nav.holds(target)) return;
    nav.navigator.followLink(link, target, event);
  });
}
