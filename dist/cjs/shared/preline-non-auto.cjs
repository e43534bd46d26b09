/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var tracker = require('./tracker.cjs');
var keepInSight = require('./keep-in-sight.cjs');
var guide = require('./guide.cjs');
var pairing = require('./pairing.cjs');

/** Each section that a nav links to, with the first link to it. `parent` selects what holds them. */
function findSections(nav, parent) {
    const holder = parent ? tracker.findElement(parent, nav) : null;
    const pairs = new Map();
    // An icon's `<use>` has an `href` too.
    for (const link of nav.querySelectorAll('[href]:not(use)')) {
        const section = tracker.findLinkTarget(link);
        if (section && !pairs.has(section) && holder?.contains(section) !== false) {
            pairs.set(section, [link]);
        }
    }
    return pairs;
}

const PROPERTY = '--scrollspy-offset';
/** The class `[--scrollspy-offset:100]`, or the attribute `--scrollspy-offset:100`. */
const WRITTEN = /^\[?--scrollspy-offset:(-?[\d.]+)/;
function getVariable(element) {
    return element ? tracker.styleOf(element).getPropertyValue(PROPERTY) : '';
}
/** An element's `--scrollspy-offset` in pixels, or 0. */
function readOffset(element) {
    const variable = getVariable(element);
    const written = [...element.classList, ...element.getAttributeNames()]
        .map((name) => WRITTEN.exec(name)?.[1])
        .find(Boolean);
    // Under Tailwind the class sets the variable, and a breakpoint's class may override it.
    const isVariableOwn = variable !== '' && variable !== getVariable(element.parentElement);
    return parseFloat(written && !isVariableOwn ? written : variable) || 0;
}

/** Keeps a nav's `active` link true to the page, and follows its clicks. */
function spy(scope, options) {
    const { nav, parent } = options;
    const getOffset = (section) => readOffset(section) || readOffset(nav);
    let holder = nav.ownerDocument.documentElement;
    const tracker$1 = new tracker.Tracker(scope, {
        findScroller: () => tracker.findScroller(holder, 'y', parent),
        getOffset,
        rule: pickClosing,
    });
    const pairing$1 = new pairing.Pairing(scope, tracker$1, {
        near: nav,
        selector: '[id], [href]',
        findPairs: () => findSections(nav, parent),
    });
    pairing$1.changed.listen(scope, () => {
        const [first] = pairing$1.pairs.keys();
        holder = (first && tracker.lineageOf(first)[1]) ?? holder;
    });
    const guide$1 = new guide.Guide(scope, tracker$1, {
        near: nav,
        getOffset,
        holds: (element) => pairing$1.pairs.has(element),
    });
    highlight(scope, tracker$1, pairing$1, options);
    followClicks(scope, guide$1, pairing$1, options);
    pairing$1.refresh();
    if (!scope.closed)
        guide$1.followDeepLink();
}
/** The short closing section whose turn it is, if any. */
function pickClosing(layout) {
    const picked = keepInSight.strategies.top(layout);
    return picked > Math.max(0, tracker.lastReached(layout)) ? picked : tracker.NONE;
}
function highlight(scope, tracker$1, pairing, options) {
    const edits = new tracker.Edits(scope);
    const keeper = new keepInSight.SightKeeper(scope, options.nav, () => tracker$1.boxed[0]);
    /** The active link and its group's. Until there is one, the markup's `active` stands. */
    let lit;
    pairing.changed.listen(scope, () => edits.revertDetached());
    tracker$1.updated.listen(scope, ({ active, markers, reached, across }) => {
        // Once a link is lit, Preline never goes back to none.
        const last = lit ? Math.max(0, reached) : reached;
        const index = options.ignoreScrollUp ? (across.at(-1) ?? tracker.NONE) : last;
        const [link] = pairing.pairs.get(active ?? markers[index]) ?? [];
        if (!link || link === lit?.[0])
            return;
        const previous = lit ?? [...options.nav.querySelectorAll('[href].active')];
        const isNews = lit !== undefined || !previous.includes(link);
        const next = [link, link.closest('[data-hs-scrollspy-group]')?.querySelector('[href]') ?? link];
        lit = next;
        pairing.quietly(() => {
            for (const it of [...previous, ...next])
                edits.toggleClass(it, 'active', next.includes(it));
        });
        keeper.show(link);
        if (isNews)
            options.afterScroll(link);
    });
}
function followClicks(scope, guide, pairing, options) {
    let latest;
    keepInSight.onLinkClick(scope, options.nav, (link, event) => {
        if (link.matches('[href="#"], [href="javascript:;"]'))
            return event.preventDefault();
        const section = tracker.findLinkTarget(link);
        // It may have arrived within this frame.
        if (section && !pairing.pairs.has(section))
            pairing.refresh();
        if (!section || !pairing.pairs.has(section))
            return;
        event.preventDefault();
        latest = event;
        const go = () => {
            if (latest === event && !scope.closed)
                guide.followLink(link, section);
        };
        const delay = options.beforeScroll();
        if (typeof delay?.then === 'function')
            delay.then(go, console.error);
        else
            go();
    });
}

const NAME = 'HSScrollspy';
const PARENT = 'data-hs-scrollspy-scrollable-parent';
/** The navs that start by themselves. */
const AUTOMATIC = '[data-hs-scrollspy]:not(.--prevent-on-load-init)';
const records = new WeakMap();
/** Preline's own bundle may be on the page too. It shares this list, and replaces it at times. */
function getCollection() {
    return (window.$hsScrollspyCollection ??= []);
}
/** Marks the link to the section that the reader is in. It stands in for Preline's Scrollspy. */
class HSScrollspy {
    /** The nav. */
    el;
    options;
    #scope = new tracker.Scope();
    #parent;
    #handlers = new Map();
    /** Takes the place of the instance that the nav has, if any. */
    constructor(el, options) {
        if (!tracker.isElement(el)) {
            throw new TypeError(`${NAME}: got ${tracker.describe(el)} as the nav, but takes an element.`);
        }
        const parent = el.getAttribute(PARENT) || null;
        if (parent && !tracker.selector.accepts(parent))
            tracker.refuse(NAME, PARENT, parent, tracker.selector);
        this.el = el;
        this.#parent = parent;
        this.options = [tracker.readJsonAttribute(NAME, el, 'data-hs-scrollspy-options'), options].reduce((base, given) => tracker.resolveOptions(NAME, { ignoreScrollUp: tracker.flag }, base, given), { ignoreScrollUp: false });
        HSScrollspy.getInstance(el, true)?.element.destroy();
        const record = { id: el.id || getCollection().length + 1, element: this };
        records.set(el, record);
        this.#scope.defer(() => records.delete(el));
        tracker.whileConnected(this.#scope, el, (scope) => {
            getCollection().push(record);
            scope.defer(() => {
                window.$hsScrollspyCollection = getCollection().filter((it) => it !== record);
            });
            spy(scope, {
                ...this.options,
                nav: el,
                parent,
                beforeScroll: () => this.#emit('beforeScroll', el),
                afterScroll: (link) => this.#emit('afterScroll', link),
            });
        });
    }
    /** Starts every nav in the markup that has no instance. */
    static autoInit() {
        for (const nav of document.querySelectorAll(AUTOMATIC)) {
            if (!HSScrollspy.getInstance(nav))
                tracker.guard(() => new HSScrollspy(nav));
        }
    }
    static getInstance(target, isInstance = false) {
        const nav = target && tracker.findElement(target, document.documentElement);
        const record = nav && (records.get(nav) ?? getCollection().find(({ element }) => element.el === nav));
        if (!record)
            return null;
        return isInstance ? record : nav;
    }
    get links() {
        return this.el.querySelectorAll('[href]');
    }
    /** The elements that the links point to, in the order of the links. */
    get sections() {
        return [...findSections(this.el, this.#parent).keys()];
    }
    /** Sets the one handler of an event. `beforeScroll` gets the nav, and `afterScroll` the link. */
    on(name, handler) {
        this.#handlers.set(name, handler);
    }
    /** Stops, and gives the links their first classes back. */
    destroy() {
        this.#scope.close();
    }
    #emit(name, element) {
        const answer = tracker.guard(() => this.#handlers.get(name)?.(element));
        const init = { bubbles: true, cancelable: true, detail: { payload: this.el } };
        element.dispatchEvent(new CustomEvent(`${name}.hs.scrollspy`, init));
        return answer;
    }
}

exports.AUTOMATIC = AUTOMATIC;
exports.HSScrollspy = HSScrollspy;
