import { lineageOf } from '../../support/tree.js';
import type { Snapshot } from '../../tracking/tracker.js';
import type { Settings } from './options.js';

/** The markers that ought to be active. An update costs only as much as it changes. */
export class Selection {
  #settings: Settings;
  #members = new Set<Element>();
  /** The members are the first `#count` of `#list`. */
  #list: readonly Element[] = [];
  #count = 0;
  #indexes = new Map<Element, number>();
  #indexed: readonly Element[] = [];

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  has(marker: Element): boolean {
    return this.#members.has(marker);
  }

  /** Returns the markers that have joined or left, each kind in visual order. */
  update(snapshot: Snapshot): Element[] {
    const [list, count] = this.#pick(snapshot);
    let changed: Element[];
    if (list === this.#list) {
      changed = list.slice(Math.min(count, this.#count), Math.max(count, this.#count));
    } else {
      const next = new Set(list.slice(0, count));
      changed = [...this.#members, ...next].filter((it) => this.has(it) !== next.has(it));
    }
    for (const marker of changed) if (!this.#members.delete(marker)) this.#members.add(marker);
    this.#list = list;
    this.#count = count;
    return changed;
  }

  /** With no strategy, a snapshot's `active` is the marker that was clicked, if any. */
  #pick({ markers, active, reached, across }: Snapshot): [readonly Element[], number] {
    if (this.#settings.strategy) return active ? [[active], 1] : [[], 0];
    if (!this.#settings.onlyWithin) {
      return [markers, (active ? this.#indexOf(active, markers) : reached) + 1];
    }
    const list = active
      ? lineageOf(active)
          .filter((it) => this.#indexOf(it, markers) >= 0)
          .reverse()
      : across.map((index) => markers[index]);
    return [list, list.length];
  }

  #indexOf(element: Element, markers: readonly Element[]): number {
    if (markers !== this.#indexed) this.#indexes = new Map(markers.map((it, i) => [it, i]));
    this.#indexed = markers;
    return this.#indexes.get(element) ?? -1;
  }
}
