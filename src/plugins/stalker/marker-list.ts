import { findLinkTarget, getFragment } from '../../outline/fragments.js';
import { groupBy } from '../../support/fallbacks.js';
import { guard } from '../../support/guard.js';
import { findElements } from '../../support/tree.js';
import type { Pairs } from '../../tracking/linked-sections.js';
import type { Settings } from './options.js';

/** The markers and targets that the options name, as `add` and `remove` have amended them. */
export class MarkerList {
  /** Every target at the last search, with or without a marker. */
  targets: Element[] = [];

  #added = new Map<Element, Element[]>();
  #removed = new WeakSet<Element>();

  add(marker: Element, targets: Element[]): void {
    this.#removed.delete(marker);
    this.#added.set(marker, [...(this.#added.get(marker) ?? []), ...targets]);
  }

  remove(marker: Element): void {
    this.#added.delete(marker);
    this.#removed.add(marker);
  }

  findPairs(near: Element, settings: Settings): Pairs {
    // A page that has just taken the place of ours is not ours to mark.
    if (!near.isConnected) return new Map();
    const markers = [...findElements(settings.marker, near), ...this.#added.keys()];
    const pairs = new Map(markers.map((marker) => [marker, [] as Element[]]));
    const targets = new Set(findElements(settings.target, near));
    const findMarkers = createMatcher([...pairs.keys()], settings);
    const pair = (marker: Element, target: Element): void => {
      const own = pairs.get(marker);
      if (own && !own.includes(target)) own.push(target);
    };

    for (const target of targets) for (const marker of findMarkers(target)) pair(marker, target);
    for (const [marker, given] of this.#added) for (const target of given) pair(marker, target);

    for (const [marker, own] of pairs) {
      if (!this.#removed.has(marker)) continue;
      pairs.delete(marker);
      for (const target of own) targets.delete(target);
    }
    this.targets = [...new Set([...targets, ...[...pairs.values()].flat()])];
    return pairs;
  }
}

/** Returns a function that gives the elements that a target names. */
function createMatcher(
  markers: readonly Element[],
  { targetBy, markBy }: Settings,
): (target: Element) => Element[] {
  const byName = groupBy(markers, (marker) => marker.getAttribute(markBy) || undefined);

  return (target) => {
    const named =
      typeof targetBy === 'string'
        ? target.getAttribute(targetBy)
        : guard(() => targetBy.call(target as HTMLElement, target as HTMLElement));
    if (named == null) return [];
    if (typeof named === 'object') return findElements(named, target);

    const value = String(named);
    // An `href` with no fragment leads to another page.
    const name = getFragment(value, target) ?? (targetBy === 'href' ? '' : value);
    return byName.get(name) ?? [findLinkTarget(target, `#${name}`) ?? []].flat();
  };
}
