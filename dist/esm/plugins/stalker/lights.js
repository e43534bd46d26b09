import { Edits } from '../../dom/edits.js';
import { lineageOf } from '../../dom/tree.js';

/** The active markers: their classes, and the events around each change. */
class Lights {
    #scope;
    #settings;
    #pairing;
    #emit;
    #edits;
    #lit = new Map();
    /** How many active markers want each class on each element. Nested ones share `li`s. */
    #demand = new Map();
    constructor(scope, settings, pairing, emit) {
        this.#scope = scope;
        this.#settings = settings;
        this.#pairing = pairing;
        this.#emit = emit;
        this.#edits = new Edits(scope);
        pairing.changed.listen(scope, () => this.#adopt());
    }
    get markers() {
        return [...this.#lit.keys()];
    }
    /** Activates or deactivates a marker, and says whether it is then as asked. */
    set(marker, on) {
        if (this.#lit.has(marker) === on)
            return true;
        const targets = this.#lit.get(marker)?.targets ?? this.#pairing.pairs.get(marker);
        if (!targets || this.#scope.closed)
            return false;
        const isAllowed = this.#emit(on ? 'activating' : 'deactivating', marker, targets);
        // A marker that is gone cannot be kept.
        if ((!isAllowed && this.#pairing.pairs.has(marker)) || this.#scope.closed)
            return false;
        this.#pairing.quietly(() => this.#paint(marker, on ? targets : null));
        this.#emit(on ? 'activated' : 'deactivated', marker, targets);
        return true;
    }
    /** Moves the classes to the new pairs, and takes off those that the markup came with. */
    #adopt() {
        const { pairs, quietly } = this.#pairing;
        for (const marker of this.markers)
            if (!pairs.has(marker))
                this.set(marker, false);
        if (this.#scope.closed)
            return;
        quietly(() => {
            for (const marker of this.markers)
                this.#paint(marker, pairs.get(marker) ?? null);
            for (const target of [...pairs.values()].flat()) {
                this.#count([target, this.#settings.activeClass], 0);
            }
            this.#edits.revertDetached();
        });
    }
    /** `null` takes a marker's classes off. */
    #paint(marker, targets) {
        const old = this.#lit.get(marker)?.badges ?? [];
        const badges = targets ? this.#getBadges(marker, targets) : [];
        if (targets)
            this.#lit.set(marker, { targets, badges });
        else
            this.#lit.delete(marker);
        for (const badge of badges)
            this.#count(badge, 1);
        for (const badge of old)
            this.#count(badge, -1);
    }
    #getBadges(marker, targets) {
        const { activeClass, nestedClass } = this.#settings;
        const badges = [[marker, 'is-stalked']];
        for (const target of targets) {
            badges.push([target, activeClass]);
            if (!nestedClass)
                continue;
            for (const holder of lineageOf(target).slice(1)) {
                if (holder.localName === 'li')
                    badges.push([holder, nestedClass]);
            }
        }
        return badges;
    }
    #count([element, className], change) {
        const counts = this.#demand.get(className) ?? new Map();
        this.#demand.set(className, counts);
        const count = (counts.get(element) ?? 0) + change;
        if (count > 0)
            counts.set(element, count);
        else
            counts.delete(element);
        this.#edits.toggleClass(element, className, count > 0);
    }
}

export { Lights };
