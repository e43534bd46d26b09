/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var options = require('./options.cjs');
var support = require('./support.cjs');
var plugins = require('./plugins.cjs');
var outline = require('./outline.cjs');
var scrolling = require('./scrolling.cjs');
var tracking = require('./tracking.cjs');
var viewport = require('./viewport.cjs');

const PROPERTY = "--scrollspy-offset";
const WRITTEN = /^\[?--scrollspy-offset:(-?[\d.]+)/;
const ATTRIBUTE = "data-hs-scrollspy-offset";
function getVariable(element) {
  return element ? support.styleOf(element).getPropertyValue(PROPERTY) : "";
}
function readOffset(element) {
  const variable = getVariable(element);
  const written = [...element.classList, ...element.getAttributeNames()].map((name) => WRITTEN.exec(name)?.[1]).find(Boolean);
  const isVariableOwn = variable !== "" && variable !== getVariable(element.parentElement);
  const offset = written && !isVariableOwn ? written : variable;
  return parseFloat(offset || (element.getAttribute(ATTRIBUTE) ?? "")) || 0;
}

function spy(scope, options) {
  const { nav, parent } = options;
  const getOffset = (section) => readOffset(section) || readOffset(nav);
  let holder = nav.ownerDocument.documentElement;
  const tracker = new tracking.Tracker(scope, {
    findScroller: () => viewport.findScroller(holder, "y", parent),
    getOffset,
    pick: pickClosing
  });
  const linked = new tracking.LinkedSections(scope, tracker, {
    near: nav,
    selector: "[id], [href]",
    findPairs: () => findSections(nav, parent)
  });
  linked.changed.listen(scope, () => {
    const [first] = linked.pairs.keys();
    holder = (first && support.lineageOf(first)[1]) ?? holder;
  });
  const navigator = new scrolling.Navigator(scope, tracker, {
    near: nav,
    getOffset,
    returnsInPanel: true,
    holds: (element) => linked.pairs.has(element)
  });
  highlight(scope, tracker, linked, options);
  followClicks(scope, navigator, linked, options);
  linked.refresh();
  if (!scope.closed) navigator.followDeepLink();
}
function pickClosing(layout) {
  const picked = tracking.strategies.top(layout);
  return picked > Math.max(0, tracking.lastReached(layout)) ? picked : support.NONE;
}
function highlight(scope, tracker, linked, options) {
  const edits = new support.Edits(scope);
  const keeper = new scrolling.EntryKeeper(scope, options.nav, () => tracker.boxed[0]);
  let current;
  linked.changed.listen(scope, () => edits.revertDetached());
  tracker.updated.listen(scope, ({ active, markers, reached, across }) => {
    const last = current ? Math.max(0, reached) : reached;
    const index = options.ignoreScrollUp ? across.at(-1) ?? support.NONE : last;
    const [link] = linked.pairs.get(active ?? markers[index]) ?? [];
    if (!link || link === current?.[0]) return;
    const previous = current ?? [...options.nav.querySelectorAll("[href].active")];
    const isNews = current !== void 0 || !previous.includes(link);
    const next = [link, link.closest("[data-hs-scrollspy-group]")?.querySelector("[href]") ?? link];
    current = next;
    linked.quietly(() => {
      for (const it of [...previous, ...next]) edits.toggleClass(it, "active", next.includes(it));
    });
    keeper.show(link);
    if (isNews) options.afterScroll(link);
  });
}
function followClicks(scope, navigator, linked, options) {
  let latest;
  const follow = (link, event) => {
    if (link.matches('[href="#"], [href="javascript:;"]')) return event.preventDefault();
    const section = outline.findLinkTarget(link);
    if (section && !linked.pairs.has(section)) linked.refresh();
    if (!section || !linked.pairs.has(section)) return;
    latest = event;
    const go = () => {
      if (latest === event && !scope.closed) navigator.followLink(link, section, event);
    };
    const delay = options.beforeScroll();
    if (typeof delay?.then !== "function") return go();
    event.preventDefault();
    delay.then(go, console.error);
  };
  scrolling.onLinkClick(scope, options.nav, follow, { isFirst: true });
}
function findSections(nav, parent) {
  const holder = parent ? support.findElement(parent, nav) : null;
  const pairs = /* @__PURE__ */ new Map();
  for (const link of nav.querySelectorAll("[href]:not(use)")) {
    const section = outline.findLinkTarget(link);
    if (section && !pairs.has(section) && holder?.contains(section) !== false) {
      pairs.set(section, [link]);
    }
  }
  return pairs;
}

const schema = {
  /** Changes the active link only once the line is inside another section's box. @default false */
  ignoreScrollUp: options.option(false, plugins.coerced(options.flag, Boolean))
};
const NAME = "HSScrollspy";
const OPTIONS = "data-hs-scrollspy-options";
const PARENT = "data-hs-scrollspy-scrollable-parent";
const AUTOMATIC = "[data-hs-scrollspy]:not(.--prevent-on-load-init)";
const records = /* @__PURE__ */ new WeakMap();
const commonHandlers = /* @__PURE__ */ new Map();
function getCollection() {
  return window.$hsScrollspyCollection ??= [];
}
class HSScrollspy {
  /** The nav. */
  el;
  options;
  #scope = new support.Scope();
  #parent;
  #handlers = /* @__PURE__ */ new Map();
  /** Takes the place of the instance that the nav has, if any. */
  constructor(el, options$1) {
    if (!support.isElement(el)) {
      throw new TypeError(`${NAME}: got ${options.describe(el)} as the nav, but takes an element.`);
    }
    const parent = el.getAttribute(PARENT) || null;
    if (parent && !options.selector.accepts(parent)) options.refuse(NAME, PARENT, parent, options.selector);
    this.el = el;
    this.#parent = parent;
    const base = options.resolveOptions(NAME, schema, options.readJsonAttribute(NAME, el, OPTIONS));
    this.options = options.resolveOptions(NAME, schema, options$1 || null, base);
    if (!support.meetsFloor()) return;
    HSScrollspy.getInstance(el, true)?.element.destroy();
    const record = { id: el.id || getCollection().length + 1, element: this };
    records.set(el, record);
    this.#scope.defer(() => records.delete(el));
    support.whileConnected(this.#scope, el, (scope) => {
      getCollection().push(record);
      scope.defer(() => {
        window.$hsScrollspyCollection = getCollection().filter((it) => it !== record);
      });
      const { jQuery } = window;
      if (jQuery?.fn) {
        plugins.yieldToAnimations(jQuery);
        plugins.forwardTriggeredClicks(jQuery, scope, (link) => el.contains(link));
      }
      spy(scope, {
        ...this.options,
        nav: el,
        parent,
        beforeScroll: () => {
          this.#emit("scroll", el);
          return this.#emit("beforeScroll", el);
        },
        afterScroll: (link) => this.#emit("afterScroll", link)
      });
    });
  }
  /** Starts every nav in the markup that has no instance. */
  static autoInit() {
    for (const nav of document.querySelectorAll(AUTOMATIC)) {
      if (!HSScrollspy.getInstance(nav)) support.guard(() => new HSScrollspy(nav));
    }
  }
  /** Preline 1's name for `autoInit`. */
  static init() {
    HSScrollspy.autoInit();
  }
  /** Sets the one handler of Preline 1's event, which comes with `beforeScroll` on any nav. */
  static on(name, handler) {
    commonHandlers.set(name, handler);
  }
  static getInstance(target, isInstance = false) {
    const nav = target && support.findElement(target, document.documentElement);
    const record = nav && (records.get(nav) ?? getCollection().find(({ element }) => element.el === nav));
    if (!record) return null;
    return isInstance ? record : nav;
  }
  get links() {
    return this.el.querySelectorAll("[href]");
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
    const handlers = name === "scroll" ? commonHandlers : this.#handlers;
    const answer = support.guard(() => handlers.get(name)?.(element));
    const init = { bubbles: true, cancelable: true, detail: { payload: this.el } };
    element.dispatchEvent(new CustomEvent(`${name}.hs.scrollspy`, init));
    return answer;
  }
}

exports.AUTOMATIC = AUTOMATIC;
exports.HSScrollspy = HSScrollspy;
