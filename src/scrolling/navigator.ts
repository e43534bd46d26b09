import { parseValue } from '../options/attributes.js';
import { number, size } from '../options/checks.js';
import { getFragment, toFragment } from '../outline/fragments.js';
import type { Scope } from '../support/scope.js';
import { windowOf } from '../support/tree.js';
import type { Tracker } from '../tracking/tracker.js';
import { disclose } from '../viewport/disclosure.js';
import type { Scroller } from '../viewport/scroller.js';
import { animateScroll } from './animate-scroll.js';
import { toEasing, type EasingSource } from './easing.js';
import { moveFocus } from './focus.js';
import { followDeepLink, followHistory, type AddressOptions } from './follow-address.js';
import { FragmentWriter } from './fragment-writer.js';

export interface Motion {
  speed: number;
  easing: EasingSource;
  updateHistory: boolean;
}

const USUAL_MOTION: Motion = { speed: 500, easing: 'swing', updateHistory: true };

export interface NavigatorOptions extends AddressOptions {
  /** Asked for each journey, since options can change. */
  getMotion?(): Motion;
  /** Told where a journey is about to go. It gives what lands on the line in that element's place. */
  onLeave?(target: Element | null): Element | null;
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
    scope.listen(windowOf(options.near), 'popstate', () => this.stop());
    followHistory(scope, tracker, options, (anchor, trip) => this.go(anchor, trip));
  }

  /** Where the reader is going, or has gone and not left. */
  get destination(): Element | null {
    return this.#journey?.closed ? null : this.#target;
  }

  get history(): FragmentWriter {
    return (this.#history ??= new FragmentWriter(this.#scope, this.#tracker.scroller.window));
  }

  /** Does what a click on a link to `target` does. */
  followLink(link: Element, target: Element): void {
    const fragment =
      getFragment(link.getAttribute('href'), link) || toFragment(target.id) || undefined;
    void this.go(target, { ...readTrip(link), fragment, focus: target });
  }

  /** Goes to the fragment that the reader came by. Call it once the markers are set. */
  followDeepLink(): void {
    followDeepLink(this.#scope, this.#tracker, this.#options, (anchor, trip) =>
      this.go(anchor, trip),
    );
  }

  /** Goes to an element, or to the very start for `null`. Resolves to whether it was reached. */
  go(wanted: Element | null, trip: Trip = {}): Promise<boolean> {
    const tracker = this.#tracker;
    const options = this.#options;
    const target = options.onLeave?.(wanted) ?? wanted;
    const motion = options.getMotion?.() ?? USUAL_MOTION;
    // First, so that the entry being left remembers its own position.
    if (trip.fragment !== undefined && motion.updateHistory) this.history.push(trip.fragment);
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
    return animateScroll(journey, {
      scroller,
      aim,
      target: target ?? undefined,
      anchor: trip.anchor,
      scrolled: tracker.scrolled,
      speed: trip.speed ?? motion.speed,
      easing: toEasing(motion.easing),
      isExempt: (event) => options.isExempt?.(event) ?? false,
      lingers: isMarker,
    });
  }

  stop(): void {
    this.#journey?.close();
  }
}
