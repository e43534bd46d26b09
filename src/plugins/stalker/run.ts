import { findLinkTarget } from '../../outline/fragments.js';
import { EntryKeeper } from '../../scrolling/keep-entry-in-view.js';
import { onLinkClick } from '../../scrolling/link-clicks.js';
import { Navigator } from '../../scrolling/navigator.js';
import { getAmount } from '../../support/guard.js';
import { NONE } from '../../support/numbers.js';
import type { Scope } from '../../support/scope.js';
import { windowOf } from '../../support/tree.js';
import { LinkedSections } from '../../tracking/linked-sections.js';
import { toPicker } from '../../tracking/strategy-option.js';
import { Tracker, type Snapshot } from '../../tracking/tracker.js';
import { findScroller, isPanel } from '../../viewport/find-scroller.js';
import { ActiveMarkers, type EmitChange } from './active-markers.js';
import type { MarkerList } from './marker-list.js';
import type { Settings } from './options.js';
import { Selection } from './selection.js';

/** A running stalker. It lasts while its element is in the page and its options stay the same. */
export class StalkerRun {
  readonly tracker: Tracker;
  readonly linked: LinkedSections;
  readonly navigator: Navigator | null = null;

  #scope: Scope;
  #settings: Settings;
  #selection: Selection;
  #active: ActiveMarkers;
  /** One for each nav in which a marker has a target. */
  #keepers: EntryKeeper[] = [];
  /** Markers that a handler or a method has left otherwise than the page's position says. */
  #outOfStep = new Set<Element>();
  /** Where the page was when a method last overruled it. That holds until it moves. */
  #overruledAt: number | null = null;
  #isEnabled = true;

  constructor(
    scope: Scope,
    element: Element,
    settings: Settings,
    markerList: MarkerList,
    emit: EmitChange,
  ) {
    const { axis, strategy } = settings;
    const getOffset = (marker: Element): number => getAmount(settings.threshold, marker) ?? 0;
    this.#scope = scope;
    this.#settings = settings;
    this.tracker = new Tracker(scope, {
      findScroller: () =>
        findScroller(element, axis, isPanel(element, axis) ? element : windowOf(element)),
      getOffset,
      pick: strategy ? toPicker(strategy, (i) => ({ element: this.tracker.boxed[i] })) : () => NONE,
      throttle: settings.throttle,
    });
    const selectors = [settings.marker, settings.target].filter((it) => typeof it === 'string');
    this.linked = new LinkedSections(scope, this.tracker, {
      near: element,
      selector: (settings.observe && selectors.join()) || null,
      findPairs: () => markerList.findPairs(element, settings),
    });
    this.#selection = new Selection(settings);
    this.#active = new ActiveMarkers(scope, settings, this.linked, emit);
    this.tracker.updated.listen(scope, (snapshot) => this.#follow(snapshot));

    if (!settings.smooth) return;
    const holds = (marker: Element): boolean => this.#isEnabled && this.linked.pairs.has(marker);
    this.navigator = new Navigator(scope, this.tracker, { near: element, getOffset, holds });
    // Any element can be a target, so the handler looks along the whole path of the click.
    onLinkClick(scope, element.ownerDocument, (_, event) => this.#followClick(event), {
      selector: 'a, html',
    });
  }

  setEnabled(isEnabled: boolean): void {
    if (this.#isEnabled === isEnabled) return;
    this.#isEnabled = isEnabled;
    this.tracker.paused = !isEnabled;
    if (!isEnabled) this.navigator?.stop();
  }

  /** Activates or deactivates a marker until the page next moves. */
  overrule(marker: Element, on: boolean): void {
    if (!this.linked.pairs.has(marker)) return;
    const others = on && this.#settings.strategy ? this.#active.markers : [];
    for (const it of [marker, ...others]) this.#outOfStep.add(it);
    this.#overruledAt = this.tracker.scroller.position;
    if (others.every((it) => it === marker || this.#active.set(it, false))) {
      this.#active.set(marker, on);
    }
  }

  #follow(snapshot: Snapshot): void {
    const changed = this.#selection.update(snapshot);
    const hasMovedOn = (this.#overruledAt ?? snapshot.layout.position) !== snapshot.layout.position;
    // A change that a handler has prevented is not tried again on every frame.
    if (changed.length === 0 && !hasMovedOn) return;

    const due = [...new Set([...this.#outOfStep, ...changed])];
    const leaving = due.filter((marker) => !this.#selection.has(marker)).reverse();
    const entering = due.filter((marker) => this.#selection.has(marker));
    this.#overruledAt = null;
    this.#outOfStep = new Set();

    for (const marker of leaving) if (!this.#active.set(marker, false)) this.#outOfStep.add(marker);
    const isBlocked = this.#settings.strategy !== null && this.#active.markers.length > 0;
    for (const marker of entering) {
      if (isBlocked || !this.#active.set(marker, true)) this.#outOfStep.add(marker);
    }
    this.#reveal(snapshot.active ?? snapshot.markers[snapshot.across.at(-1) ?? snapshot.reached]);
  }

  #reveal(marker: Element | undefined): void {
    if (!marker || this.#scope.closed) return;
    this.linked.pairs.get(marker)?.forEach((target, index) => {
      this.#keepers[index] ??= new EntryKeeper(this.#scope, target, () => this.tracker.boxed[0]);
      this.#keepers[index].show(target);
    });
  }

  #followClick(event: MouseEvent): void {
    if (!this.#isEnabled) return;
    for (const node of event.composedPath() as Element[]) {
      const marker = this.linked.markerOf(node);
      if (marker) return this.navigator?.followLink(node, marker, event);
      // A link inside a target has a purpose of its own.
      if (node.localName === 'a' && !findLinkTarget(node)) return;
    }
  }
}
