/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var $ = require('jquery');
var tracker = require('./shared/tracker.cjs');
var selectors = require('./shared/selectors.cjs');
var markup = require('./shared/markup.cjs');
var events = require('./shared/events.cjs');
var pin = require('./shared/pin.cjs');
var pairing = require('./shared/pairing.cjs');

/** The sum of some of an element's CSS lengths, in pixels. One that is `auto` counts as 0. */
function sumLengths(element, ...properties) {
    const style = tracker.styleOf(element);
    return properties.reduce((sum, it) => sum + (parseFloat(style.getPropertyValue(it)) || 0), 0);
}
function getPaddingHeight(element) {
    return sumLengths(element, 'padding-top', 'padding-bottom');
}
/** An element's height without its padding and border. */
function getContentHeight(element) {
    const height = sumLengths(element, 'height');
    if (tracker.styleOf(element).boxSizing !== 'border-box')
        return height;
    const borders = sumLengths(element, 'border-top-width', 'border-bottom-width');
    return height - borders - getPaddingHeight(element);
}
/**
 * How far below its place in a panel a marker seems to be, when its top margin's edge is measured
 * from its offset parent. A positioned wrapper inside the panel is passed over.
 */
function getOffsetParentShift(marker, panel) {
    let parent = marker;
    do
        parent = parent.offsetParent;
    while (parent && !parent.contains(panel));
    const margin = sumLengths(marker, 'margin-top');
    if (parent === panel)
        return -margin;
    const isPage = parent === panel.ownerDocument.body && tracker.styleOf(parent).position === 'static';
    const origin = new tracker.Scroller(tracker.windowOf(panel), isPage ? null : parent, 'y');
    return (origin.createRuler()(panel)?.start ?? 0) + panel.clientTop - margin;
}

/** The line, some way above the end of the content, on which a pinned element comes to stand. */
class Floor {
    #element;
    #edits;
    /** The scroll position at which the pinned element meets the floor. */
    #impact = Infinity;
    #placed = null;
    constructor(scope, element) {
        this.#element = element;
        this.#edits = new tracker.Edits(scope);
    }
    /** For an element that is pinned. */
    isHit(scroller, bottom) {
        const { position, start, limit } = this.#measure(scroller, bottom);
        this.#impact = position + limit - start;
        return start >= limit;
    }
    /** For an element on the floor. `false` means only that `isHit` must be asked again. */
    isStillHit(scroller, bottom) {
        return scroller.position >= this.#impact && this.#isInPlace(scroller, bottom);
    }
    /** Stands the element on the floor. Writes nothing if it is there already. */
    place(scroller, bottom) {
        if (this.#isInPlace(scroller, bottom))
            return;
        const element = this.#element;
        const { position } = scroller;
        // An element that hangs over the end would lengthen the content, and so lower its own floor.
        this.lift();
        const styles = tracker.styleOf(element).position === 'static' ? { position: 'relative' } : {};
        this.#write(styles);
        const { start, limit } = this.#measure(scroller, bottom);
        styles.top = `${sumLengths(element, 'top') + limit - start}px`;
        this.#write(styles);
        if (scroller.position !== position)
            scroller.position = position;
        this.#placed = { styles, signature: this.#measure(scroller, bottom).signature };
    }
    /** Takes the element off the floor, and returns what puts it back. */
    lift() {
        const placed = this.#placed;
        this.#placed = null;
        this.#edits.revert(this.#element);
        return () => {
            this.#placed = placed;
            if (placed)
                this.#write(placed.styles);
        };
    }
    #write(styles) {
        for (const [name, value] of Object.entries(styles)) {
            this.#edits.setStyle(this.#element, name, value);
        }
    }
    #isInPlace(scroller, bottom) {
        return this.#placed?.signature === this.#measure(scroller, bottom).signature;
    }
    #measure(scroller, bottom) {
        const element = this.#element;
        // An element that only follows a panel from outside has its floor in the page.
        const frame = scroller.source.contains(element)
            ? scroller
            : new tracker.Scroller(scroller.window, null, 'y');
        const start = frame.createRuler()(element)?.start ?? 0;
        const limit = frame.max + frame.size - bottom - getContentHeight(element);
        const signature = [start, limit, frame.size, frame.element.clientWidth].map(Math.round).join();
        return { position: scroller.position, start, limit, signature };
    }
}

