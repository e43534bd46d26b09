/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var tracker = require('./tracker.cjs');

/** How far down the view the page's own fixed or stuck header reaches, or 0 if it has none. */
function measureHeader(scroller, sticker) {
    const { document, innerWidth, innerHeight } = scroller.window;
    if (scroller.panel)
        return 0;
    const bottoms = document
        .elementsFromPoint(innerWidth / 2, 1)
        .filter((it) => /fixed|sticky/.test(tracker.styleOf(it).position) && !it.contains(sticker))
        .map((it) => it.getBoundingClientRect())
        .filter(({ width, bottom }) => width > innerWidth * 0.9 && bottom < innerHeight / 3)
        .map(({ bottom }) => Math.round(bottom));
    return Math.max(0, ...bottoms);
}
/**
 * A wrapper with `overflow: hidden` counts as a scroller, so nothing in it sticks to the window.
 * One that grows with its content looks the same with `overflow: clip`, which does not count.
 */
function letStick(edits, scroller, sticker) {
    const { body, documentElement } = scroller.window.document;
    for (const holder of tracker.lineageOf(sticker).slice(1)) {
        if (holder === scroller.panel || holder === documentElement)
            return;
        const { overflowX, overflowY, display } = tracker.styleOf(holder);
        const isWindows = holder === body && tracker.styleOf(documentElement).overflow === 'visible';
        const grows = holder.offsetHeight > scroller.size && holder.scrollHeight <= holder.offsetHeight;
        if (overflowX !== 'hidden' || isWindows || !grows)
            continue;
        edits.setStyle(holder, 'overflow-x', 'clip');
        edits.setStyle(holder, 'overflow-y', overflowY === 'hidden' ? 'clip' : 'visible');
        // These two come with `hidden`, but not with `clip`.
        if (display === 'block')
            edits.setStyle(holder, 'align-content', 'start');
        if (tracker.styleOf(holder).minWidth === 'auto')
            edits.setStyle(holder, 'min-width', '0px');
    }
}

/** Says when an element's resting place has scrolled by. */
class Pin {
    #options;
    #monitor;
    #isPinned = false;
    #isPaused = false;
    /** The resting place, or `null` while the element has no box. */
    #rest = null;
    #surroundings = '';
    /** Set when pinning would leave the page too short to stay pinned. */
    #isBlocked = false;
    constructor(scope, options) {
        this.#options = options;
        this.#monitor = new tracker.Monitor(scope, {
            findScroller: () => options.findScroller(),
            content: [options.element],
            onScroll: () => this.#update(),
            onLayout: () => this.refresh(),
        });
        const view = this.#monitor.scroller.window;
        scope.listen(view, 'beforeprint', () => options.apply?.(false));
        scope.listen(view, 'afterprint', () => options.apply?.(this.#isPinned));
    }
    set paused(isPaused) {
        this.#isPaused = isPaused;
        this.refresh();
    }
    refresh() {
        this.#isBlocked = false;
        const { element, apply } = this.#options;
        if (!this.#isPinned || !/fixed|absolute/.test(tracker.styleOf(element).position)) {
            this.#measureRest();
        }
        else if (this.#describeSurroundings() !== this.#surroundings) {
            // Only putting it back shows where it would rest. That ends before the next paint.
            const { scroller } = this.#monitor;
            const { position } = scroller;
            apply?.(false);
            this.#measureRest();
            apply?.(true);
            if (scroller.position !== position)
                scroller.position = position;
            this.#surroundings = this.#describeSurroundings();
        }
        this.#update();
    }
    #isPast() {
        const { position } = this.#monitor.scroller;
        return this.#rest !== null && position > this.#rest - this.#options.getMargin();
    }
    #update() {
        const wasPinned = this.#isPinned;
        if (this.#isPaused || this.#isBlocked || this.#isPast() === wasPinned)
            return;
        // The page may have moved the resting place unseen, so look before acting on it.
        if (wasPinned)
            this.#apply(false);
        this.#measureRest();
        this.#isPinned = this.#isPast() && this.#tryPinning();
        if (this.#isPinned !== wasPinned)
            this.#options.onChange(this.#isPinned);
    }
    #tryPinning() {
        const { position } = this.#monitor.scroller;
        this.#apply(true);
        this.#surroundings = this.#describeSurroundings();
        if (this.#isPast())
            return true;
        this.#options.apply?.(false);
        this.#monitor.scroller.position = position;
        this.#isBlocked = true;
        return false;
    }
    /** Leaving or joining the flow can make the browser scroll, even back over the threshold. */
    #apply(isPinned) {
        const { scroller } = this.#monitor;
        const { position } = scroller;
        this.#options.apply?.(isPinned);
        if (this.#isPast() !== isPinned)
            scroller.position = position;
    }
    /** What the resting place of an element that is out of the flow depends on. */
    #describeSurroundings() {
        const { parentElement, previousElementSibling, nextElementSibling } = this.#options.element;
        const { scroller } = this.#monitor;
        const edges = [
            parentElement && scroller.locate(parentElement)?.start,
            previousElementSibling && scroller.locate(previousElementSibling)?.end,
            nextElementSibling && scroller.locate(nextElementSibling)?.start,
        ];
        const { innerWidth, innerHeight } = scroller.window;
        return [innerWidth, innerHeight, ...edges.map((edge) => Math.round(edge ?? 0))].join();
    }
    #measureRest() {
        const { element } = this.#options;
        const { scroller } = this.#monitor;
        const lineage = tracker.lineageOf(element);
        const carriers = scroller.panel ? lineage.slice(0, lineage.indexOf(scroller.panel)) : lineage;
        const start = tracker.atRest(carriers, () => scroller.createRuler()(element)?.start);
        // What is always fixed rests where it is drawn before any scrolling.
        const drift = carriers.some((it) => tracker.styleOf(it).position === 'fixed') ? scroller.position : 0;
        this.#rest = start === undefined ? null : start - drift;
    }
}

exports.Pin = Pin;
exports.letStick = letStick;
exports.measureHeader = measureHeader;
