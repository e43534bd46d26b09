/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var tracker = require('./tracker.cjs');

function isUntilFound(element) {
    return element.getAttribute('hidden')?.toLowerCase() === 'until-found';
}
/** Whether an element shows within `root`, or would once `disclose` had opened the way to it. */
function isDisplayed(element, root) {
    if (tracker.hasBox(element))
        return true;
    for (const ancestor of tracker.lineageOf(element)) {
        if (ancestor === root)
            break;
        if (tracker.styleOf(ancestor).display === 'none' && !isUntilFound(ancestor))
            return false;
    }
    return true;
}
/** Opens what a native anchor would open on its way to an element. Says whether there was any. */
function disclose(element) {
    let opened = false;
    tracker.lineageOf(element).forEach((ancestor, index, lineage) => {
        if (isUntilFound(ancestor)) {
            ancestor.dispatchEvent(new Event('beforematch', { bubbles: true }));
            ancestor.removeAttribute('hidden');
            opened = true;
        }
        const isInBody = index > 0 && lineage[index - 1].localName !== 'summary';
        if (ancestor.matches('details:not([open])') && isInBody) {
            ancestor.setAttribute('open', '');
            opened = true;
        }
    });
    return opened;
}

/** The gap that a native anchor would leave: the scroller's `scroll-padding` plus the largest `scroll-margin`. */
function getScrollGap(scroller, targets) {
    const margins = targets
        .map((target) => toPixels(tracker.styleOf(target).getPropertyValue(`scroll-margin-${scroller.side}`), scroller))
        .filter(Boolean);
    const padding = toPixels(readPadding(scroller), scroller);
    return padding + (margins.length > 0 ? Math.max(...margins) : 0);
}
/** Whether the page has set `scroll-padding`, even to 0. */
function hasScrollPadding(scroller) {
    return readPadding(scroller) !== 'auto';
}
function readPadding({ panel, window, side }) {
    return tracker.styleOf(panel ?? window.document.documentElement).getPropertyValue(`scroll-padding-${side}`);
}
/** A computed length is `auto`, pixels, a percentage, or `calc()` with a sum of the last two. */
function toPixels(length, scroller) {
    if (!length.includes('%'))
        return parseFloat(length) || 0;
    let pixels = 0;
    for (const [, amount, unit] of length.replaceAll(' ', '').matchAll(/(-?[\d.]+)(px|%)/g)) {
        pixels += Number(amount) * (unit === '%' ? scroller.size / 100 : 1);
    }
    return pixels;
}

const easings = {
    linear: (t) => t,
    swing: (t) => (1 - Math.cos(t * Math.PI)) / 2,
    easeIn: (t) => t ** 3,
    easeOut: (t) => 1 - (1 - t) ** 3,
    easeInOut: (t) => (t < 0.5 ? 4 * t ** 3 : 1 - 4 * (1 - t) ** 3),
};

/** How long after arrival, the last correction or the page's load the aim is still kept, in ms. */
const GRACE = 1500;
/** Less than this, in pixels, is rounding. */
const STILL = 0.75;
/**
 * Keeps a journey's target on its line just after arrival, while images load and skipped content
 * is laid out. Closes the scope when the reader scrolls or, unless it lingers, when the time is up.
 */