/** Moves an element through its three stages, one at a time, whenever it is asked to look. */
class Affixer {
    stage;
    #scope;
    #options;
    #edits;
    #floor;
    /** How far back over the threshold the browser scrolled when the element left the flow. */
    #recoil = null;
    /** The top offset as it was when the element left the top. */
    #restingTop;
    #isUpdating = false;
    constructor(scope, options) {
        this.#scope = scope;
        this.#options = options;
        this.#edits = new tracker.Edits(scope);
        this.#floor = new Floor(scope, options.element);
        this.stage = options.stage;
        if (this.stage)
            this.#show(this.stage);
    }
    update(scroller) {
        if (this.#isUpdating || this.#scope.closed || !this.#options.element.checkVisibility())
            return;
        this.#isUpdating = true;
        try {
            this.#advance(scroller);
        }
        finally {
            this.#isUpdating = false;
        }
    }
    #advance(scroller) {
        const top = this.#options.getTop();
        const bottom = this.#options.getBottom();
        if (top !== undefined && this.#isAtTop(scroller, top)) {
            if (this.stage !== 'bottom' || this.#enter('pinned'))
                this.#enter('top');
            return;
        }
        if (this.stage === 'top') {
            if (!this.#enter('pinned'))
                return;
            const { position } = scroller;
            this.#restingTop = top;
            this.#recoil = top !== undefined && position > 0 && position <= top ? top - position : null;
        }
        if (bottom === undefined || !this.#isAtBottom(scroller, bottom, top !== undefined)) {
            this.#enter('pinned');
        }
        else if (this.#enter('bottom')) {
            this.#floor.place(scroller, bottom);
        }
    }
    #isAtTop(scroller, top) {
        const { position } = scroller;
        if (position > top) {
            this.#recoil = null;
            return false;
        }
        if (this.stage === 'top' || this.stage === null)
            return true;
        // Going back to the top for a scroll that pinning caused would start a flicker.
        if (this.#recoil !== null && position >= top - this.#recoil)
            return false;
        // So would a threshold that is read from the element itself, and moves with it.
        if (top === this.#restingTop)
            return true;
        return position <= (this.#tryOut('top', scroller, this.#options.getTop) ?? -Infinity);
    }
    #isAtBottom(scroller, bottom, hasTop) {
        const floor = this.#floor;
        if (this.stage === 'pinned')
            return floor.isHit(scroller, bottom);
        // With no top offset, Bootstrap lets go only once the whole view has left the bottom part.
        if (!hasTop && scroller.position > scroller.max - bottom)
            return true;
        if (this.stage === 'bottom' && floor.isStillHit(scroller, bottom))
            return true;
        return this.#tryOut('pinned', scroller, () => floor.isHit(scroller, bottom));
    }
    /** Says whether the element is now in that stage. */
    #enter(stage) {
        if (stage === this.stage)
            return true;
        if (!this.#options.mayEnter(stage) || this.#scope.closed)
            return false;
        this.stage = stage;
        this.#show(stage);
        this.#options.onEnter(stage);
        return !this.#scope.closed;
    }
    /** Reads the page as it would be in another stage. */
    #tryOut(stage, scroller, read) {
        const { position } = scroller;
        const putBack = this.#floor.lift();
        this.#show(stage);
        const result = read();
        this.#show(this.stage);
        putBack();
        if (scroller.position !== position)
            scroller.position = position;
        return result;
    }
    #show(stage) {
        const { element, classes } = this.#options;
        if (stage !== 'bottom')
            this.#floor.lift();
        for (const [it, name] of Object.entries(classes)) {
            this.#edits.toggleClass(element, name, it === stage);
        }
    }
}

/** An instance's tie to its element and to jQuery, through which pages reach into Bootstrap's plugins. */
class Host {
    $;
    subject;
    /** The subject, or the body that stands for it. */
    element;
    /** Closes when the instance is destroyed. */
    scope = new tracker.Scope();
    /** Catches up at once if the element has just joined or left the document. */
    checkPresence = () => { };
    #key;
    #running;
    /** `key` names both the instance's data and its events' namespace, as `bs.affix` does. */
    constructor($, subject, key, instance) {
        this.$ = $;
        this.subject = subject;
        this.element = tracker.isElement(subject)
            ? subject
            : ('document' in subject ? subject.document : subject).body;
        this.#key = key;
        if ($.data(subject, key))
            return;
        $.data(subject, key, instance);
        this.scope.defer(() => $.data(subject, key) === instance && $.removeData(subject, key));
    }
    findScroller(container) {
        return tracker.findScroller(this.element, 'y', container);
    }
    /** Runs `start` whenever the element is in a document. */
    run(start) {
        if (this.scope.closed)
            return;
        this.#running = this.scope.child();
        this.checkPresence = tracker.whileConnected(this.#running, this.element, start);
    }
    /**
     * Binds a jQuery handler where Bootstrap has one. Pages trigger it to ask for an update, and
     * unbind it to stop the plugin. The returned function says whether the plugin should go on.
     */
    bind(scope, { panel, window }, type, handler) {
        const $ = this.$;
        const target = panel ?? window;
        const events = `${type}.${this.#key}`;
        $(target).on(events, handler);
        scope.defer(() => $(target).off(events, handler));
        return () => {
            const isBound = !!$._data(target, 'events')?.[type]?.some((it) => it.handler === handler);
            if (!isBound)
                this.#running?.close();
            return isBound;
        };
    }
    /** jQuery sends no DOM event for `trigger('scroll')`, so the engine cannot hear it. */
    bindScroll(scope, scroller, update) {
        return this.bind(scope, scroller, 'scroll', ({ originalEvent }) => {
            if (!originalEvent)
                update();
        });
    }
}

const BREAKPOINTS = { sm: 576, md: 768, lg: 992, xl: 1200, xxl: 1400 };
/** Bootstrap also takes an empty target, and an id that CSS does not, such as `#1st`. */
const isLooseTarget = (value) => typeof value === 'string' && /^(#[\w-]+)?$/.test(value);
function getScrollSpyChecks($) {
    const { takes, accepts } = selectors.orJQuerySelector($, tracker.element);
    const target = tracker.check(takes, (value) => accepts(value) || isLooseTarget(value));
    return { target, offset: tracker.amount };
}
/** Bootstrap does arithmetic on an offset, so a number in a string works. */
function toNumber(value) {
    return typeof value === 'string' && value.trim() ? Number(value) : value;
}
const isOffset = (value) => tracker.amount.accepts(toNumber(value));
// To Bootstrap, a side that is empty, `false` or NaN has no offset.
const affixChecks = {
    offset: tracker.check('a number, a function, or { top, bottom } of those', (value) => tracker.isRecord(value)
        ? [value.top, value.bottom].every((it) => !it || isOffset(it))
        : isOffset(value)),
    target: tracker.container,
    sticky: tracker.flag,
    offsetTop: tracker.amount,
    breakpoint: tracker.either(tracker.size, tracker.oneOf(...Object.keys(BREAKPOINTS))),
};

const CLASSES = { pinned: 'affix', top: 'affix-top', bottom: 'affix-bottom' };
/** Gives an element the three classes and six events of Bootstrap 3's Affix. */
class Affix {
    /** A change of `offset` takes effect on the next check. */
    options;
    $element;
    $target;
    #host;
    #affixer;
    #checkSoon;
    constructor($, subject, options, affixed = null) {
        const host = (this.#host = new Host($, subject, 'bs.affix', this));
        this.options = options;
        this.$element = $(host.element);
        this.$target = $(this.#findScroller().panel ?? window);
        this.#checkSoon = tracker.nextFrame(host.scope, () => this.checkPosition());
        this.#affixer = new Affixer(host.scope, {
            element: host.element,
            classes: CLASSES,
            stage: affixed === false ? 'pinned' : affixed,
            getTop: () => this.#getOffset('top'),
            getBottom: () => this.#getOffset('bottom'),
            mayEnter: (stage) => this.#announce('affix', stage),
            onEnter: (stage) => this.#announce('affixed', stage),
        });
        host.run((scope) => this.#watch(scope));
    }
    get affixed() {
        const { stage } = this.#affixer;
        return stage !== 'pinned' && stage;
    }
    /** Pages set this to `null`, to have the next check announce the state afresh. */
    set affixed(affixed) {
        this.#affixer.stage = affixed === false ? 'pinned' : affixed;
    }
    /** Brings the state up to date, now. */
    checkPosition() {
        this.#affixer.update(this.#findScroller());
    }
    /** Does so once the handlers of the current event have run. */
    checkPositionWithEventLoop() {
        this.#checkSoon();
    }
    destroy() {
        this.#host.scope.close();
    }
    #watch(scope) {
        const host = this.#host;
        const check = () => isWanted() && this.checkPosition();
        const { scroller } = new tracker.Monitor(scope, {
            findScroller: () => this.#findScroller(),
            content: [host.element],
            onScroll: check,
            onLayout: check,
        });
        const isWanted = host.bindScroll(scope, scroller, () => this.checkPosition());
        // A click may change what an offset function gives.
        host.bind(scope, scroller, 'click', () => this.checkPositionWithEventLoop());
        this.checkPosition();
    }
    #findScroller() {
        return this.#host.findScroller(this.options.target);
    }
    #getOffset(side) {
        const { offset } = this.options;
        const amount = typeof offset === 'object' ? offset[side] : offset;
        // Bootstrap's manual has functions store their answer on `this`, the offsets object.
        return tracker.getAmount(() => toNumber(typeof amount === 'function' ? amount.call(offset, this.$element) : amount) ?? NaN);
    }
    /** Says whether the event may go ahead. */
    #announce(verb, stage) {
        const event = this.#host.$.Event(`${CLASSES[stage].replace('affix', verb)}.bs.affix`);
        tracker.guard(() => this.$element.trigger(event));
        return !event.isDefaultPrevented();
    }
}

