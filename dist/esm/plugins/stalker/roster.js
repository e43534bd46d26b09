import { getFragment, findLinkTarget } from '../../dom/fragments.js';
import { guard } from '../../dom/guard.js';
import { findElements } from '../../dom/tree.js';
import { select } from '../selectors.js';

/** The markers and targets that the options name, as `add` and `remove` have amended them. */
class Roster {
    /** Every target at the last search, with or without a marker. */
    targets = [];
    #$;
    #added = new Map();
    #removed = new WeakSet();
    constructor($) {
        this.#$ = $;
    }
    add(marker, targets) {
        this.#removed.delete(marker);
        this.#added.set(marker, [...(this.#added.get(marker) ?? []), ...targets]);
    }
    remove(marker) {
        this.#added.delete(marker);
        this.#removed.add(marker);
    }
    findPairs(near, settings) {
        const markers = [...select(this.#$, settings.marker, near), ...this.#added.keys()];
        const pairs = new Map(markers.map((marker) => [marker, []]));
        const targets = new Set(select(this.#$, settings.target, near));
        const findMarkers = createMatcher([...pairs.keys()], settings);
        const pair = (marker, target) => {
            const own = pairs.get(marker);
            if (own && !own.includes(target))
                own.push(target);
        };
        for (const target of targets)
            for (const marker of findMarkers(target))
                pair(marker, target);
        for (const [marker, given] of this.#added)
            for (const target of given)
                pair(marker, target);
        for (const [marker, own] of pairs) {
            if (!this.#removed.has(marker))
                continue;
            pairs.delete(marker);
            for (const target of own)
                targets.delete(target);
        }
        this.targets = [...new Set([...targets, ...[...pairs.values()].flat()])];
        return pairs;
    }
}
/** Returns a function that gives the elements that a target names. */
function createMatcher(markers, { targetBy, markBy }) {
    const byName = Map.groupBy(markers, (marker) => marker.getAttribute(markBy) || undefined);
    return (target) => {
        const named = typeof targetBy === 'string'
            ? target.getAttribute(targetBy)
            : guard(() => targetBy.call(target, target));
        if (named == null)
            return [];
        if (typeof named === 'object')
            return findElements(named, target);
        const value = String(named);
        // An `href` with no fragment leads to another page.
        const name = getFragment(value, target) ?? (targetBy === 'href' ? '' : value);
        return byName.get(name) ?? [findLinkTarget(target, `#${name}`) ?? []].flat();
    };
}

export { Roster };
