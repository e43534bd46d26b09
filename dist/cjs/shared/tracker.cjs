/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

// `instanceof` fails for nodes from another frame.
function isElement(value) {
    return value?.nodeType === 1;
}
function isWindow(value) {
    return value != null && value.window === value;
}
function windowOf(node) {
    return node.ownerDocument?.defaultView ?? window;
}
function styleOf(element) {
    return getComputedStyle(element);
}
/** The document or shadow root in which an element's ids count. */
function rootOf(element) {
    return element.isConnected
        ? element.getRootNode()
        : element.ownerDocument;
}
/** An element and its ancestors as they are drawn: through slots and out of shadow roots. */
function lineageOf(element) {
    const lineage = [];
    let next = element;
    while (next) {
        lineage.push(next);
        next = next.assignedSlot ?? next.parentElement ?? next.parentNode?.host;
    }
    return lineage;
}
/** A selector is tried in the shadow root of `near`, if it has one, and then in its document. */
function findElements(source, near) {
    if (typeof source !== 'string')
        return isElement(source) ? [source] : Array.from(source);
    const root = rootOf(near).querySelector(source) ? rootOf(near) : near.ownerDocument;
    return [...root.querySelectorAll(source)];
}
function findElement(source, near) {
    return findElements(source, near)[0] ?? null;
}
function createElement(near, tag, className, text) {
    const element = near.ownerDocument.createElement(tag);
    if (className)
        element.className = className;
    if (text)
        element.textContent = text;
    return element;
}

function check(takes, accepts) {
    return { takes, accepts };
}
function either(...checks) {
    return {
        get takes() {
            return checks.map(({ takes }) => takes).join(' or ');
        },
        accepts: (value) => checks.some((it) => it.accepts(value)),
        choices: checks.flatMap(({ choices }) => choices ?? []),
    };
}
function oneOf(...values) {
    const takes = values.map((value) => JSON.stringify(value)).join(' or ');
    return { takes, accepts: (value) => values.includes(value), choices: values };
}
function listOf(item) {
    return check(`an array, each item ${item.takes}`, (value) => Array.isArray(value) && value.every((it) => item.accepts(it)));
}
function isRecord(value) {
    return Object.prototype.toString.call(value) === '[object Object]';
}
function isSelector(value) {
    if (typeof value !== 'string')
        return false;
    try {
        // The parser forgives an open bracket at the very end, which would swallow a selector joined on.
        document.createDocumentFragment().querySelector(`${value},*`);
        return true;
    }
    catch {
        return false;
    }
}
function isOneOrList(value, isOne) {
    if (isOne(value))
        return true;
    const list = value;
    return (typeof list === 'object' && typeof list?.length === 'number' && Array.from(list).every(isOne));
}
function isContainer(value) {
    return isElement(value) || isWindow(value) || value?.nodeType === 9;
}
const flag = check('true or false', (value) => typeof value === 'boolean');
const text = check('a string', (value) => typeof value === 'string');
const number = check('a number', Number.isFinite);
const size = check('a number, 0 or more', (value) => Number.isFinite(value) && Number(value) >= 0);
const callback = check('a function', (value) => typeof value === 'function');
const selector = check('a valid selector', isSelector);
const amount = either(number, callback);
const axis = oneOf('x', 'y');
const element = either(selector, check('an element', (value) => isOneOrList(value, isElement)));
const container = either(selector, check('an element or the window', (value) => isOneOrList(value, isContainer)));

/** One call on many elements passes the same object for each, and should warn once. */
const warnedOf = new WeakSet();
/** A value as an error message shows it. */
function describe(value) {
    if (typeof value === 'function')
        return 'a function';
    if (isElement(value))
        return `<${value.localName}>`;
    if (typeof value !== 'string' && typeof value !== 'object')
        return String(value);
    try {
        return JSON.stringify(value).slice(0, 80);
    }
    catch {
        return 'an object';
    }
}
function refuse(plugin, name, value, { takes }) {
    throw new TypeError(`${plugin}: option "${name}" got ${describe(value)}, but takes ${takes}.`);
}
/**
 * Lays `given` over `base` and checks the result. An option may be `null` if it is so in
 * `defaults`. An unknown name earns a warning.
 */
