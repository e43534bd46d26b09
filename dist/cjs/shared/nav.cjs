/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var options = require('./options.cjs');
var outline = require('./outline.cjs');
var scrolling = require('./scrolling.cjs');
var support = require('./support.cjs');
var viewport = require('./viewport.cjs');
var site = require('./site.cjs');
var tracking = require('./tracking.cjs');
var pinning = require('./pinning.cjs');

const NAME = "scrollNav";
const coreDefaults = {
  auto: false,
  sections: "h2",
  pageIds: false,
  subSections: false,
  wrap: true,
  sectionElem: "section",
  className: "scroll-nav",
  showHeadline: true,
  headlineText: "Scroll To",
  showTopLink: true,
  topLinkText: "Top",
  insertTarget: null,
  insertLocation: "insertBefore",
  fixedMargin: 40,
  scrollOffset: null,
  animated: true,
  speed: 500,
  easing: "swing",
  scrollToHash: true,
  updateHistory: true,
  container: null,
  axis: "y",
  strategy: "top",
  throttle: 0,
  observe: true,
  ignore: null,
  items: null,
  makeId: null,
  renderLink: null,
  richLabels: false,
  numbered: false,
  lang: "en",
  labels: {},
  onInit: null,
  onRender: null,
  onDestroy: null,
  onResetPos: null
};

function classOf({ className }, part) {
  return `${className.trim()}__${part}`;
}

