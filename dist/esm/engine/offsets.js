import { atRest, isSticky } from '../dom/boxes.js';
import { overflowOf } from '../dom/scroller.js';
import { isDrawn, askIfFew } from '../dom/skipped.js';
import { linkEnclosing } from '../model/overlap.js';

/** Boxes far from the view are measured less exactly, so a smaller difference is not a move. */
const NOISE = 2;
/**
 * Where the markers are. Only `survey` visits them all, to learn their order and which have a
 * box. Between surveys, dropping the cache is one assignment, and a marker is measured again only
 * when a search asks for it. So a page whose layout keeps moving costs no more for being long.
 */
class Offsets {
    /** Every marker, in visual order. One with no box follows the marker given before it. */
    ordered = [];
    /** The markers that have a box, in visual order. Every index is into this list. */
    boxed = [];
    /** For each marker, the one around it. */
    enclosing = [];
    /** Set when a marker is found away from its cached place, or without its box. */
    surprise = null;
    #getOffset;
    #cache = [];
    #lastOffset = null;
    #pass = 0;
    #validFrom = 0;
    #ruler = () => null;
    constructor(getOffset) {
        this.#getOffset = getOffset;
    }
    survey(scroller, markers) {
        const ranges = measureAll(scroller, markers);
        let key = -Infinity;
        const keys = ranges.map((range) => (key = range ? Math.round(range.start) : key));
        const order = [...markers.keys()].sort((a, b) => (keys[a] === keys[b] ? 0 : keys[a] - keys[b]));
        const boxed = [];
        this.#cache = [];
        for (const index of order) {
            const range = ranges[index];
            if (!range)
                continue;
            boxed.push(markers[index]);
            this.#cache.push({ start: range.start, end: range.end, offset: 0, pass: -1 });
        }
        this.boxed = boxed;
        this.ordered = order.map((index) => markers[index]);
        this.enclosing = linkEnclosing(this.#cache);
        this.surprise = null;
    }
    /** Starts a pass: reads the scroller, and gives a layout that holds until the next write. */
    read(scroller, content) {
        const { position, max, size } = scroller;
        this.#pass++;
        this.#ruler = scroller.createRuler();
        const range = content && this.#ruler(content);
        // Content can spill out of its box, as it does under `height: 100%`.
        const spill = content && content !== scroller.element ? overflowOf(content, scroller.axis) : 0;
        return {
            position,
            max,
            size,
            end: range ? range.end + Math.max(0, spill) : max + size,
            count: this.boxed.length,
            spanAt: (index) => {
                if (this.#cache[index].pass < this.#validFrom)
                    this.#measure(index);
                return this.#cache[index];
            },
        };
    }
    invalidate() {
        this.#validFrom = this.#pass + 1;
    }
    /** Checks some markers against the page. If one is not as cached, drops the cache and says so. */
    confirm(indexes) {
        return indexes.every((index, rank) => {
            const cached = this.#cache[index];
            if (cached.pass === this.#pass)
                return true;
            const marker = this.boxed[index];
            // An offset seldom changes for one marker alone, so the first one speaks for the rest.
            const hasSameOffset = rank > 0 || this.#readOffset(marker) === cached.offset;
            if (hasSameOffset && getDrift(cached, this.#ruler(marker)) < 0.1)
                return true;
            this.#measure(index);
            const drift = getDrift(cached, this.#cache[index]);
            // A sticky marker is away from its cached place on the screen, but not at rest.
            if (hasSameOffset && drift < 0.1)
                return true;
            this.invalidate();
            return false;
        });
    }
    /** An offset may come from a marker's style, so one that is skipped borrows the last one read. */
    #readOffset(marker) {
        if (this.#lastOffset === null || isDrawn(marker))
            this.#lastOffset = this.#getOffset(marker);
        return this.#lastOffset;
    }
    #measure(index) {
        const marker = this.boxed[index];
        const range = atRest([marker], () => this.#ruler(marker));
        if (!range)
            this.surprise = 'gone';
        else if (getDrift(this.#cache[index], range) > NOISE)
            this.surprise ??= 'moved';
        const { start, end } = range ?? this.#cache[index];
        this.#cache[index] = { start, end, offset: this.#readOffset(marker), pass: this.#pass };
    }
}
function measureAll(scroller, markers) {
    const measure = () => markers.map(scroller.createRuler());
    askIfFew(markers);
    const ranges = measure();
    // Only a marker that the view has reached can be stuck, which spares most of them the question.
    const edge = scroller.position + scroller.size;
    const sticky = markers.filter((it, index) => (ranges[index]?.start ?? edge) < edge && isSticky(it));
    return sticky.length > 0 ? atRest(sticky, measure) : ranges;
}
function getDrift(cached, live) {
    return live
        ? Math.max(Math.abs(live.start - cached.start), Math.abs(live.end - cached.end))
        : Infinity;
}

export { Offsets };