function resolveOptions(plugin, checks, base, given, defaults = base) {
    if (given != null && !isRecord(given)) {
        throw new TypeError(`${plugin}: got ${describe(given)} as options, but takes an object.`);
    }
    const names = Object.keys(checks);
    const options = { ...base };
    for (const [name, value] of Object.entries(given ?? {})) {
        if (!Object.hasOwn(checks, name)) {
            if (given && warnedOf.has(given))
                continue;
            console.warn(`${plugin}: unknown option "${name}". Did you mean "${findNearest(name, names)}"?`);
        }
        else if (value !== undefined) {
            Object.assign(options, { [name]: value });
        }
    }
    if (given)
        warnedOf.add(given);
    for (const name of names) {
        const value = options[name];
        const isUnset = value === null && defaults[name] === null;
        if (!isUnset && !checks[name].accepts(value))
            refuse(plugin, name, value, checks[name]);
    }
    return options;
}
/** The name that shares the most pairs of letters with `wrong`, for its length. */
function findNearest(wrong, names) {
    const pairsOf = (name) => [...` ${name.toLowerCase()}`].map((letter, index, all) => letter + (all[index + 1] ?? ' '));
    const pairs = pairsOf(wrong);
    const likeness = (name) => pairsOf(name).filter((pair) => pairs.includes(pair)).length / (name.length + wrong.length);
    return names.reduce((best, name) => (likeness(name) > likeness(best) ? name : best));
}

/** Runs code that is not ours. A throw is reported on the console and stops nothing. */
function guard(run) {
    try {
        return run();
    }
    catch (error) {
        console.error(error);
        return undefined;
    }
}
/** The value of such an option, or `undefined` if its function fails to give a number. */
function getAmount(amount, ...args) {
    const value = typeof amount === 'function' ? guard(() => amount(...args)) : amount;
    return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}

/** Returns a function that asks for `run` in the next frame. Requests in one frame count once. */
function nextFrame(scope, run) {
    let request = 0;
    scope.defer(() => cancelAnimationFrame(request));
    return () => {
        if (request || scope.closed)
            return;
        request = requestAnimationFrame(() => {
            request = 0;
            run();
        });
    };
}
/** Returns a function that asks for `run` after a delay. While one request waits, others join it. */
function later(scope, run) {
    let timer;
    scope.defer(() => clearTimeout(timer));
    return (delay) => {
        if (timer !== undefined || scope.closed)
            return;
        timer = setTimeout(() => {
            timer = undefined;
            run();
        }, delay);
    };
}
/** Runs at most once an interval. The first call runs at once, and the last is never lost. */
function throttle(scope, interval, run) {
    if (interval <= 0)
        return run;
    let lastRun = -Infinity;
    const attempt = () => {
        const wait = lastRun + interval - performance.now();
        if (wait > 0)
            return retry(wait);
        lastRun = performance.now();
        run();
    };
    const retry = later(scope, attempt);
    return attempt;
}
/** Runs once calls have stopped for a while. A call sets no new timer, so it suits every frame. */
function debounce(scope, pause, run) {
    let lastCall = 0;
    const check = later(scope, () => {
        const wait = lastCall + pause - performance.now();
        if (wait > 0)
            check(wait);
        else
            run();
    });
    return () => {
        lastCall = performance.now();
        check(pause);
    };
}

const spellings = {
    class: new WeakMap(),
    style: new WeakMap(),
};
function meaningOf(element, attribute) {
    const parts = attribute === 'class'
        ? [...element.classList]
        : element.style.cssText.split(';');
    return parts
        .map((part) => part.trim())
        .sort()
        .join();
}
/**
 * `classList` and `style` rewrite their attribute, and leave an empty one behind. So whenever an
 * edit brings back the attribute's first meaning, this brings back its first spelling too.
 */
