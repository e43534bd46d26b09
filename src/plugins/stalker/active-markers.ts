import { Edits } from '../../support/edits.js';
import type { Scope } from '../../support/scope.js';
import { lineageOf } from '../../support/tree.js';
import type { LinkedSections } from '../../tracking/linked-sections.js';
import type { Settings } from './options.js';

export type ChangeType = 'deactivating' | 'deactivated' | 'activating' | 'activated';

/** Tells the page of a change, and says whether it may go ahead. */
export type EmitChange = (
  type: ChangeType,
  marker: Element,
  targets: readonly Element[],
) => boolean;

/** An element, and a class for it. */
type ClassOn = [element: Element, className: string];

/** The active markers: their classes, and the events around each change. */
export class ActiveMarkers {
  #scope: Scope;
  #settings: Settings;
  #linked: LinkedSections;
  #emit: EmitChange;
  #edits: Edits;
  #active = new Map<Element, { targets: readonly Element[]; classes: ClassOn[] }>();
  /** How many active markers want each class on each element. Nested ones share `li`s. */
  #counts = new Map<string, Map<Element, number>>();

  constructor(scope: Scope, settings: Settings, linked: LinkedSections, emit: EmitChange) {
    this.#scope = scope;
    this.#settings = settings;
    this.#linked = linked;
    this.#emit = emit;
    this.#edits = new Edits(scope);
    linked.changed.listen(scope, () => this.#adopt());
  }

  get markers(): Element[] {
    return [...this.#active.keys()];
  }

  /** Activates or deactivates a marker, and says whether it is then as asked. */
  set(marker: Element, on: boolean): boolean {
    if (this.#active.has(marker) === on) return true;
    const targets = this.#active.get(marker)?.targets ?? this.#linked.pairs.get(marker);
    if (!targets || this.#scope.closed) return false;

    const isAllowed = this.#emit(on ? 'activating' : 'deactivating', marker, targets);
    // A marker that is gone cannot be kept.
    if ((!isAllowed && this.#linked.pairs.has(marker)) || this.#scope.closed) return false;
    this.#linked.quietly(() => this.#setClasses(marker, on ? targets : null));
    this.#emit(on ? 'activated' : 'deactivated', marker, targets);
    return true;
  }

  /** Moves the classes to the new pairs, and takes off those that the markup came with. */
  #adopt(): void {
    const { pairs, quietly } = this.#linked;
    for (const marker of this.markers) if (!pairs.has(marker)) this.set(marker, false);
    if (this.#scope.closed) return;
    quietly(() => {
      for (const marker of this.markers) this.#setClasses(marker, pairs.get(marker) ?? null);
      for (const [marker, targets] of pairs) {
        for (const it of this.#getClasses(marker, targets)) this.#count(it, 0);
      }
      this.#edits.revertDetached();
    });
  }

  /** `null` takes a marker's classes off. */
  #setClasses(marker: Element, targets: readonly Element[] | null): void {
    const old = this.#active.get(marker)?.classes ?? [];
    const classes = targets ? this.#getClasses(marker, targets) : [];
    if (targets) this.#active.set(marker, { targets, classes });
    else this.#active.delete(marker);
    for (const it of classes) this.#count(it, 1);
    for (const it of old) this.#count(it, -1);
  }

  #getClasses(marker: Element, targets: readonly Element[]): ClassOn[] {
    const { activeClass, nestedClass } = this.#settings;
    const classes: ClassOn[] = [[marker, 'is-stalked']];
    for (const target of targets) {
      classes.push([target, activeClass]);
      if (!nestedClass) continue;
      for (const holder of lineageOf(target).slice(1)) {
        if (holder.localName === 'li') classes.push([holder, nestedClass]);
      }
    }
    return classes;
  }

  #count([element, className]: ClassOn, change: number): void {
    const counts = this.#counts.get(className) ?? new Map<Element, number>();
    this.#counts.set(className, counts);
    const count = (counts.get(element) ?? 0) + change;
    if (count > 0) counts.set(element, count);
    else counts.delete(element);
    this.#edits.toggleClass(element, className, count > 0);
  }
}
