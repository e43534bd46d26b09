import { Signal } from '../dom/signal.js';
import { nextFrame, debounce } from '../dom/timing.js';
import { watchPlace } from '../dom/watch-layout.js';
import { lastReached, computeSight } from '../model/layout.js';
import { findAcrossLine } from '../model/overlap.js';
import { Monitor } from './monitor.js';
import { Offsets } from './offsets.js';

/** With no scroll or layout change for this long, in ms, the page is at rest. */
const REST = 120;
/** Up to this many markers, a survey is cheap enough to run while the page moves. */
const CHEAP_SURVEY = 200;
/** Follows the reader through a list of markers. It reads the page, and never writes to it. */
class Tracker {
    /** Sent on each scroll, before the update. */
    scrolled = new Signal();
    /** Sent after each scroll or layout change, whether or not the answer changed. */
    updated = new Signal();
    /** Sent when all markers have been measured, before the update that follows. */
    surveyed = new Signal();
    /** The latest reading, or `null` before markers are set. */
    reading = null;
    #scope;
    #options;
    /** Starting it lays the page out, so that waits until the owner has finished writing. */
    #monitor;
    #offsets;
    #markers = [];
    #held = null;
    /** The markers on which the latest reading depends. */
    #witnesses = [];
    /** Watches the witnesses while the page is at rest. `null` while it moves. */
    #vigil = null;
    #isSurveyOwed = false;
    #isStirred = false;
    #isPaused = false;
    #isUpdating = false;
    #awaitRest;
    #updateSoon;
    constructor(scope, options) {
        this.#scope = scope;
        this.#options = options;
        this.#offsets = new Offsets((marker) => options.getOffset(marker, this.scroller));
        // When frames are slow, the pause can pass between two of them. So a still frame must follow it.
        const confirmRest = nextFrame(scope, () => this.#isStirred || this.#rest());
        this.#awaitRest = debounce(scope, REST, () => {
            this.#isStirred = false;
            confirmRest();
        });
        this.#updateSoon = nextFrame(scope, () => this.update());
    }
    get scroller() {
        return (this.#monitor ??= this.#startMonitor()).scroller;
    }
    /** Every marker in visual order, with or without a box. */
    get ordered() {
        return this.#offsets.ordered;
    }
    /** Those with a box. */
    get boxed() {
        return this.#offsets.boxed;
    }
    /** A paused tracker sends nothing, and catches up when it resumes. */
    set paused(isPaused) {
        this.#isPaused = isPaused;
        if (!isPaused)
            this.refresh();
    }
    /** Markers at the same place keep the order in which they are given. */
    setMarkers(markers) {
        this.#markers = markers;
        this.refresh();
    }
    /** Measures everything again, now. */
    refresh() {
        if (this.#scope.closed)
            return;
        this.#monitor?.relocate();
        this.#survey();
        this.update();
    }
    /** Keeps a marker active wherever the page is, until the scope closes. */
    hold(scope, marker) {
        const held = (this.#held = { marker });
        scope.defer(() => {
            if (this.#held !== held)
                return;
            this.#held = null;
            this.update();
        });
        this.update();
    }
    update() {
        if (this.#isPaused || this.#scope.closed)
            return;
        // A listener is asking. The others must hear the old reading before the new one.
        if (this.#isUpdating)
            return this.#updateSoon();
        this.#isUpdating = true;
        try {
            this.reading = this.#readConfirmed();
            this.updated.send(this.reading);
        }
        finally {
            this.#isUpdating = false;
        }
    }
    #startMonitor() {
        const options = this.#options;
        return new Monitor(this.#scope, {
            findScroller: () => options.findScroller(),
            content: options.content ? [options.content] : [],
            throttle: options.throttle,
            onScroll: () => {
                this.#stir();
                this.scrolled.send();
                this.update();
            },
            onLayout: () => {
                this.#offsets.invalidate();
                this.#offsets.surprise ??= 'moved';
                this.update();
            },
        });
    }
    #readConfirmed() {
        const offsets = this.#offsets;
        let reading = this.#read();
        if (!offsets.confirm(this.#witnesses))
            reading = this.#read();
        if (!offsets.surprise)
            return reading;
        if (offsets.surprise === 'gone' || this.#vigil || this.#markers.length <= CHEAP_SURVEY) {
            this.#survey();
            return this.#read();
        }
        offsets.surprise = null;
        this.#isSurveyOwed = true;
        this.#stir();
        return reading;
    }
    #read() {
        const { boxed: markers, enclosing } = this.#offsets;
        const layout = this.#offsets.read(this.scroller, this.#options.content);
        const picked = this.#options.rule(layout);
        const reached = lastReached(layout);
        const across = findAcrossLine(layout, enclosing);
        const sight = computeSight(layout);
        const lastShown = sight?.last ?? reached;
        const witnesses = new Set([reached, reached + 1, picked, lastShown, lastShown + 1, ...across]);
        this.#witnesses = [...witnesses].filter((index) => index in markers);
        const held = this.#held?.marker.checkVisibility() ? this.#held.marker : null;
        return { markers, layout, active: held ?? markers[picked] ?? null, reached, across, sight };
    }
    #survey() {
        this.#offsets.survey(this.scroller, this.#markers);
        this.#isSurveyOwed = false;
        this.#stir();
        this.surveyed.send();
    }
    #stir() {
        this.#vigil?.close();
        this.#vigil = null;
        this.#isStirred = true;
        this.#awaitRest();
    }
    /** A style rule can move markers with no event and no change of size. Only watching them tells. */
    #rest() {
        if (this.#isSurveyOwed)
            return this.refresh();
        const vigil = (this.#vigil = this.#scope.child());
        const check = () => {
            if (this.#isPaused)
                return;
            this.#offsets.read(this.scroller, undefined);
            if (!this.#offsets.confirm(this.#witnesses) || this.#offsets.surprise)
                this.update();
        };
        for (const index of this.#witnesses)
            watchPlace(vigil, this.scroller, this.boxed[index], check);
    }
}

export { Tracker };