/** An element's `data-*` options. As in Bootstrap, what a script has set with `.data()` comes first. */
function readData($, plugin, checks, element) {
    const data = $.hasData(element) ? $.data(element) : {};
    const stored = Object.entries(checks)
        .filter(([name, check]) => check.accepts(data[name]))
        .map(([name]) => [name, data[name]]);
    return { ...tracker.readAttributes(plugin, checks, element), ...Object.fromEntries(stored) };
}
/**
 * Starts a form of markup once the DOM is ready and the page's `$(function)` handlers have run.
 * They are written to come before Bootstrap's data API, which waits for `load`: they bind events,
 * change defaults and give options of their own. `onLoaded` runs once that wait would be over.
 */
function startDataApi($, form, onLoaded) {
    let isStarted = false;
    const start = () => {
        if (isStarted)
            return;
        isStarted = true;
        markup.startMarkup(form);
    };
    const afterReadyHandlers = () => {
        start();
        beforeLoad(onLoaded);
    };
    // jQuery 3 can run ready handlers after `load`, by when the instances must exist.
    beforeLoad(start);
    if (document.readyState !== 'loading')
        $(afterReadyHandlers);
    else
        document.addEventListener('DOMContentLoaded', () => $(afterReadyHandlers), { once: true });
}
/** Runs just ahead of every `load` handler, Bootstrap's included, or at once if it is too late. */
function beforeLoad(run) {
    if (document.readyState === 'complete')
        run();
    else
        document.addEventListener('readystatechange', () => beforeLoad(run), { once: true });
}