function keepSpelling(element, attribute, edit) {
    const current = element.getAttribute(attribute);
    let spelling = spellings[attribute].get(element);
    if (spelling?.written !== current) {
        spelling = { original: current, meaning: meaningOf(element, attribute), written: current };
        spellings[attribute].set(element, spelling);
    }
    edit();
    if (meaningOf(element, attribute) === spelling.meaning) {
        writeAttribute(element, attribute, spelling.original);
    }
    spelling.written = element.getAttribute(attribute);
}
/** Sets an attribute, or removes it for `null`. Writes nothing if it is already so. */
function writeAttribute(element, name, value) {
    if (element.getAttribute(name) === value)
        return;
    if (value === null)
        element.removeAttribute(name);
    else
        element.setAttribute(name, value);
}
/** Adds or removes one class of the page's own element, with no record kept of it. */
function writeClass(element, name, on) {
    if (element.classList.contains(name) === on)
        return;
    keepSpelling(element, 'class', () => element.classList.toggle(name, on));
}
function writeStyle(element, property, value, priority = '') {
    if (element.style.getPropertyValue(property) === value)
        return;
    keepSpelling(element, 'style', () => element.style.setProperty(property, value, priority));
}
/** Changes to the page's own elements, which the scope takes back. The page's own changes stay. */
class Edits {
    #undos = new Map();
    constructor(scope) {
        scope.defer(() => {
            for (const element of this.#undos.keys())
                this.revert(element);
        });
    }
    /** `names` may hold several classes, with spaces between. */
    toggleClass(element, names, on) {
        for (const name of names.match(/\S+/g) ?? []) {
            const wasOn = element.classList.contains(name);
            if (wasOn === on)
                continue;
            this.#remember(element, `.${name}`, () => writeClass(element, name, wasOn));
            writeClass(element, name, on);
        }
    }
    /** An empty value removes the property. */
    setStyle(element, property, value) {
        const old = element.style.getPropertyValue(property);
        const priority = element.style.getPropertyPriority(property);
        this.#remember(element, `:${property}`, () => writeStyle(element, property, old, priority));
        writeStyle(element, property, value);
    }
    setAttribute(element, name, value) {
        const old = element.getAttribute(name);
        this.#remember(element, name, () => writeAttribute(element, name, old));
        writeAttribute(element, name, value);
    }
    /** Takes back the changes to one element now, and forgets it. */
    revert(element) {
        this.#undos.get(element)?.forEach((undo) => undo());
        this.#undos.delete(element);
    }
    /** Takes back the changes to elements that have left the page, so that they can be freed. */
    revertDetached() {
        for (const element of this.#undos.keys())
            if (!element.isConnected)
                this.revert(element);
    }
    #remember(element, key, undo) {
        const undos = this.#undos.get(element) ?? new Map();
        if (!undos.has(key))
            this.#undos.set(element, undos.set(key, undo));
    }
}

const NONE = -1;
/** Browsers round scroll positions but not boxes, so less than a pixel is no distance. */
const ROUNDING = 0.99;
function clamp(value, min, max) {
    return Math.max(min, Math.min(max, value));
}
/** Binary search for the last index that passes. Those that pass must come first. */
function searchLast(count, passes) {
    let low = NONE;
    let high = count;
    while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (passes(middle))
            low = middle;
        else
            high = middle;
    }
    return low;
}
/** The position at which a marker meets its offset line. */
function triggerAt(layout, index) {
    const { start, offset } = layout.spanAt(index);
    return start - offset;
}
/** The last marker that has reached its offset line. */
function lastReached(layout, tolerance = ROUNDING) {
    return searchLast(layout.count, (i) => triggerAt(layout, i) <= layout.position + tolerance);
}
/** A section runs from its marker to the next. */
function sectionAt(layout, index) {
    const own = layout.spanAt(index);
    const isLast = index === layout.count - 1;
    return {
        start: own.start,
        end: isLast ? Math.max(layout.end, own.end) : layout.spanAt(index + 1).start,
    };
}
/** The sections between the offset line and the far edge of the view, or `null` if none shows. */
function computeSight(layout) {
    const edge = layout.position + layout.size;
    const last = searchLast(layout.count, (i) => layout.spanAt(i).start < edge);
    if (last === NONE)
        return null;
    const first = clamp(lastReached(layout), 0, last);
    const line = layout.position + layout.spanAt(first).offset;
    const opening = sectionAt(layout, first);
    if (first === layout.count - 1 && opening.end <= line)
        return null;
    return { first, last, from: shareOf(opening, line), to: shareOf(sectionAt(layout, last), edge) };
}
/** How much has been read: 0 until the first marker reaches its line, 1 once the end shows. */
function computeProgress(layout) {
    if (layout.count === 0)
        return 0;
    const start = Math.max(0, triggerAt(layout, 0));
    const end = Math.min(layout.max, layout.end - layout.size);
    return layout.position >= end - ROUNDING ? 1 : shareOf({ start, end }, layout.position);
}
function shareOf({ start, end }, point) {
    return end > start ? clamp((point - start) / (end - start), 0, 1) : Number(point >= end);
}