function stay(scope, destination, lingers) {
    const { scroller, target } = destination;
    const page = scroller.window.document;
    const aiming = scope.child();
    let watch = aiming.child();
    let last = { position: scroller.position, goal: NaN };
    let isLoading = page.readyState !== 'complete';
    /**
     * Until the page has loaded, the browser makes its own jump to the fragment or the saved position.
     * The one to the fragment can come later still, or be smooth. It leads from our line to its own.
     */
    const isNativeJump = (goal) => {
        const { anchor } = destination;
        const start = anchor && scroller.locate(anchor)?.start;
        if (!anchor || start === undefined)
            return false;
        if (isLoading)
            return true;
        const native = start - getScrollGap(scroller, [anchor]);
        return (scroller.position >= Math.min(goal, native) - 1 &&
            scroller.position <= Math.max(goal, native) + 1);
    };
    const stopAiming = () => (lingers ? aiming : scope).close();
    const extendGrace = tracker.debounce(aiming, GRACE, () => isLoading || stopAiming());
    const review = () => {
        const goal = destination.locate();
        if (goal === null)
            return scope.close();
        const error = Math.abs(scroller.position - goal);
        const shift = Math.abs(goal - last.goal);
        const hasScrolled = Math.abs(scroller.position - last.position) > STILL;
        if (!hasScrolled && shift <= STILL)
            return;
        // When layout moves, the browser scrolls too, to keep something in the view still.
        const isAnchoring = shift > STILL && error <= Math.max(shift, scroller.size);
        const isBrowsers = isAnchoring || (!aiming.closed && isNativeJump(goal));
        if (hasScrolled && error > STILL && !isBrowsers && !Number.isNaN(shift))
            return scope.close();
        if (!aiming.closed)
            aimAt(goal);
        last = { position: scroller.position, goal };
    };
    const aimAt = (goal) => {
        if (Math.abs(scroller.position - goal) > STILL)
            scroller.position = goal;
        extendGrace();
        watch.close();
        watch = aiming.child();
        if (target)
            tracker.watchPlace(watch, scroller, target, review);
    };
    scope.listen(scroller.source, 'scroll', ({ target }) => target === scroller.source && review(), tracker.OVERHEAR);
    // Hearing of a scroll before anyone answers it, we cannot mistake their answer for its cause.
    destination.scrolled?.listen(scope, review);
    destination.onTakeover(aiming, stopAiming);
    tracker.watchSizes(aiming, scroller, [], review);
    if (isLoading) {
        const finishLoading = tracker.nextFrame(aiming, () => {
            review();
            isLoading = false;
            extendGrace();
        });
        aiming.listen(scroller.window, 'load', finishLoading);
    }
    review();
}

/** The events by which a reader takes over. */
const TAKEOVER = ['wheel', 'touchstart', 'keydown', 'pointerdown', 'mousedown'];
/** Two journeys would fight over one scroller, so the later one ends the earlier. */
const underWay = { x: new WeakMap(), y: new WeakMap() };
/**
 * Scrolls to a position, and resolves to whether it arrived. The journey lasts as long as its
 * scope: closing the scope stops it, and it closes the scope when it is over.
 */
function travel(scope, journey) {
    const { scroller, target, easing } = journey;
    const journeys = underWay[scroller.axis];
    journeys.get(scroller.source)?.close();
    journeys.set(scroller.source, scope);
    scope.defer(() => journeys.delete(scroller.source));
    const destination = {
        scroller,
        target,
        anchor: journey.anchor,
        scrolled: journey.scrolled,
        locate() {
            const position = journey.aim();
            return position === null ? null : tracker.clamp(position, 0, scroller.max);
        },
        onTakeover(listening, handler) {
            const hear = (event) => journey.isExempt?.(event) || handler();
            listening.listen(scroller.window, journey.cancelOn ?? TAKEOVER, hear, tracker.OVERHEAR);
        },
    };
    const isInstant = scroller.window.matchMedia('(prefers-reduced-motion: reduce)').matches;
    const duration = isInstant || scroller.window.document.hidden ? 0 : journey.speed;
    const origin = scroller.position;
    const startTime = performance.now();
    return new Promise((resolve) => {
        const flight = scope.child();
        scope.defer(() => resolve(false));
        destination.onTakeover(flight, () => scope.close());
        const step = () => {
            const goal = destination.locate();
            if (goal === null)
                return scope.close();
            const time = duration > 0 ? (performance.now() - startTime) / duration : 1;
            if (time < 1 && Math.abs(goal - origin) >= 1) {
                scroller.position = origin + (goal - origin) * (tracker.guard(() => easing(time)) ?? time);
                return nextStep();
            }
            scroller.position = goal;
            flight.close();
            resolve(true);
            stay(scope, destination, journey.lingers ?? false);
        };
        const nextStep = tracker.nextFrame(flight, step);
        if (!scope.closed)
            step();
    });
}