const PACE$2 = 500;
const STREAK = 4;
class Fling {
  /** Sent now and then while it lasts, with the tracker up to date. */
  beat = new support.Signal();
  #tracker;
  #isClosed;
  #scrolls = 0;
  /** The positions at which the latest reading's pick still holds. */
  #calm = { start: 0, end: 0 };
  #isUpdateOwed = false;
  constructor(scope, tracker, isClosed) {
    this.#tracker = tracker;
    this.#isClosed = isClosed;
    let scrollsAtBeat = 0;
    const catchUp = () => this.#isUpdateOwed && tracker.update();
    const end = () => {
      this.#scrolls = scrollsAtBeat = 0;
      catchUp();
    };
    const beatLater = support.later(scope, () => {
      if (this.#scrolls === scrollsAtBeat) this.#scrolls = 0;
      scrollsAtBeat = this.#scrolls;
      catchUp();
      this.beat.send();
      if (this.isUnderWay) beatLater(PACE$2);
    });
    tracker.scrolled.listen(scope, () => ++this.#scrolls > STREAK && isClosed() && beatLater(PACE$2));
    tracker.rested.listen(scope, end, "list");
    tracker.updated.listen(scope, (reading) => this.#noteCalm(reading), "list");
  }
  get isUnderWay() {
    return this.#scrolls > STREAK && this.#isClosed();
  }
  /** Says whether this scroll's update can wait for the next beat. */
  putOffUpdate() {
    const position = this.isUnderWay ? this.#tracker.scroller.position : NaN;
    this.#isUpdateOwed = position > this.#calm.start && position < this.#calm.end;
    return this.#isUpdateOwed;
  }
  /** Returns a function that runs `work` now, or when the page rests. */
  sparing(scope, work) {
    let isOwed = false;
    const run = () => {
      isOwed = this.isUnderWay;
      if (!isOwed) work();
    };
    this.#tracker.rested.listen(scope, () => isOwed && run(), "place");
    return run;
  }
  #noteCalm({ layout, reached }) {
    const { position, size, max, count } = layout;
    this.#isUpdateOwed = false;
    this.#calm = { start: 0, end: 0 };
    if (!this.isUnderWay || this.#tracker.scroller.pan > 0) return;
    const previous = reached < 0 ? 0 : tracking.triggerAt(layout, reached);
    const next = reached + 1 < count ? Math.min(tracking.triggerAt(layout, reached + 1), max - size) : max;
    this.#calm = {
      start: Math.max(position - size, previous),
      end: Math.min(position + size, next - support.ROUNDING)
    };
  }
}

const live = /* @__PURE__ */ (() => (support.shared("liveElements", () => /* @__PURE__ */ new WeakSet())))();
function markLive(element) {
  live().add(element);
  return element;
}
function unmarkLive(element) {
  live().delete(element);
}
function isLive(node) {
  return live().has(node);
}
function removeLeftovers(article, settings) {
  const select = (part) => `.${CSS.escape(classOf(settings, part).replace(/.*\s/, ""))}`;
  const findCopies = (root, selector) => [...root.querySelectorAll(selector)].filter((it) => !isLive(it));
  for (const nav of findCopies(support.rootOf(article), "nav[role=navigation]")) {
    const link = nav.querySelector(`${select("wrapper")} ${select("link")}`);
    if (link && article.contains(outline.findLinkTarget(link) ?? article)) nav.remove();
  }
  support.restoreCopies(support.rootOf(article));
  for (const copy of findCopies(support.rootOf(article), `${select("spacer")}, ${select("skip")}`))
    copy.remove();
  const wrappers = `:is(${select("section")}, ${select("sub-section")})[id]`;
  for (const copy of findCopies(
    article,
    `${wrappers}, ${select("top-link")}, ${select("anchor")}`
  )) {
    if (copy.matches(wrappers)) support.dissolve(copy, false);
    else copy.remove();
  }
}

function pathTo(entry) {
  return entry ? [...pathTo(entry.parent), entry] : [];
}
function findShown(entry) {
  return pathTo(entry).findLast(({ link }) => support.isRendered(link));
}
class List {
  element;
  /** Every row, from top to bottom. */
  entries = [];
  /** The top-level items. */
  outline = [];
  #settings;
  /** One for the top level and one for the rest. Copying is faster than building. */
  #blankRows;
  #byMarker = /* @__PURE__ */ new Map();
  constructor(article, settings) {
    this.#settings = settings;
    this.element = support.createElement(article, "ol", classOf(settings, "list"));
    this.#blankRows = ["", "sub-"].map((prefix) => {
      const li = support.createElement(article, "li", classOf(settings, `${prefix}item`));
      li.append(support.createElement(article, "a", classOf(settings, `${prefix}link`)));
      return li;
    });
  }
  entryOf(marker) {
    return marker ? this.#byMarker.get(marker) : void 0;
  }
  render(branches) {
    const old = this.#byMarker;
    const current = /* @__PURE__ */ new Map();
    const relabelled = [];
    const hrefOf = outline.createHrefMaker(this.element);
    const leads = Number(branches[0]?.value.isLead ?? false);
    const numberOf = (parent, index) => {
      if (!this.#settings.numbered) return "";
      if (parent) return `${parent.number || 0}.${index + 1}`;
      return index < leads ? "" : String(index + 1 - leads);
    };
    const renderBranch = ({ value, children }, parent, index) => {
      const { marker, element, id, text, richLabel } = value;
      const number = numberOf(parent, index);
      const level = (parent?.item.level ?? 0) + 1;
      const known = old.get(marker);
      const entry = known?.item.level === level ? known : this.#createEntry(value, level);
      if (entry === known) old.delete(marker);
      const isSameLabel = entry.item.text === text && entry.number === number && entry.richLabel?.innerHTML === richLabel?.innerHTML;
      if (entry !== known || !isSameLabel) relabelled.push(entry);
      if (entry !== known || entry.item.id !== id) entry.link.setAttribute("href", hrefOf(id));
      current.set(marker, entry);
      Object.assign(entry, { parent, richLabel, number });
      const items = children.map((child, at) => renderBranch(child, entry, at).item);
      Object.assign(entry.item, { id, text, element, children: items });
      return entry;
    };
    const roots = branches.map((branch, index) => renderBranch(branch, null, index));
    for (const entry of relabelled) this.writeLabel(entry.link, entry);
    this.#byMarker = current;
    this.entries = [...current.values()];
    this.outline = roots.map(({ item }) => item);
    support.keepingFocus(this.element, () => {
      for (const { li } of old.values()) li.remove();
      this.#placeRows();
    });
    const { renderLink } = this.#settings;
    if (renderLink) for (const { link, item } of relabelled) support.guard(() => renderLink(link, item));
  }
  /** Makes an element read as an entry does. */
  writeLabel(element, { item, richLabel, number }) {
    if (richLabel) element.replaceChildren(...richLabel.cloneNode(true).childNodes);
    else element.textContent = item.text;
    if (number)
      element.prepend(
        support.createElement(element, "span", classOf(this.#settings, "number"), `${number} `)
      );
  }
  #createEntry({ marker, element, isLead, text }, level) {
    const li = this.#blankRows[level === 1 ? 0 : 1].cloneNode(true);
    const link = li.firstChild;
    const item = { id: "", text, level, element, children: [] };
    return {
      item,
      marker,
      isLead,
      richLabel: void 0,
      number: "",
      parent: null,
      li,
      link,
      subList: null
    };
  }
  #placeRows() {
    const fillers = [support.createFiller(this.element)];
    for (const entry of this.entries) {
      const { li, item } = entry;
      fillers[item.level - 1](li);
      const isParent = item.children.length > 0;
      if (isParent !== (entry.subList !== null)) {
        li.classList.toggle("is-parent-item", isParent);
        entry.subList?.remove();
        entry.subList = isParent ? li.appendChild(support.createElement(li, "ol", classOf(this.#settings, "sub-list"))) : null;
      }
      if (entry.subList) fillers[item.level] = support.createFiller(entry.subList);
    }
  }
}

const DEFAULT_OFFSET = 40;
const SEARCHES = 10;
const HEADER_GAP = 16;
class OffsetLine {
  #nav;
  /** The site's own pinned boxes, or `null` when they must be looked for again. */
  #pinned = null;
  /** The header's reach, or `null` when it must be measured again. */
  #header = null;
  #searches = SEARCHES;
  constructor(scope, nav) {
    const { tracker } = nav;
    this.#nav = nav;
    tracker.scrolled.listen(
      scope,
      () => {
        this.#header = null;
        this.#searches = SEARCHES;
      },
      "list"
    );
    tracker.measured.listen(scope, () => this.forget(), "list");
    const review = () => {
      const old = this.#header;
      this.forget();
      if (old !== null && old !== this.header) tracker.update();
    };
    tracker.rested.listen(scope, review, "list");
  }
  get pinned() {
    const { article, element } = this.#nav;
    return this.#pinned ??= site.findPinned(article, element);
  }
  /** How far into the view the site's own header reaches. */
  get header() {
    return this.#header ??= site.measureHeader(
      this.#nav.tracker.scroller,
      this.#nav.article,
      this.pinned
    );
  }
  get(target) {
    const wanted = support.getAmount(this.#nav.settings.scrollOffset) ?? this.#getDefault(target);
    return Math.max(wanted, (this.#nav.stance.cover ?? -Infinity) + HEADER_GAP);
  }
  /** The same for a scroll under way, which can make a header come, go or shrink. */
  aimAt(target) {
    if (this.#searches-- > 0) this.#pinned = null;
    this.#header = null;
    return this.get(target);
  }
  /** Has the site's pinned boxes looked for again. */
  forget() {
    this.#pinned = this.#header = null;
  }
  #getDefault(target) {
    const { list, tracker } = this.#nav;
    const section = list.entryOf(target)?.item.element ?? target;
    const gap = viewport.getScrollGap(tracker.scroller, section === target ? [target] : [target, section]);
    const styled = gap !== 0 || viewport.hasScrollPadding(tracker.scroller) ? gap : DEFAULT_OFFSET;
    return this.header > Math.max(0, styled) ? this.header + HEADER_GAP : styled;
  }
}

function toDestination(entries, element) {
  const own = entries.find(({ marker, item }) => marker === element || item.element === element) ?? entries.find(({ item }) => item.id === element.id);
  if (own) return own.marker;
  const markers = entries.map(({ marker }) => marker);
  const isBefore = (index2) => Boolean(element.compareDocumentPosition(markers[index2]) & element.DOCUMENT_POSITION_PRECEDING);
  const index = support.searchLast(markers.length, isBefore);
  const [previous, next] = [markers[index], markers[index + 1]];
  if (previous?.matches(outline.HEADINGS) && previous.contains(element)) return previous;
  if (!next || !(element.contains(next) || element.matches("a:empty, span:empty"))) return element;
  const between = element.ownerDocument.createRange();
  between.setStartBefore(element);
  between.setEndBefore(next);
  return between.toString().trim() ? element : next;
}

const UNPLACED = { isAboveText: true };
class Nav {
  article;
  settings;
  words;
  /** The `<nav>`. */
  element;
  wrapper;
  list;
  tracker;
  navigator;
  offset;
  fling;
  emit;
  /** Any edit inside the article goes through this. */
  quietly;
  /** What each feature leaves for a nav that is built in this one's place. */
  handover;
  /** Work that a start in steps does ahead of the first `rendered`, a piece in each task. Any other start skips it. */
  errands = [];
  /** Sent when the list has been drawn or has changed, before the tracker's next update. */
  rendered = new support.Signal();
  /** Sent when `active` has changed, or its place in the list may have. */
  activeChanged = new support.Signal();
  /** Sent when a feature has changed which rows show, or where. */
  rowsMoved = new support.Signal();
  /** Sent with rows that a filter is about to show, and with `null` when it is cleared. */
  filtered = new support.Signal();
  /** Sent when the nav has been fitted to the page again. */
  placed = new support.Signal();
  /** Sent when a journey is about to start. */
  leaving = new support.Signal();
  enabledChanged = new support.Signal();
  /** Sent by `foldAll` and `unfoldAll`. */
  foldRequested = new support.Signal();
  #active = null;
  #stance = UNPLACED;
  #isEnabled = true;
  #hasMarkers = false;
  #plan;
  #exemptions = [];
  #scope;
  #sections;
  /** Holds the class of the section last gone to. */
  #visit = null;
  constructor(scope, sections, settings, context) {
    const { article } = sections;
    const { words } = context;
    this.article = article;
    this.settings = settings;
    this.words = words;
    this.emit = context.emit;
    this.handover = context.handover;
    this.#plan = context.plan;
    this.quietly = sections.quietly;
    this.#scope = scope;
    this.#sections = sections;
    this.element = markLive(support.createElement(article, "nav", settings.className));
    this.wrapper = this.element.appendChild(support.createElement(article, "div", this.classOf("wrapper")));
    this.list = new List(article, settings);
    this.element.setAttribute("role", "navigation");
    const title = words.sayIn(this.element, "title");
    if (title) this.element.setAttribute("aria-label", title);
    if (settings.showHeadline)
      this.wrapper.append(support.createElement(article, "span", this.classOf("heading"), title));
    words.quoteIn(this.wrapper.appendChild(this.list.element));
    sections.listIn(scope, this.element);
    scope.defer(() => this.element.remove());
    this.tracker = new tracking.Tracker(scope, {
      findScroller: () => viewport.findScroller(article, settings.axis, settings.container),
      content: article,
      getOffset: (marker) => this.offset.get(marker),
      rule: tracking.toRule(settings.strategy, (index) => this.#describe(this.tracker.boxed[index])),
      throttle: settings.throttle,
      // Other strategies change their pick at other places.
      putsOff: () => settings.strategy === "top" && this.fling.putOffUpdate(),
      isHurried: () => this.fling.isUnderWay
    });
    this.fling = new Fling(scope, this.tracker, () => this.#stance.isClosed?.() ?? false);
    this.offset = new OffsetLine(scope, this);
    this.navigator = new scrolling.Navigator(scope, this.tracker, {
      near: article,
      holds: (element) => this.#isEnabled && this.holds(element),
      getMotion: () => ({ ...settings, speed: settings.animated ? settings.speed : 0 }),
      toDestination: (element) => toDestination(this.list.entries, element),
      onLeave: (target) => this.#leave(target),
      getOffset: (target) => this.offset.aimAt(target),
      isExempt: (event) => this.#exemptions.some((it) => it(event))
    });
    if (settings.scrollToHash) scrolling.followPages(scope, this.tracker, this.navigator, article);
    const redraw = () => this.#hasMarkers && this.#draw(sections.getListed(this.tracker));
    this.tracker.measured.listen(scope, redraw, "list");
  }
  /** The deepest lit entry. It is the tracker's pick, unless a handler has prevented that. */
  get active() {
    return this.#active;
  }
  get stance() {
    return this.#stance;
  }
  get enabled() {
    return this.#isEnabled;
  }
  /** The latest reading of the article. */
  get plan() {
    return this.#plan;
  }
  /** Whether the nav, or what it was placed by, has left the page. */
  get isOrphaned() {
    return !(this.#stance.floatsOver ? this.element : this.plan.target).isConnected;
  }
  /** Takes on the article's sections as they now are. `measure` must follow. */
  take(plan) {
    const sections = this.#sections;
    const isFirst = this.list.entries.length === 0;
    this.#plan = plan;
    sections.anchor(plan);
    if (isFirst && !this.#scope.closed) this.#draw(sections.all);
  }
  measure() {
    this.#hasMarkers = true;
    this.tracker.setMarkers(this.#sections.all.map(({ marker }) => marker));
  }
  /** The full name of one of the nav's classes, such as `scroll-nav__item` for `item`. */
  classOf(part) {
    return classOf(this.settings, part);
  }
  /** For the highlight alone. */
  setActive(entry) {
    this.#active = entry;
  }
  /** For placement alone. */
  setStance(stance) {
    this.#stance = stance;
  }
  /** Names events that start a journey. If one ended the journey under way, the section being passed would flash. */
  exempt(startsJourney) {
    this.#exemptions.push(startsJourney);
  }
  setEnabled(isEnabled) {
    if (this.#isEnabled === isEnabled) return;
    this.#isEnabled = isEnabled;
    this.tracker.paused = !isEnabled;
    if (!isEnabled) this.navigator.stop();
    this.enabledChanged.send();
  }
  /** Whether an element is this nav's to go to. */
  holds(element) {
    return this.article.contains(element) || this.list.entryOf(element) !== void 0;
  }
  /** The top-level entry after or before the one that the reader is in. */
  findNeighbour(direction) {
    const roots = this.list.entries.filter(({ parent }) => !parent);
    const [current] = pathTo(this.active);
    if (current) return roots[roots.indexOf(current) + direction];
    const isPastEnd = (this.tracker.reading?.reached ?? -1) >= 0;
    if (direction === 1) return isPastEnd ? void 0 : roots[0];
    return isPastEnd ? roots.at(-1) : void 0;
  }
  #draw(listed) {
    const { all } = this.#sections;
    const render = () => this.list.render(listed === all ? outline.nest(all) : outline.nestInOrder(all, listed));
    if (this.#sections.show(listed, render)) this.rendered.send();
  }
  #leave(target) {
    this.leaving.send();
    const section = this.list.entryOf(target)?.item.element;
    this.quietly(() => {
      this.#visit?.close();
      this.#visit = this.#scope.child();
      if (!section || section === this.article) return;
      new support.Edits(this.#visit).toggleClass(section, this.classOf("focused-section"), true);
    });
  }
  #describe(marker) {
    return this.list.entryOf(marker)?.item ?? {
      id: "",
      text: "",
      level: 1,
      element: marker,
      children: []
    };
  }
}

function createPart(nav, tag, part, style) {
  const element = support.createElement(nav.element, tag, nav.classOf(part));
  Object.assign(element.style, style);
  return element;
}
function createButton(nav, part, word) {
  const button = Object.assign(createPart(nav, "button", part), { type: "button" });
  if (word) button.textContent = button.title = nav.words.sayIn(button, word);
  return button;
}
function getWantedLayout({ element }) {
  return support.styleOf(element).getPropertyValue("--sn-layout").trim();
}
const ranks = /* @__PURE__ */ /* @__PURE__ */ (() => (new WeakMap()))();
function addAboveList({ list }, part, rank) {
  const lower = [...list.element.parentElement?.children ?? []].find(
    (it) => (ranks.get(it) ?? 0) > rank
  );
  ranks.set(part, rank);
  (lower ?? list.element).before(part);
}
function addModifier(nav, scope, feature) {
  new support.Edits(scope).toggleClass(nav.element, `${nav.settings.className.trim()}--${feature}`, true);
}
function giveName(nav, element, word) {
  const name = nav.words.sayIn(element, word);
  element.setAttribute("aria-label", name);
  return name;
}
function writeText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}
function keepingFocusInNav(nav, edit) {
  const { element } = nav;
  const hasFocus = () => element.contains(support.rootOf(element).activeElement);
  if (!hasFocus()) return edit();
  support.keepingFocus(element, edit);
  if (!hasFocus()) focusNav(nav);
}
function focusNav({ active, element }) {
  const first = findShown(active)?.link ?? [...element.querySelectorAll("a, button")].find((it) => support.isRendered(it));
  first?.focus({ preventScroll: true });
}
function onEntryClick(nav, scope, handler) {
  const hear = (event) => {
    if (event.target.closest("a[href]") && !scrolling.hasModifier(event)) handler();
  };
  scope.listen(nav.wrapper, "click", hear, support.OVERHEAR);
}

const FAR = /* @__PURE__ */ (() => (-9999))();
function followArticle(nav, scope) {
  const { element, tracker } = nav;
  const view = support.windowOf(element);
  const edits = new support.Edits(scope);
  let course;
  let written = "";
  let still = null;
  let isFocusedByKey = false;
  scope.defer(() => element.classList.remove("is-held"));
  for (const [name, value] of Object.entries({
    position: "fixed",
    top: "0px",
    left: "0px",
    right: "auto",
    bottom: "auto",
    translate: "0px",
    "clip-path": "none"
  })) {
    edits.setStyle(element, name, value);
  }
  const getOrigin = () => {
    const { panel, position, axis } = tracker.scroller;
    return axis === "x" ? nav.article.getBoundingClientRect().top : (panel?.getBoundingClientRect().top ?? 0) - position;
  };
  const update = () => {
    if (!course) return;
    const origin = getOrigin();
    let [first, last] = [course.run.start + origin, course.run.end + origin];
    const frame = tracker.scroller.panel?.getBoundingClientRect();
    if (frame)
      [first, last] = [Math.max(first, frame.top + course.inset), Math.min(last, frame.bottom)];
    const { top: offsetTop, left: offsetLeft } = viewport.getSeenArea(view);
    const rest = course.top + offsetTop;
    const isInRun = first <= rest && last >= rest + course.height;
    still = isInRun ? { start: rest + course.height - course.run.end, end: rest - course.run.start } : null;
    const isHeld = !isInRun && isFocusedByKey;
    if (isHeld) [first, last] = [-Infinity, Infinity];
    element.classList.toggle("is-held", isHeld);
    const isAtRest = isInRun || isHeld;
    const height = isAtRest ? 0 : element.getBoundingClientRect().height;
    const top = Math.max(first, Math.min(rest, last - height));
    const above = course.room.start + offsetTop - top;
    const below = top + height - course.room.end - offsetTop;
    const zoom = element.currentCSSZoom ?? 1;
    const toLengths = (...lengths) => lengths.map((it) => `${Math.round(it / zoom)}px`).join(" ");
    const translate = toLengths(
      course.left + (element.dataset.snLayout === "button" ? offsetLeft : 0),
      top
    );
    const isCut = !isAtRest && (above > 0 || below > 0);
    const clipPath = isCut ? `inset(${toLengths(above, FAR, Math.max(below, FAR))})` : "none";
    if (translate + clipPath !== written) Object.assign(element.style, { translate, clipPath });
    written = translate + clipPath;
  };
  const hearScroll = () => {
    const origin = still && !tracker.scroller.panel ? getOrigin() : NaN;
    if (!(still && origin >= still.start && origin <= still.end)) update();
  };
  scope.listen(view, "scroll", hearScroll, support.OVERHEAR);
  if (view.visualViewport) scope.listen(view.visualViewport, "scroll", update);
  support.onResize(scope, [element], update);
  const reviewFocus = () => {
    const was = isFocusedByKey;
    isFocusedByKey = element.querySelector(":focus-visible") !== null;
    if (isFocusedByKey !== was) update();
  };
  scope.listen(element, "focus", reviewFocus, support.OVERHEAR);
  scope.listen(element, "focusout", support.nextFrame(scope, reviewFocus));
  return (next) => {
    const origin = getOrigin();
    course = { ...next, run: { start: next.run.start - origin, end: next.run.end - origin } };
    update();
  };
}

const GAP$1 = 8;
function keepFocusClear(nav, scope) {
  const { element, article, tracker } = nav;
  let focused = null;
  const uncover = () => {
    if (focused !== support.rootOf(article).activeElement || !focused || nav.navigator.destination) return;
    const [own, cover] = [focused, element].map((it) => it.getBoundingClientRect());
    const across = Math.min(own.right, cover.right) - Math.max(own.left, cover.left);
    if (across < own.width / 2 || own.top >= cover.bottom || own.bottom <= cover.top) return;
    const { scroller } = tracker;
    if (own.height > scroller.size / 2 || scroller.axis === "x") return;
    const isAbove = nav.stance.cover !== void 0;
    scroller.position += isAbove ? own.top - cover.bottom - GAP$1 : own.bottom - cover.top + GAP$1;
  };
  const uncoverSoon = support.nextFrame(scope, uncover);
  scope.listen(support.rootOf(article), "focusin", ({ target }) => {
    const isByKeyboard = support.isElement(target) && target.matches(":focus-visible");
    focused = isByKeyboard && !element.contains(target) ? target : null;
    uncoverSoon();
  });
  scope.listen(support.windowOf(article), scrolling.TAKEOVER, () => focused = null, support.OVERHEAR);
  tracker.rested.listen(scope, () => {
    uncover();
    focused = null;
  });
}

const SPARE = /* @__PURE__ */ (() => (["margin", "padding"].flatMap(
  (kind) => ["top", "right", "bottom", "left"].map((side) => `scroll-${kind}-${side}`)
)))();
function resolveLengths({ element }, ...lengths) {
  const properties = SPARE.slice(0, lengths.length);
  properties.forEach((name, index) => element.style.setProperty(name, lengths[index]));
  const pixels = properties.map((name) => viewport.sumLengths(element, name));
  for (const name of properties) element.style.removeProperty(name);
  return pixels;
}
function measureTextScale(nav) {
  const probe = support.createElement(nav.element, "span");
  probe.style.cssText = "display: none; font: medium serif !important; margin-top: 1rem !important";
  nav.element.append(probe);
  const [usual, root] = ["font-size", "margin-top"].map((name) => viewport.sumLengths(probe, name) / 16);
  probe.remove();
  return Math.max(1, usual, root >= 1.5 ? root : 1);
}

const BACK_KEYS = /^(ArrowUp|PageUp|Home)$/;
const ON_KEYS = /^(ArrowDown|PageDown|End| )$/;
function holdPageStill(scope, dialog) {
  const refuseUnlessScrolls = (event, direction, point) => {
    const { left, right, top } = dialog.getBoundingClientRect();
    const isOnBackdrop = point && (point.clientY < top || point.clientX < left || point.clientX > right);
    if ((isOnBackdrop || !viewport.hasScrollRoom(dialog, direction)) && event.cancelable)
      event.preventDefault();
  };
  const view = support.windowOf(dialog);
  const active = { passive: false };
  scope.listen(
    view,
    "wheel",
    (event) => event.ctrlKey || refuseUnlessScrolls(event, event.deltaY, event),
    active
  );
  const fingers = /* @__PURE__ */ new Map();
  const notePointer = (event) => {
    if (event.isPrimary) fingers.clear();
    fingers.set(event.pointerId, event);
  };
  scope.listen(dialog, "pointerdown", notePointer);
  const hearSwipe = (event) => {
    const [first, second] = fingers.values();
    if (!second) refuseUnlessScrolls(event, 0, first);
  };
  scope.listen(view, "touchmove", hearSwipe, active);
  scope.listen(dialog, "keydown", (event) => {
    const { key, target } = event;
    const isTaken = target.matches(key === " " ? "input, button" : "input") && !/^Page/.test(key);
    const direction = Number(ON_KEYS.test(key)) - Number(BACK_KEYS.test(key));
    if (direction && !isTaken && !scrolling.hasModifier(event)) refuseUnlessScrolls(event, direction);
  });
}

function createDialog(nav, scope, opener, handle = opener) {
  const { element, wrapper, words } = nav;
  const closer = createButton(nav, "close", "close");
  const dialog = createPart(nav, "dialog", "dialog");
  let whileOpen;
  const reportState = () => {
    opener.setAttribute("aria-expanded", String(dialog.open));
    whileOpen?.close();
    if (!dialog.open) return;
    holdPageStill(whileOpen = scope.child(), dialog);
    new support.Edits(whileOpen).toggleClass(element, "is-open", true);
  };
  const close = () => {
    if (!dialog.open) return;
    dialog.close();
    reportState();
  };
  opener.setAttribute("aria-haspopup", "dialog");
  giveName(
    nav,
    dialog,
    words.isGiven("drawer") || !nav.settings.showHeadline ? "drawer" : words.name
  );
  reportState();
  dialog.append(closer, wrapper);
  element.append(dialog);
  scope.defer(() => {
    close();
    dialog.replaceWith(wrapper);
  });
  scope.listen(handle, "click", () => {
    opener.focus({ preventScroll: true });
    fitToView(dialog);
    dialog.showModal();
    reportState();
    nav.rowsMoved.send();
    const link = findShown(nav.active)?.link;
    link?.focus({ preventScroll: true });
    if (!link) return;
    const { top, height } = dialog.getBoundingClientRect();
    dialog.scrollTop += ((link.getBoundingClientRect().top - top) / height - 0.5) * dialog.clientHeight;
  });
  scope.listen(dialog, "click", ({ target, offsetX: x, offsetY: y }) => {
    const isOutside = x < 0 || y < 0 || x > dialog.offsetWidth || y > dialog.offsetHeight;
    if (target === closer || target === dialog && isOutside) close();
  });
  scope.listen(dialog, "close", reportState);
  const { visualViewport } = support.windowOf(element);
  if (visualViewport)
    scope.listen(visualViewport, ["resize", "scroll"], () => dialog.open && fitToView(dialog));
  onEntryClick(nav, scope, close);
  nav.leaving.listen(scope, close);
}
function fitToView(dialog) {
  const zoom = dialog.parentElement?.currentCSSZoom ?? 1;
  const { left, top, right, bottom, width, height } = viewport.getSeenArea(support.windowOf(dialog));
  const [x, y, farX, farY] = [left, top, right, bottom].map((it) => `${it / zoom}px`);
  dialog.style.inset = `${y} calc(100% - ${farX}) calc(100% - ${farY}) ${x}`;
  const scale = viewport.getMagnification(support.windowOf(dialog));
  Object.assign(dialog.style, {
    maxWidth: `${width / zoom / scale}px`,
    scale: scale > 1 ? scale : ""
  });
  dialog.style.setProperty("--_sn-seen-height", `${height / zoom}px`);
  dialog.style.setProperty("--_sn-magnification", String(scale));
}

const STUCK = {
  position: "sticky",
  top: "var(--sn-bar-top, var(--_sn-header, 0px))",
  "z-index": "var(--sn-z, 100)",
  // It stands beside a float. As a plain block it would grow to that float's height.
  display: "flow-root"
};
const LEAST_WIDTH = 240;
function becomeBar(nav, scope) {
  const { element, article, tracker } = nav;
  const edits = new support.Edits(scope);
  const pageEdits = new support.PageEdits(scope);
  if (!isWellPlaced(nav)) article.prepend(element);
  addModifier(nav, scope, "drawer");
  for (const [property, value] of Object.entries(STUCK)) edits.setStyle(element, property, value);
  if (getWantedLayout(nav)) edits.setAttribute(element, "data-sn-layout", "none");
  const bar = createBar(nav, scope);
  let [top, reach] = [0, 0];
  let fitStandIn;
  keepFocusClear(nav, scope);
  const fit = () => {
    const { scroller } = tracker;
    const { header } = nav.offset;
    edits.setStyle(element, "--_sn-header", header ? `${header}px` : "");
    [top] = resolveLengths(nav, STUCK.top);
    reach = scroller.axis === "y" ? top + bar.offsetHeight : -Infinity;
    if (!fitStandIn) {
      if (element.offsetWidth < LEAST_WIDTH) edits.setStyle(element, "clear", "both");
      pinning.letStick(pageEdits, scroller, element);
      if (scroller.axis === "y" && !canStick(nav)) fitStandIn = fixInstead(nav, scope);
    }
    fitStandIn?.(top);
  };
  tracker.rested.listen(scope, () => nav.quietly(fit));
  return {
    fit,
    isAboveText: true,
    get cover() {
      return reach;
    }
  };
}
function isWellPlaced({ element, article, tracker }) {
  const { display, flexDirection } = support.styleOf(element.parentElement ?? element);
  const isColumn = display.endsWith("flex") ? flexDirection === "column" : !/grid/.test(display);
  const { panel, axis } = tracker.scroller;
  if (axis === "x") return true;
  return element.nextElementSibling === article && isColumn && panel !== article && spansArticle(element.parentElement, article, panel);
}
function spansArticle(parent, article, panel) {
  const end = article.getBoundingClientRect().top + article.scrollHeight;
  return parent === panel || (parent?.getBoundingClientRect().bottom ?? 0) >= end - 2;
}
function canStick({ element, article, tracker }) {
  const { panel } = tracker.scroller;
  const holders = support.lineageOf(element).slice(1);
  const between = holders.slice(0, panel ? holders.indexOf(panel) : void 0);
  const traps = (holder) => /auto|scroll|hidden/.test(support.styleOf(holder).overflowY) && !viewport.standsForWindow(holder);
  return spansArticle(holders[0], article, panel) && !between.some(traps);
}
function fixInstead(nav, scope) {
  const { element, article } = nav;
  const spacer = markLive(
    createPart(nav, "div", "spacer", {
      display: "flow-root",
      height: `${element.offsetHeight}px`,
      marginBottom: support.styleOf(element).marginBottom,
      clear: element.style.clear
    })
  );
  const edits = new support.Edits(scope);
  element.before(spacer);
  scope.defer(() => spacer.remove());
  const follow = followArticle(nav, scope);
  return (top) => {
    const { left, width, height, top: start } = spacer.getBoundingClientRect();
    const end = article.getBoundingClientRect().top + article.scrollHeight;
    edits.setStyle(element, "width", `${width}px`);
    follow({
      left,
      top,
      height,
      room: { start: top, end: Infinity },
      run: { start, end },
      inset: top
    });
  };
}
function createBar(nav, scope) {
  const bar = createPart(nav, "div", "bar", { background: "var(--_sn-background, Canvas)" });
  const opener = createButton(nav, "open");
  const current = opener.appendChild(createPart(nav, "span", "current"));
  const progress = createPart(nav, "div", "progress", {
    borderTop: "2px solid",
    width: "100%",
    transform: "scaleX(var(--sn-progress))",
    transformOrigin: support.isRightToLeft(nav.element) ? "right" : "left"
  });
  bar.append(opener, progress);
  nav.element.append(bar);
  scope.defer(() => bar.remove());
  createDialog(nav, scope, opener, bar);
  const name = () => {
    if (!nav.active) return writeText(current, nav.words.sayIn(current, nav.words.name));
    nav.words.quoteIn(current);
    nav.list.writeLabel(current, nav.active);
  };
  name();
  nav.activeChanged.listen(scope, name);
  return bar;
}

function keepFixedClass(nav, scope) {
  const waiting = scope.child();
  nav.tracker.measured.listen(
    waiting,
    () => {
      waiting.close();
      watchPin(nav, scope);
    },
    "fit"
  );
}
function watchPin(nav, scope) {
  const { element, tracker } = nav;
  const pin = new pinning.Pin(scope, {
    // A floating nav has no resting place of its own, and starts where the article does.
    get element() {
      return nav.stance.floatsOver && nav.article !== tracker.scroller.panel ? nav.article : element;
    },
    findScroller() {
      const { scroller } = tracker;
      const holders = support.lineageOf(element).slice(1);
      const isCarried = scroller.axis === "y" && (!scroller.panel || holders.includes(scroller.panel));
      return isCarried ? scroller : viewport.findScroller(holders[0] ?? nav.article, "y");
    },
    getMargin: () => support.getAmount(nav.settings.fixedMargin) ?? 0,
    apply: (isPinned) => element.classList.toggle("fixed", isPinned),
    onChange(isPinned) {
      nav.rowsMoved.send();
      nav.emit(isPinned ? "affixed" : "unaffixed");
    }
  });
  tracker.measured.listen(scope, () => pin.refresh(), "read");
  nav.enabledChanged.listen(scope, () => pin.paused = !nav.enabled);
}

const dropInArticles = /* @__PURE__ */ (() => (support.shared("dropInArticles", () => /* @__PURE__ */ new WeakSet())))();
function isDropIn({ article, settings }) {
  return dropInArticles().has(article) && !settings.auto;
}

const POSITIONS = {
  insertBefore: "beforebegin",
  insertAfter: "afterend",
  prependTo: "afterbegin",
  appendTo: "beforeend"
};
const TRAPS = [
  "transform",
  "translate",
  "perspective",
  "filter",
  "backdrop-filter",
  "will-change",
  "contain"
];
function moveHome(nav) {
  const {
    element,
    plan: { target },
    settings
  } = nav;
  const position = POSITIONS[settings.insertLocation];
  if (target === target.ownerDocument.body) {
    target.insertAdjacentElement(/begin/.test(position) ? "afterbegin" : "beforeend", element);
    if (!isDropIn(nav) || getWantedLayout(nav)) return;
  }
  target.insertAdjacentElement(position, element);
}
function moveOutOfFlow({ element, article }) {
  const { body, documentElement } = article.ownerDocument;
  const style = support.styleOf(body);
  const trapsFixed = TRAPS.some((it) => !/^(none|auto|normal|)$/.test(style.getPropertyValue(it)));
  const outer = trapsFixed ? documentElement : body;
  const root = support.rootOf(article);
  const host = article.closest("dialog") ?? ("host" in root ? root : outer);
  if (element.parentNode !== host) host.append(element);
}

const LEAST_MARGIN = 180;
const SLIM_SIDEBAR = 148;
const PADDING = 200;
const LEAST_PADDED_TEXT = 600;
const STRIP_WIDTH = 32;
const LEAST_STRIP_WINDOW = 700;
const LEAST_HEIGHT = { float: 240, strip: 160 };
const BUTTON_SIZE = 48;
const BUTTON_MARGIN = 16;
const EDGE = 8;
const FURTHEST = 170;
function findSidebar(page, wish, depth = 0) {
  const lowest = page.article.start + Math.min(depth, support.lengthOf(page.article) / 5);
  const least = LEAST_MARGIN * Math.sqrt(wish.textScale);
  return findSpot(page, wish, "float", lowest, (lane, isEndSide) => {
    const length = support.lengthOf(lane);
    if (length < Math.min(least, wish.width + 2 * EDGE)) return null;
    const gap = support.clamp(Math.max((length - least) / 3, length - wish.width - EDGE), EDGE, wish.gap);
    const width = Math.min(wish.width, length - gap - EDGE);
    const start = isEndSide ? lane.start + gap : lane.end - gap - width;
    return { start, end: start + width };
  });
}
function findPaddedSidebar(page, wish) {
  const slim = { ...wish, width: Math.min(wish.width, SLIM_SIDEBAR * wish.textScale) };
  return findSidebar(page, wish) ?? findSidebar(page, slim);
}
function findPadding(page, wish) {
  if (support.lengthOf(page.text) - PADDING < LEAST_PADDED_TEXT) return 0;
  const { start, end } = page.content;
  const margins = findLanes(page, page.obstacles).map((lane) => {
    if (wish.isEndSide) return lane.start <= end + 1 ? lane.end - end : 0;
    return lane.end >= start - 1 ? start - lane.start : 0;
  });
  const needed = wish.gap + wish.width + EDGE - Math.max(0, ...margins);
  return Math.floor(support.clamp(needed, 0, support.lengthOf(page.content) - LEAST_PADDED_TEXT));
}
function findStrip(page, wish) {
  if (page.windowWidth < LEAST_STRIP_WINDOW) return void 0;
  return findSpot(page, wish, "strip", -Infinity, (lane, isEndSide) => {
    const spare = support.lengthOf(lane) - STRIP_WIDTH;
    if (spare < -0.5) return null;
    const inset = support.clamp(spare / 2, 0, EDGE);
    const start = isEndSide ? lane.end - inset - STRIP_WIDTH : lane.start + inset;
    return { start, end: start + STRIP_WIDTH };
  });
}
function findButton(page, wish) {
  const { view, text, obstacles } = page;
  const [size, margin] = [BUTTON_SIZE, BUTTON_MARGIN].map((it) => it * wish.magnification);
  const reach = size + margin;
  const bands = obstacles.filter(({ kind }) => kind === "band");
  const [atEnd, atStart] = [view.x.end - reach, view.x.start + margin];
  const starts = wish.isEndSide ? [atEnd, atStart, Math.min(text.end - reach, atEnd)] : [atStart, atEnd, Math.max(text.start + margin, atStart)];
  const spots = starts.map((start) => {
    const x = { start, end: start + size };
    const room = findRooms(page, x).findLast((it) => support.lengthOf(it) >= reach) ?? { start: 0, end: 0 };
    return { layout: "button", x, room, run: findRun(page, x, bands), crossesPaint: false };
  });
  const best = spots.reduce((low, it) => it.room.end > low.room.end + 1 ? it : low);
  return best.room.end > 0 ? best : { ...best, room: view.y };
}
function findSpot(page, wish, layout, lowest, fit) {
  const { view, text } = page;
  const isShortColumn = ({ kind, y }) => kind === "column" && y.end <= lowest;
  const obstacles = page.obstacles.filter((it) => !isShortColumn(it));
  const isSmallPin = ({ kind, y }) => kind === "pinned" && support.lengthOf(y) < support.lengthOf(view.y) / 2;
  const lanes = [obstacles, obstacles.filter((it) => !isSmallPin(it))].flatMap(
    (it) => findLanes(page, it)
  );
  const isEndSide = (lane) => lane.start >= text.end - 1;
  const distanceOf = (lane) => isEndSide(lane) ? lane.start - text.end : text.start - lane.end;
  lanes.sort((a, b) => (Number(isEndSide(b)) - Number(isEndSide(a))) * (wish.isEndSide ? 1 : -1));
  for (const lane of lanes.filter((it) => layout === "strip" || distanceOf(it) <= FURTHEST)) {
    const x = fit(lane, isEndSide(lane));
    if (!x) continue;
    const [room] = findRooms(page, x).sort((a, b) => support.lengthOf(b) - support.lengthOf(a));
    if (!room || support.lengthOf(room) < Math.min(LEAST_HEIGHT[layout], support.lengthOf(view.y) * 0.7)) continue;
    const run = findRun(
      page,
      x,
      obstacles.filter(({ kind }) => kind !== "pinned")
    );
    for (const it of page.obstacles.filter(isShortColumn))
      if (support.overlaps(it.x, x)) run.start = Math.max(run.start, it.y.end + 2 * EDGE);
    const crossesPaint = obstacles.some(
      (it) => /band|paint/.test(it.kind) && support.overlaps(it.x, x) && support.overlaps(it.y, run)
    );
    return { layout, x, room, run, crossesPaint };
  }
  return void 0;
}
function findLanes({ view, text, seams, core }, obstacles) {
  const blocks = ({ kind, x, y }) => kind === "pinned" ? !site.spansMiddle(x, text) : /content|column/.test(kind) && support.overlaps(y, core);
  return support.subtract(view.x, [text, ...seams, ...obstacles.filter(blocks).map(({ x }) => x)]);
}
function findRooms({ view, obstacles }, x) {
  const pinned = obstacles.filter((it) => it.kind === "pinned" && support.overlaps(it.x, x));
  return support.subtract(
    view.y,
    pinned.map(({ y }) => y)
  );
}
function findRun({ article, core }, x, obstacles) {
  let { start, end } = article;
  for (const { y } of obstacles.filter((it) => support.overlaps(it.x, x))) {
    if (y.end <= core.start + 1) start = Math.max(start, y.end + 2 * EDGE);
    else if (y.start >= core.end - 1) end = Math.min(end, y.start);
  }
  return { start, end };
}

function createRoundButton(nav, scope) {
  const { element, article, tracker } = nav;
  const button = createButton(nav, "open");
  button.title = giveName(nav, button, nav.words.name);
  button.textContent = "\u2261";
  Object.assign(button.style, { width: `${BUTTON_SIZE}px`, height: `${BUTTON_SIZE}px` });
  element.append(button);
  const spacer = markLive(createPart(nav, "div", "spacer", { position: "absolute", width: "1px" }));
  scope.defer(() => [button, spacer].forEach((it) => it.remove()));
  createDialog(nav, scope, button);
  keepFocusClear(nav, scope);
  return (stop) => {
    const { body, documentElement } = article.ownerDocument;
    const { panel, position } = tracker.scroller;
    const isOnText = site.endsIn(article, stop, element);
    const end = Math.max(
      ...[...support.lineageOf(article), ...support.sample(body.children, 30)].filter((it) => support.styleOf(it).position !== "fixed").map((it) => it.getBoundingClientRect().bottom)
    );
    const room = stop.height * 1.5;
    const corner = new DOMRect(stop.x, end - room, stop.width, room);
    if (isOnText && !panel && site.endsIn(body, corner, element)) {
      Object.assign(spacer.style, { top: `${end + position}px`, height: `${room}px` });
      if (!spacer.isConnected) documentElement.append(spacer);
    } else {
      spacer.remove();
    }
    return isOnText ? Infinity : stop.bottom;
  };
}

function describeScene(nav, scroller, pinned) {
  const { found, paragraphs } = nav.plan;
  const headings = support.sample(found, 8).flatMap(
    ({ start, isLead }) => !isLead && support.isElement(start) ? start : []
  );
  return { article: nav.article, ours: nav.element, scroller, headings, paragraphs, pinned };
}

function keepReadingPlace(nav, scope) {
  const { element, tracker } = nav;
  const view = support.windowOf(element);
  let place = null;
  const restore = support.nextFrame(scope, () => {
    if (!place) return;
    tracker.refresh();
    const { reading, scroller } = tracker;
    const index = place && reading ? reading.markers.indexOf(place.marker) : -1;
    if (place && reading && index >= 0 && (place.form !== element.dataset.snLayout || place.form === "float")) {
      const { start, end } = tracking.sectionAt(reading.layout, index);
      scroller.position = tracking.triggerAt(reading.layout, index) + place.share * (end - start);
    }
    place = null;
    tracker.update();
  });
  tracker.updated.listen(
    scope,
    ({ layout, markers, reached, sight }) => {
      const form = element.dataset.snLayout;
      if (!form) return;
      const width = view.innerWidth;
      if (place && place.width !== width) return restore();
      const isReading = sight?.first === reached && layout.position > 0;
      place = isReading ? { marker: markers[reached], share: sight.from, form, width } : null;
    },
    "read"
  );
}
function noteView({ article }, scroller) {
  const isRestoring = viewport.isRestoringPlace(scroller.window);
  const getLead = (element) => (scroller.createRuler()(element)?.start ?? NaN) - scroller.position;
  if (isRestoring || scroller.axis === "x" || scroller.position < 1 || !(getLead(article) < 0))
    return () => {
    };
  let anchor = article;
  for (let holder = article; holder; ) {
    const { children } = holder;
    const blocks = support.sample(children, 2e3).filter(
      (it) => viewport.isDrawn(it) && it.clientHeight > 0
    );
    const index = support.searchLast(blocks.length, (at) => getLead(blocks[at]) < -1);
    const next = blocks[index + 1];
    const isNextInView = next !== void 0 && getLead(next) < scroller.size / 2;
    holder = isNextInView ? void 0 : blocks[index];
    anchor = isNextInView ? next : holder ?? anchor;
  }
  const lead = getLead(anchor);
  return () => {
    const shift = getLead(anchor) - lead;
    if (Math.abs(shift) >= 1) scroller.position += shift;
  };
}

function padArticle({ article }, scope, padding, side) {
  const edits = new support.PageEdits(scope);
  const { width } = article.getBoundingClientRect();
  const own = viewport.sumLengths(article, `padding-inline-${side}`);
  const value = `calc(${own}px + var(--_sn-screen, 1) * ${padding}px)`;
  edits.setStyle(article, `padding-inline-${side}`, value, "important");
  if (Math.abs(article.getBoundingClientRect().width - width) < 1) return;
  const frozen = {
    "box-sizing": "border-box",
    width: `${width}px`,
    "min-width": "0px",
    "max-width": `min(100%, ${width}px)`,
    flex: "none"
  };
  for (const [name, value2] of Object.entries(frozen)) edits.setStyle(article, name, value2);
}
function isUnmoved(before, article) {
  const { boxOf } = site.createGauge(article);
  return [...before.fixtures].every(([element, { x }]) => {
    const { start, end } = boxOf(element).x;
    return Math.abs(start - x.start) <= 1 && Math.abs(end - x.end) <= 1;
  });
}

const MOST_MAGNIFICATION = 1.3;
const latestRefusals = /* @__PURE__ */ /* @__PURE__ */ (() => (new WeakMap()))();
function createSpotSearch(nav, scope, getPinned) {
  const { article, tracker } = nav;
  let padding = null;
  let triedFor = "";
  const measure = ({ isEndSide, insets }) => {
    const scene = describeScene(nav, tracker.scroller, getPinned());
    const page = site.mapPage({ ...scene, wantsStart: !isEndSide });
    if (!page) return null;
    const { x, y } = page.view;
    page.view = {
      x: { start: x.start + insets.start, end: x.end - insets.end },
      y: { start: tracker.scroller.panel ? 0 : nav.offset.header, end: y.end - insets.bottom }
    };
    return page;
  };
  const describe = () => {
    const holder = article.parentElement ?? article;
    const boxes = [
      holder,
      article,
      ...support.sample(holder.children, 6).filter((it) => it !== nav.element)
    ];
    return [
      support.windowOf(article).innerWidth,
      ...boxes.map((it) => it.clientWidth).filter(Boolean)
    ].join();
  };
  let restoreView;
  const unpad = () => {
    if (padding) restoreView ??= noteView(nav, tracker.scroller);
    padding?.close();
    padding = null;
  };
  const tryPadding = (page, wish) => {
    const amount = findPadding(page, wish);
    if (!amount)
      return `the text is ${Math.round(support.lengthOf(page.text))}px wide, and cannot spare padding`;
    const harm = "padding would narrow the text, or move parts of the site";
    if (triedFor === describe()) return harm;
    triedFor = describe();
    const overflow = viewport.overflowOf(tracker.scroller.element, "x");
    restoreView ??= noteView(nav, tracker.scroller);
    const pad = (length) => {
      unpad();
      padArticle(nav, padding = scope.child(), length, wish.isEndSide ? "end" : "start");
      return measure(wish);
    };
    let padded = pad(amount);
    const lack = Math.ceil(LEAST_PADDED_TEXT - (padded?.paragraph ?? 0));
    if (padded && lack < amount && site.narrowsParagraphs(page, padded, LEAST_PADDED_TEXT))
      padded = pad(amount - lack);
    const isHarmless = (after) => support.lengthOf(after.text) >= LEAST_PADDED_TEXT - 0.5 && !site.narrowsParagraphs(page, after, LEAST_PADDED_TEXT) && isUnmoved(page, article) && viewport.overflowOf(tracker.scroller.element, "x") <= overflow;
    const spot = padded && isHarmless(padded) ? findPaddedSidebar(padded, wish) : void 0;
    if (!spot) unpad();
    return spot ?? harm;
  };
  const choose = (page, wish, refusals) => {
    if (wish.magnification > MOST_MAGNIFICATION) {
      refusals.push("the phone shows the page too small");
      return findButton(page, wish);
    }
    const findBelow = (depth) => wish.sharesColumns ? findSidebar(page, wish, depth) : void 0;
    const free = findSidebar(page, wish) ?? findBelow(1.5 * page.view.y.end);
    const padded = free ?? tryPadding(page, wish);
    if (typeof padded !== "string") return padded;
    const low = findBelow(Infinity);
    if (low) return low;
    refusals.push("no margin beside the text is free and wide enough for the sidebar", padded);
    const strip = findStrip(page, wish);
    if (strip) return strip;
    const isNarrow = page.windowWidth < LEAST_STRIP_WINDOW;
    refusals.push(
      isNarrow ? "the window is too narrow for the strip" : "no gutter is free for the strip"
    );
    return findButton(page, wish);
  };
  return (wish) => {
    const padded = padding && triedFor === describe() && measure(wish);
    const kept = padded && findPaddedSidebar(padded, wish);
    if (kept) return kept;
    if (padding) triedFor = "";
    unpad();
    const page = measure(wish);
    const refusals = [];
    latestRefusals.set(nav.element, refusals);
    const spot = page && choose(page, wish, refusals);
    restoreView?.();
    restoreView = void 0;
    return spot ?? void 0;
  };
}

const TABBABLE = 'a[href], button, input, select, textarea, summary, [tabindex="0"]';
const FEW_STOPS = 3;
const STYLE = "all: revert; position: fixed; z-index: 2147483647; inset: 8px auto auto 8px; padding: 0.6em 1em; clip-path: inset(50%); border: 2px solid; border-radius: 6px; background: Canvas; color: CanvasText; font: medium system-ui, sans-serif";
function addSkipLink(nav, scope) {
  const { element } = nav;
  const page = element.ownerDocument;
  const view = support.windowOf(element);
  const link = markLive(createPart(nav, "a", "skip"));
  link.textContent = nav.words.sayIn(link, nav.words.name);
  const offer = () => {
    const stop = page.body.querySelectorAll(TABBABLE).item(FEW_STOPS);
    const isInPage = [page.body, page.documentElement].includes(element.parentNode);
    if (!stop || element.contains(stop) || !isInPage || link.isConnected) return;
    link.style.cssText = STYLE;
    link.setAttribute("href", nav.list.entries[0]?.link.getAttribute("href") ?? "#");
    page.body.before(link);
  };
  const withdraw = support.nextFrame(scope, () => page.activeElement === link || link.remove());
  const hearKey = ({ key, shiftKey }) => {
    if (key === "Tab" && (shiftKey || page.activeElement === page.body)) offer();
  };
  scope.listen(view, "keydown", hearKey, support.OVERHEAR);
  scope.listen(view, "blur", () => page.activeElement === page.body && offer());
  scope.listen(
    view,
    ["keyup", "focusin", "pointerdown"],
    () => link.isConnected && withdraw(),
    support.OVERHEAR
  );
  scope.listen(view, "focus", withdraw);
  scope.listen(link, "focus", () => link.style.clipPath = "");
  scope.listen(link, "click", (event) => {
    event.preventDefault();
    event.stopPropagation();
    focusNav(nav);
  });
  scope.defer(() => link.remove());
}

const GRACE = 200;
function controlOpening(nav, scope, strip, panel, place) {
  const { element } = nav;
  let isHovered = false;
  let isPressed = false;
  const setOpen = (isOpen) => {
    if (panel.hidden === !isOpen) return;
    if (!isOpen && panel.contains(support.rootOf(element).activeElement))
      strip.focus({ preventScroll: true });
    panel.hidden = !isOpen;
    strip.setAttribute("aria-expanded", String(isOpen));
    element.classList.toggle("is-open", isOpen);
    isPressed = false;
    if (!isOpen) return;
    place();
    nav.rowsMoved.send();
  };
  const close = () => setOpen(false);
  const closeIfLeft = support.later(
    scope,
    () => isHovered || panel.querySelector(":focus-visible") || close()
  );
  close();
  scope.defer(() => element.classList.remove("is-open"));
  const hearLeaving = () => {
    awaitingMove?.close();
    isHovered = false;
    closeIfLeft(GRACE);
  };
  let lastPoint = "";
  let awaitingMove;
  const POINTING = ["pointerenter", "pointermove", "pointerleave"];
  scope.listen(element, POINTING, ({ type, pointerType, screenX, screenY }) => {
    if (pointerType === "touch") return;
    const point = [screenX, screenY].join();
    awaitingMove?.close();
    if (type === "pointerenter") {
      isHovered = true;
      setOpen(true);
    } else if (type === "pointerleave" && point === lastPoint) {
      awaitingMove = scope.child();
      awaitingMove.listen(element.ownerDocument, "pointermove", (move) => {
        if ([move.screenX, move.screenY].join() !== point) hearLeaving();
      });
    } else if (type === "pointerleave") {
      hearLeaving();
    }
    lastPoint = point;
  });
  scope.listen(strip, "focus", () => setOpen(true));
  scope.listen(strip, "click", ({ detail }) => {
    const isOpen = detail === 0 ? !!panel.hidden : isHovered || !isPressed;
    setOpen(isOpen);
    isPressed = isOpen;
  });
  scope.listen(element, "focusout", ({ relatedTarget }) => {
    if (relatedTarget && !element.contains(relatedTarget)) close();
  });
  scope.listen(element.ownerDocument, "keydown", (event) => {
    if (support.isEscape(event) && !event.defaultPrevented) close();
  });
  scope.listen(
    element.ownerDocument,
    "pointerdown",
    (event) => event.composedPath().includes(element) || close(),
    support.OVERHEAR
  );
  onEntryClick(nav, scope, close);
  nav.leaving.listen(scope, close);
}

const PITCH = 16;
const LEAST_PITCH = 5;
const LEAST_LENGTH = 96;
const MOST_LENGTH = 420;
const END_PADDING = 12;
const ICON = 30;
const TITLE_GAP = 18;
function createStrip(nav, scope) {
  const { element, wrapper, tracker } = nav;
  const strip = createButton(nav, "strip");
  const panel = createPart(nav, "div", "panel", {
    position: "absolute",
    overflow: "hidden auto",
    width: "var(--sn-width, calc(264px * var(--_sn-scale, 1)))",
    maxWidth: "calc(100vw - 64px)",
    background: "var(--_sn-background, Canvas)"
  });
  Object.assign(strip.style, {
    position: "relative",
    width: "100%",
    paddingBottom: "var(--_sn-ticks)"
  });
  giveName(nav, strip, nav.words.name);
  panel.append(wrapper);
  element.append(strip, panel);
  scope.defer(() => {
    strip.remove();
    panel.replaceWith(wrapper);
  });
  let ticks = /* @__PURE__ */ new Map();
  let lit;
  let view = { start: 0, end: 0 };
  let drawnFor = "";
  const light = () => {
    const tick = pathTo(nav.active).map((it) => ticks.get(it)).findLast(Boolean);
    if (tick === lit) return;
    lit?.classList.remove("active");
    tick?.classList.add("active");
    lit = tick;
  };
  nav.activeChanged.listen(scope, light);
  nav.rendered.listen(scope, () => drawnFor = "");
  controlOpening(nav, scope, strip, panel, () => {
    const { top } = element.getBoundingClientRect();
    const side = element.dataset.snSide === "left" ? { left: "100%", right: "" } : { left: "", right: "100%" };
    Object.assign(panel.style, side, { maxHeight: `${support.lengthOf(view) - 2 * END_PADDING}px` });
    const lowest = view.end - END_PADDING - panel.offsetHeight;
    const start = support.clamp(top, view.start + END_PADDING, lowest);
    Object.assign(panel.style, {
      top: `${start - top}px`,
      maxHeight: `${view.end - END_PADDING - start}px`
    });
  });
  return (height, room) => {
    view = room;
    const depth = nav.list.outline.length > 2 ? 1 : 2;
    const roots = nav.list.entries.filter(({ item }) => item.level <= depth);
    const length = Math.min(
      support.clamp(roots.length * PITCH, LEAST_LENGTH, MOST_LENGTH),
      height - END_PADDING - TITLE_GAP - ICON
    );
    const shown = support.sample(roots, Math.max(1, Math.floor(length / LEAST_PITCH)));
    const ruler = tracker.scroller.createRuler();
    const whole = ruler(nav.article) ?? { start: 0, end: 0 };
    let { start } = whole;
    const starts = shown.map(({ marker }) => start = ruler(marker)?.start ?? start);
    const span = Math.max(whole.end, start + 1) - starts[0];
    const shares = starts.map((it) => (it - starts[0]) / span);
    const places = outline.spaceOut(
      shares,
      shares.map(() => LEAST_PITCH),
      length
    ).map(Math.round);
    if ([height, places].join() === drawnFor) return;
    drawnFor = [height, places].join();
    const extent = (places.at(-1) ?? 0) + END_PADDING;
    const marks = places.map(
      (place) => createPart(nav, "span", "tick", {
        position: "absolute",
        bottom: `${extent - place}px`,
        borderTopStyle: "solid",
        minWidth: "8px"
      })
    );
    let index = 0;
    ticks = new Map(
      roots.map((root) => [root, marks[root === shown[index + 1] ? ++index : index]])
    );
    strip.style.setProperty("--_sn-ticks", `${extent + TITLE_GAP}px`);
    strip.style.setProperty(
      "--_sn-title-room",
      `${Math.max(0, height - extent - TITLE_GAP - ICON)}px`
    );
    strip.replaceChildren(...marks);
    light();
  };
}

const UNSET = /* @__PURE__ */ (() => (-99999))();
function readWants(nav) {
  const { article, settings } = nav;
  const textScale = measureTextScale(nav);
  const [top, width, gap, left, right, bottom] = resolveLengths(
    nav,
    `var(--sn-top, ${UNSET}px)`,
    `var(--sn-width, ${264 * textScale}px)`,
    "var(--sn-gap, 32px)",
    ...["left", "right", "bottom"].map((side) => `env(safe-area-inset-${side}, 0px)`)
  );
  const isLeftward = support.isRightToLeft(article);
  return {
    width,
    gap,
    textScale,
    sharesColumns: settings.place === "float",
    top: top === UNSET ? void 0 : top,
    isEndSide: ["end", isLeftward ? "left" : "right"].includes(settings.side),
    magnification: viewport.getMagnification(support.windowOf(article)),
    insets: isLeftward ? { start: right, end: left, bottom } : { start: left, end: right, bottom }
  };
}

const PACE$1 = 250;
function watchSite(nav, scope, onChange) {
  const { article, element } = nav;
  const report = support.later(scope, onChange);
  const isSites = (node) => !element.contains(node) && !isLive(node) && (node === article || node.parentNode === article || !article.contains(node));
  const hear = ({ target }) => isSites(target) && report(PACE$1);
  const observer = scope.own(new MutationObserver((records) => records.forEach(hear)));
  observer.observe(article.ownerDocument, {
    subtree: true,
    childList: true,
    attributeFilter: ["class", "style", "hidden", "open", "dir"]
  });
  scope.listen(
    article.ownerDocument,
    ["transitionend", "animationend", "change", "close"],
    hear,
    support.OVERHEAR
  );
  const { visualViewport } = support.windowOf(article);
  let magnification = viewport.getMagnification(support.windowOf(article));
  const hearPinch = () => {
    const old = magnification;
    magnification = viewport.getMagnification(support.windowOf(article));
    if (magnification !== old) report(PACE$1);
  };
  if (visualViewport) scope.listen(visualViewport, "resize", hearPinch);
  nav.placed.listen(scope, () => observer.takeRecords(), "read");
  scope.listen(element, "close", () => report(0), support.OVERHEAR);
}

const LEAST_Z_INDEX = 9;
const FOOT = 24;
function float(nav, scope) {
  const { element, article } = nav;
  const edits = new support.Edits(scope);
  const found = /* @__PURE__ */ new Set();
  let pinned = [];
  const search = createSpotSearch(
    nav,
    scope,
    () => [...nav.offset.pinned, ...found].filter(viewport.isDrawn)
  );
  const follow = followArticle(nav, scope);
  let shape;
  let shown;
  addModifier(nav, scope, "floating");
  edits.setStyle(element, "display", "none");
  const takeShape = (layout) => {
    shape?.scope.close();
    const own = scope.child();
    edits.setAttribute(element, "data-sn-layout", layout);
    shape = { layout, scope: own };
    if (layout === "strip") shape.fitStrip = createStrip(nav, own);
    if (layout === "button") shape.stopButton = createRoundButton(nav, own);
    if (layout === "float") new support.Edits(own).setStyle(element, "overflow", "hidden auto");
  };
  const findRest = ({ layout, x, room, run }, wants) => {
    const size = support.lengthOf(x);
    if (layout === "button") return [room.end - BUTTON_MARGIN * wants.magnification - size, size];
    const { panel } = nav.tracker.scroller;
    const margin = Math.max(
      support.getAmount(nav.settings.fixedMargin) ?? 0,
      room.start && room.start + HEADER_GAP
    );
    const top = wants.top ?? (panel ? room.start + HEADER_GAP : margin);
    const spare = [room.end - top, panel?.clientHeight ?? Infinity, Math.max(support.lengthOf(run), 200)];
    return [top, Math.min(...spare) - FOOT];
  };
  const show = (spot, wants) => {
    const { layout, x, room, run } = spot;
    const { width, boxOf } = site.createGauge(article);
    const isLeftward = support.isRightToLeft(article);
    const left = isLeftward ? width - x.end : x.start;
    const [top, height] = findRest(spot, wants);
    const holders = support.lineageOf(article);
    const zIndex = Math.max(
      LEAST_Z_INDEX,
      ...holders.map((it) => Number(support.styleOf(it).zIndex) + 1 || 0)
    );
    const { fontFamily } = support.styleOf(nav.plan.paragraphs?.[0] ?? article);
    const isButton = layout === "button";
    form.floatsOver = isButton ? article : holders.find((it) => support.overlaps(boxOf(it).x, x)) ?? article.ownerDocument.body;
    if (shape?.layout !== layout) keepingFocusInNav(nav, () => takeShape(layout));
    const scale = isButton ? wants.magnification : 1;
    const stop = new DOMRect(left, run.end - BUTTON_MARGIN * scale - height, height, height);
    const end = shape?.stopButton?.(stop) ?? run.end;
    const zoom = (element.parentElement?.currentCSSZoom ?? 1) * scale;
    edits.setAttribute(element, "dir", isLeftward ? "rtl" : "ltr");
    edits.setAttribute(
      element,
      "data-sn-side",
      left + support.lengthOf(x) / 2 < width / 2 ? "left" : "right"
    );
    edits.toggleClass(element, `${nav.settings.className.trim()}--card`, spot.crossesPaint);
    const styles = {
      display: "",
      width: `${Math.floor(support.lengthOf(x) / zoom + 0.01)}px`,
      "max-height": `${Math.floor(height / zoom + 0.01)}px`,
      "z-index": `var(--sn-z, ${zIndex})`,
      scale: scale > 1 ? String(scale) : "",
      "transform-origin": scale > 1 ? "0 0" : "",
      "--_sn-font": fontFamily,
      "--_sn-scale": wants.textScale > 1 ? String(wants.textScale) : ""
    };
    for (const [name, value] of Object.entries(styles)) edits.setStyle(element, name, value);
    shape?.fitStrip?.(height, room);
    follow({ left, top, height, room, run: { start: run.start, end }, inset: HEADER_GAP });
    if (shown !== shape) nav.rowsMoved.send();
    shown = shape;
    pinned = nav.offset.pinned;
  };
  const read = () => {
    moveOutOfFlow(nav);
    const wants = readWants(nav);
    return { wants, spot: search(wants), position: nav.tracker.scroller.position };
  };
  let ahead;
  const fit = () => {
    if (shown && article.ownerDocument.querySelector(":modal")?.contains(article) === false) return;
    if (shown && support.windowOf(article).matchMedia("print").matches) return;
    const { spot, wants } = ahead?.position === nav.tracker.scroller.position ? ahead : read();
    ahead = void 0;
    if (!spot) return edits.setStyle(element, "display", "none");
    show(spot, wants);
    checkSoon();
  };
  const isClosed = () => shape?.layout !== "float" && !element.classList.contains("is-open");
  const form = { fit, isClosed, floatsOver: article, isAboveText: false };
  const findCovered = () => {
    const known = [...nav.offset.pinned, ...found];
    const covered = site.findPinnedUnder(element, article).filter((it) => !known.includes(it));
    for (const it of covered) found.add(it);
    return covered.length > 0;
  };
  const checkSoon = support.nextFrame(scope, () => findCovered() && placeAgain());
  const placeAgain = () => {
    nav.offset.forget();
    nav.quietly(fit);
    nav.placed.send();
  };
  nav.tracker.rested.listen(scope, () => {
    const now = nav.offset.pinned;
    if (now.length !== pinned.length || now.some((it, i) => it !== pinned[i]) || findCovered())
      placeAgain();
  });
  nav.errands.push(
    () => nav.offset.pinned,
    () => nav.quietly(() => ahead = read()),
    () => ahead?.spot && takeShape(ahead.spot.layout)
  );
  addSkipLink(nav, scope);
  watchSite(nav, scope, nav.fling.sparing(scope, placeAgain));
  return form;
}

const LEAST_TEXT = 560;
const DROP = 60;
function measureSurroundings(nav, scroller) {
  const { element, article } = nav;
  const page = site.mapPage(describeScene(nav, scroller, site.findPinned(article, element)));
  if (!page) return null;
  const { boxOf } = site.createGauge(article);
  const own = boxOf(article);
  const row = /* @__PURE__ */ new Map();
  for (const other of support.sample(element.parentElement?.children ?? [], 20)) {
    const { x, y } = boxOf(other);
    const isBeside = other !== element && support.lengthOf(x) > 1 && !support.overlaps(x, own.x) && y.start < own.y.end;
    if (isBeside && !article.contains(other)) row.set(other, y.start - own.y.start);
  }
  return { page, row, lead: getLead(nav) };
}
function getLead({ element, article }) {
  return article.getBoundingClientRect().top - (element.parentElement ?? article).getBoundingClientRect().top;
}
function isHarmless(nav, { page: before, row, lead }) {
  const { element, article } = nav;
  const { boxOf } = site.createGauge(article);
  const { y } = boxOf(article);
  if ([...row].some(([other, was]) => Math.abs(boxOf(other).y.start - y.start - was) > DROP))
    return false;
  const after = site.mapPage(describeScene(nav, nav.tracker.scroller, nav.offset.pinned));
  if (!after) return true;
  const width = support.lengthOf(after.text);
  if (width < LEAST_TEXT && width < support.lengthOf(before.text) - 1) return false;
  if (site.narrowsParagraphs(before, after, LEAST_TEXT)) return false;
  if (element.dataset.snLayout === "block") return true;
  const { x } = boxOf(element);
  const countBands = ({ obstacles }) => obstacles.filter(({ kind }) => kind === "band").length;
  const isCovered = (it) => it.kind !== "paint" && support.overlaps(it.x, x) && (it.kind === "pinned" ? support.lengthOf(it.y) > after.view.y.end / 3 : support.overlaps(it.y, y));
  return getLead(nav) - lead <= DROP && countBands(after) >= countBands(before) && !after.obstacles.some(isCovered);
}

const NARROWEST = 340;
const COMFORTABLE = 640;
const ENDLESS = "-1000000px";
class SidebarRoom {
  #sidebar;
  #content;
  #parent;
  constructor(sidebar, content) {
    this.#sidebar = sidebar;
    this.#content = content;
    this.#parent = content.parentElement ?? content;
  }
  /** Whether the content is left too little room. */
  get isCramped() {
    const { start, end } = this.#across(this.#content);
    return Math.min(end, this.#limit) - start < NARROWEST;
  }
  /** Whether the two stand side by side before any scrolling. */
  get sharesRow() {
    const own = viewport.atRest([this.#sidebar], () => this.#sidebar.getBoundingClientRect());
    const { top, bottom } = this.#content.getBoundingClientRect();
    return this.isBeside() && own.top < bottom - 1 && own.bottom > top + 1;
  }
  /** Whether the sidebar keeps out of another element's column. */
  isBeside(other = this.#content) {
    const [a, b] = [this.#across(this.#sidebar), this.#across(other)];
    return a.end <= b.start + 1 || b.end <= a.start + 1;
  }
  /**
   * Finishes what the theme's float starts, for a sidebar just before the content. Says whether
   * the sidebar must also be kept from taking a row of its own.
   */
  makeRoom(edits) {
    const [sidebar, content] = [this.#sidebar, this.#content];
    const { display } = support.styleOf(this.#parent);
    const floats = !/flex|grid/.test(display);
    if (!floats && this.sharesRow) return false;
    const { start, end } = this.#across(sidebar);
    const gutter = end - start + parseFloat(support.styleOf(sidebar).marginInlineEnd);
    const edge = this.#findFreeEdge();
    const spill = content.getBoundingClientRect().bottom - this.#parent.getBoundingClientRect().bottom;
    const isCutShort = display.endsWith("grid") || spill > 1 && !viewport.isPanel(this.#parent, "y");
    if (isCutShort && floats) edits.setStyle(sidebar, "margin-bottom", ENDLESS);
    const hangs = this.#limit - start - gutter < COMFORTABLE && start - gutter >= edge;
    const shift = hangs ? -gutter : Math.max(0, edge - start);
    if (shift) edits.setStyle(sidebar, "margin-inline-start", `${shift}px`);
    const box = this.#across(content);
    if (box.start < start + shift + gutter - 1) {
      const indent = Math.max(shift + gutter, box.start - start);
      const excess = Math.max(0, start + indent + (box.end - box.start) - this.#limit);
      const width = Math.floor(parseFloat(support.styleOf(content).width) - excess);
      edits.setStyle(content, "width", `${width}px`);
      edits.setStyle(content, "margin-inline-start", `${indent}px`);
      edits.setStyle(content, "margin-inline-end", "auto");
    }
    if (isCutShort) edits.setStyle(sidebar, "margin-bottom", ENDLESS);
    const slack = Math.round(this.#across(content).start - start - shift - gutter);
    if (slack > 0)
      edits.setStyle(sidebar, "translate", `${support.isRightToLeft(this.#parent) ? -slack : slack}px`);
    return !floats;
  }
  /** For a sidebar that is the content's first child: hangs it in padding that the content is given. */
  makeRoomInside(edits) {
    const [sidebar, content] = [this.#sidebar, this.#content];
    const gap = parseFloat(support.styleOf(sidebar).marginInlineEnd);
    const lack = sidebar.offsetWidth + gap - (this.#across(sidebar).start - this.#findFreeEdge());
    const hasMargin = lack <= gap;
    if (hasMargin && lack > 0)
      edits.setStyle(sidebar, "width", `${Math.floor(sidebar.offsetWidth - lack)}px`);
    const gutter = sidebar.offsetWidth + gap;
    const padding = parseFloat(support.styleOf(content).paddingInlineStart);
    edits.setStyle(sidebar, "margin-inline-start", `${-gutter}px`);
    edits.setStyle(sidebar, "margin-bottom", ENDLESS);
    if (hasMargin) return;
    edits.setStyle(content, "box-sizing", "border-box");
    edits.setStyle(content, "padding-inline-start", `${padding + gutter}px`);
  }
  /** Gives the two a row each, in a parent that would have them share one. */
  stack(edits) {
    if (this.sharesRow) edits.setStyle(this.#parent, "flex-wrap", "wrap");
    if (this.isCramped && support.styleOf(this.#parent).display.endsWith("grid"))
      edits.setStyle(this.#content, "grid-column", "1 / -1");
  }
  /** Where the room for the content ends. */
  get #limit() {
    return this.#across(this.#parent).end - parseFloat(support.styleOf(this.#parent).paddingInlineEnd);
  }
  /** Where the empty space before the content starts: past the page's own sidebar, and unclipped. */
  #findFreeEdge() {
    const content = this.#content;
    const { top, bottom } = content.getBoundingClientRect();
    const { start } = this.#across(content);
    let edge = 0;
    for (const holder of support.lineageOf(this.#parent)) {
      if (support.styleOf(holder).overflowX !== "visible")
        edge = Math.max(edge, this.#across(holder).start);
      for (const other of holder.children) {
        const box = other.getBoundingClientRect();
        const { end } = this.#across(other);
        const isLevel = box.top < bottom && box.bottom > top || support.styleOf(other).position === "fixed";
        if (other !== this.#sidebar && box.width > 0 && isLevel && end <= start + 1)
          edge = Math.max(edge, end);
      }
    }
    return edge;
  }
  /** An element's stretch across the window, from the side on which lines start. */
  #across(element) {
    return site.createGauge(this.#parent).boxOf(element).x;
  }
}

const NARROW_WINDOW = 640;
function isPlacedByPage(element) {
  const isPinned = element.classList.contains("fixed");
  element.classList.toggle("fixed", false);
  const isPlaced = /fixed|absolute/.test(support.styleOf(element).position);
  element.classList.toggle("fixed", isPinned);
  return isPlaced;
}
function applyLayout(nav, scope, wanted, isHarmless) {
  const { element, article, settings } = nav;
  const use = (layout2) => element.dataset.snLayout = layout2;
  scope.defer(() => delete element.dataset.snLayout);
  if (wanted === "none" || isPlacedByPage(element)) return use("none");
  const { nextElementSibling: next, previousElementSibling: previous } = element;
  const neighbour = [next, previous].find((it) => it?.contains(article));
  const room = new SidebarRoom(element, neighbour ?? article);
  const edits = new support.PageEdits(scope);
  const isSideways = settings.axis === "x" && !settings.proportionateSpacing;
  const isRow = wanted === "row" || wanted === "auto" && isSideways;
  const isFree = wanted === "auto" && !isRow;
  if (isFree) {
    const isWide = support.windowOf(element).innerWidth >= NARROW_WINDOW;
    if (isWide && article.localName === "body" && article.firstElementChild === element) {
      use("margin");
      room.makeRoomInside(edits);
      return isHarmless() ? "margin" : null;
    }
    if (!neighbour) {
      use("panel");
      const isFollowed = next?.clientHeight && !room.isBeside(next);
      if (room.isBeside()) return use(isFollowed ? "inset" : "panel");
    } else if (isWide) {
      use("side");
      const layout2 = use(neighbour === next && room.makeRoom(edits) ? "margin" : "side");
      if (room.sharesRow) return !room.isCramped && isHarmless() ? layout2 : null;
      if (neighbour === next) return null;
    }
  }
  const layout = use(isRow ? "row" : "block");
  if (isRow) addModifier(nav, scope, "row");
  if (neighbour) room.stack(edits);
  return isFree && neighbour && !isHarmless() ? null : layout;
}

function stopAtEnd(scope, tracker, sidebar, resized) {
  const edits = new support.Edits(scope);
  let reach = null;
  let isParked = false;
  const release = () => {
    edits.revert(sidebar);
    isParked = false;
  };
  const measureReach = () => {
    const { panel, axis } = tracker.scroller;
    const [own, ...holders] = support.lineageOf(sidebar);
    const isCarried = axis === "y" && support.styleOf(own).position === "sticky" && !holders.some((it) => it !== panel && /sticky|fixed/.test(support.styleOf(it).position));
    return isCarried ? parseFloat(support.styleOf(own).top) + sidebar.offsetHeight : NaN;
  };
  const update = () => {
    if (!tracker.reading) return;
    const { end, position } = tracker.reading.layout;
    if (reach === null) {
      release();
      reach = measureReach();
    }
    if (!(position + reach > end)) return release();
    const { scroller } = tracker;
    if (isParked || (scroller.createRuler()(sidebar)?.end ?? 0) <= end + 1) return;
    const travel = Math.max(0, end - (scroller.locate(sidebar)?.end ?? end));
    edits.setStyle(sidebar, "position", "relative");
    edits.setStyle(sidebar, "top", `${travel}px`);
    isParked = true;
  };
  tracker.updated.listen(scope, update, "fit");
  tracker.measured.listen(scope, () => reach = null);
  resized.listen(scope, () => {
    reach = null;
    update();
  });
}

const THEME_MARGIN = 40;
function placeInFlow(nav, scope, wanted, before) {
  const { element, article, tracker } = nav;
  const edits = new support.Edits(scope);
  const layout = applyLayout(nav, scope, wanted, () => isHarmless(nav, before));
  if (!layout) return null;
  const sticks = ["side", "margin", "panel"].includes(layout);
  const isBesidePanel = tracker.scroller.panel?.contains(element) === false;
  if (sticks && isBesidePanel) {
    edits.setStyle(element, "position", "static");
  } else if (sticks) {
    pinning.letStick(new support.PageEdits(scope), tracker.scroller, element);
    stopAtEnd(scope, tracker, element, nav.rowsMoved);
  }
  const fit = () => {
    const { scroller } = tracker;
    const header = sticks && !scroller.panel ? nav.offset.header : 0;
    const margin = Math.max(
      support.getAmount(nav.settings.fixedMargin) ?? 0,
      header && header + HEADER_GAP
    );
    const view = scroller.panel ? scroller.size - (isBesidePanel ? 0 : 2 * margin) : Infinity;
    const room = Math.min(article.offsetHeight, view);
    const isTight = sticks && room < scroller.window.innerHeight;
    edits.setStyle(element, "--_sn-margin", margin === THEME_MARGIN ? "" : `${margin}px`);
    edits.setStyle(element, "--_sn-room", isTight ? `${room}px` : "");
  };
  return { fit, isAboveText: !sticks };
}

function scheduleArranging(nav, scope, arrange, adoptForm) {
  const waiting = scope.child();
  const absence = waiting.child();
  const { element } = nav;
  element.hidden = true;
  absence.defer(() => element.hidden = false);
  new support.Edits(absence).setStyle(element, "display", "none");
  let isFresh = false;
  const arrangeFirst = () => {
    nav.list.element.hidden = true;
    waiting.close();
    nav.quietly(arrange);
    nav.list.element.hidden = false;
    isFresh = true;
  };
  const arrangeSparingly = nav.fling.sparing(scope, () => nav.quietly(arrange));
  const arrangeAgain = () => {
    if (!isFresh) arrangeSparingly();
    isFresh = false;
  };
  nav.errands.push(() => {
    absence.close();
    nav.quietly(adoptForm);
  });
  nav.rendered.listen(waiting, arrangeFirst, "place");
  nav.tracker.measured.listen(scope, arrangeAgain, "place");
}

const placement = /* @__PURE__ */ (() => ({
  defaults: { place: "flow", side: "end", drawer: false },
  checks: {
    place: options.oneOf("flow", "float"),
    side: options.oneOf("end", "start", "left", "right"),
    drawer: options.either(options.size, options.oneOf(false))
  },
  start: start$g
}))();
function start$g(nav, scope) {
  const { element, article, settings, tracker } = nav;
  const view = support.windowOf(article);
  const narrow = settings.drawer === false ? null : view.matchMedia(`screen and (max-width: ${settings.drawer - 0.02}px)`);
  const print = view.matchMedia("print");
  const floats = settings.place === "float";
  let form = null;
  let taken = null;
  let arrangedFor = "";
  let isBar = false;
  const describe = () => {
    const wanted = floats || narrow?.matches ? "" : getWantedLayout(nav);
    if (!wanted) return [narrow?.matches].join();
    const boxes = [nav.stance.floatsOver ? null : element, nav.plan.target.parentElement, article];
    return [
      wanted,
      print.matches,
      view.innerWidth,
      tracker.scroller.panel === null,
      ...boxes.map((it) => it?.offsetWidth)
    ].join();
  };
  const getScroller = () => viewport.findScroller(article, settings.axis, settings.container);
  const measureWithout = () => {
    const absence = scope.child();
    new support.Edits(absence).setStyle(element, "position", "fixed");
    const surroundings = measureSurroundings(nav, getScroller());
    absence.close();
    return surroundings;
  };
  const takeForm = (own) => {
    if (narrow?.matches) return becomeBar(nav, own);
    if (floats) return float(nav, own);
    const wanted = getWantedLayout(nav);
    if (!wanted || print.matches) return null;
    const before = untouched ?? measureWithout();
    if (!before) return null;
    const attempt = own.child();
    const inFlow = placeInFlow(nav, attempt, wanted, before);
    if (!inFlow) attempt.close();
    return inFlow ?? float(nav, own);
  };
  const adoptForm = () => {
    taken = takeForm(form = scope.child());
    nav.setStance(taken ?? UNPLACED);
    form.defer(() => nav.setStance(UNPLACED));
    if (floats) arrangedFor = describe();
    return taken;
  };
  const arrange = () => {
    if (form && print.matches && !isBar && (floats || !nav.stance.floatsOver)) return;
    if (form && element.isConnected && describe() === arrangedFor) {
      taken?.fit();
      return nav.placed.send();
    }
    keepingFocusInNav(nav, () => {
      const isHome = element.isConnected && !nav.stance.floatsOver && !isBar;
      form?.close();
      isBar = narrow?.matches ?? false;
      const isHomeStale = !form && nav.plan.target !== article && article.contains(nav.plan.target);
      if ((isBar || !floats) && (!isHome || isHomeStale || floats)) moveHome(nav);
      adoptForm()?.fit();
    });
    restoreView?.();
    untouched = restoreView = null;
    arrangedFor = describe();
    nav.placed.send();
  };
  scheduleArranging(nav, scope, arrange, adoptForm);
  nav.quietly(() => floats ? moveOutOfFlow(nav) : moveHome(nav));
  const isFitted = !floats && getWantedLayout(nav) !== "";
  let restoreView = isFitted && !narrow?.matches ? noteView(nav, getScroller()) : null;
  let untouched = restoreView ? measureSurroundings(nav, getScroller()) : null;
  if (narrow) scope.listen(narrow, "change", () => tracker.refresh());
  if (isFitted) scope.listen(print, "change", () => tracker.refresh());
  keepFixedClass(nav, scope);
  keepReadingPlace(nav, scope);
}

function keepPlace(nav, scope) {
  const view = support.windowOf(nav.article);
  const { navigation } = view;
  if (!navigation) return;
  const getKey = () => navigation.currentEntry?.key;
  const places = /* @__PURE__ */ new Map();
  scope.listen(navigation, "navigate", (event) => {
    if (event.navigationType === "push" && !nav.tracker.scroller.panel)
      places.set(getKey(), nav.tracker.scroller.position);
  });
  const restore = support.nextFrame(scope, () => {
    const key = getKey();
    const place = places.get(key);
    const { scroller } = nav.tracker;
    if (!places.delete(key) || place === void 0 || place === scroller.position) return;
    nav.navigator.stop();
    scroller.position = place;
  });
  scope.listen(view, "popstate", restore);
}

const address = /* @__PURE__ */ (() => ({
  defaults: { syncHash: false },
  checks: { syncHash: options.flag },
  start: start$f
}))();
function start$f(nav, scope) {
  const { tracker, navigator } = nav;
  if (!nav.settings.syncHash) return;
  keepPlace(nav, scope);
  let written;
  const sync = () => {
    const id = nav.active?.item.id ?? "";
    if (written !== void 0 && id !== written) navigator.history.replace(outline.toFragment(id));
    written = id;
  };
  const begin = () => tracker.updated.listen(scope, sync, "read");
  if (!support.windowOf(nav.article).location.hash) return begin();
  support.nextFrame(scope, () => {
    sync();
    begin();
  })();
}

const ROLES_WITH_ARROWS = /\b(application|combobox|grid|listbox|menu|menubar|radio|radiogroup|scrollbar|searchbox|separator|slider|spinbutton|tab|tablist|textbox|toolbar|tree|treegrid)\b/;
const KEYS = {
  top: ["ArrowUp", "ArrowDown"],
  left: ["ArrowLeft", "ArrowRight"],
  right: ["ArrowRight", "ArrowLeft"]
};
const claimed = /* @__PURE__ */ /* @__PURE__ */ (() => (new WeakSet()))();
function usesArrows(element) {
  return element.matches("input, textarea, select, audio, video") || element.isContentEditable || ROLES_WITH_ARROWS.test(element.getAttribute("role") ?? "");
}
function isInScrollingBox(focused, scroller) {
  const { document } = scroller.window;
  const start = focused === document.body ? document.getSelection()?.focusNode?.parentElement : focused;
  if (!start || start.closest("nav")) return false;
  const shared = support.lineageOf(scroller.styled);
  return support.lineageOf(start).some((it) => !shared.includes(it) && viewport.isPanel(it, scroller.axis));
}
function getDirection(event, scroller) {
  const index = KEYS[scroller.side].indexOf(event.key);
  if (index < 0 || event.defaultPrevented || scrolling.hasModifier(event)) return null;
  const path = event.composedPath().filter(support.isElement);
  if (path.some(usesArrows) || isInScrollingBox(path[0], scroller)) return null;
  return index === 0 ? -1 : 1;
}
function listenToArrows(scope, options) {
  const view = options.getScroller().window;
  const take = (event) => {
    const direction = getDirection(event, options.getScroller());
    if (!direction || claimed.has(event) || !options.isShowing()) return;
    const modal = view.document.querySelector(":modal");
    if (modal && !modal.contains(options.home[0])) return;
    claimed.add(event);
    if (options.step(direction)) event.preventDefault();
  };
  scope.listen(view.document, "keydown", (event) => {
    const path = event.composedPath();
    if (options.home.some((element) => path.includes(element))) take(event);
  });
  scope.listen(view, "keydown", take);
}

const arrowKeys = /* @__PURE__ */ (() => ({
  defaults: { arrowKeys: false },
  checks: { arrowKeys: options.flag },
  start: start$e
}))();
function start$e(nav, scope) {
  if (!nav.settings.arrowKeys) return;
  nav.exempt((event) => getDirection(event, nav.tracker.scroller) !== null);
  listenToArrows(scope, {
    home: [nav.article, nav.element],
    getScroller: () => nav.tracker.scroller,
    isShowing: () => nav.enabled && Boolean(nav.active ?? nav.tracker.reading?.sight),
    step(direction) {
      const entry = nav.findNeighbour(direction);
      if (entry) void nav.navigator.go(entry.marker, { focus: entry.item.element });
      else nav.navigator.stop();
      return entry !== void 0;
    }
  });
}

function keepingTextStill(nav, edit) {
  if (!nav.stance.isAboveText) return edit();
  const { scroller } = nav.tracker;
  const getLead = () => (scroller.createRuler()(nav.article)?.start ?? 0) - scroller.position;
  const before = getLead();
  edit();
  if (before >= 0) return;
  const shift = getLead() - before;
  if (Math.abs(shift) >= 1) scroller.position += shift;
}

const breadcrumb = /* @__PURE__ */ (() => ({
  defaults: { breadcrumb: false },
  checks: { breadcrumb: options.flag },
  start: start$d
}))();
function start$d(nav, scope) {
  if (!nav.settings.breadcrumb) return;
  const trail = createPart(nav, "div", "breadcrumb");
  trail.setAttribute("role", "group");
  giveName(nav, trail, "breadcrumb");
  addAboveList(nav, trail, 3);
  addModifier(nav, scope, "breadcrumb");
  const crumbs = [];
  const addCrumb = () => {
    if (crumbs.length > 0) {
      const separator = trail.appendChild(createPart(nav, "span", "separator"));
      separator.setAttribute("aria-hidden", "true");
      separator.textContent = " \u203A ";
    }
    const crumb = trail.appendChild(createPart(nav, "a", "crumb"));
    nav.words.quoteIn(crumb);
    return crumb;
  };
  const draw = () => {
    const path = pathTo(nav.active);
    for (const crumb of crumbs.splice(path.length)) {
      crumb.previousSibling?.remove();
      crumb.remove();
    }
    path.forEach((entry, index) => {
      const { item, link } = entry;
      const crumb = crumbs[index] ??= addCrumb();
      nav.list.writeLabel(crumb, entry);
      support.writeAttribute(crumb, "title", item.text);
      for (const name of ["href", "data-offset", "data-speed"])
        support.writeAttribute(crumb, name, link.getAttribute(name));
    });
  };
  nav.activeChanged.listen(scope, () => keepingTextStill(nav, draw));
}

const clicks = { start: start$c };
function start$c(nav, scope) {
  nav.exempt((event) => {
    const isPress = event.type === "mousedown" || event.pointerType === "mouse";
    const [target] = event.composedPath();
    return isPress && support.isElement(target) && nav.element.contains(target.closest("a"));
  });
  const listen = isDropIn(nav) ? scrolling.onEveryLinkClick : scrolling.onLinkClick;
  listen(scope, nav.element, (link, event) => {
    const target = nav.list.entries.find((entry) => entry.link === link)?.item.element ?? outline.findLinkTarget(link);
    if (!nav.enabled || !target || !nav.holds(target)) return;
    nav.navigator.followLink(link, target, event);
  });
}

const BESIDE = /^(side|margin|panel|float|strip)$/;
const containScroll = { start: start$b };
function start$b(nav, scope) {
  const { element, wrapper } = nav;
  let contained;
  let containing;
  support.onResize(scope, [element, wrapper], () => {
    const box = wrapper.parentElement ?? element;
    const scrolls = BESIDE.test(element.dataset.snLayout ?? "") && viewport.overflowOf(box, "y") > 1;
    if (contained === (scrolls ? box : void 0)) return;
    contained = scrolls ? box : void 0;
    containing?.close();
    if (!scrolls) return;
    new support.Edits(containing = scope.child()).setStyle(box, "overscroll-behavior", "contain");
    const stop = (event) => event.ctrlKey || viewport.hasScrollRoom(box, event.deltaY) || event.preventDefault();
    containing.listen(box, "wheel", stop, { passive: false });
  });
}

const PLAIN = {
  "\xF8": "o",
  "\u0142": "l",
  "\u0111": "d",
  "\u03C2": "\u03C3",
  "\u2019": "'"
};
const ACCENTS = /(?=\p{M})[\u0300-\u06ff]/gu;
function simplify(text) {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text.toUpperCase().toLowerCase().normalize("NFKD").replace(ACCENTS, "").replace(/.[\u3099\u309a]/g, (kana) => kana.normalize()).replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter);
}
function toWords(query) {
  return simplify(query).match(/\S+/g) ?? [];
}
function findMatches(text, words) {
  const origins = [];
  let simple = "";
  for (const { 0: letter, index } of text.matchAll(/\P{M}[\p{M}\uff9e\uff9f]*/gu)) {
    simple += simplify(letter);
    while (origins.length < simple.length)
      origins.push({ start: index, end: index + letter.length });
  }
  const hits = [];
  for (const word of words) {
    for (let at = simple.indexOf(word); at >= 0; at = simple.indexOf(word, at + word.length)) {
      hits.push({ start: origins[at].start, end: origins[at + word.length - 1].end });
    }
  }
  const whole = { start: 0, end: text.length };
  return support.subtract(whole, support.subtract(whole, hits));
}

const FIRST_BATCH = 50;
const BATCH = 250;
class FilteredRows {
  #nav;
  #words = [];
  #matches = /* @__PURE__ */ new Set();
  /** The matches and their ancestors, from top to bottom. The first `#done` of them show. */
  #wanted = [];
  #done = 0;
  #shown = /* @__PURE__ */ new Set();
  #hidden = /* @__PURE__ */ new Set();
  #marks = /* @__PURE__ */ new Map();
  #goOn;
  constructor(nav, scope) {
    this.#nav = nav;
    this.#goOn = support.nextFrame(scope, () => this.#step(BATCH));
  }
  show(matches, words) {
    this.#words = words;
    this.#matches = new Set(matches);
    const wanted = /* @__PURE__ */ new Set();
    const want = (entry) => {
      if (entry.parent && !wanted.has(entry.parent)) want(entry.parent);
      wanted.add(entry);
    };
    matches.forEach(want);
    this.#start([...wanted]);
  }
  showAll() {
    this.#words = [];
    for (const entry of this.#hidden) this.#setHidden(entry, false);
    this.#nav.filtered.send(null);
    this.#start([]);
  }
  #start(wanted) {
    this.#wanted = wanted;
    this.#done = 0;
    this.#shown.clear();
    this.#step(this.#nav.list.entries.length <= viewport.FEW ? viewport.FEW : FIRST_BATCH);
    this.#nav.rowsMoved.send();
  }
  #step(count) {
    if (this.#words.length > 0 && (this.#done === 0 || this.#done < this.#wanted.length))
      this.#showMore(count);
    const isShown = this.#done >= this.#wanted.length;
    const stale = isShown ? [...this.#marks.keys()].filter((it) => !this.#shown.has(it)) : [];
    for (const entry of stale.slice(0, count)) this.#unmark(entry);
    if (!isShown || stale.length > count) this.#goOn();
  }
  #showMore(count) {
    const batch = this.#wanted.slice(this.#done, this.#done += count);
    for (const entry of batch) {
      this.#shown.add(entry);
      this.#unmark(entry);
      if (this.#matches.has(entry)) this.#mark(entry);
    }
    for (const entry of this.#nav.list.entries) {
      if (!entry.parent || this.#shown.has(entry.parent))
        this.#setHidden(entry, !this.#shown.has(entry));
    }
    this.#nav.filtered.send(batch);
  }
  #setHidden(entry, isHidden) {
    if (this.#hidden.has(entry) === isHidden) return;
    this.#hidden[isHidden ? "add" : "delete"](entry);
    entry.li.hidden = isHidden;
  }
  /** Works on the link's text nodes, so that formatting and what `renderLink` has added stay. */
  #mark(entry) {
    const number = entry.number && this.#nav.classOf("number");
    const texts = support.textsIn(entry.link).filter(
      (it) => !number || it.parentElement?.className !== number
    );
    const hits = findMatches(texts.map(({ data }) => data).join(""), this.#words).reverse();
    let offset = 0;
    const marks = texts.flatMap((text) => {
      const [from, to] = [offset, offset += text.length];
      return hits.filter(({ start, end }) => start < to && end > from && to > from).map(({ start, end }) => {
        const mark = createPart(this.#nav, "mark", "match");
        const found = text.splitText(Math.max(start, from) - from);
        found.splitText(Math.min(end, to) - Math.max(start, from));
        found.replaceWith(mark);
        mark.append(found);
        return mark;
      });
    });
    this.#marks.set(entry, marks);
  }
  #unmark(entry) {
    const marks = this.#marks.get(entry);
    if (!marks) return;
    for (const mark of marks) mark.replaceWith(...mark.childNodes);
    entry.link.normalize();
    this.#marks.delete(entry);
  }
}

const filter = /* @__PURE__ */ (() => ({
  defaults: { filter: false },
  checks: { filter: options.either(options.flag, options.size) },
  start: start$a
}))();
function start$a(nav, scope) {
  const { filter: least } = nav.settings;
  if (least === false) return;
  let field = null;
  let refilter;
  nav.rendered.listen(
    scope,
    () => {
      const isWanted = nav.list.entries.length >= Number(least);
      if (isWanted && !field) refilter = addField(nav, field = scope.child());
      if (isWanted) return refilter?.();
      field?.close();
      field = null;
    },
    "fit"
  );
}
function addField(nav, scope) {
  const { list, handover } = nav;
  const rows = new FilteredRows(nav, scope);
  const box = createPart(nav, "div", "search");
  const status = createPart(nav, "div", "status");
  const input = Object.assign(createPart(nav, "input", "filter"), {
    type: "search",
    autocomplete: "off",
    spellcheck: false,
    enterKeyHint: "go",
    value: handover.get(filter) ?? ""
  });
  input.placeholder = giveName(nav, input, "filter");
  status.setAttribute("role", "status");
  box.append(input, status);
  addAboveList(nav, box, 2);
  addModifier(nav, scope, "filter");
  const simplified = /* @__PURE__ */ new Map();
  let matches = null;
  const apply = (isTyped = false) => {
    const words = toWords(input.value);
    const holdsAll = ({ item: { text } }) => {
      if (!simplified.has(text)) simplified.set(text, simplify(text));
      return words.every((word) => simplified.get(text)?.includes(word));
    };
    if (words.length === 0 && !matches) return;
    matches = words.length > 0 ? list.entries.filter(holdsAll) : null;
    const count = matches?.length;
    const summary = nav.words.sayIn(
      status,
      ["noMatch", "oneMatch"][count ?? 0] ?? "matches"
    );
    writeText(status, matches ? summary.replaceAll("%", String(count)) : "");
    if (matches && isTyped) nav.wrapper.parentElement?.scrollTo({ top: 0, behavior: "instant" });
    nav.element.classList.toggle("is-filtered", matches !== null);
    if (matches) rows.show(matches, words);
    else rows.showAll();
  };
  const clear = () => {
    input.value = "";
    apply();
  };
  const step = (from, direction) => {
    const shown = list.entries.map(({ link }) => link);
    let index = shown.indexOf(from) + direction;
    while (shown[index] && !support.isRendered(shown[index])) index += direction;
    (index < 0 ? input : shown[index])?.focus();
  };
  const takeKey = ({ key, target }) => {
    const isInField = target === input;
    const isInList = list.element.contains(target) && target.matches("a");
    if (key === "Escape" && input.value) {
      input.focus({ preventScroll: true });
      clear();
    } else if (key === "Enter" && isInField) {
      matches?.[0]?.link.click();
    } else if (key === "ArrowDown" && isInField && matches?.[0]) {
      matches[0].link.focus();
    } else if (key === "ArrowDown" && isInField || /^Arrow(Up|Down)$/.test(key) && isInList && (matches || !nav.settings.arrowKeys)) {
      step(target, key === "ArrowDown" ? 1 : -1);
    } else {
      return false;
    }
    return true;
  };
  scope.listen(input, "input", () => apply(true));
  scope.listen(nav.wrapper, "keydown", (event) => {
    if (!support.isComposing(event) && !event.defaultPrevented && !scrolling.hasModifier(event) && takeKey(event))
      event.preventDefault();
  });
  scope.defer(() => {
    handover.set(filter, input.value);
    box.remove();
    clear();
  });
  return apply;
}

class Folds {
  open = /* @__PURE__ */ new Set();
  /** By entry, for those that have children. */
  toggles = /* @__PURE__ */ new Map();
  #nav;
  #owners = /* @__PURE__ */ new WeakMap();
  constructor(nav) {
    this.#nav = nav;
  }
  ownerOf(toggle) {
    return toggle ? this.#owners.get(toggle) : void 0;
  }
  /** Gives every parent a button. One that had a button keeps its state. */
  render(startsOpen) {
    const old = this.toggles;
    this.toggles = /* @__PURE__ */ new Map();
    for (const entry of this.#nav.list.entries) {
      if (!entry.subList) continue;
      const toggle = old.get(entry) ?? createButton(this.#nav, "toggle");
      const name = this.#nav.words.sayIn(toggle, "toggle").replaceAll("%", () => entry.item.text);
      support.writeAttribute(toggle, "aria-label", name);
      this.toggles.set(entry, toggle);
      if (old.delete(entry)) continue;
      this.#owners.set(toggle, entry);
      entry.subList.before(toggle);
      this.set(entry, startsOpen(entry));
    }
    for (const [entry, toggle] of old) {
      toggle.remove();
      entry.li.classList.remove("is-folded");
      this.open.delete(entry);
    }
  }
  set(entry, isOpen) {
    const { li, subList } = entry;
    const toggle = this.toggles.get(entry);
    if (!toggle || !subList || toggle.getAttribute("aria-expanded") === String(isOpen)) return;
    this.open[isOpen ? "add" : "delete"](entry);
    if (!isOpen && subList.contains(support.rootOf(li).activeElement))
      toggle.focus({ preventScroll: true });
    toggle.setAttribute("aria-expanded", String(isOpen));
    toggle.textContent = isOpen ? "\u2212" : "+";
    li.classList.toggle("is-folded", !isOpen);
    subList.hidden = !isOpen;
  }
}

const fold = /* @__PURE__ */ (() => ({
  defaults: { fold: false },
  checks: { fold: options.either(options.size, options.oneOf("auto", false)) },
  start: start$9
}))();
function start$9(nav, scope) {
  const { fold: depth } = nav.settings;
  if (depth === false) return;
  const folds = new Folds(nav);
  const controls = createPart(nav, "div", "controls");
  const foldAll = createButton(nav, "fold-all", "foldAll");
  const unfoldAll = createButton(nav, "unfold-all", "unfoldAll");
  controls.append(foldAll, unfoldAll);
  addAboveList(nav, controls, 1);
  addModifier(nav, scope, "fold");
  let followed;
  let unfiltered = null;
  const set = (entries, isOpen) => {
    const changed = entries.filter((it) => it.subList && folds.open.has(it) !== isOpen(it));
    if (changed.length === 0) return;
    keepingTextStill(nav, () => {
      for (const entry of changed) folds.set(entry, isOpen(entry));
      nav.rowsMoved.send();
    });
  };
  let inherited = nav.handover.get(fold);
  if (inherited?.depth !== depth) inherited = void 0;
  followed = inherited?.followed;
  scope.defer(() => {
    const states = [...folds.toggles.keys()].map(
      (it) => [it.marker, (unfiltered ?? folds.open).has(it)]
    );
    nav.handover.set(fold, { depth, followed, isOpen: new WeakMap(states) });
  });
  nav.rendered.listen(scope, () => {
    const path = pathTo(nav.active);
    folds.render(
      (entry) => inherited?.isOpen.get(entry.marker) ?? (depth === "auto" ? path.includes(entry) : entry.item.level < depth)
    );
    controls.toggleAttribute("hidden", folds.toggles.size === 0);
    inherited = void 0;
  });
  nav.foldRequested.listen(scope, (isFolded) => set([...folds.toggles.keys()], () => !isFolded));
  scope.listen(nav.wrapper, "click", ({ target }) => {
    const entry = folds.ownerOf(target);
    if (entry) set([entry], () => !folds.open.has(entry));
    else if (target === foldAll || target === unfoldAll) nav.foldRequested.send(target === foldAll);
  });
  const follow = () => {
    if (depth !== "auto" || unfiltered || !nav.active || nav.active.marker === followed) return;
    followed = nav.active.marker;
    const path = pathTo(nav.active);
    set([...folds.open, ...path], (entry) => path.includes(entry));
  };
  nav.activeChanged.listen(scope, follow);
  nav.filtered.listen(scope, (shown) => {
    const before = unfiltered ??= new Set(folds.open);
    if (shown)
      return set(
        shown.flatMap(({ parent }) => parent ?? []),
        () => true
      );
    unfiltered = null;
    set([...folds.open, ...before], (entry) => before.has(entry));
    follow();
  });
}

function markInView(nav, scope) {
  let marked = /* @__PURE__ */ new Set();
  let last = null;
  nav.tracker.updated.listen(scope, ({ markers, sight }) => {
    const [from, to] = sight ? [sight.first, sight.last + 1] : [0, 0];
    if (last?.markers === markers && last.from === from && last.to === to) return;
    last = { markers, from, to };
    const showing = new Set(
      markers.slice(from, to).flatMap((marker) => pathTo(nav.list.entryOf(marker)))
    );
    for (const entry of marked) if (!showing.has(entry)) entry.li.classList.remove("in-view");
    for (const entry of showing) if (!marked.has(entry)) entry.li.classList.add("in-view");
    marked = showing;
  });
}

function reclaimActiveClass({ list }, lit) {
  if (lit.every(({ li }) => li.classList.contains("active"))) return;
  for (const entry of list.entries) entry.li.classList.toggle("active", lit.includes(entry));
}

function revealActive(nav, scope) {
  const keeper = new scrolling.EntryKeeper(scope, nav.element, () => nav.article);
  let isOwed = false;
  let isFiltered = false;
  nav.filtered.listen(scope, (shown) => isFiltered = shown !== null);
  const show = () => {
    isOwed = false;
    keeper.show(!isFiltered && !nav.stance.isClosed?.() && findShown(nav.active)?.link || null);
  };
  const owe = () => isOwed = true;
  nav.activeChanged.listen(scope, owe);
  nav.tracker.measured.listen(scope, owe);
  nav.tracker.updated.listen(scope, () => isOwed && show(), "read");
  nav.rowsMoved.listen(scope, support.nextFrame(scope, show));
}

const highlight = { start: start$8 };
function start$8(nav, scope) {
  markInView(nav, scope);
  revealActive(nav, scope);
  let picked = null;
  let lit = [];
  let current;
  const paint = ({ li, item }, on) => {
    const own = nav.classOf(item.level === 1 ? "item--active" : "sub-item--active");
    for (const name of [...own.split(/\s+/), "active"]) li.classList.toggle(name, on);
  };
  const light = (entry, kept = pathTo(entry)) => {
    for (const old of lit) if (!kept.includes(old)) paint(old, false);
    if (entry) {
      for (const added of kept) if (!lit.includes(added)) paint(added, true);
    }
    lit = entry ? kept : lit.filter((old) => kept.includes(old));
    nav.setActive(entry);
    if (!entry) markCurrent();
  };
  const markCurrent = () => {
    const { active } = nav;
    const link = pathTo(active).find((it) => it === active || it.subList?.hidden)?.link;
    if (link === current) return;
    current?.removeAttribute("aria-current");
    link?.setAttribute("aria-current", "location");
    current = link;
  };
  nav.activeChanged.listen(scope, markCurrent, "place");
  nav.rowsMoved.listen(scope, markCurrent);
  const change = (next) => {
    const previous = nav.active;
    if (previous) {
      if (!nav.emit("deactivating", previous) || scope.closed) return;
      light(
        null,
        pathTo(next).filter((entry) => entry !== previous)
      );
      nav.emit("deactivated", previous);
    }
    const isAllowed = next !== null && !scope.closed && nav.emit("activating", next);
    if (scope.closed) return;
    light(isAllowed ? next : null);
    nav.activeChanged.send();
    if (isAllowed) nav.emit("activated", next);
  };
  nav.tracker.updated.listen(scope, ({ active }) => {
    const next = nav.list.entryOf(active) ?? null;
    reclaimActiveClass(nav, lit);
    if (next === picked) return;
    picked = next;
    if (next !== nav.active) change(next);
  });
  nav.leaving.listen(scope, () => picked = nav.active);
  nav.rendered.listen(scope, () => {
    if (!nav.active || nav.list.entryOf(nav.active.marker) !== nav.active) return;
    light(nav.active);
    nav.activeChanged.send();
  });
}

const MANY_ENTRIES = 500;
const MANY_ROWS = 200;
const HUGE = 2e3;
const GROUP = 16;
const longList = { start: start$7 };
function start$7(nav, scope) {
  let long;
  let isThemed = false;
  const review = () => {
    long?.close();
    const { list, settings } = nav;
    const isLong = list.entries.length > MANY_ENTRIES && list.outline.length > MANY_ROWS;
    if (!isLong || !isThemed || settings.proportionateSpacing || settings.axis === "x") return;
    const own = long = scope.child();
    let thinning;
    const thin = () => {
      thinning?.close();
      thinOut(
        nav,
        thinning = own.child(),
        list.entries.filter(({ parent, li }) => !parent && !li.hidden)
      );
    };
    addModifier(nav, own, "long");
    thin();
    nav.filtered.listen(own, thin, "list");
  };
  nav.placed.listen(scope, () => {
    if (nav.list.entries.length <= MANY_ENTRIES) return;
    const was = isThemed;
    isThemed = !["", "row"].includes(getWantedLayout(nav));
    if (isThemed === was) return;
    review();
    if (isThemed && !nav.stance.floatsOver && nav.list.entries.length > HUGE)
      isolateArticle(nav, scope);
  });
  nav.rendered.listen(scope, review);
}
function isolateArticle({ article, element, quietly }, scope) {
  if (article.contains(element) || article.querySelector(outline.OVERLAYS)) return;
  quietly(() => new support.PageEdits(scope).setStyle(article, "isolation", "isolate"));
}
function thinOut(nav, scope, roots) {
  const { list, wrapper } = nav;
  const indexes = new Map(roots.map((root, index) => [root, index]));
  const edits = new support.Edits(scope);
  let near = [];
  let described = "";
  let rowHeight = 30;
  let isMeasured = false;
  let [seen, active, count] = [0, 0, 2 * GROUP];
  const draw = () => {
    const toRange = (index) => [
      Math.floor((index - count) / GROUP),
      Math.ceil((index + count) / GROUP)
    ];
    const isFew = roots.length <= MANY_ROWS;
    const ranges = isFew ? [[0, Math.ceil(roots.length / GROUP)]] : [toRange(active), toRange(seen + count / 2)];
    if ([ranges, rowHeight].join() === described) return;
    described = [ranges, rowHeight].join();
    const groups = ranges.flatMap(
      ([from, to]) => Array.from({ length: (to - from) * GROUP }, (_, i) => from * GROUP + i)
    );
    const next = [.../* @__PURE__ */ new Set([0, roots.length - 1, ...groups])].filter((it) => it in roots).sort((a, b) => a - b);
    const kept = new Set(next);
    for (const index of near) if (!kept.has(index)) edits.revert(roots[index].li);
    next.forEach((index, at) => {
      const skipped = index - (next[at - 1] ?? -1) - 1;
      edits.setAttribute(roots[index].li, "data-sn-near", "");
      if (skipped || roots[index].li.style.marginTop)
        edits.setStyle(roots[index].li, "margin-top", `${skipped * rowHeight}px`);
    });
    near = next;
  };
  const followSight = () => {
    const box = wrapper.parentElement;
    if (!box || roots.length <= MANY_ROWS || !support.isRendered(list.element)) return;
    const edge = Math.max(0, box.getBoundingClientRect().top);
    const topOf = (index) => roots[index].li.getBoundingClientRect().top - edge;
    const above = near[Math.max(
      0,
      support.searchLast(near.length, (at) => topOf(near[at]) <= 0)
    )];
    const { li } = roots[above];
    const lead = topOf(above);
    const beyond = Math.max(0, -lead - li.offsetHeight);
    if (!isMeasured) {
      const heights = near.map((it) => roots[it].link.getBoundingClientRect().height);
      rowHeight = heights.reduce((sum, it) => sum + it) / heights.length || rowHeight;
      isMeasured = true;
    }
    count = Math.max(
      GROUP,
      Math.ceil(Math.min(box.clientHeight, support.windowOf(box).innerHeight) / rowHeight)
    );
    seen = above + Math.floor(beyond / rowHeight);
    const old = described;
    draw();
    if (old !== described && beyond === 0) box.scrollTop += topOf(above) - lead;
  };
  const followActive = () => {
    active = indexes.get(pathTo(nav.active)[0]) ?? active;
    draw();
  };
  const followSightSoon = support.nextFrame(scope, followSight);
  followActive();
  followSightSoon();
  nav.activeChanged.listen(scope, followActive, "list");
  nav.rowsMoved.listen(scope, followSightSoon);
  nav.placed.listen(scope, () => isMeasured = false);
  scope.listen(nav.element, "scroll", followSight, support.OVERHEAR);
}

const MIN_LENGTH = 40;
const map = /* @__PURE__ */ (() => ({
  defaults: { proportionateSpacing: false },
  checks: { proportionateSpacing: options.flag },
  start: start$6
}))();
function start$6(nav, scope) {
  if (!nav.settings.proportionateSpacing) return;
  const { element, wrapper, tracker } = nav;
  const list = nav.list.element;
  const edits = new support.Edits(scope);
  addModifier(nav, scope, "map");
  const findLength = () => {
    edits.setStyle(list, "min-height", "");
    if (list.clientHeight > MIN_LENGTH) return list.clientHeight;
    const holder = wrapper.parentElement ?? element;
    const { paddingTop, paddingBottom } = getComputedStyle(holder);
    const taken = wrapper.offsetHeight + parseFloat(paddingTop) + parseFloat(paddingBottom);
    const spare = holder.clientHeight - taken;
    const margin = support.getAmount(nav.settings.fixedMargin) ?? 0;
    return spare > MIN_LENGTH ? spare : tracker.scroller.window.innerHeight - 2 * margin - taken;
  };
  const arrange = () => {
    const ruler = tracker.scroller.createRuler();
    const content = ruler(nav.article);
    if (!content || !support.isRendered(list)) return;
    const indexes = /* @__PURE__ */ new Map();
    let start2 = content.start;
    const labels = nav.list.entries.filter(({ link }) => support.isRendered(link)).map((entry, index) => {
      indexes.set(entry, index);
      start2 = ruler(entry.marker)?.start ?? start2;
      return { box: entry.li, face: entry.link, start: start2, parent: indexes.get(entry.parent) };
    });
    edits.setStyle(list, "position", "relative");
    for (const { box } of labels) edits.setStyle(box, "inset-inline", "0px");
    edits.setStyle(list, "min-height", `${outline.spreadLabels(edits, labels, content, findLength)}px`);
  };
  tracker.measured.listen(scope, arrange, "fit");
  nav.rowsMoved.listen(scope, arrange, "fit");
}

const GAP = 8;
function createCard(nav, scope, text) {
  const { wrapper } = nav;
  const card = createPart(nav, "div", "preview", {
    position: "fixed",
    inset: "0 auto auto 0",
    margin: "0",
    boxSizing: "border-box",
    width: "min(320px, 100vw - 32px)"
  });
  card.textContent = text;
  nav.words.quoteIn(card);
  card.id = outline.createFreeIds(wrapper)("scrollNav-preview");
  card.setAttribute("role", "tooltip");
  wrapper.append(card);
  scope.defer(() => card.remove());
  if (!support.showOnTop(card)) {
    const { color, backgroundColor, border, borderRadius, fontSize, fontFamily } = support.styleOf(card);
    Object.assign(card.style, {
      color,
      backgroundColor,
      border,
      borderRadius,
      fontSize,
      fontFamily,
      zIndex: "1100"
    });
    (wrapper.closest("dialog") ?? wrapper.ownerDocument.body).append(card);
  }
  return card;
}
function placeCard(card, link, list) {
  const view = viewport.getSeenArea(support.windowOf(link));
  const [{ width, height }, row, column] = [card, link, list].map(
    (it) => it.getBoundingClientRect()
  );
  const isBefore = column.left > view.width - column.right;
  let left = isBefore ? column.left - GAP - width : column.right + GAP;
  let { top } = row;
  if (left < GAP || left + width > view.width - GAP) {
    left = row.left;
    top = row.bottom + height + GAP <= view.height ? row.bottom : row.top - height;
  }
  card.style.left = `${support.clamp(left, GAP, view.width - GAP - width)}px`;
  card.style.top = `${support.clamp(top, GAP, view.height - GAP - height)}px`;
}

const LENGTH$1 = 260;
const UNREAD = 'script, style, template, noscript, button, select, textarea, svg, nav, dialog, rt, annotation, [aria-hidden="true"]';
function readExcerpt(article, marker, end) {
  const isHeading = marker.matches(outline.HEADINGS);
  const root = article.contains(marker) ? article : marker;
  const walker = marker.ownerDocument.createTreeWalker(
    root,
    NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT,
    (node) => {
      if (isHeading && marker.contains(node)) return NodeFilter.FILTER_REJECT;
      const isUnread = support.isElement(node) && node !== end && (node.matches(UNREAD) || support.styleOf(node).display === "none");
      return isUnread ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_ACCEPT;
    }
  );
  walker.currentNode = marker;
  let text = "";
  let block;
  while (text.length <= LENGTH$1 && walker.nextNode() && walker.currentNode !== end) {
    const node = walker.currentNode;
    const holder = support.isElement(node) ? node : node.parentElement ?? root;
    const own = support.lineageOf(holder).find(
      (it) => it.matches("br") || !/^(inline|contents|ruby|math)/.test(support.styleOf(it).display)
    );
    text = (text + (own === block ? "" : " ") + (node.nodeValue ?? "")).replace(/\s+/g, " ").trimStart();
    block = own;
  }
  return text.length > LENGTH$1 ? `${text.slice(0, LENGTH$1).replace(/\s\S{0,30}$|[\ud800-\udbff]$/, "")}\u2026` : text.trim();
}

const DELAY = 350;
const preview = /* @__PURE__ */ (() => ({
  defaults: { preview: false },
  checks: { preview: options.flag },
  start: start$5
}))();
function start$5(nav, scope) {
  if (!nav.settings.preview) return;
  const { list, wrapper } = nav;
  let showing = null;
  let pointed = null;
  let isByTouch = false;
  scope.listen(
    support.windowOf(wrapper),
    ["pointerdown", "keydown"],
    ({ pointerType }) => isByTouch = pointerType === "touch",
    support.OVERHEAR
  );
  const hide = () => {
    showing?.scope.close();
    showing = null;
  };
  const show = (link) => {
    if (link === showing?.link) return;
    hide();
    const index = list.entries.findIndex((it) => it.link === link);
    if (!link || index < 0 || !support.isRendered(link)) return;
    const { marker, item } = list.entries[index];
    const after = list.entries.slice(index + 1);
    const text = readExcerpt(nav.article, marker, after[0]?.marker) || readExcerpt(nav.article, marker, after.find((it) => it.item.level <= item.level)?.marker);
    if (!text) return;
    const own = scope.child();
    const card = createCard(nav, own, text);
    showing = { link, card, scope: own };
    new support.Edits(own).setAttribute(link, "aria-describedby", card.id);
    const place = () => support.isRendered(link) ? placeCard(card, link, wrapper.parentElement ?? wrapper) : hide();
    place();
    own.listen(support.windowOf(link), ["scroll", "resize"], place, support.OVERHEAR);
    own.listen(
      card,
      ["pointerenter", "pointerleave"],
      ({ type }) => point(type === "pointerenter" ? link : null)
    );
    const dismiss = (event) => {
      if (!support.isEscape(event)) return;
      event.preventDefault();
      pointed = null;
      hide();
    };
    own.listen(support.windowOf(link), "keydown", dismiss, { capture: true });
  };
  const settle = support.debounce(scope, DELAY, () => show(pointed));
  const point = (link) => {
    if (link === pointed) return;
    pointed = link;
    settle();
  };
  scope.listen(
    list.element,
    ["pointerover", "pointerleave"],
    ({ type, target, pointerType }) => {
      if (pointerType !== "touch")
        point(type === "pointerover" ? target.closest("a") : null);
    }
  );
  scope.listen(
    list.element,
    "focusin",
    ({ target }) => !isByTouch && target.matches("a:focus-visible") && show(target)
  );
  scope.listen(
    list.element,
    "focusout",
    ({ target }) => target === showing?.link && target !== pointed && hide()
  );
  nav.leaving.listen(scope, () => {
    pointed = null;
    hide();
  });
  nav.rendered.listen(scope, hide);
}

const PROPERTY = "--sn-progress";
const STEP = 0.01;
const PACE = 100;
const progress = { start: start$4 };
function start$4(nav, scope) {
  const { settings, element } = nav;
  let [share, written] = ["", ""];
  const write = () => {
    if (share === written) return;
    if (!written) nav.list.element.style.setProperty(PROPERTY, "initial");
    element.style.setProperty(PROPERTY, written = share);
  };
  const writeSoon = support.throttle(scope, PACE, write);
  const update = ({ layout }) => {
    const isWanted = settings.rail || settings.drawer !== false || nav.stance.floatsOver;
    share = isWanted ? String(Number(tracking.computeProgress(layout).toFixed(4))) : "";
    if (share === written || written && nav.fling.isUnderWay) return;
    if (!written || Math.abs(Number(share) - Number(written)) >= STEP) write();
    else if (!nav.stance.isClosed?.()) writeSoon();
  };
  nav.tracker.updated.listen(scope, update, "read");
  nav.fling.beat.listen(scope, write);
  nav.tracker.rested.listen(scope, write, "read");
}

const LENGTH = 100;
const SHORTEST = 4;
const LINE = "var(--sn-rail-width, 3px) solid var(--_sn-accent, var(--sn-accent, currentColor))";
const SHAPES = {
  y: { inset: "0 auto auto", width: "", height: `${LENGTH}px`, borderInlineStart: LINE },
  x: { inset: "auto auto 0", width: `${LENGTH}px`, height: "", borderBottom: LINE }
};
class RangeBar {
  #bar;
  #list;
  #findRow;
  #axis = null;
  /** The bar's parent, which is what rows are measured against. */
  #track = null;
  /** Where the bar's two ends last were. */
  #slots = [];
  #transform = "";
  constructor(bar, list, findRow) {
    this.#bar = bar;
    this.#list = list;
    this.#findRow = findRow;
  }
  /** Call when rows may have moved. */
  forget() {
    this.#track = null;
    this.#slots = [];
  }
  draw(reading) {
    const { sight } = reading;
    const track = this.#track ??= this.#findTrack();
    const start = sight ? this.#place(reading, track, 0, sight.first, sight.from) : 0;
    const end = sight ? this.#place(reading, track, 1, sight.last, sight.to) : 0;
    const axis = track.axis.toUpperCase();
    const length = end > 0 ? Math.max(SHORTEST, end - start) : 0;
    const from = Math.max(0, (start + end - length) / 2);
    const shift = track.side === "right" ? LENGTH - from - length : from;
    const scale = length / LENGTH;
    const transform = `translate${axis}(${shift.toFixed(2)}px) scale${axis}(${scale.toFixed(4)})`;
    if (transform !== this.#transform) this.#bar.style.transform = this.#transform = transform;
  }
  #findTrack() {
    const bar = this.#bar;
    const { display, flexDirection } = support.styleOf(this.#list);
    const axis = display.endsWith("flex") && flexDirection === "row" ? "x" : "y";
    if (axis !== this.#axis) {
      Object.assign(bar.style, { position: "absolute", border: "" }, SHAPES[axis], {
        insetInlineStart: "0",
        transformOrigin: "0 0",
        willChange: "transform"
      });
    }
    this.#axis = axis;
    return new viewport.Scroller(support.windowOf(bar), bar.parentElement, axis);
  }
  /** Where along the list a point lies that is `share` of the way through a section. */
  #place(reading, track, side, index, share) {
    let slot = this.#slots[side];
    if (!slot || index < slot.first || index > slot.last)
      slot = this.#slots[side] = this.#measure(reading, track, index);
    const { layout } = reading;
    const section = tracking.sectionAt(layout, index);
    const point = section.start + share * (section.end - section.start);
    const { start } = tracking.sectionAt(layout, slot.first);
    const { end } = tracking.sectionAt(layout, slot.last);
    return slot.start + support.clamp((point - start) / (end - start || 1), 0, 1) * (slot.end - slot.start);
  }
  #measure({ markers }, track, index) {
    const rowAt = (at) => this.#findRow(markers[at]);
    const row = rowAt(index);
    if (!row) return { first: 0, last: markers.length - 1, start: 0, end: 0 };
    const first = support.searchLast(markers.length, (at) => at < index && rowAt(at) !== row) + 1;
    const last = support.searchLast(markers.length, (at) => at <= index || rowAt(at) === row);
    const ruler = track.createRuler();
    const next = rowAt(last + 1);
    const start = ruler(row)?.start ?? 0;
    const end = next ? ruler(next)?.start : ruler(track.axis === "y" ? this.#list : row)?.end;
    return { first, last, start, end: end ?? start };
  }
}

const rail = /* @__PURE__ */ (() => ({
  defaults: { rail: false },
  checks: { rail: options.flag },
  start: start$3
}))();
function start$3(nav, scope) {
  if (!nav.settings.rail) return;
  const { tracker, list, wrapper } = nav;
  const element = wrapper.appendChild(createPart(nav, "div", "rail", { pointerEvents: "none" }));
  element.setAttribute("aria-hidden", "true");
  wrapper.style.position = "relative";
  list.element.style.position = "relative";
  addModifier(nav, scope, "rail");
  const bar = new RangeBar(element, list.element, (it) => findShown(list.entryOf(it))?.link);
  const draw = () => {
    const { reading } = tracker;
    if (reading?.markers === tracker.boxed && !nav.stance.isClosed?.()) bar.draw(reading);
  };
  const redraw = () => {
    bar.forget();
    draw();
  };
  tracker.updated.listen(scope, draw, "read");
  nav.filtered.listen(scope, (shown) => element.hidden = shown !== null);
  tracker.measured.listen(scope, () => bar.forget());
  nav.activeChanged.listen(scope, () => bar.forget());
  nav.rowsMoved.listen(scope, support.nextFrame(scope, redraw));
  support.onResize(scope, [wrapper], redraw);
}

const PROBED = {
  color: "color",
  background: "background-color background-image",
  decoration: "text-decoration-line",
  padding: "padding-left padding-top",
  margin: "margin-left margin-bottom",
  border: "border-bottom-width",
  size: "font-size",
  weight: "font-weight",
  display: "display",
  box: "width height"
};
const THEMES_OWN = /^(123(px)?|overline|table)$|rgb\(1, 2, 3\)/;
const OF_LISTS = "margin padding display";
const OF_LINKS = "color background decoration padding margin border size weight display";
const OF_CONTROLS = "color background padding margin border size box";
const KINDS = {
  ol: ["list-", OF_LISTS, "list sub-list"],
  li: ["list-", OF_LISTS, "item sub-item"],
  a: ["", OF_LINKS, "link sub-link"],
  button: ["control-", OF_CONTROLS, "toggle fold-all unfold-all close open strip"],
  input: ["field-", OF_CONTROLS, "filter"]
};
function findOutweighed(nav) {
  const [bare, ours] = [false, true].map((hasClasses) => createModel(nav, hasClasses));
  nav.element[nav.element.nextElementSibling ? "before" : "after"](bare.root);
  bare.root.after(ours.root);
  const names = Object.values(KINDS).flatMap(([prefix, groups], index) => {
    const [sites2, own2] = [bare, ours].map(({ probes }) => support.styleOf(probes[index]));
    const isSites = (property) => {
      const value = sites2.getPropertyValue(property);
      const isThemes = property === "font-size" ? value === "77px" : THEMES_OWN.test(value);
      return !isThemes && value === own2.getPropertyValue(property);
    };
    return groups.split(" ").filter((name) => PROBED[name].split(" ").some(isSites)).map((name) => prefix + name);
  });
  const [sites, own] = [bare, ours].map(
    ({ probes }) => getComputedStyle(probes[1], "::before").content
  );
  if (sites === own && !/^(none|normal|"123")$/.test(sites)) names.push("list-marker");
  ours.root.remove();
  bare.root.remove();
  return [...new Set(names)];
}
function createModel(nav, hasClasses) {
  const root = support.createElement(nav.element, "nav", hasClasses ? nav.settings.className : "");
  root.style.setProperty("display", "none", "important");
  root.setAttribute("role", "navigation");
  const probes = Object.entries(KINDS).map(([tag, [, , parts]]) => {
    const classes = ["probe", ...hasClasses ? parts.split(" ") : []].map((it) => nav.classOf(it));
    return support.createElement(root, tag, classes.join(" "));
  });
  const [list, item, link, button, input] = probes;
  link.href = nav.list.entries[0]?.link.href ?? "#";
  button.type = "button";
  input.type = "search";
  const row = item.cloneNode();
  row.style.setProperty("all", "initial", "important");
  row.append(link, button);
  list.append(row, item);
  root.append(input, list);
  return { root, probes };
}

const READABLE = 5.6;
function getPalette(nav, backdrop) {
  const style = support.styleOf(nav.element);
  const readTheme = (name) => support.readColor(style.getPropertyValue(`--_sn-${backdrop.isDark ? "dark" : "light"}-${name}`));
  const background = backdrop.color ? support.readColor(backdrop.color) : readTheme("paper");
  const fit = (color) => support.writeColor(support.makeReadable(color, background, READABLE));
  const isMidTone = support.contrast(background, backdrop.isDark ? support.WHITE : support.BLACK) < 7;
  return {
    "--_sn-page-accent": fit(site.readLinkColor(nav.article) ?? readTheme("blue")),
    "--_sn-page-muted": fit(readTheme("grey")),
    "--_sn-page-text": isMidTone ? support.writeColor(backdrop.isDark ? support.WHITE : support.BLACK) : "",
    // A tint of the text's own colour would take away the little contrast that there is.
    "--_sn-page-tint": isMidTone ? backdrop.isDark ? "#0003" : "#fff5" : ""
  };
}

const scheme = { start: start$2 };
function start$2(nav, scope) {
  const { element, article, settings } = nav;
  const edits = new support.Edits(scope);
  const hasOpaqueParts = settings.drawer !== false || settings.breadcrumb || settings.filter !== false || settings.preview || settings.axis === "x";
  let watching;
  let palette;
  let described = "";
  const match = () => {
    const backdrop = site.readBackdrop(nav.stance.floatsOver ?? element.parentElement ?? article);
    const colors = {
      "--_sn-page": hasOpaqueParts || nav.stance.floatsOver ? backdrop.color : "",
      ...nav.stance.floatsOver && getPalette(nav, backdrop)
    };
    edits.setAttribute(element, "data-sn-scheme", backdrop.isDark ? "dark" : null);
    if (JSON.stringify(colors) === described) return;
    described = JSON.stringify(colors);
    palette?.close();
    const own = new support.Edits(palette = scope.child());
    for (const [name, value] of Object.entries(colors)) own.setStyle(element, name, value);
  };
  let probedIn = null;
  const probe = () => {
    if (probedIn === element.parentNode || !getWantedLayout(nav)) return;
    probedIn = element.parentNode;
    nav.quietly(
      () => edits.setAttribute(element, "data-sn-firm", findOutweighed(nav).join(" ") || null)
    );
  };
  let watched;
  const review = () => {
    if (!getWantedLayout(nav)) return;
    match();
    probe();
    const behind = nav.stance.floatsOver ? article : element.parentElement ?? article;
    if (behind === watched) return;
    watching?.close();
    site.watchBackdrop(watching = scope.child(), watched = behind, match);
  };
  nav.errands.push(probe);
  nav.placed.listen(scope, review);
  scope.listen(support.windowOf(article), "load", () => {
    probedIn = null;
    review();
  });
}

const LONG = 28;
const tooltips = { start: start$1 };
function start$1(nav, scope) {
  if (nav.settings.wrapLabels) return;
  const titled = /* @__PURE__ */ new WeakSet();
  const setTitle = (link, isCut) => {
    if (link.hasAttribute("title") && !titled.has(link)) return;
    support.writeAttribute(link, "title", isCut ? link.textContent : null);
    titled[isCut ? "add" : "delete"](link);
  };
  const canBeCut = (link) => support.styleOf(link).textOverflow === "ellipsis";
  nav.rendered.listen(
    scope,
    () => {
      const { entries } = nav.list;
      if (entries.length === 0 || !canBeCut(entries[0].link)) return;
      for (const { link, item } of entries) setTitle(link, item.text.length > LONG);
    },
    "read"
  );
  scope.listen(nav.list.element, ["mouseover", "focusin"], ({ target }) => {
    const link = support.isElement(target) && target.closest("a");
    if (link && canBeCut(link)) setTitle(link, link.scrollWidth > link.clientWidth);
  });
}

const TOP = "top";
const topLinks = /* @__PURE__ */ (() => ({
  defaults: { topLinks: false },
  checks: { topLinks: options.either(options.flag, options.text) },
  start
}))();
function start(nav, scope) {
  const { topLinks: option } = nav.settings;
  if (!option) return;
  const text = option === true ? nav.words.get("topLink") : option;
  let links = /* @__PURE__ */ new Map();
  const place = (headings) => {
    const href = outline.createHrefMaker(nav.article)(TOP);
    const old = links;
    links = /* @__PURE__ */ new Map();
    for (const heading of headings) {
      const link = old.get(heading) ?? markLive(support.createElement(heading, "a", nav.classOf("top-link"), text));
      if (option === true) nav.words.sayIn(link, "topLink");
      if (!old.delete(heading)) link.setAttribute("href", href);
      if (link.parentNode !== heading) heading.append(link);
      links.set(heading, link);
    }
    for (const link of old.values()) link.remove();
  };
  nav.tracker.measured.listen(scope, () => {
    const headings = nav.list.entries.filter(({ isLead }) => !isLead).map(({ marker }) => marker);
    nav.quietly(() => place(headings));
  });
  scope.defer(() => place([]));
  scrolling.onLinkClick(scope, nav.article, (link, event) => {
    if (!nav.enabled || links.get(link.parentElement) !== link) return;
    void nav.navigator.go(null, {
      ...scrolling.readTrip(link),
      link: { click: event, fragment: TOP },
      focus: nav.article
    });
  });
}

const wrapLabels = /* @__PURE__ */ (() => ({
  defaults: { wrapLabels: false },
  checks: { wrapLabels: options.flag },
  start(nav, scope) {
    if (nav.settings.wrapLabels) addModifier(nav, scope, "wrap");
  }
}))();

const features = [
  scheme,
  topLinks,
  highlight,
  fold,
  filter,
  longList,
  preview,
  breadcrumb,
  wrapLabels,
  tooltips,
  placement,
  map,
  rail,
  containScroll,
  progress,
  clicks,
  arrowKeys,
  address
];
function gather(kind) {
  return Object.assign({}, ...features.map((feature) => feature[kind]));
}
function startFeatures(nav, scope) {
  for (const feature of features) feature.start(nav, scope);
}

const defaults = /* @__PURE__ */ (() => ({ ...gather("defaults"), ...coreDefaults }))();

const ENGLISH = {
  breadcrumb: "You are here",
  drawer: "Contents",
  close: "Close",
  filter: "Filter",
  matches: "% matches",
  oneMatch: "1 match",
  noMatch: "No matches",
  toggle: "Subsections of %",
  foldAll: "Fold all",
  unfoldAll: "Unfold all",
  topLink: "Back to top"
};

function isItemList(value, ancestors = []) {
  if (!Array.isArray(value) || ancestors.includes(value)) return false;
  return value.every(
    (item) => options.isRecord(item) && typeof item.id === "string" && typeof item.text === "string" && (item.level === void 0 || Number.isFinite(item.level)) && (item.children == null || isItemList(item.children, [...ancestors, value]))
  );
}
function matching(takes, pattern) {
  return options.check(takes, (value) => typeof value === "string" && pattern.test(value));
}
const off = /* @__PURE__ */ (() => (options.oneOf(false)))();
const coreChecks = /* @__PURE__ */ (() => ({
  auto: options.flag,
  sections: options.selector,
  pageIds: options.flag,
  subSections: options.either(options.selector, options.listOf(options.selector), off),
  wrap: options.flag,
  sectionElem: matching("a tag name", /^[a-z][a-z\d-]*$/i),
  className: matching("a class name", /\S/),
  showHeadline: options.flag,
  headlineText: options.text,
  showTopLink: options.flag,
  topLinkText: options.text,
  insertTarget: options.element,
  insertLocation: options.oneOf("insertBefore", "insertAfter", "prependTo", "appendTo"),
  fixedMargin: options.amount,
  scrollOffset: options.amount,
  animated: options.flag,
  speed: scrolling.speedCheck,
  easing: scrolling.easingCheck,
  scrollToHash: options.flag,
  updateHistory: options.flag,
  container: options.container,
  axis: options.axis,
  strategy: tracking.strategyCheck,
  throttle: options.size,
  observe: options.flag,
  ignore: options.selector,
  items: options.check(
    "an array of { id, text }, with children or a level",
    (value) => isItemList(value)
  ),
  makeId: options.callback,
  renderLink: options.callback,
  richLabels: options.flag,
  numbered: options.flag,
  lang: matching('"auto" or a language tag', /^(auto|[a-z]{2,3}([-_][a-z\d]{1,8})*)$/i),
  labels: options.check(
    `an object with strings for any of ${Object.keys(ENGLISH).join(", ")}`,
    (value) => options.isRecord(value) && Object.values(value).every((text) => typeof text === "string")
  ),
  onInit: options.callback,
  onRender: options.callback,
  onDestroy: options.callback,
  onResetPos: options.callback
}))();

const TRANSLATIONS = {
  ar: ["\u0641\u064A \u0647\u0630\u0647 \u0627\u0644\u0635\u0641\u062D\u0629", "\u0625\u063A\u0644\u0627\u0642", "\u062A\u0635\u0641\u064A\u0629", "\u0627\u0644\u0646\u062A\u0627\u0626\u062C: %", "\u0623\u0642\u0633\u0627\u0645 %", "\u0637\u064A \u0627\u0644\u0643\u0644", "\u062A\u0648\u0633\u064A\u0639 \u0627\u0644\u0643\u0644", "\u0627\u0644\u0639\u0648\u062F\u0629 \u0625\u0644\u0649 \u0627\u0644\u0623\u0639\u0644\u0649", "\u0623\u0646\u062A \u0647\u0646\u0627"],
  bn: ["\u098F\u0987 \u09AA\u09C3\u09B7\u09CD\u09A0\u09BE\u09AF\u09BC", "\u09AC\u09A8\u09CD\u09A7 \u0995\u09B0\u09C1\u09A8", "\u09AB\u09BF\u09B2\u09CD\u099F\u09BE\u09B0", "\u09AB\u09B2\u09BE\u09AB\u09B2: %", "\u0989\u09AA\u09AC\u09BF\u09AD\u09BE\u0997: %", "\u09B8\u09AC \u0997\u09C1\u099F\u09BE\u09A8", "\u09B8\u09AC \u0996\u09C1\u09B2\u09C1\u09A8", "\u0989\u09AA\u09B0\u09C7 \u09AB\u09BF\u09B0\u09C1\u09A8", "\u0986\u09AA\u09A8\u09BF \u098F\u0996\u09BE\u09A8\u09C7"],
  cs: ["Na t\xE9to str\xE1nce", "Zav\u0159\xEDt", "Filtrovat", "V\xFDsledky: %", "Podsekce: %", "Sbalit v\u0161e", "Rozbalit v\u0161e", "Zp\u011Bt nahoru", "Jste zde"],
  de: ["Auf dieser Seite", "Schlie\xDFen", "Filtern", "Treffer: %", "Unterabschnitte von %", "Alle einklappen", "Alle ausklappen", "Nach oben", "Sie sind hier"],
  el: ["\u03A3\u03B5 \u03B1\u03C5\u03C4\u03AE \u03C4\u03B7 \u03C3\u03B5\u03BB\u03AF\u03B4\u03B1", "\u039A\u03BB\u03B5\u03AF\u03C3\u03B9\u03BC\u03BF", "\u03A6\u03AF\u03BB\u03C4\u03C1\u03BF", "\u0391\u03C0\u03BF\u03C4\u03B5\u03BB\u03AD\u03C3\u03BC\u03B1\u03C4\u03B1: %", "\u03A5\u03C0\u03BF\u03B5\u03BD\u03CC\u03C4\u03B7\u03C4\u03B5\u03C2: %", "\u03A3\u03CD\u03BC\u03C0\u03C4\u03C5\u03BE\u03B7 \u03CC\u03BB\u03C9\u03BD", "\u0391\u03BD\u03AC\u03C0\u03C4\u03C5\u03BE\u03B7 \u03CC\u03BB\u03C9\u03BD", "\u03A3\u03C4\u03B7\u03BD \u03BA\u03BF\u03C1\u03C5\u03C6\u03AE", "\u0395\u03AF\u03C3\u03C4\u03B5 \u03B5\u03B4\u03CE"],
  es: ["En esta p\xE1gina", "Cerrar", "Filtrar", "Resultados: %", "Subsecciones de %", "Contraer todo", "Expandir todo", "Volver arriba", "Est\xE1 aqu\xED"],
  fa: ["\u062F\u0631 \u0627\u06CC\u0646 \u0635\u0641\u062D\u0647", "\u0628\u0633\u062A\u0646", "\u0641\u06CC\u0644\u062A\u0631", "\u0646\u062A\u0627\u06CC\u062C: %", "\u0632\u06CC\u0631\u0628\u062E\u0634\u200C\u0647\u0627\u06CC %", "\u0628\u0633\u062A\u0646 \u0647\u0645\u0647", "\u0628\u0627\u0632 \u06A9\u0631\u062F\u0646 \u0647\u0645\u0647", "\u0628\u0627\u0632\u06AF\u0634\u062A \u0628\u0647 \u0628\u0627\u0644\u0627", "\u0634\u0645\u0627 \u0627\u06CC\u0646\u062C\u0627 \u0647\u0633\u062A\u06CC\u062F"],
  fr: ["Sur cette page", "Fermer", "Filtrer", "R\xE9sultats : %", "Sous-sections de %", "Tout replier", "Tout d\xE9plier", "Haut de page", "Vous \xEAtes ici"],
  he: ["\u05D1\u05D3\u05E3 \u05D6\u05D4", "\u05E1\u05D2\u05D9\u05E8\u05D4", "\u05E1\u05D9\u05E0\u05D5\u05DF", "\u05EA\u05D5\u05E6\u05D0\u05D5\u05EA: %", "\u05E1\u05E2\u05D9\u05E4\u05D9 \u05DE\u05E9\u05E0\u05D4 \u05E9\u05DC %", "\u05DB\u05D9\u05D5\u05D5\u05E5 \u05D4\u05DB\u05D5\u05DC", "\u05D4\u05E8\u05D7\u05D1\u05EA \u05D4\u05DB\u05D5\u05DC", "\u05D7\u05D6\u05E8\u05D4 \u05DC\u05DE\u05E2\u05DC\u05D4", "\u05D4\u05DE\u05D9\u05E7\u05D5\u05DD \u05E9\u05DC\u05DA"],
  hi: ["\u0907\u0938 \u092A\u0947\u091C \u092A\u0930", "\u092C\u0902\u0926 \u0915\u0930\u0947\u0902", "\u092B\u093C\u093F\u0932\u094D\u091F\u0930", "\u092A\u0930\u093F\u0923\u093E\u092E: %", "% \u0915\u0947 \u0909\u092A\u0916\u0902\u0921", "\u0938\u092D\u0940 \u0938\u092E\u0947\u091F\u0947\u0902", "\u0938\u092D\u0940 \u0916\u094B\u0932\u0947\u0902", "\u090A\u092A\u0930 \u091C\u093E\u090F\u0901", "\u0906\u092A \u092F\u0939\u093E\u0901 \u0939\u0948\u0902"],
  id: ["Di halaman ini", "Tutup", "Saring", "Hasil: %", "Subbagian %", "Ciutkan semua", "Luaskan semua", "Kembali ke atas", "Anda di sini"],
  it: ["In questa pagina", "Chiudi", "Filtra", "Risultati: %", "Sottosezioni di %", "Comprimi tutto", "Espandi tutto", "Torna su", "Sei qui"],
  ja: ["\u76EE\u6B21", "\u9589\u3058\u308B", "\u7D5E\u308A\u8FBC\u307F", "%\u4EF6", "%\u306E\u5C0F\u898B\u51FA\u3057", "\u3059\u3079\u3066\u6298\u308A\u305F\u305F\u3080", "\u3059\u3079\u3066\u5C55\u958B", "\u5148\u982D\u3078\u623B\u308B", "\u73FE\u5728\u4F4D\u7F6E"],
  ko: ["\uBAA9\uCC28", "\uB2EB\uAE30", "\uD544\uD130", "\uACB0\uACFC: %", "% \uD558\uC704 \uD56D\uBAA9", "\uBAA8\uB450 \uC811\uAE30", "\uBAA8\uB450 \uD3BC\uCE58\uAE30", "\uB9E8 \uC704\uB85C", "\uD604\uC7AC \uC704\uCE58"],
  nl: ["Op deze pagina", "Sluiten", "Filteren", "Resultaten: %", "Subsecties van %", "Alles inklappen", "Alles uitklappen", "Naar boven", "U bent hier"],
  pl: ["Na tej stronie", "Zamknij", "Filtruj", "Wyniki: %", "Podsekcje: %", "Zwi\u0144 wszystko", "Rozwi\u0144 wszystko", "Do g\xF3ry", "Jeste\u015B tutaj"],
  pt: ["Nesta p\xE1gina", "Fechar", "Filtrar", "Resultados: %", "Subse\xE7\xF5es de %", "Recolher tudo", "Expandir tudo", "Voltar ao topo", "Voc\xEA est\xE1 aqui"],
  ro: ["Pe aceast\u0103 pagin\u0103", "\xCEnchide", "Filtreaz\u0103", "Rezultate: %", "Subsec\u021Biuni: %", "Restr\xE2nge tot", "Extinde tot", "\xCEnapoi sus", "E\u0219ti aici"],
  ru: ["\u041D\u0430 \u044D\u0442\u043E\u0439 \u0441\u0442\u0440\u0430\u043D\u0438\u0446\u0435", "\u0417\u0430\u043A\u0440\u044B\u0442\u044C", "\u0424\u0438\u043B\u044C\u0442\u0440", "\u041D\u0430\u0439\u0434\u0435\u043D\u043E: %", "\u041F\u043E\u0434\u0440\u0430\u0437\u0434\u0435\u043B\u044B: %", "\u0421\u0432\u0435\u0440\u043D\u0443\u0442\u044C \u0432\u0441\u0435", "\u0420\u0430\u0437\u0432\u0435\u0440\u043D\u0443\u0442\u044C \u0432\u0441\u0435", "\u041D\u0430\u0432\u0435\u0440\u0445", "\u0412\u044B \u0437\u0434\u0435\u0441\u044C"],
  sv: ["P\xE5 den h\xE4r sidan", "St\xE4ng", "Filtrera", "Tr\xE4ffar: %", "Underavsnitt till %", "F\xE4ll ihop alla", "F\xE4ll ut alla", "Till toppen", "Du \xE4r h\xE4r"],
  th: ["\u0E43\u0E19\u0E2B\u0E19\u0E49\u0E32\u0E19\u0E35\u0E49", "\u0E1B\u0E34\u0E14", "\u0E01\u0E23\u0E2D\u0E07", "\u0E1C\u0E25\u0E25\u0E31\u0E1E\u0E18\u0E4C: %", "\u0E2B\u0E31\u0E27\u0E02\u0E49\u0E2D\u0E22\u0E48\u0E2D\u0E22\u0E02\u0E2D\u0E07 %", "\u0E22\u0E38\u0E1A\u0E17\u0E31\u0E49\u0E07\u0E2B\u0E21\u0E14", "\u0E02\u0E22\u0E32\u0E22\u0E17\u0E31\u0E49\u0E07\u0E2B\u0E21\u0E14", "\u0E01\u0E25\u0E31\u0E1A\u0E44\u0E1B\u0E14\u0E49\u0E32\u0E19\u0E1A\u0E19", "\u0E04\u0E38\u0E13\u0E2D\u0E22\u0E39\u0E48\u0E17\u0E35\u0E48\u0E19\u0E35\u0E48"],
  tr: ["Bu sayfada", "Kapat", "Filtrele", "Sonu\xE7: %", "Alt b\xF6l\xFCmler: %", "T\xFCm\xFCn\xFC daralt", "T\xFCm\xFCn\xFC geni\u015Flet", "Ba\u015Fa d\xF6n", "Buradas\u0131n\u0131z"],
  uk: ["\u041D\u0430 \u0446\u0456\u0439 \u0441\u0442\u043E\u0440\u0456\u043D\u0446\u0456", "\u0417\u0430\u043A\u0440\u0438\u0442\u0438", "\u0424\u0456\u043B\u044C\u0442\u0440", "\u0417\u043D\u0430\u0439\u0434\u0435\u043D\u043E: %", "\u041F\u0456\u0434\u0440\u043E\u0437\u0434\u0456\u043B\u0438: %", "\u0417\u0433\u043E\u0440\u043D\u0443\u0442\u0438 \u0432\u0441\u0435", "\u0420\u043E\u0437\u0433\u043E\u0440\u043D\u0443\u0442\u0438 \u0432\u0441\u0435", "\u0414\u043E\u0433\u043E\u0440\u0438", "\u0412\u0438 \u0442\u0443\u0442"],
  vi: ["Trong trang n\xE0y", "\u0110\xF3ng", "L\u1ECDc", "K\u1EBFt qu\u1EA3: %", "M\u1EE5c con c\u1EE7a %", "Thu g\u1ECDn t\u1EA5t c\u1EA3", "M\u1EDF r\u1ED9ng t\u1EA5t c\u1EA3", "L\xEAn \u0111\u1EA7u trang", "B\u1EA1n \u0111ang \u1EDF \u0111\xE2y"],
  zh: ["\u672C\u9875\u76EE\u5F55", "\u5173\u95ED", "\u7B5B\u9009", "\u7ED3\u679C\uFF1A%", "%\u7684\u5B50\u7AE0\u8282", "\u5168\u90E8\u6298\u53E0", "\u5168\u90E8\u5C55\u5F00", "\u8FD4\u56DE\u9876\u90E8", "\u5F53\u524D\u4F4D\u7F6E"],
  "zh-hant": ["\u672C\u9801\u76EE\u9304", "\u95DC\u9589", "\u7BE9\u9078", "\u7D50\u679C\uFF1A%", "%\u7684\u5B50\u7AE0\u7BC0", "\u5168\u90E8\u6536\u5408", "\u5168\u90E8\u5C55\u958B", "\u56DE\u5230\u9802\u7AEF", "\u76EE\u524D\u4F4D\u7F6E"]
};

function languageOf(element) {
  const holder = support.lineageOf(element).find((it) => it.hasAttribute("lang"));
  return holder?.getAttribute("lang")?.trim() ?? "";
}
function toKey(tag) {
  const lower = tag.toLowerCase().replaceAll("_", "-");
  return /^zh-(hant|tw|hk|mo)/.test(lower) ? "zh-hant" : lower.split("-")[0];
}
function translate(key) {
  const [title, close, filter, matches, toggle, foldAll, unfoldAll, topLink, breadcrumb] = Object.hasOwn(TRANSLATIONS, key) && TRANSLATIONS[key] || [];
  return {
    ...{ title, drawer: title, close, filter, toggle, foldAll, unfoldAll, breadcrumb },
    ...{ matches, oneMatch: matches, noMatch: matches, topLink, lead: topLink }
  };
}
class Words {
  /** The article's language. */
  #language;
  #wording;
  #wanted;
  #translated;
  constructor(article, wording) {
    this.#language = languageOf(article);
    this.#wording = wording;
    this.#wanted = wording.lang === "auto" ? this.#language : wording.lang;
    this.#translated = translate(toKey(this.#wanted));
  }
  /** What names the list wherever it must have a name. */
  get name() {
    return this.get("title") ? "title" : "drawer";
  }
  /** Whether a nav built with the other words would read the same, given the same `labels`. */
  equals(other) {
    const describe = (it) => [it.get("title"), it.get("lead"), it.#wording.isMarked && it.#language].join();
    return describe(this) === describe(other);
  }
  isGiven(word) {
    return this.#wording.given[word] !== void 0;
  }
  get(word) {
    const { given, english } = this.#wording;
    return given[word] ?? this.#translated[word] ?? { ...ENGLISH, ...english }[word];
  }
  /** Gives a word for an element to show or to be named by, and tells a screen reader its language. */
  sayIn(element, word) {
    const ours = this.#translated[word] ? this.#wanted : "en";
    this.#mark(element, this.isGiven(word) ? this.#language : ours);
    return this.get(word);
  }
  /** For an element with the article's own words in it. */
  quoteIn(element) {
    this.#mark(element, this.#language);
  }
  #mark(element, tag) {
    if (!this.#wording.isMarked) return;
    const isUsual = toKey(tag) === (toKey(this.#language) || "en");
    support.writeAttribute(element, "lang", isUsual ? this.#language || null : tag.replaceAll("_", "-"));
  }
}

const shipped = /* @__PURE__ */ (() => ({ ...defaults }))();
const AUTO = {
  sections: "auto",
  wrap: false,
  pageIds: true,
  filter: 30,
  fold: "auto",
  rail: true,
  richLabels: true,
  wrapLabels: true,
  lang: "auto",
  showTopLink: false,
  headlineText: "On this page"
};
const checks = /* @__PURE__ */ (() => ({
  ...gather("checks"),
  ...coreChecks
}))();
function isAsShipped(name, value) {
  return value === shipped[name] && typeof value !== "object";
}
function isChosen(name, chosen) {
  return chosen.has(name) || defaults[name] !== shipped[name];
}
function resolveSettings(given, base = defaults, chosen = /* @__PURE__ */ new Set()) {
  const settings = options.resolveOptions(NAME, checks, base, given, shipped, isAsShipped);
  for (const [name, value] of Object.entries(given ?? {}))
    if (value !== void 0) chosen.add(name);
  const imply = (isImplied, implied) => {
    for (const name of Object.keys(implied)) {
      if (isChosen(name, chosen)) continue;
      Object.assign(settings, { [name]: isImplied ? implied[name] : shipped[name] });
    }
  };
  imply(settings.auto, AUTO);
  imply(settings.auto && settings.insertTarget === null, { place: "float" });
  imply(settings.sections === "auto", { subSections: "auto" });
  return settings;
}
function chooseWords(article, { lang, headlineText, topLinkText, labels }, chosen) {
  const title = isChosen("headlineText", chosen) ? headlineText : void 0;
  const lead = isChosen("topLinkText", chosen) ? topLinkText : void 0;
  return new Words(article, {
    lang,
    isMarked: lang === "auto" || isChosen("lang", chosen),
    given: { ...labels, title, lead },
    english: { title: headlineText, lead: topLinkText }
  });
}

const holders = /* @__PURE__ */ (() => (support.shared("bodyHooks", () => /* @__PURE__ */ new WeakMap())))();
function setBodyHook(scope, body, hook) {
  if (scope.closed && hook) return;
  const held = holders().get(body) ?? /* @__PURE__ */ new Map();
  holders().set(body, held);
  const old = held.get(scope);
  if (hook) {
    held.set(scope, hook);
    support.writeClass(body, hook, true);
    if (!old) scope.defer(() => setBodyHook(scope, body, null));
  } else {
    held.delete(scope);
  }
  if (old && ![...held.values()].includes(old)) support.writeClass(body, old, false);
}

function reportFailure(scope, article, settings, cause, retry) {
  console.warn(`${NAME}: ${cause}, so there is no nav for`, article);
  const { observe, insertTarget, container } = settings;
  if (!observe) return;
  support.onResize(scope, [article], retry);
  const selector = [insertTarget, container].filter((it) => typeof it === "string").join();
  if (selector) outline.watchContent(scope, support.rootOf(article), { selector }, retry);
}

const READ_ON_USE = /* @__PURE__ */ /* @__PURE__ */ (() => (new Set([
  ...["animated", "speed", "easing", "updateHistory", "scrollToHash"],
  ...["scrollOffset", "fixedMargin", "onInit", "onRender", "onDestroy", "onResetPos"]
])))();
function needsRebuild(old, next, given) {
  return Object.keys(next).some((name) => {
    const mayDiffer = name in given && (Array.isArray(next[name]) || name === "labels");
    return !READ_ON_USE.has(name) && (mayDiffer || next[name] !== old[name]);
  });
}
function noteReader(old) {
  const { destination } = old.navigator;
  const focus = support.rootOf(old.element).activeElement;
  const focused = old.list.entries.find(({ link }) => link === focus)?.marker;
  return (nav) => {
    if (destination?.isConnected) void nav.navigator.go(destination);
    nav.list.entryOf(focused)?.link.focus({ preventScroll: true });
  };
}

function dealIds(listing, { findOwn, createMaker }) {
  const dealt = /* @__PURE__ */ new Map();
  const keyOf = ({ start, isLead }) => isLead ? null : start;
  for (const each of [listing.counted ?? [], listing].flat()) {
    if (each.found.every((it) => dealt.has(keyOf(it)))) continue;
    const taken = new Set([...dealt.values()].map(({ own }) => own));
    const [owns, make] = [findOwn(each), createMaker(each)];
    each.found.forEach((found, index) => {
      if (dealt.has(keyOf(found))) return;
      const own = taken.has(owns[index]) ? "" : owns[index] ?? "";
      dealt.set(keyOf(found), { own, made: make(index, own) });
    });
  }
  return listing.found.map((it) => dealt.get(keyOf(it)));
}
function dealBareIds(listing, settings) {
  const takeId = outline.createFreeIds(listing.article);
  return dealIds(listing, {
    findOwn({ article, found }) {
      const pageIds = settings.pageIds && !settings.items ? outline.findPageIds(article, found) : null;
      return found.map(
        (it, index) => pageIds && !it.isLead ? pageIds[index] : getBareElement(article, it).id
      );
    },
    createMaker: ({ found }) => (index, own) => {
      const { start, isLead } = found[index];
      if (own) return "";
      if (isLead) return takeId("scrollNav-top");
      return takeId(getCustomId(settings, found, index) || outline.slugOf(start));
    }
  });
}
function getBareElement(article, { start, isLead }) {
  return isLead ? article : start;
}
function getCustomId({ makeId }, found, index) {
  const { start, text, isLead } = found[index];
  if (!makeId || isLead) return "";
  const headingIndex = found[0].isLead ? index - 1 : index;
  return support.guard(() => String(makeId(text, start, headingIndex) ?? "")) ?? "";
}

function anchorToHeadings(scope, settings) {
  const ids = new outline.LentIds(scope);
  const addAnchor = (heading) => {
    const anchor = markLive(support.createElement(heading, "span", classOf(settings, "anchor")));
    anchor.style.position = "absolute";
    heading.prepend(anchor);
    scope.defer(() => anchor.remove());
    return anchor;
  };
  return {
    anchor(listing) {
      const { article, found } = listing;
      ids.followPage(article);
      const dealt = dealBareIds(listing, settings);
      const own = dealt.map((it) => it.own);
      const elements = found.map((it) => getBareElement(article, it));
      const holders = elements.map((it, index) => own[index] ? null : it.id ? addAnchor(it) : it);
      const needy = [...holders.keys()].filter((index) => holders[index]);
      ids.lend(
        needy.flatMap((index) => holders[index] ?? []),
        (_, at) => dealt[needy[at]].made
      );
      return found.map(({ isLead, text, level }, index) => {
        const element = elements[index];
        return {
          marker: element,
          element,
          id: holders[index]?.id ?? own[index],
          isLead,
          text,
          level
        };
      });
    },
    isWrapper: () => false
  };
}

function getSelectors({ sections, subSections }) {
  return [sections, subSections || []].flat().map((it) => it === "auto" ? outline.HEADINGS : it);
}
function isSwayedByWrappers(settings) {
  const structural = /[>+~]|:(first|last|nth|only|has)|(^|[\s,(])(section|div)\b/i;
  return structural.test([...getSelectors(settings), settings.ignore].join());
}

const NOT_CONTENT = "script, style, template, link, meta, noscript, [hidden], a:empty, span:empty";
const PLAIN_HOLDER = "div, section, article, main, header, form";
function findSections(article, settings, ours) {
  if (settings.items) return { article, found: findItems(article, settings.items) };
  const list = (box, guess2) => {
    const headings = findHeadings(box, settings, guess2);
    const found = headings.map(({ element, text, level }) => ({
      start: element,
      isLead: false,
      text,
      level
    }));
    const first = headings.find(({ level }) => level === 1);
    const lead = settings.showTopLink && first && findLead(box, first.element, ours);
    if (lead) found.unshift({ start: lead, isLead: true, text: settings.topLinkText, level: 1 });
    return { article: box, found, paragraphs: guess2?.paragraphs };
  };
  const guess = isGuessed(settings) || site.wasGuessed(article) ? site.guessArticle(article) : void 0;
  const listing = list(article, guess);
  if (guess?.plain?.article) listing.counted = list(guess.plain.article, guess.plain);
  return listing;
}
function isGuessed({ sections, subSections }) {
  return sections === "auto" || subSections === "auto";
}
function findHeadings(article, settings, guess) {
  const { sections, subSections, ignore } = settings;
  if (!guess || !isGuessed(settings)) return outline.readHeadings(article, getSelectors(settings), ignore);
  const isIgnored = outline.createIgnoreTest(article, ignore);
  const counted = guess.headings.filter((it) => viewport.isDisplayed(it, article) && !isIgnored(it));
  const levels = site.pickLevels(counted, guess.isTitleKnown);
  const top = sections === "auto" ? levels[0] : support.queryAll(article, sections)[0]?.localName;
  if (!top) return [];
  const deeper = subSections === "auto" ? levels.filter((it) => it > top).slice(0, 2) : subSections || [];
  const selectors = [sections === "auto" ? top : sections, deeper].flat();
  return outline.readHeadings(article, selectors, ignore, (it) => guess.reasons.has(it));
}
function findLead(parent, heading, ours) {
  for (let node = parent.firstChild; node && node !== heading; node = node.nextSibling) {
    if (!support.isElement(node)) {
      if (node.nodeType === node.TEXT_NODE && node.nodeValue?.trim()) return node;
    } else if (node.contains(heading)) {
      const canEnter = ours?.isWrapper(node) || node.matches(PLAIN_HOLDER);
      return canEnter ? findLead(node, heading, ours) : null;
    } else if (ours?.isWrapper(node)) {
      const lead = findLead(node, heading, ours);
      if (lead) return lead;
    } else if (!node.matches(NOT_CONTENT) && !ours?.isNav(node)) {
      return node;
    }
  }
  return null;
}
function findItems(article, items) {
  const flatten = (list, depth) => list.flatMap(({ id, text, level = depth, children }) => [
    { id, text, level },
    ...flatten(children ?? [], level + 1)
  ]);
  const flat = flatten(items, 1);
  outline.assertWithinLimit(flat.length);
  const found = /* @__PURE__ */ new Map();
  for (const { id, text, level } of flat) {
    const start = outline.findById(id, article);
    if (start?.id && !found.has(start)) found.set(start, { start, isLead: false, text, level });
  }
  return [...found.values()];
}

function makePlan(article, settings, ours) {
  const { insertTarget, container, items } = settings;
  const target = insertTarget === null ? article : support.findElement(insertTarget, article);
  if (!target) return `found no insertTarget ${options.describe(insertTarget)}`;
  if (container !== null && !viewport.resolveContainer(container, article)) {
    return `found no container ${options.describe(container)}`;
  }
  let listing;
  try {
    listing = findSections(article, settings, ours);
  } catch (error) {
    if (error instanceof RangeError) return error.message;
    throw error;
  }
  const shows = ({ start, isLead }) => !isLead && support.isElement(start) && viewport.isDisplayed(start, article) && !outline.isInOverlay(start, article);
  if (listing.found.some(shows)) return { ...listing, target };
  return items ? "found no element for any of the items" : `found no headings that match "${getSelectors(settings).join(", ")}"`;
}

function arrange(wrappers, around) {
  const opened = /* @__PURE__ */ new Map();
  const ranks = /* @__PURE__ */ new Map();
  const holders = /* @__PURE__ */ new Map();
  for (const wrapper of wrappers) {
    const { element, start, level } = wrapper;
    opened.set(start, [...opened.get(start) ?? [], wrapper]);
    const holder = findHolder(start, around.isWrapper);
    holders.set(holder, (holders.get(holder) ?? true) && around.keepsState(element));
    for (let node = start; node !== around.article; node = node.parentNode) {
      ranks.set(node, Math.min(level, ranks.get(node) ?? level));
    }
  }
  for (const [holder, keepsState] of holders) {
    const leadingNav = around.isNav(holder.firstChild) ? holder.firstChild : null;
    const open = [{ level: 0, fill: support.createFiller(holder, leadingNav, keepsState) }];
    for (const node of contentOf(holder, around)) {
      if (around.isNav(node) && (leadingNav || node === holder.lastChild)) continue;
      while (open[open.length - 1].level >= (ranks.get(node) ?? Infinity)) open.pop();
      for (const { element, level } of opened.get(node) ?? []) {
        open[open.length - 1].fill(element);
        open.push({ level, fill: support.createFiller(element, null, keepsState) });
      }
      open[open.length - 1].fill(node);
    }
  }
}
function findHolder(node, isWrapper) {
  const parent = node.parentElement;
  return parent && isWrapper(parent) ? findHolder(parent, isWrapper) : parent;
}
function contentOf(parent, around, content = []) {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (around.isWrapper(node)) contentOf(node, around, content);
    else content.push(node);
  }
  return content;
}

const BOX_STYLES = [
  "padding-top",
  "padding-left",
  "margin-bottom",
  "border-top-width",
  "border-bottom-width",
  "border-left-width",
  "min-height",
  "flex-grow"
];
function createLayoutTest(article, isWrapper) {
  const answers = /* @__PURE__ */ new Map();
  const laysOut = (holder) => {
    if (!viewport.isDrawn(holder)) return false;
    const { display, flexDirection, gridTemplateColumns } = support.styleOf(holder);
    if (holder !== article) return /flex|grid/.test(display);
    if (display.endsWith("grid")) return !gridTemplateColumns.includes(" ");
    return display.endsWith("flex") && flexDirection === "column";
  };
  return ({ element, start }) => {
    if (element.isConnected) return false;
    const holder = findHolder(start, isWrapper) ?? article;
    if (!answers.has(holder)) answers.set(holder, laysOut(holder));
    return answers.get(holder) ?? false;
  };
}
function isStyledBox(wrapper) {
  const { display, backgroundColor } = support.styleOf(wrapper);
  return display !== "block" || backgroundColor !== "rgba(0, 0, 0, 0)" || viewport.sumLengths(wrapper, ...BOX_STYLES) > 0;
}

const MAY_SCROLL = `:not(a, span, p, li, tr, td, em, strong, b, i, br, img, code, ${outline.HEADINGS}), pre > code`;
function keepingState(article, moves) {
  const restores = [...noteTopLayer(article), ...noteScrolling(article)];
  const restoreSelection = noteSelection(article);
  support.keepingFocus(article, () => {
    moves();
    for (const restore of restores) restore();
  });
  restoreSelection?.();
}
function noteSelection(article) {
  const selection = article.ownerDocument.getSelection();
  if (!selection?.rangeCount || support.rootOf(article).activeElement?.matches("input, textarea")) return;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  if (!anchorNode || !focusNode || !selection.getRangeAt(0).intersectsNode(article)) return;
  const counts = () => [anchorNode, focusNode].map((it) => it.childNodes.length).join();
  const before = counts();
  return () => {
    const isKept = selection.anchorNode === anchorNode && selection.focusNode === focusNode;
    if (!isKept && counts() === before)
      selection.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
  };
}
function canScroll(element) {
  if (!viewport.isDrawn(element)) return false;
  return support.styleOf(element).overflow !== "visible" || element.matches("input, select");
}
function noteScrolling(article) {
  return [...article.querySelectorAll(MAY_SCROLL)].filter((element) => canScroll(element) && (element.scrollTop || element.scrollLeft)).map((element) => {
    const { scrollTop: top, scrollLeft: left } = element;
    return () => element.scrollTo({ top, left, behavior: "instant" });
  });
}
function noteTopLayer(article) {
  return [...article.querySelectorAll("dialog, [popover]")].filter(support.isOnTop).map((element) => () => {
    if (support.isOnTop(element)) return void 0;
    if (!element.showModal) return support.showOnTop(element);
    element.removeAttribute("open");
    return element.showModal();
  });
}

const owners = /* @__PURE__ */ (() => (support.shared("wrappers", () => /* @__PURE__ */ new WeakMap())))();
class Wrappers {
  #article;
  #settings;
  #isNav;
  /** By heading. The content before any heading is filed under the article. */
  #wrappers = /* @__PURE__ */ new Map();
  #prefix;
  constructor(scope, article, settings, isNav) {
    this.#article = article;
    this.#settings = settings;
    this.#isNav = isNav;
    this.#prefix = findFreePrefix(article);
    scope.defer(() => this.anchor({ article, found: [] }));
  }
  isWrapper(node) {
    return owners().get(node) === this;
  }
  lift() {
    const keepsState = this.#findDrawn();
    keepingState(this.#article, () => {
      for (const { element } of this.#wrappers.values()) support.dissolve(element, keepsState(element));
    });
  }
  anchor(listing) {
    const { found } = listing;
    const keepsState = this.#findDrawn();
    const old = this.#wrappers;
    this.#wrappers = /* @__PURE__ */ new Map();
    const wrappers = found.map(({ start, isLead, level }) => {
      const key = isLead ? this.#article : start;
      const known = old.get(key);
      const canKeep = known?.level === level && this.#isWhere(known.element, start);
      const element = canKeep ? known.element : this.#create(level);
      if (element === known?.element) old.delete(key);
      const wrapper = { element, start: this.#withOthersWrappers(start), level };
      this.#wrappers.set(key, wrapper);
      return wrapper;
    });
    const isWrapper = (node) => this.isWrapper(node);
    const inLayouts = wrappers.filter(createLayoutTest(this.#article, isWrapper));
    keepingState(this.#article, () => {
      for (const { element } of old.values()) support.dissolve(element, keepsState(element));
      arrange(wrappers, { article: this.#article, isNav: this.#isNav, isWrapper, keepsState });
    });
    for (const { element } of old.values()) disown(element);
    const ids = this.#name(listing);
    wrappers.forEach(({ element }, index) => support.writeAttribute(element, "id", ids[index].made));
    for (const { element } of inLayouts.filter(({ element: element2 }) => !isStyledBox(element2))) {
      element.style.display = "contents";
    }
    return found.map(({ start, isLead, text, level }, index) => {
      const { element } = wrappers[index];
      const id = ids[index].own || ids[index].made;
      return { marker: isLead ? element : start, element, id, isLead, text, level };
    });
  }
  #create(level) {
    const settings = this.#settings;
    const [tag, part] = level === 1 ? [settings.sectionElem, "section"] : ["div", "sub-section"];
    const element = support.createElement(this.#article, tag);
    element.id = "";
    element.className = classOf(settings, part);
    owners().set(element, this);
    return markLive(element);
  }
  /** Whether a wrapper is empty, or in the same box as `start`. Any other would bring its old text along. */
  #isWhere(wrapper, start) {
    const [own, other] = [wrapper, this.#withOthersWrappers(start)].map(
      (node) => findHolder(node, (it) => this.isWrapper(it))
    );
    return !wrapper.firstChild || own === other;
  }
  /** Asks about every wrapper before anything moves, and returns the answers. A new one counts as drawn. */
  #findDrawn() {
    const elements = [...this.#wrappers.values()].map(({ element }) => element);
    const undrawn = new Set(
      elements.filter((it) => it.isConnected && !viewport.isDrawn(it.firstElementChild ?? it))
    );
    return (wrapper) => !undrawn.has(wrapper);
  }
  /** Another nav's wrapper goes along with the heading that opens it. */
  #withOthersWrappers(start) {
    const parent = start.parentNode;
    const opensOthers = parent.firstChild === start && owners().has(parent) && !this.isWrapper(parent);
    return opensOthers && parent !== this.#article ? this.#withOthersWrappers(parent) : start;
  }
  #name(listing) {
    const isWrapper = (node) => this.isWrapper(node);
    const takeId = outline.createFreeIds(this.#article, isWrapper);
    return dealIds(listing, {
      findOwn: ({ article, found }) => this.#settings.pageIds ? outline.findPageIds(article, found, isWrapper) : [],
      createMaker: ({ found }) => {
        const numbers = numberByPlace(found, this.#prefix);
        return (index) => takeId(getCustomId(this.#settings, found, index) || numbers[index]);
      }
    });
  }
}
function disown(wrapper) {
  owners().delete(wrapper);
  unmarkLive(wrapper);
}
function numberByPlace(found, prefix) {
  const open = [
    { level: 0, id: prefix, count: 0 },
    { level: 1, id: `${prefix}-0`, count: 0 }
  ];
  return found.map(({ level }) => {
    while (open[open.length - 1].level >= level) open.pop();
    const parent = open[open.length - 1];
    const id = `${parent.id}-${++parent.count}`;
    open.push({ level, id, count: 0 });
    return id;
  });
}
function findFreePrefix(article) {
  for (let number = 1; ; number++) {
    const prefix = number === 1 ? "scrollNav" : `scrollNav${number}`;
    if (!support.rootOf(article).getElementById(`${prefix}-1`)) return prefix;
  }
}

const ANCHORING = ["wrap", "items", "sectionElem", "className", "makeId", "pageIds"];
class Sections extends outline.LiveOutline {
  article;
  /** In document order, shown or not. */
  all = [];
  #navElement = null;
  #scope;
  #onChange;
  #settings;
  #watching;
  #anchoring = null;
  #anchors = null;
  #markers = /* @__PURE__ */ new Set();
  #richLabels = /* @__PURE__ */ new Map();
  #isNav = (node) => node !== null && node === this.#navElement;
  constructor(scope, article, settings, onChange) {
    super((it) => [it.marker, it.element, it.id, it.text, it.level, it.richLabel?.innerHTML]);
    this.article = article;
    this.#scope = scope;
    this.#onChange = onChange;
    this.#settings = settings;
    this.#watching = this.#watch();
  }
  configure(settings) {
    this.#watching.close();
    if (ANCHORING.some((name) => settings[name] !== this.#settings[name])) this.release();
    this.#settings = settings;
    this.#watching = this.#watch();
  }
  /** Notes the nav that lists them, until the scope closes. It is no part of the article's content. */
  listIn(scope, navElement) {
    this.#navElement = navElement;
    scope.defer(() => {
      this.#navElement = null;
      this.forget();
    });
  }
  /** Reads the article, and says what to build or why nothing can be. */
  plan(topLinkText) {
    this.quietly(() => {
      removeLeftovers(this.article, this.#settings);
      if (isSwayedByWrappers(this.#settings)) this.#anchors?.lift?.();
    });
    const settings = { ...this.#settings, topLinkText };
    const plan = makePlan(this.article, settings, {
      isNav: this.#isNav,
      isWrapper: (node) => this.#anchors?.isWrapper(node) ?? false
    });
    const found = typeof plan !== "string" && settings.richLabels && !settings.items ? plan.found : [];
    const headings = found.flatMap(({ start, isLead }) => isLead ? [] : start);
    this.#richLabels = new Map(
      headings.map((it) => [it, outline.copyLabel(it, this.article, headings.length > viewport.FEW)])
    );
    return plan;
  }
  /** Call before the nav's scope is made, so that the nav is gone by the time that the wrappers go. */
  prepare() {
    return this.#anchors ??= this.#createAnchors();
  }
  /** Gives each section its id, and its wrapper if it is to have one. */
  anchor(listing) {
    const { article } = this;
    this.quietly(() => this.all = this.prepare().anchor(listing));
    if (article.querySelector(outline.OVERLAYS))
      this.all = this.all.filter(({ marker }) => !outline.isInOverlay(marker, article));
    if (!this.#settings.observe) {
      viewport.askIfFew(this.all.map(({ marker }) => marker));
      this.all = this.all.filter(({ marker }) => viewport.isDisplayed(marker, article));
    }
    for (const section of this.all) section.richLabel = this.#richLabels.get(section.marker);
    this.#markers = new Set(this.all.map(({ marker }) => marker));
  }
  /** The sections to list, in the order in which a tracker has found them on the screen. */
  getListed({ ordered, boxed }) {
    const { all } = this;
    if (boxed.length === all.length && all.every(({ marker }, i) => marker === boxed[i]))
      return all;
    const byMarker = new Map(all.map((section) => [section.marker, section]));
    const shown = new Set(boxed);
    return ordered.filter((it) => shown.has(it) || !this.#settings.observe || viewport.isDisplayed(it, this.article)).flatMap((marker) => byMarker.get(marker) ?? []);
  }
  /** Takes the wrappers and the ids out of the article. */
  release() {
    this.quietly(() => this.#anchoring?.close());
    this.#anchors = null;
  }
  #createAnchors() {
    const scope = this.#anchoring = this.#scope.child();
    const settings = this.#settings;
    return settings.wrap && !settings.items ? new Wrappers(scope, this.article, settings, this.#isNav) : anchorToHeadings(scope, settings);
  }
  #watch() {
    const scope = this.#scope.child();
    const settings = this.#settings;
    const swayed = isSwayedByWrappers(settings) ? [outline.HEADINGS] : [];
    const watch = {
      selector: settings.items ? "[id]" : [...getSelectors(settings), ...swayed].join(),
      isKnown: (element) => this.#markers.has(element),
      isOurs: (element) => this.#navElement?.contains(element) ?? false
    };
    if (settings.observe) this.watch(scope, [this.article], watch, this.#onChange);
    return scope;
  }
}

function canWait({ place, drawer }) {
  return place === "float" && drawer === false;
}
function startInSteps(nav, scope, pace, complete) {
  const { element, article } = nav;
  const unlit = scope.child();
  element.hidden = true;
  new support.Edits(unlit).setStyle(element, "visibility", "hidden");
  nav.quietly(() => article.ownerDocument.body.append(element));
  nav.take(nav.plan);
  const runErrand = () => {
    nav.errands.shift()?.();
    if (nav.errands.length > 0) queue.unshift(runErrand);
  };
  const queue = [
    // The first question about a style pays for the theme's arrival.
    () => getWantedLayout(nav),
    () => startFeatures(nav, scope),
    runErrand,
    () => nav.rendered.send(),
    () => {
      unlit.close();
      complete();
    }
  ];
  const finish = pace(scope, queue);
  unlit.listen(element, "click", finish, support.OVERHEAR);
  return finish;
}

const instances = /* @__PURE__ */ (() => (support.shared("navs", () => /* @__PURE__ */ new WeakMap())))();
const connected = /* @__PURE__ */ (() => (support.shared("connectedNavs", () => /* @__PURE__ */ new Set())))();
const relays = /* @__PURE__ */ (() => (support.shared("relays", () => /* @__PURE__ */ new Map())))();
class ScrollNav {
  /** The article. */
  element;
  #scope = new support.Scope();
  #settings;
  /** The names of the options that the page has given. */
  #chosen = /* @__PURE__ */ new Set();
  /** While the article is in a page: how long that lasts, and its sections. */
  #stay = null;
  /** Lasts as long as one nav, or as one reason for having none. */
  #attempt = null;
  #nav = null;
  #failure = "";
  #handover = /* @__PURE__ */ new Map();
  #checkConnection = () => {
  };
  /** Ends a start that is being made in steps. */
  #finishStart = () => {
  };
  #pace;
  #isEnabled = true;
  #isRebuilding = false;
  #hasInitialised = false;
  #hasRendered = false;
  constructor(article, options, pace) {
    this.element = article;
    this.#pace = pace;
    this.#settings = resolveSettings(options, void 0, this.#chosen);
  }
  /** An element's instance, if it has one. */
  static of(article) {
    return instances().get(article);
  }
  /** Gives an article a nav. If it has one, that takes the options instead. `pace` is for the tag. */
  static create(article, options, pace) {
    const existing = instances().get(article);
    if (existing) {
      if (options !== void 0) existing.option(options);
      return existing;
    }
    const instance = new ScrollNav(article, options, pace);
    instances().set(article, instance);
    instance.#start();
    return instance;
  }
  /** The `<nav>`, or `null` while there is none. */
  get nav() {
    return this.#nav?.element ?? null;
  }
  /** Removes the nav, and gives the article back as it was. */
  destroy() {
    if (this.#scope.closed) return;
    instances().delete(this.element);
    this.#scope.close();
    this.#callHook("onDestroy");
  }
  /** Reads the headings again. Only needed with `observe: false`. */
  refresh() {
    const stay = this.#stay;
    this.#checkConnection();
    if (stay === this.#stay) this.#sync();
  }
  /** Measures again. */
  resetPos() {
    if (this.#scope.closed) return;
    this.#started?.tracker.refresh();
    this.#callHook("onResetPos");
  }
  option(...args) {
    const [first, value] = args;
    if (first === void 0) return { ...this.#settings };
    if (typeof first === "string" && args.length === 1) return this.#settings[first];
    this.#configure(typeof first === "string" ? { [first]: value } : first);
    return void 0;
  }
  enable() {
    this.#setEnabled(true);
  }
  /** Leaves the nav as it is, and clicks and keys to the browser, until `enable`. */
  disable() {
    this.#setEnabled(false);
  }
  /** The deepest active item. */
  current() {
    return this.#started?.active?.item ?? null;
  }
  /** The top-level items. */
  outline() {
    return [...this.#nav?.list.outline ?? []];
  }
  /** Goes to an id or an element. Resolves to `true` on arrival, `false` if interrupted or not found. */
  scrollTo(target) {
    if (typeof target !== "string" && !options.element.accepts(target)) {
      throw new TypeError(
        `${NAME}: scrollTo got ${options.describe(target)}, but takes an id or an element.`
      );
    }
    const nav = this.#started;
    const element = typeof target === "string" ? outline.findById(target, this.element) : support.findElement(target, this.element);
    return nav && element ? nav.navigator.go(element) : Promise.resolve(false);
  }
  /** Goes to the next top-level section. */
  next() {
    return this.#step(1);
  }
  /** Goes to the previous top-level section. */
  prev() {
    return this.#step(-1);
  }
  foldAll() {
    this.#started?.foldRequested.send(true);
  }
  unfoldAll() {
    this.#started?.foldRequested.send(false);
  }
  /** The nav, with all of its start done. */
  get #started() {
    this.#finishStart();
    return this.#nav;
  }
  #start() {
    this.#checkConnection = support.whileConnected(this.#scope, this.element, (scope) => {
      this.#stay = {
        scope,
        sections: new Sections(scope, this.element, this.#settings, () => this.#sync())
      };
      connected().add(this);
      scope.defer(() => {
        this.#stay = null;
        connected().delete(this);
      });
      if (!this.#pace || this.#settings.onInit) this.#setBodyHook("sn-loading");
      if (!this.#hasInitialised) {
        this.#hasInitialised = true;
        this.#callHook("onInit");
      }
      this.#sync();
    });
  }
  /** Reads the article again, and makes, updates or removes the nav to match. */
  #sync() {
    this.#finishStart();
    if (!this.#stay || this.#stay.scope.closed) return;
    const { scope: stay, sections } = this.#stay;
    const settings = this.#settings;
    const words = chooseWords(this.element, settings, this.#chosen);
    if (this.#nav?.words.equals(words) === false) return this.#rebuild(settings);
    const plan = sections.plan(words.get("lead"));
    support.endReading();
    if (plan === this.#failure) return;
    const old = this.#nav;
    if (old && typeof plan !== "string") {
      old.take(plan);
      return old.measure();
    }
    const wasAtAnchor = !this.#hasRendered && scrolling.isAtFragment(this.element);
    this.#endAttempt();
    if (typeof plan === "string") sections.release();
    else sections.prepare();
    const scope = this.#attempt = stay.child();
    scope.defer(() => {
      this.#nav = null;
      this.#failure = "";
    });
    this.#setBodyHook(typeof plan === "string" ? "sn-failed" : "sn-active");
    if (typeof plan === "string") {
      this.#failure = plan;
      return reportFailure(scope, this.element, settings, plan, () => this.#sync());
    }
    const emit = (type, entry) => this.#emit(type, entry);
    const nav = this.#nav = new Nav(scope, sections, settings, {
      emit,
      handover: this.#handover,
      plan,
      words
    });
    const complete = () => {
      if (settings.observe) support.onResize(scope, [nav.element], () => nav.isOrphaned && this.#sync());
      nav.measure();
      if (scope.closed) return;
      if (!this.#hasRendered && settings.scrollToHash) nav.navigator.followDeepLink(wasAtAnchor);
      this.#hasRendered = true;
      nav.setEnabled(this.#isEnabled);
      this.#callHook("onRender");
    };
    const pace = this.#hasRendered ? void 0 : this.#pace;
    if (pace && canWait(settings)) {
      this.#finishStart = startInSteps(nav, scope, pace, complete);
    } else {
      startFeatures(nav, scope);
      nav.take(plan);
      complete();
    }
  }
  #endAttempt() {
    this.#stay?.sections.quietly(() => this.#attempt?.close());
  }
  #setBodyHook(hook) {
    if (this.#stay) setBodyHook(this.#stay.scope, this.element.ownerDocument.body, hook);
  }
  #configure(given) {
    const next = resolveSettings(given, this.#settings, this.#chosen);
    const nav = this.#started;
    const words = chooseWords(this.element, next, this.#chosen);
    if (!nav?.words.equals(words) || needsRebuild(this.#settings, next, given ?? {}))
      return this.#rebuild(next);
    Object.assign(this.#settings, next);
    nav.tracker.refresh();
  }
  #rebuild(next) {
    const old = this.#nav;
    const restoreReader = old && noteReader(old);
    const wasFixed = old?.element.matches(".fixed") ?? false;
    this.#settings = next;
    this.#isRebuilding = true;
    this.#endAttempt();
    this.#stay?.sections.configure(next);
    this.#sync();
    if (this.#nav) restoreReader?.(this.#nav);
    this.#isRebuilding = false;
    const active = this.#nav?.active;
    if (active?.marker !== old?.active?.marker) {
      if (old?.active) this.#emit("deactivated", old.active);
      if (active) this.#emit("activated", active);
    }
    if ((this.nav?.matches(".fixed") ?? false) !== wasFixed)
      this.#emit(wasFixed ? "unaffixed" : "affixed");
  }
  #setEnabled(isEnabled) {
    this.#isEnabled = isEnabled;
    this.#started?.setEnabled(isEnabled);
  }
  #step(direction) {
    const entry = this.#started?.findNeighbour(direction);
    return entry ? this.scrollTo(entry.marker) : Promise.resolve(false);
  }
  #callHook(name) {
    const hook = this.#settings[name];
    if (!hook) return;
    support.endReading();
    support.guard(() => hook.call(this.element));
  }
  #emit(type, entry) {
    if (this.#isRebuilding) return true;
    const init = { bubbles: true, cancelable: type.endsWith("ing"), detail: entry?.item ?? null };
    let isAllowed = this.element.dispatchEvent(new CustomEvent(`scrollnav:${type}`, init));
    for (const relay of relays().values()) {
      if (support.guard(() => relay(this, type, entry?.item.element, entry?.link)) === false)
        isAllowed = false;
    }
    return isAllowed;
  }
}
function createScrollNav(article, options$1) {
  const element = options.element.accepts(article) ? support.findElement(article, document.documentElement) : null;
  if (!support.isElement(element)) {
    throw new TypeError(
      `${NAME}: got ${options.describe(article)} as the article, but takes an element in the page.`
    );
  }
  return ScrollNav.create(element, options$1);
}

function readOutline(article, options) {
  const settings = { ...resolveSettings(options), showTopLink: false };
  const listing = findSections(article, settings);
  const ids = dealBareIds(listing, settings);
  const items = listing.found.map((it, index) => {
    const id = ids[index].own || ids[index].made;
    return { id, text: it.text, level: it.level, element: getBareElement(article, it) };
  });
  viewport.askIfFew(items.map(({ element }) => element));
  const toItems = (branches, level) => branches.map(({ value, children }) => ({
    ...value,
    level,
    children: toItems(children, level + 1)
  }));
  const listed = items.filter(
    ({ element }) => viewport.isDisplayed(element, article) && !outline.isInOverlay(element, article)
  );
  return toItems(outline.nest(listed), 1);
}

exports.NAME = NAME;
exports.ScrollNav = ScrollNav;
exports.canWait = canWait;
exports.checks = checks;
exports.connected = connected;
exports.createScrollNav = createScrollNav;
exports.defaults = defaults;
exports.dropInArticles = dropInArticles;
exports.findSections = findSections;
exports.latestRefusals = latestRefusals;
exports.readOutline = readOutline;
exports.relays = relays;
exports.resolveSettings = resolveSettings;
