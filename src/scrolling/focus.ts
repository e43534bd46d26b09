import { Edits } from '../support/edits.js';
import type { Scope } from '../support/scope.js';
import { rootOf } from '../support/tree.js';

/** Focuses an element as a native anchor would, so that Tab and screen readers go on from there. */
export function moveFocus(scope: Scope, target: Element): void {
  const element = target as HTMLElement;
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    const visit = scope.child();
    new Edits(visit).setAttribute(element, 'tabindex', '-1');
    // Leaving the window blurs the element too, but it keeps its place.
    visit.listen(element, 'blur', () => rootOf(element).activeElement !== element && visit.close());
  }
  element.focus({ preventScroll: true });
}
