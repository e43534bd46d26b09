import { isPanel } from '../dom/find-scroller.js';
import { OVERHEAR } from '../dom/scope.js';
import { Scroller } from '../dom/scroller.js';
import { later } from '../dom/timing.js';
import { windowOf, lineageOf } from '../dom/tree.js';
import { clamp } from '../model/layout.js';

/** How long after the reader last moved a list it stays theirs, in ms. */
const YIELD = 1000;
/** Room kept around the entry, in pixels, so that its neighbours show too. */
const MARGIN = 48;
const HANDLING = ['wheel', 'touchmove', 'pointerdown', 'keydown'];
/** Keeps one entry in sight in a list that scrolls by itself. It never moves the content. */
class SightKeeper {
    #getContent;
    #entry = null;
    #panels = [];
    #yieldUntil = 0;
    /** Whether the reader has moved the list since the entry was last shown. */
    #isReaders = false;
    #retry;
    /** `getContent` gives any element of what is being read. Panels around it are left alone. */
    constructor(scope, near, getContent) {
        this.#getContent = getContent;
        this.#retry = later(scope, () => this.#bring());
        const noteHandling = (event) => {
            // A drag or a fling goes on scrolling after its last input event.
            if (event.type === 'scroll' && performance.now() >= this.#yieldUntil)
                return;
            if (!this.#panels.some((panel) => event.composedPath().includes(panel)))
                return;
            this.#isReaders = true;
            this.#yieldUntil = event.type === 'click' ? 0 : performance.now() + YIELD;
        };
        scope.listen(windowOf(near), [...HANDLING, 'scroll', 'click'], noteHandling, OVERHEAR);
    }
    /** A list that the reader has moved stays where they left it, until there is another entry to show. */
    show(entry) {
        if (entry === this.#entry && this.#isReaders)
            return;
        this.#entry = entry;
        this.#bring();
    }
    #bring() {
        const entry = this.#entry;
        const wait = this.#yieldUntil - performance.now();
        if (!entry)
            return;
        if (wait > 0)
            return this.#retry(wait);
        this.#isReaders = false;
        const content = this.#getContent();
        const shared = new Set(content && lineageOf(content));
        const holders = lineageOf(entry)
            .slice(1)
            .filter((element) => !shared.has(element));
        this.#panels = [];
        for (const holder of holders) {
            for (const axis of ['y', 'x']) {
                if (!isPanel(holder, axis))
                    continue;
                this.#panels.push(holder);
                bringIntoView(new Scroller(windowOf(holder), holder, axis), entry);
            }
        }
    }
}
function bringIntoView(scroller, entry) {
    const range = scroller.createRuler()(entry);
    if (!range)
        return;
    const { position, size } = scroller;
    const margin = clamp((size - (range.end - range.start)) / 2, 0, MARGIN);
    const nearest = Math.min(range.start - margin, Math.max(position, range.end + margin - size));
    if (Math.abs(clamp(nearest, 0, scroller.max) - position) >= 1)
        scroller.position = nearest;
}

export { SightKeeper };
