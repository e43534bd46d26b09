import { findByFragment, getFragment, toFragment } from '../outline/fragments.js';
import { clamp } from '../support/numbers.js';
import type { Scope } from '../support/scope.js';
import type { Tracker } from '../tracking/tracker.js';
import { getScrollGap } from '../viewport/scroll-gap.js';
import type { Scroller } from '../viewport/scroller.js';
import { easings } from './easing.js';
import { Navigator, readTrip } from './navigator.js';

export interface GuideOptions {
  /** Any element of the page. */
  near: Element;
  getOffset(marker: Element): number;
  /** Whether an element that the address names is this guide's to go to. */
  holds(element: Element): boolean;
}

/** Takes the reader to the markers of a nav that the page already has: by link, deep link or Back. */
export class Guide {
  #tracker: Tracker;
  #navigator: Navigator;
  #options: GuideOptions;

  constructor(scope: Scope, tracker: Tracker, options: GuideOptions) {
    this.#tracker = tracker;
    this.#options = options;
    this.#navigator = new Navigator(scope, tracker, {
      speed: 500,
      easing: easings.swing,
      updateHistory: true,
      getOffset: options.getOffset,
    });
    this.#navigator.followAddress(options.near, (marker) => {
      if (!options.holds(marker)) return;
      // If the browser has jumped there, only the offset is left to put right.
      const speed = isAtAnchor(tracker.scroller, marker) ? 0 : undefined;
      void this.#navigator.go(marker, { speed, anchor: marker });
    });
  }

  followLink(link: Element, marker: Element): void {
    const fragment =
      getFragment(link.getAttribute('href'), link) || toFragment(marker.id) || undefined;
    void this.#navigator.go(marker, { ...readTrip(link), fragment, focus: marker });
  }

  /** Adds the offset to the browser's own jump to the fragment. A reader who is elsewhere stays there. */
  followDeepLink(): void {
    const { scroller } = this.#tracker;
    const { location, document, performance } = scroller.window;
    const marker = findByFragment(location.hash.slice(1), this.#options.near);
    if (!marker || !this.#options.holds(marker)) return;

    const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    const isArriving = document.readyState !== 'complete' && visit?.type === 'navigate';
    if (!isArriving && !isAtAnchor(scroller, marker)) return;
    void this.#navigator.go(marker, { speed: 0, anchor: marker });
  }

  stop(): void {
    this.#navigator.stop();
  }
}

/** Whether a scroller is where a native anchor to the element would leave it. */
function isAtAnchor(scroller: Scroller, element: Element): boolean {
  const start = scroller.locate(element)?.start ?? NaN;
  const place = clamp(start - getScrollGap(scroller, [element]), 0, scroller.max);
  return Math.abs(place - scroller.position) < 2;
}