/** Installs a plugin in the place of Bootstrap's, and takes over the instances that it has made. */
function replacePlugin($, spec) {
    const { name } = spec;
    const selector = `[data-spy="${spec.spy}"]`;
    /** Outlasts jQuery's data, which pages remove to start afresh. */
    const latest = new WeakMap();
    /** Started from markup that Bootstrap would not have started yet, so a script's options still win. */
    const provisional = new WeakSet();
    const resolve = (given) => spec.resolve(given, Constructor.DEFAULTS);
    const getStored = (subject) => $.hasData(subject) ? $.data(subject, `bs.${name}`) : undefined;
    const find = (subject) => {
        const stored = getStored(subject);
        return stored && 'destroy' in stored ? stored : undefined;
    };
    function launch(subject, given) {
        const settings = resolve(given);
        const previous = getStored(subject);
        if (previous && !('destroy' in previous))
            spec.retire(previous);
        latest.get(subject)?.destroy();
        provisional.delete(subject);
        $.removeData(subject, `bs.${name}`);
        const instance = spec.create(subject, settings, previous);
        latest.set(subject, instance);
        return instance;
    }
    function takeOver(subject) {
        const original = getStored(subject);
        if (!original || 'destroy' in original)
            return;
        // Its options hold every `data-*` attribute of the element.
        const { target, offset } = original.options;
        const instance = launch(subject, { target, offset });
        // The page may have kept hold of it.
        Object.assign(original, { options: instance.options });
        for (const method of spec.methods) {
            if (method !== 'destroy')
                Object.assign(original, { [method]: instance[method].bind(instance) });
        }
    }
    function start(subject, options) {
        // Pages pass `$element.data()` whole, as the data API does.
        const given = tracker.isRecord(options) ? { ...options } : options || undefined;
        if (tracker.isRecord(given))
            for (const key of ['spy', `bs.${name}`])
                Reflect.deleteProperty(given, key);
        takeOver(subject);
        const instance = find(subject);
        if (!instance || (provisional.has(subject) && given))
            return void launch(subject, given);
        // Options that come too late to count are still checked.
        if (!spec.update?.(instance, given))
            resolve(given);
    }
    function Constructor(element, options) {
        return spec.create($(element)[0], resolve(options));
    }
    const old = $.fn[name];
    Constructor.prototype = spec.Class.prototype;
    Constructor.DEFAULTS = { ...spec.defaults, ...old?.Constructor?.DEFAULTS };
    Constructor.VERSION = '3.4.1';
    events.definePlugin($, {
        name,
        methods: spec.methods,
        find,
        start,
        startsOnCall: true,
        statics: { Constructor },
    });
    if (old?.Constructor) {
        for (const subject of [window, ...document.querySelectorAll('*')]) {
            tracker.guard(() => takeOver(subject));
        }
    }
    startDataApi($, {
        attribute: 'data-spy',
        selector,
        start(element) {
            if (getStored(element))
                return void takeOver(element);
            const instance = launch(element, spec.read(element));
            provisional.add(element);
            return () => instance.destroy();
        },
    }, () => document.querySelectorAll(selector).forEach((it) => provisional.delete(it)));
}