// Content that `content-visibility: auto` skips has no style or layout. In Chromium, each question
// about it costs a pass over the whole page, so a question for every heading would take minutes.
/** Up to this many elements, asking about skipped ones is cheap enough. */
const FEW = 500;
const HIDDEN_BY_MARKUP = '[hidden], details:not([open]) > :not(summary)';
/** Elements that had no box when last asked. */
const knownHidden = new WeakSet();
/** Whether an element has a box and is not skipped. This question is always cheap. */
function isDrawn(element) {
    const answer = element.checkVisibility({ contentVisibilityAuto: true });
    if (answer)
        knownHidden.delete(element);
    return answer;
}
/** For an element that is not drawn, the ancestor that may be skipping it. */
function findSkipper(element) {
    const holder = lineageOf(element).find(isDrawn);
    return holder && styleOf(holder).contentVisibility === 'auto' ? holder : undefined;
}
/** Asks the browser whether an element has a box, and remembers the answer. */
function askForBox(element) {
    const answer = element.checkVisibility();
    knownHidden[answer ? 'delete' : 'add'](element);
    return answer;
}
/** Asks about all of these at once, if they are few. */
function askIfFew(elements) {
    if (elements.length <= FEW)
        elements.forEach(askForBox);
}
/** Whether a skipped element has a box, judged by its markup and by the last answer. */
function guessHasBox(element) {
    const isHidden = (it) => it.matches(HIDDEN_BY_MARKUP) ||
        (it.hasAttribute('style') && it.style.display === 'none');
    return !knownHidden.has(element) && !lineageOf(element).some(isHidden);
}
/** Whether an element has a box, or seems to if it is skipped. */
function hasBox(element) {
    return isDrawn(element) || (findSkipper(element) !== undefined && guessHasBox(element));
}

/**
 * An element's box, or `null` if it has none.
 *
 * Measuring inside content that `content-visibility: auto` skips would force its layout, and give
 * a box outside the room that the page keeps for it. Until it is in view, that room stands in.
 */
function getBox(element) {
    if (isDrawn(element))
        return element.getBoundingClientRect();
    const room = findSkipper(element)?.getBoundingClientRect();
    if (!room)
        return null;
    const { innerWidth, innerHeight } = windowOf(element);
    const isInView = room.bottom > 0 && room.top < innerHeight && room.right > 0 && room.left < innerWidth;
    if (!isInView)
        return guessHasBox(element) ? room : null;
    if (!askForBox(element))
        return null;
    const { x, y, width, height } = element.getBoundingClientRect();
    return new DOMRect(clamp(x, room.left, room.right), clamp(y, room.top, room.bottom), width, height);
}
function isSticky(element) {
    return isDrawn(element) && styleOf(element).position === 'sticky';
}
/** Runs `read` with sticky elements in their resting places. An animation does that with no DOM write. */
function atRest(elements, read) {
    const releases = elements
        .filter(isSticky)
        .map((element) => element.animate({ inset: ['auto', 'auto'] }, 1000));
    const result = read();
    for (const release of releases)
        release.cancel();
    return result;
}

const AXES = {
    y: {
        side: 'top',
        size: 'height',
        client: 'clientHeight',
        offset: 'offsetHeight',
        scroll: 'scrollHeight',
    },
    x: {
        side: 'left',
        size: 'width',
        client: 'clientWidth',
        offset: 'offsetWidth',
        scroll: 'scrollWidth',
    },
};
/** How much longer an element's content is than its box. */
function overflowOf(element, axis) {
    return element[AXES[axis].scroll] - element[AXES[axis].client];
}
/**
 * A window or a panel, along one axis. Positions count from where reading starts, in the
 * scroller's own pixels, whatever the writing direction and however it is scaled.
 */
class Scroller {
    axis;
    window;
    /** The element that scrolls, or `null` when the window does. */
    panel;
    /** The edge at which reading starts. */
    side;
    /** The panel, or the element that reports the window's sizes. */
    element;
    /** Whether the browser counts from the bottom, as in a `column-reverse` panel. */
    #isUpended;
    constructor(view, panel, axis) {
        const { documentElement, body, scrollingElement } = view.document;
        const style = styleOf(panel ?? body ?? documentElement);
        const isLeftward = style.writingMode.endsWith('-rl') || style.direction === 'rtl';
        this.axis = axis;
        this.window = view;
        this.panel = panel;
        this.side = axis === 'x' && isLeftward ? 'right' : AXES[axis].side;
        this.element = panel ?? scrollingElement ?? documentElement;
        this.#isUpended =
            !!panel &&
                axis === 'y' &&
                style.display.endsWith('flex') &&
                style.flexDirection === 'column-reverse';
    }
    /** What sends this scroller's `scroll` events. */
    get source() {
        return this.panel ?? this.window.document;
    }
    get size() {
        return this.element[AXES[this.axis].client];
    }
    get max() {
        return Math.max(0, overflowOf(this.element, this.axis));
    }
    get position() {
        if (this.axis === 'y')
            return (this.panel?.scrollTop ?? this.window.scrollY) + this.#origin;
        return (this.panel?.scrollLeft ?? this.window.scrollX) * this.#direction;
    }
    /** Jumps, even where CSS asks for smooth scrolling. */
    set position(position) {
        const native = (position - this.#origin) * this.#direction;
        (this.panel ?? this.window).scrollTo({ [AXES[this.axis].side]: native, behavior: 'instant' });
    }
    /** A ruler for the layout and position of this moment. Make a new one after either changes. */
    createRuler() {
        const { side, position, panel } = this;
        const { size } = AXES[this.axis];
        const { edge, scale } = this.#getView();
        return (element) => {
            if (element === panel)
                return { start: 0, end: this.max + this.size };
            const box = getBox(element);
            if (!box)
                return null;
            const start = position + ((box[side] - edge) * this.#direction) / scale;
            return { start, end: start + box[size] / scale };
        };
    }
    /** Where an element lies in the content, or would if it were not sticky. */
    locate(element) {
        return atRest([element], () => this.createRuler()(element));
    }
    get #origin() {
        return this.#isUpended ? this.max : 0;
    }
    get #direction() {
        return this.side === 'right' ? -1 : 1;
    }
    /** Where the view's leading edge is on the screen, and how much the content is magnified. */
    #getView() {
        const { panel, axis } = this;
        const inset = this.side === 'right' ? this.size : 0;
        if (!panel)
            return { edge: inset, scale: 1 };
        const box = panel.getBoundingClientRect();
        const drawn = box[AXES[axis].size];
        const laidOut = panel[AXES[axis].offset];
        // The laid-out size is rounded, so a difference under a pixel is not a scale.
        const scale = Math.abs(drawn - laidOut) >= 1 && drawn > 0 ? drawn / laidOut : 1;
        const border = axis === 'y' ? panel.clientTop : panel.clientLeft;
        return { edge: box[AXES[axis].side] + (border + inset) * scale, scale };
    }
}