/** The least and the most scrolling that a closing section is given, in pixels. */
const MIN_TURN = 24;
const MAX_TURN = 64;
const strategies = {
    top: (layout) => pickAtLine(layout),
    center: (layout) => pickAtLine(layout, layout.size / 2),
    bottom: (layout) => pickAtLine(layout, layout.size - 1),
    'most-visible': pickMostVisible,
};
/** The sections in view, by index. */
function computeExposures(layout) {
    const exposures = new Map();
    const sight = tracker.computeSight(layout);
    if (!sight)
        return exposures;
    const line = layout.position + layout.spanAt(sight.first).offset;
    for (let index = sight.first; index <= sight.last; index++) {
        const { start, end } = tracker.sectionAt(layout, index);
        const size = end - start;
        const visible = Math.min(end, layout.position + layout.size) - Math.max(start, line);
        const distance = start - layout.position;
        exposures.set(index, { distance, size, visible, ratio: size > 0 ? visible / size : 1 });
    }
    return exposures;
}
/** The last section to have reached a line: its own offset line, unless another is given. */
function pickAtLine(layout, offset) {
    if (layout.count === 0)
        return tracker.NONE;
    if (layout.max < 1)
        return 0;
    const lined = offset === undefined ? layout : { ...layout, spanAt: (i) => ({ ...layout.spanAt(i), offset }) };
    const index = Math.max(tracker.lastReached(lined), pickClosing(lined));
    if (index === tracker.NONE)
        return layout.spanAt(0).start < layout.position + layout.size ? 0 : tracker.NONE;
    const isPastEnd = index === layout.count - 1 &&
        tracker.sectionAt(layout, index).end <= layout.position + layout.spanAt(index).offset;
    return isPastEnd ? tracker.NONE : index;
}
/** Sections that can never reach the line take equal turns in the last stretch of scrolling. */
function pickClosing(layout) {
    const { position, max, size, count } = layout;
    const remaining = Math.max(0, max - position);
    if (remaining > 2 * size)
        return tracker.NONE;
    let first = Math.max(0, tracker.lastReached({ ...layout, position: max }));
    if (first === count - 1)
        return tracker.NONE;
    const stretchFrom = (index) => max - Math.max(0, tracker.triggerAt(layout, index));
    const turnFrom = (index) => stretchFrom(index) / (count - index);
    while (first > 0 && turnFrom(first) < MIN_TURN && stretchFrom(first) < size)
        first--;
    // Even the first section may be a closing one. Its turn then starts as soon as it shows.
    const isCramped = first === 0 && turnFrom(0) < MIN_TURN;
    const share = isCramped
        ? (max - Math.max(0, layout.spanAt(0).start - size)) / count
        : turnFrom(first);
    const turn = Math.min(share, MAX_TURN, (2 * size) / (count - first));
    if (turn <= 0)
        return tracker.NONE;
    const inTurn = count - 1 - (remaining < tracker.ROUNDING ? 0 : Math.floor(remaining / turn));
    const lastShown = tracker.searchLast(count, (i) => layout.spanAt(i).start <= position + size + tracker.ROUNDING);
    const index = Math.min(inTurn, lastShown);
    return index > first ? index : tracker.NONE;
}
function pickMostVisible(layout) {
    let best = tracker.NONE;
    let most = -Infinity;
    for (const [index, { visible }] of computeExposures(layout)) {
        if (visible > most + tracker.ROUNDING)
            [best, most] = [index, visible];
    }
    return best;
}

function hasModifier(event) {
    return event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
}
/** Hears plain clicks on links inside `root`. Those that open a tab or save a file stay the browser's. */
function onLinkClick(scope, root, handler, selector = '[href]') {
    scope.listen(root, 'click', (event) => {
        if (event.defaultPrevented || event.button > 0 || hasModifier(event))
            return;
        const link = event
            .composedPath()
            .filter(tracker.isElement)
            .find((it) => it.matches(selector) && it.localName !== 'use');
        if (link && !link.matches('[download], [target]:not([target=""], [target="_self"])'))
            handler(link, event);
    });
}