/** Above a page's content, and below Bootstrap's fixed navbars and modals. */
const LOWEST_Z_INDEX = 1000;
const members = new Set();
/** Makes an element `position: sticky`, below those before it. Call `restack` to show it. */
function stick(scope, options) {
    const { element } = options;
    const locate = () => tracker.findScroller(tracker.lineageOf(element)[1] ?? element, 'y');
    const monitor = new tracker.Monitor(scope, {
        findScroller: locate,
        content: [element],
        onScroll() { },
        onLayout: restack,
    });
    const pin$1 = new pin.Pin(scope, {
        element,
        findScroller: locate,
        getMargin() {
            const { panel } = monitor.scroller;
            return (member.top ?? -Infinity) + (panel ? sumLengths(panel, 'padding-top') : 0);
        },
        onChange: options.onChange,
    });
    const edits = new tracker.Edits(scope);
    const member = { ...options, edits, pin: pin$1, findScroller: locate, top: null };
    members.add(member);
    scope.defer(() => {
        members.delete(member);
        restack();
    });
}
/** Measures every sticky element, and then moves those whose place has changed. */
function restack() {
    const stacked = [];
    for (const member of [...members].filter(canStick).sort(byDocumentOrder)) {
        const { element } = member;
        const { source } = member.findScroller();
        const box = element.getBoundingClientRect();
        // Elements in other panels or other columns are not in its way.
        const ends = stacked
            .filter((it) => it.source === source && it.box.left < box.right && box.left < it.box.right)
            .map(({ end }) => end);
        const top = Math.max(0, ...ends) + member.getGap();
        stacked.push({ member, source, box, top, end: top + getHeight(element, box) });
    }
    const moved = [...members].filter((member) => {
        const rank = stacked.findIndex((it) => it.member === member);
        const previous = member.top;
        show(member, stacked[rank]?.top ?? null, rank);
        return member.top !== previous;
    });
    for (const member of moved)
        if (members.has(member))
            member.pin.refresh();
}
function show(member, top, rank) {
    const { element, edits } = member;
    member.top = top;
    if (top === null)
        return edits.revert(element);
    pin.letStick(edits, member.findScroller(), element);
    edits.setStyle(element, 'position', 'sticky');
    edits.setStyle(element, 'top', `${Number(top.toFixed(2))}px`);
    edits.setStyle(element, 'z-index', `${LOWEST_Z_INDEX + rank}`);
}
/** `offsetHeight` is rounded, and a box is scaled by transforms. */
function getHeight({ offsetHeight }, { height }) {
    return Math.abs(height - offsetHeight) < 1 ? height : offsetHeight;
}
function canStick({ element, getLeastWidth }) {
    return element.checkVisibility() && tracker.windowOf(element).innerWidth >= getLeastWidth();
}
function byDocumentOrder(a, b) {
    return a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** Affixes an element with `position: sticky`, below the sticky elements before it. */
class StickyAffix {
    /** A change takes effect on the next `checkPosition`. */
    options;
    $element;
    /** Whether the element is stuck to the view. */
    affixed = false;
    #host;
    #checkSoon;
    constructor($, subject, options) {
        const host = (this.#host = new Host($, subject, 'bs.affix', this));
        const { element } = host;
        const announce = (type) => events.trigger($, element, 'affix', type, this);
        this.options = options;
        this.$element = $(element);
        this.#checkSoon = tracker.nextFrame(host.scope, () => this.checkPosition());
        announce('init');
        host.run((scope) => {
            stick(scope, {
                element,
                getGap: () => tracker.getAmount(this.options.offsetTop, this.$element) ?? 0,
                getLeastWidth: () => {
                    const { breakpoint } = this.options;
                    return typeof breakpoint === 'string' ? BREAKPOINTS[breakpoint] : (breakpoint ?? 0);
                },
                onChange: (isStuck) => {
                    this.affixed = isStuck;
                    announce(isStuck ? 'affixed' : 'unaffixed');
                },
            });
            scope.defer(() => (this.affixed = false));
            restack();
        });
    }
    /** Measures the stack again, now. */
    checkPosition() {
        this.#host.checkPresence();
        restack();
    }
    /** Does so once the handlers of the current event have run. */
    checkPositionWithEventLoop() {
        this.#checkSoon();
    }
    destroy() {
        this.#host.scope.close();
    }
}

const NAME$1 = 'affix';
const RESET = Object.values(CLASSES).join(' ');
const attributeChecks = {
    offset: affixChecks.offset,
    target: tracker.selector,
    offsetTop: tracker.either(tracker.number, tracker.oneOf('')),
    offsetBottom: tracker.either(tracker.number, tracker.oneOf('')),
};
/** In markup, `data-offset-top` is Bootstrap's top offset and never asks for sticky. */
function read($, element) {
    const { offset, target, offsetTop, offsetBottom } = readData($, NAME$1, attributeChecks, element);
    if (offset && offsetTop === undefined && offsetBottom === undefined)
        return { target, offset };
    // To Bootstrap, `data-offset="0"` is no offset at all.
    const single = typeof offset === 'object' ? undefined : offset || undefined;
    const { top = single, bottom = single } = typeof offset === 'object' ? offset : {};
    return { target, offset: { top: offsetTop ?? top, bottom: offsetBottom ?? bottom } };
}
function resolve(given, defaults) {
    const { offset, offsetTop, breakpoint } = (given ?? {});
    const sticky = offset === undefined && (offsetTop !== undefined || breakpoint !== undefined);
    const base = { offset: 0, target: window, sticky, offsetTop: 0, breakpoint: null, ...defaults };
    return tracker.resolveOptions(NAME$1, affixChecks, base, given);
}
function retire(original) {
    const { $element, $target } = original;
    $target.off('scroll.bs.affix.data-api', original.checkPosition);
    $target.off('click.bs.affix.data-api', original.checkPositionWithEventLoop);
    $element.removeClass(RESET);
    if (original.affixed === 'bottom')
        $element.css('top', '');
    const wasAtBottom = original.pinnedOffset !== null;
    if (wasAtBottom && $element[0].style.position === 'relative')
        $element.css('position', '');
}
function installAffix($) {
    replacePlugin($, {
        name: NAME$1,
        spy: 'affix',
        methods: ['checkPosition', 'checkPositionWithEventLoop', 'destroy'],
        Class: Affix,
        defaults: { offset: 0, target: window },
        read: (element) => read($, element),
        resolve,
        create: (subject, settings, previous) => settings.sticky
            ? new StickyAffix($, subject, settings)
            : new Affix($, subject, settings, previous instanceof StickyAffix ? null : previous?.affixed),
        retire,
        update(instance, given) {
            if (!(instance instanceof StickyAffix))
                return false;
            instance.options = resolve(given, instance.options);
            instance.checkPosition();
            return true;
        },
    });
    $.fn.affix.Constructor.RESET = RESET;
}

/**
 * A tracker with Bootstrap 3's rule: the last marker passed is active, none is above the first,
 * and the last is at the bottom. Pages have tuned their offsets to how Bootstrap measures in a
 * panel, so this measures in the same way.
 */
function trackPassing(scope, options) {
    /** The markers in the order in which they are passed. Margins can make it differ from the visual one. */
    let order = null;
    const rule = (layout) => {
        const { count, position, max } = layout;
        const { panel } = tracker$1.scroller;
        const passing = (order ??= sortByTrigger(layout));
        const isAtBottom = position + tracker.ROUNDING >= max + (panel ? getPaddingHeight(panel) : 0);
        const isPassed = (rank) => isAtBottom || tracker.triggerAt(layout, passing[rank]) <= position + tracker.ROUNDING;
        return passing[tracker.searchLast(count, isPassed)] ?? tracker.NONE;
    };
    const tracker$1 = new tracker.Tracker(scope, {
        findScroller: options.findScroller,
        getOffset: (marker, { panel }) => options.getOffset() - (panel ? getOffsetParentShift(marker, panel) : 0),
        rule,
    });
    tracker$1.surveyed.listen(scope, () => (order = null));
    return tracker$1;
}
function sortByTrigger(layout) {
    const triggers = Array.from({ length: layout.count }, (_, i) => Math.round(tracker.triggerAt(layout, i)));
    return [...triggers.keys()].sort((a, b) => triggers[a] - triggers[b]);
}

/**
 * Returns a function that gives the elements inside `root` that have a class. It searches only
 * after elements come or go, so asking on every frame costs the same at any page length.
 */
function followClass(scope, root, name) {
    let holders = null;
    const review = (records) => {
        for (const { type, target } of records) {
            if (type === 'childList')
                holders = null;
            else if (target !== root && target.classList.contains(name))
                holders?.add(target);
            else
                holders?.delete(target);
        }
    };
    const observer = scope.own(new MutationObserver(review));
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['class'] });
    return () => {
        review(observer.takeRecords());
        return [...(holders ??= new Set(root.querySelectorAll(`.${name}`)))];
    };
}

