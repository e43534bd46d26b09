import { findByFragment } from '../outline/fragments.js';
import { clamp } from '../support/numbers.js';
import type { Scope } from '../support/scope.js';
import { nextFrame } from '../support/timing.js';
import { windowOf } from '../support/tree.js';
import type { Tracker } from '../tracking/tracker.js';
import { locateAnchor } from '../viewport/scroll-gap.js';
import type { Scroller } from '../viewport/scroller.js';
import type { Trip } from './navigator.js';

export interface AddressOptions {
  /** Any element of the page. */
  near: Element;
  /** Whether an element that the address names is ours to go to. */
  holds(element: Element): boolean;
}

type Go = (element: Element, trip: Trip) => unknown;

/** Goes to what the address names after Back, Forward or a native anchor. */
export function followHistory(
  scope: Scope,
  tracker: Tracker,
  { near, holds }: AddressOptions,
  go: Go,
): void {
  const view = windowOf(near);
  let fragment = '';
  // The browser scrolls to a place of its own around this event, so we go after it.
  const follow = nextFrame(scope, () => {
    const anchor = findByFragment(fragment, near);
    if (!anchor || !holds(anchor)) return;
    // If the browser has jumped there, only the offset is left to put right.
    go(anchor, { speed: isAtAnchor(tracker.scroller, anchor) ? 0 : undefined, anchor });
  });
  scope.listen(view, 'popstate', () => {
    // Read now, because `syncHash` may rewrite it when the browser scrolls.
    fragment = view.location.hash.slice(1);
    follow();
  });
}

/** Jumps to the address's fragment: now, or when its section arrives, if the reader has not moved by then. */
export function followDeepLink(
  scope: Scope,
  tracker: Tracker,
  { near, holds }: AddressOptions,
  go: Go,
): void {
  const { location } = windowOf(near);
  const fragment = location.hash.slice(1);
  if (!fragment) return;

  const waiting = scope.child();
  const origin = tracker.scroller.position;
  const attempt = (): void => {
    const { scroller } = tracker;
    const anchor = findByFragment(fragment, near);
    const hasMovedOn = scroller.position !== origin || location.hash.slice(1) !== fragment;
    if (anchor || hasMovedOn) waiting.close();
    if (!anchor || hasMovedOn || !holds(anchor)) return;
    if (origin > 0 && !isAtAnchor(scroller, anchor)) return;

    // A panel that is itself out of view must come into it, as it would for a native anchor.
    if (scroller.panel)
      anchor.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    go(anchor, { speed: 0, anchor });
  };
  tracker.measured.listen(waiting, attempt, 'read');
  attempt();
}

/** Whether a scroller is where a native anchor to the element would leave it. */
function isAtAnchor(scroller: Scroller, element: Element): boolean {
  return Math.abs(clamp(locateAnchor(scroller, element), 0, scroller.max) - scroller.position) < 2;
}
