/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var $ = require('jquery');
var tracker = require('./shared/tracker.cjs');
var events = require('./shared/events.cjs');
var strategy = require('./shared/strategy.cjs');
var selectors = require('./shared/selectors.cjs');
var keepInSight = require('./shared/keep-in-sight.cjs');
var guide = require('./shared/guide.cjs');
var pairing = require('./shared/pairing.cjs');

const NAME = 'stalker';
/** The two that are required have none. */
const defaults = {
    targetBy: 'href',
    markBy: 'id',
    threshold: 50,
    throttle: 50,
    onlyWithin: true,
    strategy: null,
    axis: 'y',
    activeClass: 'is-active',
    nestedClass: null,
    smooth: false,
    observe: true,
    onActivating: null,
    onActivated: null,
    onDeactivating: null,
    onDeactivated: null,
    onScroll: null,
    onInit: null,
    onDestroying: null,
    onDestroyed: null,
};
const getChecks = ($) => ({
    target: selectors.orJQuerySelector($, tracker.element),
    marker: selectors.orJQuerySelector($, tracker.element),
    targetBy: tracker.either(tracker.text, tracker.callback),
    markBy: tracker.text,
    threshold: tracker.amount,
    throttle: tracker.size,
    onlyWithin: tracker.flag,
    strategy: strategy.strategyCheck,
    axis: tracker.axis,
    activeClass: tracker.text,
    nestedClass: tracker.text,
    smooth: tracker.flag,
    observe: tracker.flag,
    onActivating: tracker.callback,
    onActivated: tracker.callback,
    onDeactivating: tracker.callback,
    onDeactivated: tracker.callback,
    onScroll: tracker.callback,
    onInit: tracker.callback,
    onDestroying: tracker.callback,
    onDestroyed: tracker.callback,
});

const OURS = /(^|\.)stalker(\.|$)/;
/**
 * Sends an event up the tree to the handlers in the stalker's namespace, and to no others.
 * jQuery's `trigger` would also run every `onscroll` on the way, and then the element's `scroll()`.
 */
function notify($, element, type, context) {
    // jQuery 1.12 renamed the filter.
    const filter = { namespace: 'stalker.toolkit', namespace_re: OURS, rnamespace: OURS };
    const event = $.Event(type, { ...filter, context, target: element });
    for (const listener of [...tracker.lineageOf(element), element.ownerDocument, tracker.windowOf(element)]) {
        if (event.isPropagationStopped())
            return;
        tracker.guard(() => $.event.dispatch.call(listener, event));
    }
}