const LINKS = '.nav li > a';
const ACTIVE = 'active';
/** Where a link points, as Bootstrap reads it. */
function addressOf(link) {
    return link.getAttribute('data-target') || link.getAttribute('href');
}
/** Each section that a link inside `roots` points to, with all its links. */
function findPairs(roots) {
    const links = roots.flatMap((root) => [
        ...root.querySelectorAll(root.nodeType === 1 ? `:scope ${LINKS}` : LINKS),
    ]);
    const pairs = new Map();
    for (const link of links) {
        const section = tracker.findLinkTarget(link, addressOf(link));
        if (section)
            pairs.set(section, [...(pairs.get(section) ?? []), link]);
    }
    // A dropdown's toggle has `data-target="#"`, and is lit by its `href` all the same.
    for (const link of links.filter((it) => it.hasAttribute('data-target'))) {
        const section = tracker.findLinkTarget(link);
        if (section)
            pairs.get(section)?.push(link);
    }
    return pairs;
}
/** Writes `active` on the items of a page's navs. */
class NavLights {
    #edits;
    #lit = [];
    #search;
    #findActive = [];
    constructor(scope) {
        this.#edits = new tracker.Edits(scope);
    }
    /** Says what holds the navs, from now until `scope` closes. */
    setRoots(scope, roots) {
        this.#search?.close();
        const search = (this.#search = scope.child());
        this.#findActive = roots.map((root) => followClass(search, root, ACTIVE));
        this.#edits.revertDetached();
        this.#lit = this.#lit.filter((item) => item.isConnected);
    }
    /** Lights these items alone. Whatever else holds a link goes dark, even if the page lit it. */
    light(items) {
        const others = this.#findActive
            .flatMap((find) => find())
            .filter((it) => it.querySelector(LINKS));
        for (const item of [...this.#lit, ...others, ...items]) {
            this.#edits.toggleClass(item, ACTIVE, items.includes(item));
        }
        this.#lit = items;
    }
}

/** Lights the items of a page's own navs, as Bootstrap 3's ScrollSpy does. */
class ScrollSpy {
    /** A change takes effect on the next `refresh`. For `offset`, `process` is enough. */
    options;
    /** The active section's address, such as `#usage`. */
    activeTarget;
    $scrollElement;
    #host;
    #lights;
    #live = null;
    constructor($, subject, options, activeTarget = null) {
        const host = (this.#host = new Host($, subject, 'bs.scrollspy', this));
        this.options = options;
        this.activeTarget = activeTarget;
        this.$scrollElement = $(host.findScroller(subject).panel ?? window);
        this.#lights = new NavLights(host.scope);
        host.run((scope) => this.#track(scope));
    }
    /** The addresses of the sections that show, from top to bottom. */
    get targets() {
        return (this.#live?.tracker.boxed ?? []).map((section) => this.#addressOf(section) ?? '');
    }
    /** Where each of `targets` starts. */
    get offsets() {
        const layout = this.#live?.tracker.reading?.layout;
        const offset = tracker.getAmount(this.options.offset) ?? 0;
        return this.targets.map((_, index) => {
            const span = layout?.spanAt(index);
            return span ? span.start - span.offset + offset : 0;
        });
    }
    /** Reads the links and measures the sections again, now. */
    refresh() {
        this.#host.checkPresence();
        this.#live?.pairing.refresh();
    }
    /** Brings the classes up to date with the scroll position, now. */
    process() {
        this.#host.checkPresence();
        this.#live?.tracker.update();
    }
    activate(target) {
        const items = this.#findItems(target);
        const isInDropdown = items.parent('.dropdown-menu').length > 0;
        const announced = isInDropdown ? items.closest('li.dropdown') : items;
        this.activeTarget = target;
        this.#light(items.toArray());
        tracker.guard(() => announced.trigger('activate.bs.scrollspy'));
    }
    clear() {
        this.#light([]);
    }
    destroy() {
        this.#host.scope.close();
    }
    #track(scope) {
        const host = this.#host;
        const tracker$1 = trackPassing(scope, {
            findScroller: () => host.findScroller(host.subject),
            getOffset: () => tracker.getAmount(this.options.offset) ?? 0,
        });
        const pairing$1 = new pairing.Pairing(scope, tracker$1, {
            findPairs: () => findPairs(this.#findRoots()),
            near: host.element,
            selector: `${LINKS}, [id], a[name]`,
        });
        this.#live = { tracker: tracker$1, pairing: pairing$1 };
        scope.defer(() => (this.#live = null));
        const isWanted = host.bindScroll(scope, tracker$1.scroller, () => this.process());
        tracker$1.updated.listen(scope, ({ active }) => isWanted() && this.#follow(active));
        pairing$1.changed.listen(scope, () => {
            if (!isWanted())
                return;
            this.#lights.setRoots(scope, this.#findRoots());
            // The active section may have new links, which is no change of section.
            const items = this.#findItems(this.activeTarget).toArray();
            if (items.length > 0)
                this.#light(items);
        });
        pairing$1.refresh();
    }
    #light(items) {
        this.#live?.pairing.quietly(() => this.#lights.light(items));
    }
    #follow(section) {
        const target = section && this.#addressOf(section);
        if (target === this.activeTarget)
            return;
        if (target)
            return this.activate(target);
        this.activeTarget = null;
        this.clear();
    }
    #addressOf(section) {
        const link = this.#live?.pairing.pairs.get(section)?.[0];
        return link ? addressOf(link) : null;
    }
    #findItems(target) {
        const { $, element } = this.#host;
        const section = tracker.findLinkTarget(element, target);
        const links = section && this.#live?.pairing.pairs.get(section);
        return $([...(links ?? [])]).parents('li');
    }
    #findRoots() {
        const { $, element } = this.#host;
        const { target } = this.options;
        return target ? selectors.select($, target, element) : [tracker.rootOf(element)];
    }
}

const NAME = 'scrollspy';
function installScrollSpy($) {
    const checks = getScrollSpyChecks($);
    $(window).off('load.bs.scrollspy.data-api');
    replacePlugin($, {
        name: NAME,
        spy: 'scroll',
        methods: ['refresh', 'process', 'activate', 'clear', 'destroy'],
        Class: ScrollSpy,
        defaults: { offset: 10 },
        read: (element) => readData($, NAME, checks, element),
        resolve: (given, defaults) => tracker.resolveOptions(NAME, checks, { target: null, offset: 10, ...defaults }, given),
        create: (subject, settings, previous) => new ScrollSpy($, subject, settings, previous?.activeTarget),
        retire(original) {
            // Naming the handler spares those that the page has bound under the same namespace.
            original.$scrollElement.off('scroll.bs.scrollspy', original.process);
            if (original.activeTarget)
                original.clear();
        },
    });
}

// A script tag may run on a page with no jQuery, for the sake of the plugins that need none.
if ($?.fn) {
    installScrollSpy($);
    installAffix($);
}
