/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var $ = typeof document === 'undefined' ? undefined : require('jquery');
var scrolling = require('./shared/scrolling.cjs');
var support = require('./shared/support.cjs');
var plugins = require('./shared/plugins.cjs');
var options = require('./shared/options.cjs');
var tracking = require('./shared/tracking.cjs');
var viewport = require('./shared/viewport.cjs');
var outline = require('./shared/outline.cjs');

const NAME = "stalker";
const schema = {
  target: options.option(void 0, options.element),
  marker: options.option(void 0, options.element),
  targetBy: options.option("href", options.either(options.text, options.callback)),
  markBy: options.option("id", options.text),
  threshold: options.option(50, plugins.coerced(options.amount, Number)),
  throttle: options.option(
    50,
    plugins.coerced(options.size, (value) => Math.max(Number(value) || 0, 0))
  ),
  onlyWithin: options.option(true, plugins.coerced(options.flag, Boolean)),
  strategy: options.option(null, tracking.strategyCheck),
  axis: options.option("y", options.axis),
  activeClass: options.option("is-active", options.text),
  nestedClass: options.option(null, options.text),
  smooth: options.option(false, options.flag),
  observe: options.option(true, options.flag),
  responsive: options.option(
    null,
    options.check("named sets of options", (sets) => options.isRecord(sets) || Array.isArray(sets))
  ),
  onActivating: options.option(null, options.callback),
  onActivated: options.option(null, options.callback),
  onDeactivating: options.option(null, options.callback),
  onDeactivated: options.option(null, options.callback),
  onScroll: options.option(null, options.callback),
  onInit: options.option(null, options.callback),
  onDestroying: options.option(null, options.callback),
  onDestroyed: options.option(null, options.callback)
};
const defaults = options.defaultsOf(schema);
function resolveSettings(base, given) {
  const resolve = (under, over) => options.resolveOptions(NAME, schema, over, under);
  let settings = resolve(base, given);
  for (const { breakpoint, ...set } of Object.values(settings.responsive ?? {})) {
    const applied = resolve(settings, set);
    if (matchMedia(breakpoint).matches) settings = applied;
  }
  return settings;
}

