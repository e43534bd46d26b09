import { Edits } from '../../support/edits.js';
import type { Scope } from '../../support/scope.js';
import { lineageOf } from '../../support/tree.js';
import type { LinkedSections } from '../../tracking/linked-sections.js';
import type { StalkerSettings } from './options.js';

export type ChangeType = 'deactivating' | 'deactivated' | 'activating' | 'activated';

/** Tells the page of a change, and says whether it may go ahead. */
export type EmitChange = (
  type: ChangeType,
  marker: Element,
  targets: readonly Element[],
) => boolean;

/** An element, and a class that it wears. */
type Badge = [element: Element, className: string];

/** The active markers: their classes, and the events around each change. */
export class ActiveMarkers {
  #scope: Scope;
  #settings: StalkerSettings;
  #linked: LinkedSections;
  #emit: EmitChange;
  #edits: Edits;
  #lit = new Map<Element, { targets: readonly Element[]; badges: Badge[] }>();
  /** How many active markers want each class on each element. Nested ones share `li`s. */
  #demand = new Map<string, Map<Element, number>>();

  constructor(scope: Scope, settings: StalkerSettings, linked: LinkedSections, emit: EmitChange) {
    this.#scope = scope;
    this.#settings = settings;
    this.#linked = linked;
    this.#emit = emit;
    this.#edits = new Edits(scope);
    linked.changed.listen(scope, () => this.#adopt());
  }

  get markers(): Element[] {
    return [...this.#lit.keys()];
  }

  /** Activates or deactivates a marker, and says whether it is then as asked. */
  set(marker: Element, on: boolean): boolean {
    if (this.#lit.has(marker) === on) return true;
    const targets = this.#lit.get(marker)?.targets ?? this.#linked.pairs.get(marker);
    if (!targets || this.#scope.closed) return false;

    const isAllowed = this.#emit(on ? 'activating' : 'deactivating', marker, targets);
    // A marker that is gone cannot be kept.
    if ((!isAllowed && this.#linked.pairs.has(marker)) || this.#scope.closed) return false;
    this.#linked.quietly(() => this.#paint(marker, on ? targets : null));
    this.#emit(on ? 'activated' : 'deactivated', marker, targets);
    return true;
  }

  /** Moves the classes to the new pairs, and takes off those that the markup came with. */
  #adopt(): void {
    const { pairs, quietly } = this.#linked;
    for (const marker of this.markers) if (!pairs.has(marker)) this.set(marker, false);
    if (this.#scope.closed) return;
    quietly(() => {
      for (const marker of this.markers) this.#paint(marker, pairs.get(marker) ?? null);
      for (const target of [...pairs.values()].flat()) {
        this.#count([target, this.#settings.activeClass], 0);
      }
      this.#edits.revertDetached();
    });
  }

  /** `null` takes a marker's classes off. */
  #paint(marker: Element, targets: readonly Element[] | null): void {
    const old = this.#lit.get(marker)?.badges ?? [];
    const badges = targets ? this.#getBadges(marker, targets) : [];
    if (targets) this.#lit.set(marker, { targets, badges });
    else this.#lit.delete(marker);
    for (const badge of badges) this.#count(badge, 1);
    for (const badge of old) this.#count(badge, -1);
  }

  #getBadges(marker: Element, targets: readonly Element[]): Badge[] {
    const { activeClass, nestedClass } = this.#settings;
    const badges: Badge[] = [[marker, 'is-stalked']];
    for (const target of targets) {
      badges.push([target, activeClass]);
      if (!nestedClass) continue;
      for (const holder of lineageOf(target).slice(1)) {
        if (holder.localName === 'li') badges.push([holder, nestedClass]);
      }
    }
    return badges;
  }

  #count([element, className]: Badge, change: number): void {
    const counts = this.#demand.get(className) ?? new Map<Element, number>();
    this.#demand.set(className, counts);
    const count = (counts.get(element) ?? 0) + change;
    if (count > 0) counts.set(element, count);
    else counts.delete(element);
    this.#edits.toggleClass(element, className, count > 0);
  }
}