/** The active markers: their classes, and the events around each change. */
class Lights {
    #scope;
    #settings;
    #pairing;
    #emit;
    #edits;
    #lit = new Map();
    /** How many active markers want each class on each element. Nested ones share `li`s. */
    #demand = new Map();
    constructor(scope, settings, pairing, emit) {
        this.#scope = scope;
        this.#settings = settings;
        this.#pairing = pairing;
        this.#emit = emit;
        this.#edits = new tracker.Edits(scope);
        pairing.changed.listen(scope, () => this.#adopt());
    }
    get markers() {
        return [...this.#lit.keys()];
    }
    /** Activates or deactivates a marker, and says whether it is then as asked. */
    set(marker, on) {
        if (this.#lit.has(marker) === on)
            return true;
        const targets = this.#lit.get(marker)?.targets ?? this.#pairing.pairs.get(marker);
        if (!targets || this.#scope.closed)
            return false;
        const isAllowed = this.#emit(on ? 'activating' : 'deactivating', marker, targets);
        // A marker that is gone cannot be kept.
        if ((!isAllowed && this.#pairing.pairs.has(marker)) || this.#scope.closed)
            return false;
        this.#pairing.quietly(() => this.#paint(marker, on ? targets : null));
        this.#emit(on ? 'activated' : 'deactivated', marker, targets);
        return true;
    }
    /** Moves the classes to the new pairs, and takes off those that the markup came with. */
    #adopt() {
        const { pairs, quietly } = this.#pairing;
        for (const marker of this.markers)
            if (!pairs.has(marker))
                this.set(marker, false);
        if (this.#scope.closed)
            return;
        quietly(() => {
            for (const marker of this.markers)
                this.#paint(marker, pairs.get(marker) ?? null);
            for (const target of [...pairs.values()].flat()) {
                this.#count([target, this.#settings.activeClass], 0);
            }
            this.#edits.revertDetached();
        });
    }
    /** `null` takes a marker's classes off. */
    #paint(marker, targets) {
        const old = this.#lit.get(marker)?.badges ?? [];
        const badges = targets ? this.#getBadges(marker, targets) : [];
        if (targets)
            this.#lit.set(marker, { targets, badges });
        else
            this.#lit.delete(marker);
        for (const badge of badges)
            this.#count(badge, 1);
        for (const badge of old)
            this.#count(badge, -1);
    }
    #getBadges(marker, targets) {
        const { activeClass, nestedClass } = this.#settings;
        const badges = [[marker, 'is-stalked']];
        for (const target of targets) {
            badges.push([target, activeClass]);
            if (!nestedClass)
                continue;
            for (const holder of tracker.lineageOf(target).slice(1)) {
                if (holder.localName === 'li')
                    badges.push([holder, nestedClass]);
            }
        }
        return badges;
    }
    #count([element, className], change) {
        const counts = this.#demand.get(className) ?? new Map();
        this.#demand.set(className, counts);
        const count = (counts.get(element) ?? 0) + change;
        if (count > 0)
            counts.set(element, count);
        else
            counts.delete(element);
        this.#edits.toggleClass(element, className, count > 0);
    }
}

/** The markers that ought to be active. An update costs only as much as it changes. */
class Selection {
    #settings;
    #members = new Set();
    /** The members are the first `#count` of `#list`. */
    #list = [];
    #count = 0;
    #indexes = new Map();
    #indexed = [];
    constructor(settings) {
        this.#settings = settings;
    }
    has(marker) {
        return this.#members.has(marker);
    }
    /** Returns the markers that have joined or left, each kind in visual order. */
    update(reading) {
        const [list, count] = this.#pick(reading);
        let changed;
        if (list === this.#list) {
            changed = list.slice(Math.min(count, this.#count), Math.max(count, this.#count));
        }
        else {
            const next = new Set(list.slice(0, count));
            changed = [...this.#members, ...next].filter((it) => this.has(it) !== next.has(it));
        }
        for (const marker of changed)
            if (!this.#members.delete(marker))
                this.#members.add(marker);
        this.#list = list;
        this.#count = count;
        return changed;
    }
    /** With no strategy, a reading's `active` is the marker that was clicked, if any. */
    #pick({ markers, active, reached, across }) {
        if (this.#settings.strategy)
            return active ? [[active], 1] : [[], 0];
        if (!this.#settings.onlyWithin) {
            return [markers, (active ? this.#indexOf(active, markers) : reached) + 1];
        }
        const list = active
            ? tracker.lineageOf(active)
                .filter((it) => this.#indexOf(it, markers) >= 0)
                .reverse()
            : across.map((index) => markers[index]);
        return [list, list.length];
    }
    #indexOf(element, markers) {
        if (markers !== this.#indexed)
            this.#indexes = new Map(markers.map((it, i) => [it, i]));
        this.#indexed = markers;
        return this.#indexes.get(element) ?? -1;
    }
}

/** A stalker at work: it lasts while its element is in the page and its options stay the same. */
class Pursuit {
    tracker;
    pairing;
    guide = null;
    #scope;
    #settings;
    #selection;
    #lights;
    /** One for each nav in which a marker has a target. */
    #keepers = [];
    /** Markers that a handler or a method has left otherwise than the page's position says. */
    #strays = new Set();
    /** Where the page was when a method last overruled it. That holds until it moves. */
    #overruledAt = null;
    #isEnabled = true;
    constructor(scope, element, settings, roster, emit) {
        const { axis, strategy: strategy$1 } = settings;
        const getOffset = (marker) => tracker.getAmount(settings.threshold, marker) ?? 0;
        this.#scope = scope;
        this.#settings = settings;
        this.tracker = new tracker.Tracker(scope, {
            findScroller: () => tracker.findScroller(element, axis, tracker.isPanel(element, axis) ? element : tracker.windowOf(element)),
            getOffset,
            rule: strategy$1 ? strategy.toRule(strategy$1, (i) => ({ element: this.tracker.boxed[i] })) : () => tracker.NONE,
            throttle: settings.throttle,
        });
        // The browser cannot say what matches a selector that only jQuery knows.
        const selectors = [settings.marker, settings.target]
            .filter((it) => typeof it === 'string')
            .map((it) => (tracker.selector.accepts(it) ? it : '*'));
        this.pairing = new pairing.Pairing(scope, this.tracker, {
            near: element,
            selector: (settings.observe && selectors.join()) || null,
            findPairs: () => roster.findPairs(element, settings),
        });
        this.#selection = new Selection(settings);
        this.#lights = new Lights(scope, settings, this.pairing, emit);
        this.tracker.updated.listen(scope, (reading) => this.#follow(reading));
        if (!settings.smooth)
            return;
        const holds = (marker) => this.#isEnabled && this.pairing.pairs.has(marker);
        this.guide = new guide.Guide(scope, this.tracker, { near: element, getOffset, holds });
        // Any element can be a target, so the handler looks along the whole path of the click.
        keepInSight.onLinkClick(scope, element.ownerDocument, (_, event) => this.#followClick(event), 'a, html');
    }
    setEnabled(isEnabled) {
        if (this.#isEnabled === isEnabled)
            return;
        this.#isEnabled = isEnabled;
        this.tracker.paused = !isEnabled;
        if (!isEnabled)
            this.guide?.stop();
    }
    /** Activates or deactivates a marker until the page next moves. */
    overrule(marker, on) {
        if (!this.pairing.pairs.has(marker))
            return;
        const rivals = on && this.#settings.strategy ? this.#lights.markers : [];
        for (const it of [marker, ...rivals])
            this.#strays.add(it);
        this.#overruledAt = this.tracker.scroller.position;
        if (rivals.every((it) => it === marker || this.#lights.set(it, false))) {
            this.#lights.set(marker, on);
        }
    }
    #follow(reading) {
        const changed = this.#selection.update(reading);
        const hasMovedOn = (this.#overruledAt ?? reading.layout.position) !== reading.layout.position;
        // A change that a handler has prevented is not tried again on every frame.
        if (changed.length === 0 && !hasMovedOn)
            return;
        const due = [...new Set([...this.#strays, ...changed])];
        const leaving = due.filter((marker) => !this.#selection.has(marker)).reverse();
        const entering = due.filter((marker) => this.#selection.has(marker));
        this.#overruledAt = null;
        this.#strays = new Set();
        for (const marker of leaving)
            if (!this.#lights.set(marker, false))
                this.#strays.add(marker);
        const isBlocked = this.#settings.strategy !== null && this.#lights.markers.length > 0;
        for (const marker of entering) {
            if (isBlocked || !this.#lights.set(marker, true))
                this.#strays.add(marker);
        }
        this.#reveal(reading.active ?? reading.markers[reading.across.at(-1) ?? reading.reached]);
    }
    #reveal(marker) {
        if (!marker || this.#scope.closed)
            return;
        this.pairing.pairs.get(marker)?.forEach((target, index) => {
            this.#keepers[index] ??= new keepInSight.SightKeeper(this.#scope, target, () => this.tracker.boxed[0]);
            this.#keepers[index].show(target);
        });
    }
    #followClick(event) {
        if (!this.#isEnabled)
            return;
        for (const node of event.composedPath()) {
            const marker = this.pairing.markerOf(node);
            if (marker) {
                event.preventDefault();
                return this.guide?.followLink(node, marker);
            }
            // A link inside a target has a purpose of its own.
            if (node.localName === 'a' && !tracker.findLinkTarget(node))
                return;
        }
    }
}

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
        const markers = [...selectors.select(this.#$, settings.marker, near), ...this.#added.keys()];
        const pairs = new Map(markers.map((marker) => [marker, []]));
        const targets = new Set(selectors.select(this.#$, settings.target, near));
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
            : tracker.guard(() => targetBy.call(target, target));
        if (named == null)
            return [];
        if (typeof named === 'object')
            return tracker.findElements(named, target);
        const value = String(named);
        // An `href` with no fragment leads to another page.
        const name = tracker.getFragment(value, target) ?? (targetBy === 'href' ? '' : value);
        return byName.get(name) ?? [tracker.findLinkTarget(target, `#${name}`) ?? []].flat();
    };
}

/** One element's stalker, as programs see it. */
class Stalker {
    element;
    #$;
    #host;
    #settings;
    #scope = new tracker.Scope();
    /** Lasts as long as one set of options. */
    #run = this.#scope.child();
    #roster;
    #pursuit = null;
    #onDestroy;
    #isEnabled = true;
    #hasStarted = false;
    #isDestroyed = false;
    constructor($, host, settings, onDestroy) {
        this.element = $(host);
        this.#$ = $;
        this.#host = host;
        this.#roster = new Roster($);
        this.#settings = settings;
        this.#onDestroy = onDestroy;
    }
    get options() {
        return this.#settings;
    }
    get enabled() {
        return this.#isEnabled;
    }
    /** What scrolls: the element or the window. */
    get container() {
        return this.#$(this.#panel ?? tracker.windowOf(this.#host));
    }
    get markers() {
        return this.#wrap([...(this.#pursuit?.pairing.pairs.keys() ?? [])]);
    }
    get targets() {
        return this.#wrap(this.#roster.targets);
    }
    /** Where each of `markers` is in the container's content, measured now. */
    get offsets() {
        const [down, across] = ['y', 'x'].map((axis) => new tracker.Scroller(tracker.windowOf(this.#host), this.#panel, axis));
        return this.markers.toArray().map((marker) => ({
            top: down.locate(marker)?.start ?? 0,
            left: across.locate(marker)?.start ?? 0,
        }));
    }
    /** Starts, or starts again with other settings. */
    start(settings = this.#settings) {
        this.#settings = settings;
        this.#run.close();
        this.#run = this.#scope.child();
        tracker.whileConnected(this.#run, this.#host, (scope) => {
            const emit = this.#emitChange.bind(this);
            const pursuit = new Pursuit(scope, this.#host, settings, this.#roster, emit);
            this.#pursuit = pursuit;
            scope.defer(() => (this.#pursuit = null));
            // `init` finds the markers known, and comes before any of them is activated.
            pursuit.pairing.changed.listen(scope, () => {
                if (this.#hasStarted)
                    return;
                this.#hasStarted = true;
                this.#notify('init');
            });
            pursuit.tracker.updated.listen(scope, () => this.#notify('scroll'));
            pursuit.setEnabled(this.#isEnabled);
            pursuit.pairing.refresh();
            if (!scope.closed)
                pursuit.guide?.followDeepLink();
        });
    }
    /** Activates a marker until the page next scrolls. */
    activate(marker) {
        for (const it of this.#find('marker', marker))
            this.#pursuit?.overrule(it, true);
    }
    /** Deactivates a marker until the page next scrolls. */
    deactivate(marker) {
        for (const it of this.#find('marker', marker))
            this.#pursuit?.overrule(it, false);
    }
    /** Tracks one more marker. It has `target` besides the targets that name it. */
    add(marker, target = []) {
        const targets = this.#find('target', target);
        for (const it of this.#find('marker', marker))
            this.#roster.add(it, targets);
        this.refresh();
    }
    /** Stops tracking a marker, until it is added again. */
    remove(marker) {
        for (const it of this.#find('marker', marker))
            this.#roster.remove(it);
        this.refresh();
    }
    /** Finds the markers and targets again, and measures them. */
    refresh() {
        this.#pursuit?.pairing.refresh();
    }
    enable() {
        this.#isEnabled = true;
        this.#pursuit?.setEnabled(true);
    }
    /** Leaves the classes as they are, and clicks to the browser, until `enable`. */
    disable() {
        this.#isEnabled = false;
        this.#pursuit?.setEnabled(false);
    }
    /** Stops, and gives the page back as it was. */
    destroy() {
        if (this.#isDestroyed)
            return;
        this.#isDestroyed = true;
        this.#notify('destroying');
        this.#scope.close();
        this.#onDestroy();
        this.#notify('destroyed');
    }
    get #panel() {
        return this.#pursuit?.tracker.scroller.panel ?? null;
    }
    #wrap(elements) {
        return this.#$(elements);
    }
    #find(role, source) {
        if (!tracker.element.accepts(source))
            tracker.refuse(NAME, role, source, tracker.element);
        return tracker.findElements(source, this.#host);
    }
    #emitChange(type, marker, targets) {
        const args = [this.#wrap([marker]), this.#wrap(targets)];
        const isWanted = this.#callHook(type, args) !== false;
        return events.trigger(this.#$, this.#host, NAME, type, this, args) && isWanted;
    }
    #notify(type) {
        this.#callHook(type, []);
        notify(this.#$, this.#host, type, this);
    }
    #callHook(type, args) {
        const name = `on${type[0].toUpperCase()}${type.slice(1)}`;
        const hook = this.#settings[name];
        return hook && tracker.guard(() => Reflect.apply(hook, this, args));
    }
}

const DATA_KEY = 'toolkit.stalker';
/** jQuery drops an element's data when it removes the element, so the data is only a copy of this. */
const instances = new WeakMap();
function installStalker($) {
    const resolve = (base, given) => tracker.resolveOptions(NAME, getChecks($), base, given, defaults);
    const start = (element, options) => {
        const existing = instances.get(element);
        if (existing) {
            if (options !== undefined)
                existing.start(resolve(existing.options, options));
            return;
        }
        const settings = resolve({ ...defaults, ...plugin.defaults }, options);
        // `$(window)` and `$(document)` stand for the whole page, and hear its events as they bubble.
        const host = tracker.isElement(element) ? element : document.documentElement;
        const instance = new Stalker($, host, settings, () => {
            instances.delete(element);
            $.removeData(element, DATA_KEY);
        });
        instances.set(element, instance);
        $.data(element, DATA_KEY, instance);
        instance.start();
    };
    events.definePlugin($, {
        name: NAME,
        methods: ['activate', 'deactivate', 'add', 'remove', 'refresh', 'enable', 'disable', 'destroy'],
        find: (element) => instances.get(element),
        start,
        statics: { defaults: { ...defaults } },
    });
    const plugin = $.fn.stalker;
}

if ($?.fn)
    installStalker($);