class MarkerList {
  /** Every target at the last search, with or without a marker. */
  targets = [];
  #added = /* @__PURE__ */ new Map();
  #removed = /* @__PURE__ */ new WeakSet();
  add(marker, targets) {
    this.#removed.delete(marker);
    this.#added.set(marker, [...this.#added.get(marker) ?? [], ...targets]);
  }
  remove(marker) {
    this.#added.delete(marker);
    this.#removed.add(marker);
  }
  findPairs(near, settings) {
    if (!near.isConnected) return /* @__PURE__ */ new Map();
    const markers = [...support.findElements(settings.marker, near), ...this.#added.keys()];
    const pairs = new Map(markers.map((marker) => [marker, []]));
    const targets = new Set(support.findElements(settings.target, near));
    const findMarkers = createMatcher([...pairs.keys()], settings);
    const pair = (marker, target) => {
      const own = pairs.get(marker);
      if (own && !own.includes(target)) own.push(target);
    };
    for (const target of targets) for (const marker of findMarkers(target)) pair(marker, target);
    for (const [marker, given] of this.#added) for (const target of given) pair(marker, target);
    for (const [marker, own] of pairs) {
      if (!this.#removed.has(marker)) continue;
      pairs.delete(marker);
      for (const target of own) targets.delete(target);
    }
    this.targets = [.../* @__PURE__ */ new Set([...targets, ...[...pairs.values()].flat()])];
    return pairs;
  }
}
function createMatcher(markers, { targetBy, markBy }) {
  const byName = support.groupBy(markers, (marker) => marker.getAttribute(markBy) || void 0);
  return (target) => {
    const named = typeof targetBy === "string" ? target.getAttribute(targetBy) : support.guard(() => targetBy.call(target, target));
    if (named == null) return [];
    if (typeof named === "object") return support.findElements(named, target);
    const value = String(named);
    const name = outline.getFragment(value, target) ?? (targetBy === "href" ? "" : value);
    return byName.get(name) ?? [outline.findLinkTarget(target, `#${name}`) ?? []].flat();
  };
}

class ActiveMarkers {
  #scope;
  #settings;
  #linked;
  #emit;
  #edits;
  #active = /* @__PURE__ */ new Map();
  /** How many active markers want each class on each element. Nested ones share `li`s. */
  #counts = /* @__PURE__ */ new Map();
  constructor(scope, settings, linked, emit) {
    this.#scope = scope;
    this.#settings = settings;
    this.#linked = linked;
    this.#emit = emit;
    this.#edits = new support.Edits(scope);
    linked.changed.listen(scope, () => this.#adopt());
  }
  get markers() {
    return [...this.#active.keys()];
  }
  /** Activates or deactivates a marker, and says whether it is then as asked. */
  set(marker, on) {
    if (this.#active.has(marker) === on) return true;
    const targets = this.#active.get(marker)?.targets ?? this.#linked.pairs.get(marker);
    if (!targets || this.#scope.closed) return false;
    const isAllowed = this.#emit(on ? "activating" : "deactivating", marker, targets);
    if (!isAllowed && this.#linked.pairs.has(marker) || this.#scope.closed) return false;
    this.#linked.quietly(() => this.#setClasses(marker, on ? targets : null));
    this.#emit(on ? "activated" : "deactivated", marker, targets);
    return true;
  }
  /** Moves the classes to the new pairs, and takes off those that the markup came with. */
  #adopt() {
    const { pairs, quietly } = this.#linked;
    for (const marker of this.markers) if (!pairs.has(marker)) this.set(marker, false);
    if (this.#scope.closed) return;
    quietly(() => {
      for (const marker of this.markers) this.#setClasses(marker, pairs.get(marker) ?? null);
      for (const [marker, targets] of pairs) {
        for (const it of this.#getClasses(marker, targets)) this.#count(it, 0);
      }
      this.#edits.revertDetached();
    });
  }
  /** `null` takes a marker's classes off. */
  #setClasses(marker, targets) {
    const old = this.#active.get(marker)?.classes ?? [];
    const classes = targets ? this.#getClasses(marker, targets) : [];
    if (targets) this.#active.set(marker, { targets, classes });
    else this.#active.delete(marker);
    for (const it of classes) this.#count(it, 1);
    for (const it of old) this.#count(it, -1);
  }
  #getClasses(marker, targets) {
    const { activeClass, nestedClass } = this.#settings;
    const classes = [[marker, "is-stalked"]];
    for (const target of targets) {
      classes.push([target, activeClass]);
      if (!nestedClass) continue;
      for (const holder of support.lineageOf(target).slice(1)) {
        if (holder.localName === "li") classes.push([holder, nestedClass]);
      }
    }
    return classes;
  }
  #count([element, className], change) {
    const counts = this.#counts.get(className) ?? /* @__PURE__ */ new Map();
    this.#counts.set(className, counts);
    const count = (counts.get(element) ?? 0) + change;
    if (count > 0) counts.set(element, count);
    else counts.delete(element);
    this.#edits.toggleClass(element, className, count > 0);
  }
}

class Selection {
  #settings;
  #members = /* @__PURE__ */ new Set();
  /** The members are the first `#count` of `#list`. */
  #list = [];
  #count = 0;
  #indexes = /* @__PURE__ */ new Map();
  #indexed = [];
  constructor(settings) {
    this.#settings = settings;
  }
  has(marker) {
    return this.#members.has(marker);
  }
  /** Returns the markers that have joined or left, each kind in visual order. */
  update(snapshot) {
    const [list, count] = this.#pick(snapshot);
    let changed;
    if (list === this.#list) {
      changed = list.slice(Math.min(count, this.#count), Math.max(count, this.#count));
    } else {
      const next = new Set(list.slice(0, count));
      changed = [...this.#members, ...next].filter((it) => this.has(it) !== next.has(it));
    }
    for (const marker of changed) if (!this.#members.delete(marker)) this.#members.add(marker);
    this.#list = list;
    this.#count = count;
    return changed;
  }
  /** With no strategy, a snapshot's `active` is the marker that was clicked, if any. */
  #pick({ markers, active, reached, across }) {
    if (this.#settings.strategy) return active ? [[active], 1] : [[], 0];
    if (!this.#settings.onlyWithin) {
      return [markers, (active ? this.#indexOf(active, markers) : reached) + 1];
    }
    const list = active ? support.lineageOf(active).filter((it) => this.#indexOf(it, markers) >= 0).reverse() : across.map((index) => markers[index]);
    return [list, list.length];
  }
  #indexOf(element, markers) {
    if (markers !== this.#indexed) this.#indexes = new Map(markers.map((it, i) => [it, i]));
    this.#indexed = markers;
    return this.#indexes.get(element) ?? -1;
  }
}

class StalkerRun {
  tracker;
  linked;
  navigator = null;
  #scope;
  #settings;
  #selection;
  #active;
  /** One for each nav in which a marker has a target. */
  #keepers = [];
  /** Markers that a handler or a method has left otherwise than the page's position says. */
  #outOfStep = /* @__PURE__ */ new Set();
  /** Where the page was when a method last overruled it. That holds until it moves. */
  #overruledAt = null;
  #isEnabled = true;
  constructor(scope, element, settings, markerList, emit) {
    const { axis, strategy } = settings;
    const getOffset = (marker) => support.getAmount(settings.threshold, marker) ?? 0;
    this.#scope = scope;
    this.#settings = settings;
    this.tracker = new tracking.Tracker(scope, {
      findScroller: () => viewport.findScroller(element, axis, viewport.isPanel(element, axis) ? element : support.windowOf(element)),
      getOffset,
      pick: strategy ? tracking.toPicker(strategy, (i) => ({ element: this.tracker.boxed[i] })) : () => support.NONE,
      throttle: settings.throttle
    });
    const selectors = [settings.marker, settings.target].filter((it) => typeof it === "string");
    this.linked = new tracking.LinkedSections(scope, this.tracker, {
      near: element,
      selector: settings.observe && selectors.join() || null,
      findPairs: () => markerList.findPairs(element, settings)
    });
    this.#selection = new Selection(settings);
    this.#active = new ActiveMarkers(scope, settings, this.linked, emit);
    this.tracker.updated.listen(scope, (snapshot) => this.#follow(snapshot));
    if (!settings.smooth) return;
    const holds = (marker) => this.#isEnabled && this.linked.pairs.has(marker);
    this.navigator = new scrolling.Navigator(scope, this.tracker, { near: element, getOffset, holds });
    scrolling.onLinkClick(scope, element.ownerDocument, (_, event) => this.#followClick(event), {
      selector: "a, html"
    });
  }
  setEnabled(isEnabled) {
    if (this.#isEnabled === isEnabled) return;
    this.#isEnabled = isEnabled;
    this.tracker.paused = !isEnabled;
    if (!isEnabled) this.navigator?.stop();
  }
  /** Activates or deactivates a marker until the page next moves. */
  overrule(marker, on) {
    if (!this.linked.pairs.has(marker)) return;
    const others = on && this.#settings.strategy ? this.#active.markers : [];
    for (const it of [marker, ...others]) this.#outOfStep.add(it);
    this.#overruledAt = this.tracker.scroller.position;
    if (others.every((it) => it === marker || this.#active.set(it, false))) {
      this.#active.set(marker, on);
    }
  }
  #follow(snapshot) {
    const changed = this.#selection.update(snapshot);
    const hasMovedOn = (this.#overruledAt ?? snapshot.layout.position) !== snapshot.layout.position;
    if (changed.length === 0 && !hasMovedOn) return;
    const due = [.../* @__PURE__ */ new Set([...this.#outOfStep, ...changed])];
    const leaving = due.filter((marker) => !this.#selection.has(marker)).reverse();
    const entering = due.filter((marker) => this.#selection.has(marker));
    this.#overruledAt = null;
    this.#outOfStep = /* @__PURE__ */ new Set();
    for (const marker of leaving) if (!this.#active.set(marker, false)) this.#outOfStep.add(marker);
    const isBlocked = this.#settings.strategy !== null && this.#active.markers.length > 0;
    for (const marker of entering) {
      if (isBlocked || !this.#active.set(marker, true)) this.#outOfStep.add(marker);
    }
    this.#reveal(snapshot.active ?? snapshot.markers[snapshot.across.at(-1) ?? snapshot.reached]);
  }
  #reveal(marker) {
    if (!marker || this.#scope.closed) return;
    this.linked.pairs.get(marker)?.forEach((target, index) => {
      this.#keepers[index] ??= new scrolling.EntryKeeper(this.#scope, target, () => this.tracker.boxed[0]);
      this.#keepers[index].show(target);
    });
  }
  #followClick(event) {
    if (!this.#isEnabled) return;
    for (const node of event.composedPath()) {
      const marker = this.linked.markerOf(node);
      if (marker) return this.navigator?.followLink(node, marker, event);
      if (node.localName === "a" && !outline.findLinkTarget(node)) return;
    }
  }
}

class Stalker {
  element;
  #$;
  #host;
  #settings;
  #scope = new support.Scope();
  /** Lasts as long as one set of options. */
  #run = this.#scope.child();
  #markerList = new MarkerList();
  #hooks = /* @__PURE__ */ new Map();
  #current = null;
  #onDestroy;
  #isEnabled = true;
  #hasStarted = false;
  #isDestroyed = false;
  constructor($, host, settings, onDestroy) {
    this.element = $(host);
    this.#$ = $;
    this.#host = host;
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
    return this.#$(this.#panel ?? support.windowOf(this.#host));
  }
  get markers() {
    return this.#wrap([...this.#current?.linked.pairs.keys() ?? []]);
  }
  get targets() {
    return this.#wrap(this.#markerList.targets);
  }
  /** Where each of `markers` is in the container's content, measured now. */
  get offsets() {
    const [down, across] = ["y", "x"].map(
      (axis) => new viewport.Scroller(support.windowOf(this.#host), this.#panel, axis)
    );
    return this.markers.toArray().map((marker) => ({
      top: down.locate(marker)?.start ?? 0,
      left: across.locate(marker)?.start ?? 0
    }));
  }
  /** Starts, or starts again with other settings. */
  start(settings = this.#settings) {
    this.#settings = settings;
    this.#run.close();
    this.#run = this.#scope.child();
    support.whileConnected(this.#run, this.#host, (scope) => {
      const emit = this.#emitChange.bind(this);
      const current = new StalkerRun(scope, this.#host, settings, this.#markerList, emit);
      this.#current = current;
      scope.defer(() => this.#current = null);
      if (settings.smooth) {
        plugins.forwardTriggeredClicks(
          this.#$,
          scope,
          (link) => this.#markerList.targets.some((target) => target.contains(link))
        );
      }
      current.linked.changed.listen(scope, () => {
        if (this.#hasStarted) return;
        this.#hasStarted = true;
        this.#notify("init");
      });
      current.tracker.updated.listen(scope, () => this.#notify("scroll"));
      current.setEnabled(this.#isEnabled);
      current.linked.refresh();
      if (!scope.closed) current.navigator?.followDeepLink();
    });
  }
  /** Activates a marker until the page next scrolls. */
  activate(marker) {
    for (const it of this.#find("marker", marker)) this.#current?.overrule(it, true);
  }
  /** Deactivates a marker until the page next scrolls. */
  deactivate(marker) {
    for (const it of this.#find("marker", marker)) this.#current?.overrule(it, false);
  }
  /** Tracks one more marker. It has `target` besides the targets that name it. */
  add(marker, target = []) {
    const targets = this.#find("target", target);
    for (const it of this.#find("marker", marker)) this.#markerList.add(it, targets);
    this.refresh();
  }
  /** Stops tracking a marker, until it is added again. */
  remove(marker) {
    for (const it of this.#find("marker", marker)) this.#markerList.remove(it);
    this.refresh();
  }
  /** Finds the markers and targets again, and measures them. */
  refresh() {
    this.#current?.linked.refresh();
  }
  enable() {
    this.#isEnabled = true;
    this.#current?.setEnabled(true);
  }
  /** Leaves the classes as they are, and clicks to the browser, until `enable`. */
  disable() {
    this.#isEnabled = false;
    this.#current?.setEnabled(false);
  }
  /** Calls a function, or each of several, just before every event of a type. */
  addHook(type, hooks) {
    const added = [hooks].flat();
    if (!added.every(options.callback.accepts)) options.refuse(NAME, "hook", hooks, options.callback);
    this.#hooks.set(type, [...this.#hooks.get(type) ?? [], ...added]);
  }
  /** Removes a hook that `addHook` gave, or all of them for that type. */
  removeHook(type, hook) {
    this.#hooks.set(type, this.#hooks.get(type)?.filter((it) => hook && it !== hook) ?? []);
  }
  /** Stops, and gives the page back as it was. */
  destroy() {
    if (this.#isDestroyed) return;
    this.#isDestroyed = true;
    this.#notify("destroying");
    this.#scope.close();
    this.#onDestroy();
    this.#notify("destroyed");
  }
  get #panel() {
    return this.#current?.tracker.scroller.panel ?? null;
  }
  #wrap(elements) {
    return this.#$(elements);
  }
  #find(role, source) {
    if (!options.element.accepts(source)) options.refuse(NAME, role, source, options.element);
    return support.findElements(source, this.#host);
  }
  #emitChange(type, marker, targets) {
    const args = [this.#wrap([marker]), this.#wrap(targets)];
    const isWanted = this.#callHook(type, args) !== false;
    return plugins.trigger(this.#$, this.#host, NAME, type, this, args) && isWanted;
  }
  #notify(type) {
    this.#callHook(type, []);
    plugins.notify(this.#$, this.#host, type, this);
  }
  /** Gives the answer of the hook in the options, which alone may stop a change. */
  #callHook(type, args) {
    const name = `on${type[0].toUpperCase()}${type.slice(1)}`;
    const [answer] = [this.#settings[name], ...this.#hooks.get(type) ?? []].map(
      (hook) => hook && support.guard(() => Reflect.apply(hook, this, args))
    );
    return answer;
  }
}

function readToolkitDefaults() {
  const options = window.Toolkit?.Stalker?.options ?? {};
  const names = ["target", "marker", ...Object.keys(defaults)];
  const isSet = (name) => (options[name] ?? "") !== "";
  return Object.fromEntries(names.filter(isSet).map((name) => [name, options[name]]));
}
function provideToolkitMethod($) {
  $.fn.toolkit ??= function(plugin, method, args) {
    const instance = this.data(`toolkit.${plugin}`) ?? null;
    if (method) instance?.[method]?.(...$.makeArray(args));
    return instance;
  };
}

const DATA_KEY = "toolkit.stalker";
const instances = /* @__PURE__ */ new WeakMap();
function getDefaults(ours) {
  const changed = Object.entries(ours).filter(
    ([name, value]) => value !== defaults[name]
  );
  return { ...defaults, ...readToolkitDefaults(), ...Object.fromEntries(changed) };
}
function installStalker($) {
  plugins.addJQuerySelectors($);
  scrolling.addAnimationLibrary($);
  provideToolkitMethod($);
  const start = (element, options) => {
    const existing = instances.get(element);
    if (existing) {
      if (options !== void 0) existing.start(resolveSettings(existing.options, options));
      return;
    }
    const settings = resolveSettings(getDefaults(plugin.defaults), options);
    const host = support.isElement(element) ? element : document.documentElement;
    const instance = new Stalker($, host, settings, () => {
      instances.delete(element);
      $.removeData(element, DATA_KEY);
    });
    instances.set(element, instance);
    $.data(element, DATA_KEY, instance);
    instance.start();
  };
  plugins.definePlugin($, {
    name: NAME,
    methods: ["activate", "deactivate", "add", "remove", "refresh", "enable", "disable", "destroy"],
    find: (element) => instances.get(element),
    start,
    statics: { defaults: { ...defaults } }
  });
  const plugin = $.fn.stalker;
}

plugins.installPlugin($, { name: "stalker", plugins: ["stalker", "toolkit"], install: installStalker });