/** Collects whatever must be undone, and undoes it in reverse order. */
class Scope {
    #undos = new Set();
    #closed = false;
    get closed() {
        return this.#closed;
    }
    /** Runs `undo` when the scope closes, or at once if it has. */
    defer(undo) {
        if (this.#closed)
            undo();
        else
            this.#undos.add(undo);
    }
    /** A scope that closes with this one, or sooner. */
    child() {
        const child = new Scope();
        const close = () => child.close();
        child.defer(() => this.#undos.delete(close));
        this.defer(close);
        return child;
    }
    listen(target, types, handler, options) {
        for (const type of [types].flat()) {
            target.addEventListener(type, handler, options);
            this.defer(() => target.removeEventListener(type, handler, options));
        }
    }
    /** Disconnects an observer when the scope closes. */
    own(observer) {
        this.defer(() => observer.disconnect());
        return observer;
    }
    close() {
        if (this.#closed)
            return;
        this.#closed = true;
        const undos = [...this.#undos].reverse();
        this.#undos.clear();
        for (const undo of undos)
            guard(undo);
    }
}
/** For listeners that must hear an event first, whoever stops it, and never cancel it. */
const OVERHEAR = { capture: true, passive: true };

/**
 * Calls back in the frame after an element is first seen or changes size.
 *
 * A size that changes twice in one frame is an error to an observer, and `content-visibility: auto`
 * does that. So the observer stands down from a change until the callback, which is free to write.
 */
function onResize(scope, elements, onChange) {
    const sizes = new WeakMap();
    const isNews = ({ target, borderBoxSize: [box] }) => {
        const [old, size] = [sizes.get(target), `${box.inlineSize} ${box.blockSize}`];
        sizes.set(target, size);
        return size !== old;
    };
    const observe = () => {
        for (const element of elements)
            observer.observe(element, { box: 'border-box' });
    };
    const report = nextFrame(scope, () => {
        observe();
        onChange();
    });
    const observer = new ResizeObserver((entries) => {
        if (entries.filter(isNews).length === 0)
            return;
        observer.disconnect();
        report();
    });
    scope.own(observer);
    observe();
}

/** Far enough to stand for "all the way" in a root margin. */
const FAR = 1e6;
/** How far an element may stray unnoticed, in pixels. */
const SLACK = 1;
/** Calls back in the frame after a scroller or its content changes size. */
function watchSizes(scope, scroller, content, onChange) {
    const { body, documentElement } = scroller.window.document;
    const elements = [scroller.panel ?? body ?? documentElement, ...content];
    const getSizes = () => elements.map((it) => [it.clientWidth, it.clientHeight, it.scrollHeight].join()).join();
    const report = nextFrame(scope, onChange);
    // The first report is news only if a size has changed by then.
    let firstSizes = getSizes();
    onResize(scope, elements, () => {
        const isNews = firstSizes === null || firstSizes !== getSizes();
        firstSizes = null;
        if (isNews)
            onChange();
    });
    scope.listen(scroller.window, 'resize', report);
    // These change a panel's content without changing the panel's own size.
    scope.listen(scroller.source, ['load', 'toggle', 'contentvisibilityautostatechange'], report, OVERHEAR);
}
/**
 * Calls back when an element may have moved in the view, whatever moved it. A line runs just
 * before the element's start and another just after, and any move crosses one of them.
 */
function watchPlace(scope, scroller, element, onMove) {
    const start = scroller.createRuler()(element)?.start;
    if (start === undefined || element === scroller.panel)
        return;
    const beyondView = start - scroller.position - scroller.size;
    const trailingSide = { top: 2, left: 1, right: 3 }[scroller.side];
    for (const line of [Math.floor(beyondView - SLACK), Math.ceil(beyondView + SLACK)]) {
        const rootMargin = [0, 1, 2, 3]
            .map((side) => `${side === trailingSide ? line : FAR}px`)
            .join(' ');
        scope
            .own(new IntersectionObserver(onMove, { root: scroller.source, rootMargin }))
            .observe(element);
    }
}

/** Knows when to update. This is where the engine listens to scrolling. */
class Monitor {
    #scope;
    #options;
    #scroller;
    #binding;
    constructor(scope, options) {
        this.#scope = scope;
        this.#options = options;
        this.#scroller = options.findScroller();
        this.#binding = this.#bind();
    }
    get scroller() {
        return this.#scroller;
    }
    /** Moves to another scroller, if the layout has made another one the right one. */
    relocate() {
        const found = this.#options.findScroller();
        if (found.source === this.#scroller.source && found.side === this.#scroller.side)
            return;
        this.#binding.close();
        this.#scroller = found;
        this.#binding = this.#bind();
    }
    #bind() {
        const scope = this.#scope.child();
        const options = this.#options;
        const scroller = this.#scroller;
        const onScroll = throttle(scope, options.throttle ?? 0, () => options.onScroll());
        const onLayout = () => {
            this.relocate();
            options.onLayout();
        };
        const hear = ({ target }) => {
            if (target === scroller.source || target === scroller.window)
                onScroll();
            // A panel of fixed height can fill up with no change of size to tell us.
            else if (target === options.findScroller().source)
                onLayout();
        };
        // Capturing puts us ahead of the page's own handlers, which then find the classes right.
        scope.listen(scroller.panel ?? scroller.window, 'scroll', hear, OVERHEAR);
        watchSizes(scope, scroller, options.content, onLayout);
        return scope;
    }
}

/** The root's overflow always belongs to the window, and the body's does unless the root has its own. */
function standsForWindow(element) {
    const { documentElement, body } = element.ownerDocument;
    if (element === documentElement)
        return true;
    if (element !== body)
        return false;
    return (styleOf(documentElement).overflow === 'visible' ||
        (!canScroll(body, 'y') && !canScroll(body, 'x')));
}
function canScroll(element, axis) {
    const overflow = styleOf(element)[axis === 'y' ? 'overflowY' : 'overflowX'];
    // `overflow-x: hidden` makes the other axis `auto` on many wrappers that never scroll.
    return (overflow === 'auto' || overflow === 'scroll') && overflowOf(element, axis) > 1;
}
/** Whether the reader can scroll this element, as a panel of its own. */
function isPanel(element, axis) {
    return canScroll(element, axis) && !standsForWindow(element);
}
/** The scroller that `container` names, or else the nearest one at or around `content`. */
function findScroller(content, axis, container) {
    const named = container == null ? null : resolveContainer(container, content);
    if (isWindow(named))
        return new Scroller(named, null, axis);
    const panel = named ?? lineageOf(content).find((element) => isPanel(element, axis));
    return new Scroller(windowOf(panel ?? content), panel && !standsForWindow(panel) ? panel : null, axis);
}
function resolveContainer(container, near) {
    if (typeof container === 'string')
        return findElement(container, near);
    if (isWindow(container) || isElement(container))
        return container;
    if ('defaultView' in container)
        return container.defaultView;
    return container[0] ? resolveContainer(container[0], near) : null;
}

/**
 * Runs `start` whenever an element is in a document, with a scope that closes when it leaves.
 * Between times only the element's own observer is left, so nothing keeps it alive.
 */
function whileConnected(scope, element, start) {
    let stay = null;
    const check = () => {
        if (scope.closed || element.isConnected === (stay !== null))
            return;
        stay?.close();
        stay = element.isConnected ? scope.child() : null;
        if (stay)
            start(stay);
    };
    onResize(scope, [element], check);
    check();
    return check;
}

const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+))\s*(px|ms|s)?$/;
function parseJson(source) {
    // People swap the quotes to fit JSON into an attribute.
    for (const json of [source, source.replaceAll("'", '"')]) {
        try {
            return JSON.parse(json);
        }
        catch {
            continue;
        }
    }
    return undefined;
}
/** Everything that a person may have meant by a value, the likeliest first. */
function readingsOf(source) {
    const trimmed = source.trim();
    const lower = trimmed.toLowerCase();
    const number = NUMBER.exec(lower);
    if (lower === '' || lower === 'true')
        return [true, trimmed];
    if (lower === 'false')
        return [false, trimmed];
    if (number)
        return [Number(number[1]) * (number[2] === 's' ? 1000 : 1), trimmed];
    return [/^[[{]/.test(trimmed) ? parseJson(trimmed) : undefined, trimmed];
}
/** XHTML has no bare attributes, and writes the name as the value instead. */
function getValue(element, attribute) {
    const value = element.getAttribute(attribute);
    return value === attribute ? '' : value;
}
/** An attribute's value as it was meant, or `undefined` if no reading of it passes the check. */
function parseValue(source, check) {
    const choice = check.choices?.find((it) => String(it).toLowerCase() === source.trim().toLowerCase());
    return [...readingsOf(source), choice].find((value) => value !== undefined && check.accepts(value));
}
/** The options that an element gives as `data-*` attributes, in kebab case. */
function readAttributes(plugin, checks, element) {
    const options = {};
    for (const [name, check] of Object.entries(checks)) {
        const attribute = `data-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
        const source = getValue(element, attribute);
        if (source === null)
            continue;
        options[name] = parseValue(source, check) ?? refuse(plugin, name, source, check);
    }
    return options;
}
/** The options that one attribute gives as a JSON object. A bare attribute gives none. */
function readJsonAttribute(plugin, element, attribute) {
    const source = getValue(element, attribute) ?? '';
    const [value] = readingsOf(source);
    if (value === true)
        return {};
    return isRecord(value) ? value : refuse(plugin, attribute, source, { takes: 'a JSON object' });
}

function withoutFragment(url) {
    return url.split('#', 1)[0];
}
function decode(fragment) {
    // Run by run, so that one stray `%` does not spoil the rest.
    return fragment.replace(/(%[\da-f]{2})+/gi, (run) => {
        try {
            return decodeURIComponent(run);
        }
        catch {
            return run;
        }
    });
}
/** The element that a fragment names, looked up as a browser does: as written, then decoded. */
function findByFragment(fragment, near) {
    if (!fragment)
        return null;
    const page = near.ownerDocument;
    const find = (name) => rootOf(near).getElementById(name) ??
        page.getElementById(name) ??
        [...page.getElementsByName(name)].find((element) => element.localName === 'a');
    return find(fragment) ?? find(decode(fragment)) ?? null;
}
/** The fragment of an `href` that points into this page. A bare `#id` does, whatever `<base>` says. */
function getFragment(href, near) {
    const address = href?.trim() ?? '';
    const mark = address.indexOf('#');
    if (mark < 0)
        return null;
    const isThisPage = mark === 0 ||
        (URL.canParse(address, near.baseURI) &&
            withoutFragment(new URL(address, near.baseURI).href) ===
                withoutFragment(near.ownerDocument.URL));
    return isThisPage ? address.slice(mark + 1) : null;
}
/** The element that a link points to, or `null` for a link to nothing or to another page. */
function findLinkTarget(link, href = link.getAttribute('href')) {
    return findByFragment(getFragment(href, link) ?? '', link);
}
/** A fragment that finds this id again after it has been through the address bar. */
function toFragment(id) {
    const isAmbiguous = id.includes('%') && /[^!-~]|["<>`]/.test(id);
    return isAmbiguous ? encodeURIComponent(id.toWellFormed()) : id;
}
/** This page's address with another fragment, or with none. */
function getAddress(view, fragment) {
    return withoutFragment(view.location.href) + (fragment && `#${fragment}`);
}
/** Returns a function that gives an id's `href`. Under a `<base>`, a bare fragment would leave the page. */
function createHrefMaker(near) {
    const hasBase = near.ownerDocument.querySelector('base[href]') !== null;
    const page = hasBase ? getAddress(windowOf(near), '') : '';
    return (id) => `${page}#${toFragment(id)}`;
}

/** One kind of news. A listener that throws does not keep it from the others. */
class Signal {
    #listeners = new Set();
    listen(scope, listener) {
        this.#listeners.add(listener);
        scope.defer(() => this.#listeners.delete(listener));
    }
    send(...args) {
        for (const listener of this.#listeners)
            guard(() => listener(...args));
    }
}

/** Attributes that can change which elements are headings, what they say, or where links go. */
const ATTRIBUTES = [
    ...['id', 'class', 'style', 'hidden', 'href', 'data-target', 'alt'],
    ...['aria-hidden', 'aria-label', 'data-nav-ignore', 'data-nav-label'],
];
/** Calls back in the next frame when elements of interest are added, removed or changed. */
function watchContent(scope, root, watch, onChange) {
    // Here `:scope` would mean each node in turn. Without it, the selector only matches more.
    const selector = watch.selector.replaceAll(':scope', '*');
    const holdsOne = (node) => isElement(node) && (node.matches(selector) || node.querySelector(selector) !== null);
    const matters = (record) => {
        const element = isElement(record.target) ? record.target : record.target.parentElement;
        if (element && watch.isOurs?.(element))
            return false;
        const match = element?.closest(selector);
        if (match && match !== root && root.contains(match))
            return true;
        if (record.type === 'attributes')
            return holdsOne(record.target) || !!watch.isKnown?.(record.target);
        return [...record.addedNodes, ...record.removedNodes].some(holdsOne);
    };
    const report = nextFrame(scope, onChange);
    const review = (records) => {
        if (records.some(matters))
            report();
    };
    const observer = scope.own(new MutationObserver(review));
    const observe = () => observer.observe(root, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ATTRIBUTES,
    });
    observe();
    let depth = 0;
    return (edit) => {
        review(observer.takeRecords());
        observer.disconnect();
        depth++;
        try {
            edit();
        }
        finally {
            if (--depth === 0 && !scope.closed)
                observe();
        }
    };
}

/** For each of some sorted ranges, the nearest earlier one that is still open where it starts. */
function linkEnclosing(ranges) {
    const enclosing = [];
    ranges.forEach(({ start }, index) => {
        let open = index - 1;
        while (open !== NONE && ranges[open].end <= start)
            open = enclosing[open];
        enclosing.push(open);
    });
    return enclosing;
}
/** The markers whose own box lies across the offset line, outermost first. */
function findAcrossLine(layout, enclosing) {
    const found = [];
    for (let index = lastReached(layout); index !== NONE; index = enclosing[index]) {
        const { end, offset } = layout.spanAt(index);
        if (end - offset > layout.position + ROUNDING)
            found.unshift(index);
    }
    return found;
}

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

exports.Edits = Edits;
exports.FEW = FEW;
exports.Monitor = Monitor;
exports.NONE = NONE;
exports.OVERHEAR = OVERHEAR;
exports.ROUNDING = ROUNDING;
exports.Scope = Scope;
exports.Scroller = Scroller;
exports.Signal = Signal;
exports.Tracker = Tracker;
exports.amount = amount;
exports.askIfFew = askIfFew;
exports.atRest = atRest;
exports.axis = axis;
exports.callback = callback;
exports.check = check;
exports.clamp = clamp;
exports.computeProgress = computeProgress;
exports.computeSight = computeSight;
exports.container = container;
exports.createElement = createElement;
exports.createHrefMaker = createHrefMaker;
exports.debounce = debounce;
exports.describe = describe;
exports.either = either;
exports.element = element;
exports.findByFragment = findByFragment;
exports.findElement = findElement;
exports.findElements = findElements;
exports.findLinkTarget = findLinkTarget;
exports.findScroller = findScroller;
exports.flag = flag;
exports.getAddress = getAddress;
exports.getAmount = getAmount;
exports.getFragment = getFragment;
exports.guard = guard;
exports.hasBox = hasBox;
exports.isDrawn = isDrawn;
exports.isElement = isElement;
exports.isPanel = isPanel;
exports.isRecord = isRecord;
exports.lastReached = lastReached;
exports.later = later;
exports.lineageOf = lineageOf;
exports.listOf = listOf;
exports.nextFrame = nextFrame;
exports.number = number;
exports.onResize = onResize;
exports.oneOf = oneOf;
exports.parseValue = parseValue;
exports.readAttributes = readAttributes;
exports.readJsonAttribute = readJsonAttribute;
exports.refuse = refuse;
exports.resolveContainer = resolveContainer;
exports.resolveOptions = resolveOptions;
exports.rootOf = rootOf;
exports.searchLast = searchLast;
exports.sectionAt = sectionAt;
exports.selector = selector;
exports.size = size;
exports.styleOf = styleOf;
exports.text = text;
exports.toFragment = toFragment;
exports.triggerAt = triggerAt;
exports.watchContent = watchContent;
exports.watchPlace = watchPlace;
exports.watchSizes = watchSizes;
exports.whileConnected = whileConnected;
exports.windowOf = windowOf;
exports.writeAttribute = writeAttribute;
exports.writeClass = writeClass;
