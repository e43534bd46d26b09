import { hasBox } from '../dom/skipped.js';
import { Signal } from '../dom/signal.js';
import { debounce } from '../dom/timing.js';
import { rootOf } from '../dom/tree.js';
import { watchContent } from '../dom/watch-content.js';

/** Up to this many markers, the page is cheap enough to search while it scrolls. */
const CHEAP_SEARCH = 200;
/** With no update for this long, in ms, the page has stopped scrolling. */
const REST = 120;
/** Gives a tracker the markers of a nav that the page already has, and again when they change. */
class Pairing {
    pairs = new Map();
    /** Sent when `pairs` is new, before the tracker hears of it. */
    changed = new Signal();
    /** Any edit to a marker or its nav goes through this. */
    quietly = (edit) => edit();
    #tracker;
    #options;
    #markers = new Map();
    constructor(scope, tracker, options) {
        this.#tracker = tracker;
        this.#options = options;
        const { near, selector } = options;
        if (selector === null)
            return;
        let isOwed = false;
        const reviewAtRest = debounce(scope, REST, () => {
            isOwed = false;
            this.#review();
        });
        tracker.updated.listen(scope, () => isOwed && reviewAtRest());
        const isKnown = (it) => this.pairs.has(it) || this.#markers.has(it);
        this.quietly = watchContent(scope, rootOf(near), { selector, isKnown }, () => {
            if (this.pairs.size <= CHEAP_SEARCH)
                return this.#review();
            if (!isOwed)
                reviewAtRest();
            isOwed = true;
        });
    }
    /** The first marker that an element of the nav stands for. */
    markerOf(entry) {
        return this.#markers.get(entry);
    }
    refresh(pairs = this.#options.findPairs()) {
        this.pairs = pairs;
        this.#markers = new Map();
        for (const [marker, entries] of pairs) {
            for (const entry of entries)
                this.#markers.set(entry, this.#markers.get(entry) ?? marker);
        }
        this.changed.send();
        this.#tracker.setMarkers([...pairs.keys()]);
    }
    /** Most changes to a page leave the pairs as they were, and the tracker is spared those. */
    #review() {
        const pairs = this.#options.findPairs();
        const [before, after] = [[...this.pairs].flat(2), [...pairs].flat(2)];
        const boxed = new Set(this.#tracker.boxed);
        const isSame = before.length === after.length &&
            before.every((element, index) => element === after[index]) &&
            [...pairs.keys()].every((marker) => hasBox(marker) === boxed.has(marker));
        if (!isSame)
            this.refresh(pairs);
    }
}

export { Pairing };