/** Focuses an element as a native anchor would, so that Tab and screen readers go on from there. */
function moveFocus(scope, target) {
    const element = target;
    if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
        const visit = scope.child();
        new tracker.Edits(visit).setAttribute(element, 'tabindex', '-1');
        // Leaving the window blurs the element too, but it keeps its place.
        visit.listen(element, 'blur', () => tracker.rootOf(element).activeElement !== element && visit.close());
    }
    element.focus({ preventScroll: true });
}

// Safari throws after 100 writes in 30 seconds. A burst and then the slow pace stay under that.
const SPAN = 30_000;
const BURST = 50;
const SLOW_PACE = 700;
/** The least time before a replacement, in ms. Scrolling can ask for one every frame. */
const REPLACE_PACE = 200;
/** Writes the address's fragment, at a rate that browsers accept, and keeps `history.state`. */
class FragmentWriter {
    #window;
    #writeTimes = [];
    #pending = null;
    #retry;
    constructor(scope, view) {
        this.#window = view;
        this.#retry = tracker.later(scope, () => this.#flush());
        scope.listen(view, 'popstate', () => (this.#pending = null));
    }
    push(fragment) {
        this.#request('pushState', fragment);
    }
    replace(fragment) {
        // A click that is still waiting keeps its entry.
        this.#request(this.#pending?.method ?? 'replaceState', fragment);
    }
    #request(method, fragment) {
        const address = new URL(tracker.getAddress(this.#window, fragment)).href;
        this.#pending = { method, address, page: tracker.getAddress(this.#window, '') };
        this.#flush();
    }
    #flush() {
        const pending = this.#pending;
        if (!pending)
            return;
        const { history, location } = this.#window;
        const now = performance.now();
        const times = (this.#writeTimes = this.#writeTimes.filter((time) => time > now - SPAN));
        const usualPace = pending.method === 'pushState' ? 0 : REPLACE_PACE;
        const wait = (times.at(-1) ?? -Infinity) + (times.length < BURST ? usualPace : SLOW_PACE) - now;
        if (wait > 0)
            return this.#retry(wait);
        this.#pending = null;
        const hasRouted = pending.page !== tracker.getAddress(this.#window, '');
        if (hasRouted || pending.address === location.href)
            return;
        times.push(now);
        try {
            history[pending.method](history.state, '', pending.address);
        }
        catch {
            // Sandboxed frames refuse every write. The address is a courtesy, and the reader goes on.
        }
    }
}

/** The `data-offset` and `data-speed` of a link. */
function readTrip(link) {
    return {
        offset: tracker.parseValue(link.getAttribute('data-offset') ?? '', tracker.number),
        speed: tracker.parseValue(link.getAttribute('data-speed') ?? '', tracker.size),
    };
}
/** Takes the reader to an element, and keeps a marker active from the start until they scroll on. */
class Navigator {
    #scope;
    #tracker;
    #options;
    #journey = null;
    #target = null;
    #history;
    constructor(scope, tracker, options) {
        this.#scope = scope;
        this.#tracker = tracker;
        this.#options = options;
    }
    /** Where the reader is going, or has gone and not left. */
    get destination() {
        return this.#journey?.closed ? null : this.#target;
    }
    get history() {
        return (this.#history ??= new FragmentWriter(this.#scope, this.#tracker.scroller.window));
    }
    /** `target` is an element, or `null` for the very start. Resolves to whether it was reached. */
    go(target, trip = {}) {
        const tracker = this.#tracker;
        const options = this.#options;
        // First, so that the entry being left remembers its own position.
        if (trip.fragment !== undefined && options.updateHistory)
            this.history.push(trip.fragment);
        if (target && disclose(target))
            tracker.refresh();
        if (trip.focus)
            moveFocus(this.#scope, trip.focus);
        // The new hold comes before the old one ends, or the section being passed would flash.
        const previous = this.#journey;
        const journey = (this.#journey = this.#scope.child());
        this.#target = target;
        const isMarker = target !== null && tracker.ordered.includes(target);
        if (isMarker)
            tracker.hold(journey, target);
        previous?.close();
        if (journey.closed)
            return Promise.resolve(false);
        const { scroller } = tracker;
        // A new layout may hand the content to another scroller.
        tracker.surveyed.listen(journey, () => tracker.scroller === scroller || journey.close());
        const aim = () => {
            if (!target)
                return 0;
            const start = scroller.locate(target)?.start;
            return start === undefined
                ? null
                : start - (trip.offset ?? options.getOffset(target, scroller));
        };
        return travel(journey, {
            scroller,
            aim,
            target: target ?? undefined,
            anchor: trip.anchor,
            scrolled: tracker.scrolled,
            speed: trip.speed ?? options.speed,
            easing: options.easing,
            isExempt: (event) => options.isExempt?.(event) ?? false,
            lingers: isMarker,
        });
    }
    stop() {
        this.#journey?.close();
    }
    /** Calls back with the element that the address names after Back, Forward or a native anchor. */
    followAddress(near, onTarget) {
        const view = this.#tracker.scroller.window;
        let fragment = '';
        // The browser scrolls to a place of its own around this event, so we go after it.
        const follow = tracker.nextFrame(this.#scope, () => {
            const target = tracker.findByFragment(fragment, near);
            if (target)
                onTarget(target);
        });
        this.#scope.listen(view, 'popstate', () => {
            // Read now, because `syncHash` may rewrite it when the browser scrolls.
            fragment = view.location.hash.slice(1);
            this.stop();
            follow();
        });
    }
}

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
        this.#retry = tracker.later(scope, () => this.#bring());
        const noteHandling = (event) => {
            // A drag or a fling goes on scrolling after its last input event.
            if (event.type === 'scroll' && performance.now() >= this.#yieldUntil)
                return;
            if (!this.#panels.some((panel) => event.composedPath().includes(panel)))
                return;
            this.#isReaders = true;
            this.#yieldUntil = event.type === 'click' ? 0 : performance.now() + YIELD;
        };
        scope.listen(tracker.windowOf(near), [...HANDLING, 'scroll', 'click'], noteHandling, tracker.OVERHEAR);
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
        const shared = new Set(content && tracker.lineageOf(content));
        const holders = tracker.lineageOf(entry)
            .slice(1)
            .filter((element) => !shared.has(element));
        this.#panels = [];
        for (const holder of holders) {
            for (const axis of ['y', 'x']) {
                if (!tracker.isPanel(holder, axis))
                    continue;
                this.#panels.push(holder);
                bringIntoView(new tracker.Scroller(tracker.windowOf(holder), holder, axis), entry);
            }
        }
    }
}
function bringIntoView(scroller, entry) {
    const range = scroller.createRuler()(entry);
    if (!range)
        return;
    const { position, size } = scroller;
    const margin = tracker.clamp((size - (range.end - range.start)) / 2, 0, MARGIN);
    const nearest = Math.min(range.start - margin, Math.max(position, range.end + margin - size));
    if (Math.abs(tracker.clamp(nearest, 0, scroller.max) - position) >= 1)
        scroller.position = nearest;
}

exports.Navigator = Navigator;
exports.SightKeeper = SightKeeper;
exports.TAKEOVER = TAKEOVER;
exports.computeExposures = computeExposures;
exports.disclose = disclose;
exports.easings = easings;
exports.getScrollGap = getScrollGap;
exports.hasModifier = hasModifier;
exports.hasScrollPadding = hasScrollPadding;
exports.isDisplayed = isDisplayed;
exports.onLinkClick = onLinkClick;
exports.readTrip = readTrip;
exports.strategies = strategies;
exports.travel = travel;
