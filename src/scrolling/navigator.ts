import { parseValue } from '../options/attributes.js';
import { number, size } from '../options/checks.js';
import { findByFragment } from '../outline/fragments.js';
import type { Scope } from '../support/scope.js';
import { nextFrame } from '../support/timing.js';
import type { Tracker } from '../tracking/tracker.js';
import { disclose } from '../viewport/disclosure.js';
import type { Scroller } from '../viewport/scroller.js';
import { travel } from './animate-scroll.js';
import type { Easing } from './easing.js';
import { moveFocus } from './focus.js';
import { FragmentWriter } from './fragment-writer.js';

export interface NavigatorOptions {
  speed: number;
  easing: Easing;
  updateHistory: boolean;
  /** How far inside the view an element lands. */
  getOffset(target: Element, scroller: Scroller): number;
  /** For events that would interrupt a journey, but that the caller will handle. */
  isExempt?(event: Event): boolean;
}

/** How one journey differs from the usual. */
export interface Trip {
  speed?: number;
  offset?: number;
  /** A fragment to add to the history. */
  fragment?: string;
  /** An element to focus. */
  focus?: Element;
  /** The element that the address names, if that is why we go. */
  anchor?: Element;
}

/** The `data-offset` and `data-speed` of a link. */
export function readTrip(link: Element): Trip {
  return {
    offset: parseValue(link.getAttribute('data-offset') ?? '', number) as number | undefined,
    speed: parseValue(link.getAttribute('data-speed') ?? '', size) as number | undefined,
  };
}

/** Takes the reader to an element, and keeps a marker active from the start until they scroll on. */
export class Navigator {
  #scope: Scope;
  #tracker: Tracker;
  #options: NavigatorOptions;
  #journey: Scope | null = null;
  #target: Element | null = null;
  #history: FragmentWriter | undefined;

  constructor(scope: Scope, tracker: Tracker, options: NavigatorOptions) {
    this.#scope = scope;
    this.#tracker = tracker;
    this.#options = options;
  }

  /** Where the reader is going, or has gone and not left. */
  get destination(): Element | null {
    return this.#journey?.closed ? null : this.#target;
  }

  get history(): FragmentWriter {
    return (this.#history ??= new FragmentWriter(this.#scope, this.#tracker.scroller.window));
  }

  /** `target` is an element, or `null` for the very start. Resolves to whether it was reached. */
  go(target: Element | null, trip: Trip = {}): Promise<boolean> {
    const tracker = this.#tracker;
    const options = this.#options;
    // First, so that the entry being left remembers its own position.
    if (trip.fragment !== undefined && options.updateHistory) this.history.push(trip.fragment);
    if (target && disclose(target)) tracker.refresh();
    if (trip.focus) moveFocus(this.#scope, trip.focus);

    // The new hold comes before the old one ends, or the section being passed would flash.
    const previous = this.#journey;
    const journey = (this.#journey = this.#scope.child());
    this.#target = target;
    const isMarker = target !== null && tracker.ordered.includes(target);
    if (isMarker) tracker.hold(journey, target);
    previous?.close();
    if (journey.closed) return Promise.resolve(false);

    const { scroller } = tracker;
    // A new layout may hand the content to another scroller.
    tracker.measured.listen(journey, () => tracker.scroller === scroller || journey.close());
    const aim = (): number | null => {
      if (!target) return 0;
      const start = scroller.locate(target)?.start;
      return start === undefined
        ? null
        : start - (trip.offset ?? options.getOffset(target, scroller));
    };
    return travel(journey, {
      scroller,
      aim,
      target: target ?? undefined,
      anchor: trip.anchor,
      scrolled: tracker.scrolled,
      speed: trip.speed ?? options.speed,
      easing: options.easing,
      isExempt: (event) => options.isExempt?.(event) ?? false,
      lingers: isMarker,
    });
  }

  stop(): void {
    this.#journey?.close();
  }

  /** Calls back with the element that the address names after Back, Forward or a native anchor. */
  followAddress(near: Element, onTarget: (target: Element) => void): void {
    const view = this.#tracker.scroller.window;
    let fragment = '';
    // The browser scrolls to a place of its own around this event, so we go after it.
    const follow = nextFrame(this.#scope, () => {
      const target = findByFragment(fragment, near);
      if (target) onTarget(target);
    });
    this.#scope.listen(view, 'popstate', () => {
      // Read now, because `syncHash` may rewrite it when the browser scrolls.
      fragment = view.location.hash.slice(1);
      this.stop();
      follow();
    });
  }
}
