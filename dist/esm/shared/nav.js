/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
import { oneOf, flag, either, size, text, resolveOptions, callback, selector, axis, container, amount, element, check, isRecord, listOf, describe } from './options.js';
import { createHrefMaker, findLinkTarget, CONTENT, spaceOut, toFragment, OVERLAYS, spreadLabels, createFreeIds, HEADINGS, watchContent, nest, nestInOrder, findPageIds, slugOf, LentIds, assertWithinLimit, findById, readHeadings, findContentHeadings, pickLevels, isInOverlay, LiveOutline } from './outline.js';
import { onLinkClick, hasModifier, EntryKeeper, readTrip, easingCheck, speedCheck, Navigator, isAtFragment } from './scrolling.js';
import { writeClass, shared, createElement, keepingFocus, guard, createFiller, isRendered, styleOf, Edits, rootOf, restoreCopies, dissolve, isRightToLeft, sample, windowOf, OVERHEAR, onResize, PageEdits, lineageOf, getAmount, lengthOf, overlaps, clamp, subtract, isElement, hull, searchLast, nextFrame, later, writeAttribute, showOnTop, debounce, throttle, Signal, queryAll, findElement, isOnTop, Scope, whileConnected } from './support.js';
import { sectionAt, triggerAt, computeProgress, strategyCheck, Tracker, toRule } from './tracking.js';
import { getBox, overflowOf, sumLengths, standsForWindow, findScroller, findPinned, measureHeader, getScrollGap, hasScrollPadding, isInvisible, isDrawn, isBoxless, hasBox, atRest, isPanel, FEW, Scroller, isDisplayed, resolveContainer, askIfFew } from './viewport.js';
import { letStick, Pin } from './pinning.js';

// src/nav/body-hooks.ts
const holders = /* @__PURE__ */ (() => (shared("bodyHooks", () => /* @__PURE__ */ new WeakMap())))();
function setBodyHook(scope, body, hook) {
  if (scope.closed && hook) return;
  const held = holders().get(body) ?? /* @__PURE__ */ new Map();
  holders().set(body, held);
  const old = held.get(scope);
  if (hook) {
    held.set(scope, hook);
    writeClass(body, hook, true);
    if (!old) scope.defer(() => setBodyHook(scope, body, null));
  } else {
    held.delete(scope);
  }
  if (old && ![...held.values()].includes(old)) writeClass(body, old, false);
}

// src/nav/list.ts
function pathTo(entry) {
  return entry ? [...pathTo(entry.parent), entry] : [];
}
function findShown(entry) {
  return pathTo(entry).findLast(({ link }) => isRendered(link));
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
    this.element = createElement(article, "ol", classOf(settings, "list"));
    this.#blankRows = ["", "sub-"].map((prefix) => {
      const li = createElement(article, "li", classOf(settings, `${prefix}item`));
      li.append(createElement(article, "a", classOf(settings, `${prefix}link`)));
      return li;
    });
  }
  entryOf(marker) {
    return marker ? this.#byMarker.get(marker) : void 0;
  }
  render(branches) {
    const old = this.#byMarker;
    const current = /* @__PURE__ */ new Map();
    const undecorated = [];
    const hrefOf = createHrefMaker(this.element);
    const renderBranch = ({ value, children }, parent) => {
      const { marker, element, id, text } = value;
      const level = (parent?.item.level ?? 0) + 1;
      const known = old.get(marker);
      const entry = known?.item.level === level ? known : this.#createEntry(value, level);
      if (entry === known) old.delete(marker);
      if (entry !== known || entry.item.text !== text) {
        entry.link.textContent = text;
        undecorated.push(entry);
      }
      if (entry !== known || entry.item.id !== id) entry.link.setAttribute("href", hrefOf(id));
      current.set(marker, entry);
      entry.parent = parent;
      const items = children.map((child) => renderBranch(child, entry).item);
      Object.assign(entry.item, { id, text, element, children: items });
      return entry;
    };
    const roots = branches.map((branch) => renderBranch(branch, null));
    this.#byMarker = current;
    this.entries = [...current.values()];
    this.outline = roots.map(({ item }) => item);
    keepingFocus(this.element, () => {
      for (const { li } of old.values()) li.remove();
      this.#placeRows();
    });
    const { renderLink } = this.#settings;
    if (renderLink) for (const { link, item } of undecorated) guard(() => renderLink(link, item));
  }
  #createEntry({ marker, element, isLead, text }, level) {
    const li = this.#blankRows[level === 1 ? 0 : 1].cloneNode(true);
    const link = li.firstChild;
    const item = { id: "", text, level, element, children: [] };
    return { item, marker, isLead, parent: null, li, link, subList: null };
  }
  #placeRows() {
    const fillers = [createFiller(this.element)];
    for (const entry of this.entries) {
      const { li, item } = entry;
      fillers[item.level - 1](li);
      const isParent = item.children.length > 0;
      if (isParent !== (entry.subList !== null)) {
        li.classList.toggle("is-parent-item", isParent);
        entry.subList?.remove();
        entry.subList = isParent ? li.appendChild(createElement(li, "ol", classOf(this.#settings, "sub-list"))) : null;
      }
      if (entry.subList) fillers[item.level] = createFiller(entry.subList);
    }
  }
}

// src/nav/parts.ts
function createPart(nav, tag, part, style) {
  const element = createElement(nav.element, tag, nav.classOf(part));
  Object.assign(element.style, style);
  return element;
}
function createButton(nav, part, text = "") {
  const button = Object.assign(createPart(nav, "button", part), { type: "button" });
  if (text) button.textContent = button.title = text;
  return button;
}
function getWantedLayout({ element }) {
  return styleOf(element).getPropertyValue("--sn-layout").trim();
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
  new Edits(scope).toggleClass(nav.element, `${nav.settings.className.trim()}--${feature}`, true);
}
function writeText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}
function classOf({ className }, part) {
  return `${className.trim()}__${part}`;
}
function keepingFocusInNav(nav, edit) {
  const { element } = nav;
  const hasFocus = () => element.contains(rootOf(element).activeElement);
  if (!hasFocus()) return edit();
  keepingFocus(element, edit);
  if (hasFocus()) return;
  const heir = findShown(nav.active)?.link ?? element.querySelector("a, button");
  heir?.focus({ preventScroll: true });
}

// src/nav/leftovers.ts
const live = /* @__PURE__ */ (() => (shared("liveElements", () => /* @__PURE__ */ new WeakSet())))();
function markLive(element) {
  live().add(element);
  return element;
}
function removeLeftovers(article, settings) {
  const select = (part) => `.${CSS.escape(classOf(settings, part).replace(/.*\s/, ""))}`;
  const findCopies = (root, selector) => [...root.querySelectorAll(selector)].filter((it) => !live().has(it));
  for (const nav of findCopies(rootOf(article), "nav[role=navigation]")) {
    const link = nav.querySelector(`${select("wrapper")} ${select("link")}`);
    if (link && article.contains(findLinkTarget(link) ?? article)) nav.remove();
  }
  restoreCopies(rootOf(article));
  for (const spacer of findCopies(rootOf(article), select("spacer"))) spacer.remove();
  const wrappers = `:is(${select("section")}, ${select("sub-section")})[id]`;
  for (const copy of findCopies(
    article,
    `${wrappers}, ${select("top-link")}, ${select("anchor")}`
  )) {
    if (copy.matches(wrappers)) dissolve(copy, false);
    else copy.remove();
  }
}

// src/nav/placement/gauge.ts
const CLEAR = "rgba(0, 0, 0, 0)";
function createGauge(near) {
  const { scrollingElement, documentElement } = near.ownerDocument;
  const width = (scrollingElement ?? documentElement).clientWidth;
  const isLeftward = isRightToLeft(near);
  const [startSide, endSide] = isLeftward ? ["right", "left"] : ["left", "right"];
  const boxOf = (element) => {
    const { left, right, top, bottom } = element === near && getBox(near) || element.getBoundingClientRect();
    const x = isLeftward ? { start: width - right, end: width - left } : { start: left, end: right };
    return { x, y: { start: top, end: bottom } };
  };
  const contentOf = (element) => {
    const { start, end } = boxOf(element).x;
    const insetAt = (side) => sumLengths(element, `padding-${side}`, `border-${side}-width`);
    return { start: start + insetAt(startSide), end: end - insetAt(endSide) };
  };
  return { width, boxOf, contentOf };
}
function hasOutline(style) {
  return style.boxShadow !== "none" || parseFloat(style.borderLeftWidth) + parseFloat(style.borderRightWidth) > 0;
}
function paints(style) {
  return style.backgroundColor !== CLEAR || style.backgroundImage !== "none" || hasOutline(style);
}
function spills(element) {
  return overflowOf(element, "x") > 1 && element.clientWidth > 0 && styleOf(element).overflowX === "visible";
}
function hasOwnText({ childNodes }) {
  return sample(childNodes, 20).some(
    (node) => node.nodeType === node.TEXT_NODE && node.nodeValue?.trim()
  );
}
function resolveLength(element, length) {
  element.style.scrollMarginTop = length;
  const pixels = sumLengths(element, "scroll-margin-top");
  element.style.scrollMarginTop = "";
  return pixels;
}
function getSeenArea({ visualViewport: seen, document }) {
  const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
  if (!seen || seen.scale > 1.01) return new DOMRect(0, 0, clientWidth, clientHeight);
  return new DOMRect(seen.offsetLeft, seen.offsetTop, seen.width, seen.height);
}

// src/nav/placement/follow-article.ts
const FAR = /* @__PURE__ */ (() => (-9999))();
function followArticle(nav, scope) {
  const { element, tracker } = nav;
  const view = windowOf(element);
  const edits = new Edits(scope);
  let course;
  let written = "";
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
    const { top: offsetTop, left: offsetLeft } = getSeenArea(view);
    const rest = course.top + offsetTop;
    const isAtRest = first <= rest && last >= rest + course.height;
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
  scope.listen(view, "scroll", update, OVERHEAR);
  if (view.visualViewport) scope.listen(view.visualViewport, "scroll", update);
  onResize(scope, [element], update);
  return (next) => {
    const origin = getOrigin();
    course = { ...next, run: { start: next.run.start - origin, end: next.run.end - origin } };
    update();
  };
}

// src/nav/features/drawer/dialog.ts
function createDialog(nav, scope, opener, handle = opener) {
  const { element, wrapper, labels } = nav;
  const closer = createButton(nav, "close", labels.close);
  const dialog = createPart(nav, "dialog", "dialog");
  const reportState = () => opener.setAttribute("aria-expanded", String(dialog.open));
  const close = () => {
    if (!dialog.open) return;
    dialog.close();
    reportState();
  };
  opener.setAttribute("aria-haspopup", "dialog");
  dialog.setAttribute("aria-label", labels.drawer);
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
    if (link)
      dialog.scrollTop += link.getBoundingClientRect().top - dialog.getBoundingClientRect().top - dialog.clientHeight / 2;
  });
  scope.listen(dialog, "click", ({ target, offsetX: x, offsetY: y }) => {
    const isOutside = x < 0 || y < 0 || x > dialog.offsetWidth || y > dialog.offsetHeight;
    if (target === closer || target === dialog && isOutside) close();
  });
  scope.listen(dialog, "close", reportState);
  const { visualViewport } = windowOf(element);
  if (visualViewport)
    scope.listen(visualViewport, ["resize", "scroll"], () => dialog.open && fitToView(dialog));
  onLinkClick(scope, dialog, close);
  nav.leaving.listen(scope, close);
}
function fitToView(dialog) {
  const zoom = dialog.parentElement?.currentCSSZoom ?? 1;
  const { left, top, right, bottom, width, height } = getSeenArea(windowOf(dialog));
  const [x, y, farX, farY] = [left, top, right, bottom].map((it) => `${it / zoom}px`);
  dialog.style.inset = `${y} calc(100% - ${farX}) calc(100% - ${farY}) ${x}`;
  dialog.style.maxWidth = `${width / zoom}px`;
  dialog.style.setProperty("--_sn-seen-height", `${height / zoom}px`);
}

// src/nav/features/drawer/bar.ts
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
  const edits = new Edits(scope);
  const pageEdits = new PageEdits(scope);
  if (!isWellPlaced(nav)) article.prepend(element);
  addModifier(nav, scope, "drawer");
  for (const [property, value] of Object.entries(STUCK)) edits.setStyle(element, property, value);
  if (getWantedLayout(nav)) edits.setAttribute(element, "data-sn-layout", "none");
  const bar = createBar(nav, scope);
  let [top, reach] = [0, 0];
  let fitStandIn;
  nav.offset.getCover = () => reach;
  scope.defer(() => nav.offset.getCover = null);
  const fit = () => {
    const { scroller } = tracker;
    const { header } = nav.offset;
    edits.setStyle(element, "--_sn-header", header ? `${header}px` : "");
    top = resolveLength(element, STUCK.top);
    reach = scroller.axis === "y" ? top + bar.offsetHeight : -Infinity;
    if (!fitStandIn) {
      if (element.offsetWidth < LEAST_WIDTH) edits.setStyle(element, "clear", "both");
      letStick(pageEdits, scroller, element);
      if (scroller.axis === "y" && !canStick(nav)) fitStandIn = fixInstead(nav, scope);
    }
    fitStandIn?.(top);
  };
  tracker.rested.listen(scope, () => nav.quietly(fit));
  return fit;
}
function isWellPlaced({ element, article, tracker }) {
  const { display, flexDirection } = styleOf(element.parentElement ?? element);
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
  const holders = lineageOf(element).slice(1);
  const between = holders.slice(0, panel ? holders.indexOf(panel) : void 0);
  const traps = (holder) => /auto|scroll|hidden/.test(styleOf(holder).overflowY) && !standsForWindow(holder);
  return spansArticle(holders[0], article, panel) && !between.some(traps);
}
function fixInstead(nav, scope) {
  const { element, article } = nav;
  const spacer = markLive(
    createPart(nav, "div", "spacer", {
      display: "flow-root",
      height: `${element.offsetHeight}px`,
      marginBottom: styleOf(element).marginBottom,
      clear: element.style.clear
    })
  );
  const edits = new Edits(scope);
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
    transformOrigin: isRightToLeft(nav.element) ? "right" : "left"
  });
  bar.append(opener, progress);
  for (const { style } of [bar, progress]) style.setProperty("--sn-progress", "inherit");
  nav.element.append(bar);
  scope.defer(() => bar.remove());
  createDialog(nav, scope, opener, bar);
  const name = () => writeText(current, nav.active?.item.text ?? (nav.settings.headlineText || nav.labels.drawer));
  name();
  nav.activeChanged.listen(scope, name);
  return bar;
}

// src/nav/placement/fixed-class.ts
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
  const pin = new Pin(scope, {
    // A floating nav has no resting place of its own, and starts where the article does.
    get element() {
      return nav.floatsOver && nav.article !== tracker.scroller.panel ? nav.article : element;
    },
    findScroller() {
      const { scroller } = tracker;
      const holders = lineageOf(element).slice(1);
      const isCarried = scroller.axis === "y" && (!scroller.panel || holders.includes(scroller.panel));
      return isCarried ? scroller : findScroller(holders[0] ?? nav.article, "y");
    },
    getMargin: () => getAmount(nav.settings.fixedMargin) ?? 0,
    apply: (isPinned) => element.classList.toggle("fixed", isPinned),
    onChange(isPinned) {
      nav.rowsMoved.send();
      nav.emit(isPinned ? "affixed" : "unaffixed");
    }
  });
  tracker.measured.listen(scope, () => pin.refresh(), "read");
  nav.enabledChanged.listen(scope, () => pin.paused = !nav.enabled);
}

// src/nav/offset-line.ts
const DEFAULT_OFFSET = 40;
const SEARCHES = 10;
const HEADER_GAP = 16;
class OffsetLine {
  /** While the nav is a bar over the text, gives how far into the view it reaches. */
  getCover = null;
  #nav;
  /** The site's own pinned boxes, or `null` when they must be looked for again. */
  #pinned = null;
  /** The header's reach, or `null` when it must be measured again. */
  #header = null;
  #searches = SEARCHES;
  constructor(nav, scope) {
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
    return this.#pinned ??= findPinned(article, element);
  }
  /** How far into the view the site's own header reaches. */
  get header() {
    return this.#header ??= measureHeader(
      this.#nav.tracker.scroller,
      this.#nav.article,
      this.pinned
    );
  }
  get(target) {
    const wanted = getAmount(this.#nav.settings.scrollOffset) ?? this.#getDefault(target);
    return this.getCover ? Math.max(wanted, this.getCover() + HEADER_GAP) : wanted;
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
    const gap = getScrollGap(tracker.scroller, section === target ? [target] : [target, section]);
    const styled = gap !== 0 || hasScrollPadding(tracker.scroller) ? gap : DEFAULT_OFFSET;
    return this.header > Math.max(0, styled) ? this.header + HEADER_GAP : styled;
  }
}

// src/nav/placement/home.ts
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
function moveHome({ element, plan: { target }, settings }) {
  let position = POSITIONS[settings.insertLocation];
  if (target === target.ownerDocument.body)
    position = /begin/.test(position) ? "afterbegin" : "beforeend";
  target.insertAdjacentElement(position, element);
}
function moveOutOfFlow({ element, article }) {
  const { body, documentElement } = article.ownerDocument;
  const style = styleOf(body);
  const trapsFixed = TRAPS.some((it) => !/^(none|auto|normal|)$/.test(style.getPropertyValue(it)));
  const outer = trapsFixed ? documentElement : body;
  const root = rootOf(article);
  const host = article.closest("dialog") ?? ("host" in root ? root : outer);
  if (element.parentNode !== host) host.append(element);
}

// src/nav/placement/floating/choose.ts
const LEAST_MARGIN = 180;
const PADDING = 200;
const LEAST_PADDED_TEXT = 600;
const LEAST_SIDEBAR_HEIGHT = 240;
const STRIP_WIDTH = 32;
const LEAST_STRIP_WINDOW = 700;
const LEAST_STRIP_HEIGHT = 160;
const BUTTON_SIZE = 48;
const BUTTON_MARGIN = 16;
const EDGE = 8;
const FURTHEST = 170;
function findSidebar(page, wish) {
  return findSpot(page, "float", LEAST_SIDEBAR_HEIGHT, (lane, isEndSide) => {
    const length = lengthOf(lane);
    if (length < Math.min(LEAST_MARGIN, wish.width + 2 * EDGE)) return null;
    const gap = clamp(
      Math.max((length - LEAST_MARGIN) / 3, length - wish.width - EDGE),
      EDGE,
      wish.gap
    );
    const width = Math.min(wish.width, length - gap - EDGE);
    const start = isEndSide ? lane.start + gap : lane.end - gap - width;
    return { start, end: start + width };
  });
}
function findPadding(page, wish) {
  if (lengthOf(page.text) - PADDING < LEAST_PADDED_TEXT) return 0;
  const { end } = page.content;
  const margin = findLanes(page, page.obstacles).find((it) => it.start <= end + 1 && it.end > end);
  const needed = wish.gap + wish.width + EDGE - (margin ? margin.end - end : 0);
  return Math.floor(clamp(needed, 0, lengthOf(page.content) - LEAST_PADDED_TEXT));
}
function findStrip(page) {
  if (page.windowWidth < LEAST_STRIP_WINDOW) return void 0;
  return findSpot(page, "strip", LEAST_STRIP_HEIGHT, (lane, isEndSide) => {
    const spare = lengthOf(lane) - STRIP_WIDTH;
    if (spare < -0.5) return null;
    const inset = clamp(spare / 2, 0, EDGE);
    const start = isEndSide ? lane.end - inset - STRIP_WIDTH : lane.start + inset;
    return { start, end: start + STRIP_WIDTH };
  });
}
function findButton(page) {
  const { view, text, obstacles } = page;
  const reach = BUTTON_SIZE + BUTTON_MARGIN;
  const bands = obstacles.filter(({ kind }) => kind === "band");
  const spots = [
    view.x.end - reach,
    view.x.start + BUTTON_MARGIN,
    Math.min(text.end, view.x.end) - reach
  ].map((start) => {
    const x = { start, end: start + BUTTON_SIZE };
    const room = findRooms(page, x).findLast((it) => lengthOf(it) >= reach) ?? { start: 0, end: 0 };
    return { layout: "button", x, room, run: findRun(page, x, bands), crossesBands: false };
  });
  const best = spots.reduce((low, it) => it.room.end > low.room.end + 1 ? it : low);
  return best.room.end > 0 ? best : { ...best, room: view.y };
}
function findSpot(page, layout, leastHeight, fit) {
  const { view, text, obstacles } = page;
  const isSmallPin = ({ kind, y }) => kind === "pinned" && lengthOf(y) < lengthOf(view.y) / 2;
  const lanes = [obstacles, obstacles.filter((it) => !isSmallPin(it))].flatMap(
    (it) => findLanes(page, it)
  );
  const isEndSide = (lane) => lane.start >= text.end - 1;
  const distanceOf = (lane) => isEndSide(lane) ? lane.start - text.end : text.start - lane.end;
  lanes.sort((a, b) => Number(isEndSide(b)) - Number(isEndSide(a)));
  for (const lane of lanes.filter((it) => layout === "strip" || distanceOf(it) <= FURTHEST)) {
    const x = fit(lane, isEndSide(lane));
    if (!x) continue;
    const [room] = findRooms(page, x).sort((a, b) => lengthOf(b) - lengthOf(a));
    if (!room || lengthOf(room) < Math.min(leastHeight, lengthOf(view.y) * 0.7)) continue;
    const run = findRun(
      page,
      x,
      obstacles.filter(({ kind }) => kind !== "pinned")
    );
    const crossesBands = obstacles.some(({ kind, y }) => kind === "band" && overlaps(y, run));
    return { layout, x, room, run, crossesBands };
  }
  return void 0;
}
function findLanes({ view, text, seams, core }, obstacles) {
  const blocks = ({ kind, x, y }) => kind === "pinned" ? !spansMiddle(x, text) : kind === "content" && overlaps(y, core);
  return subtract(view.x, [text, ...seams, ...obstacles.filter(blocks).map(({ x }) => x)]);
}
function findRooms({ view, obstacles }, x) {
  const pinned = obstacles.filter((it) => it.kind === "pinned" && overlaps(it.x, x));
  return subtract(
    view.y,
    pinned.map(({ y }) => y)
  );
}
function findRun({ article, core }, x, obstacles) {
  let { start, end } = article;
  for (const { y } of obstacles.filter((it) => overlaps(it.x, x))) {
    if (y.end <= core.start + 1) start = Math.max(start, y.end + 2 * EDGE);
    else if (y.start >= core.end - 1) end = Math.min(end, y.start);
  }
  return { start, end };
}
function spansMiddle(x, text) {
  const middle = (text.start + text.end) / 2;
  return x.start < middle && x.end > middle;
}

// src/nav/placement/floating/button.ts
function createRoundButton(nav, scope) {
  const name = nav.settings.headlineText || nav.labels.drawer;
  const button = createButton(nav, "open");
  button.setAttribute("aria-label", button.title = name);
  button.textContent = "\u2261";
  Object.assign(button.style, { width: `${BUTTON_SIZE}px`, height: `${BUTTON_SIZE}px` });
  button.style.setProperty("--sn-progress", "inherit");
  nav.element.append(button);
  scope.defer(() => button.remove());
  createDialog(nav, scope, button);
}

// src/nav/placement/obstacles.ts
const BUDGET = 1500;
const CHILDREN = 200;
const MEDIA = "img, svg, video, canvas, iframe, object, embed, input, button, select, textarea";
const SITE_PARTS = "header, footer, nav, [role=banner], [role=contentinfo]";
const NEVER_BANDS = "pre, table, blockquote, h1, h2, h3, h4, h5, h6";
function addObstacles(map, nav, panel, pinned) {
  const { article } = nav;
  const { view, text, article: whole } = map;
  const { boxOf, contentOf, width } = createGauge(article);
  const holders = /* @__PURE__ */ new Set([...lineageOf(article), ...lineageOf(nav.element).slice(1)]);
  const isFullWidth = ({ x }) => lengthOf(x) >= (panel?.clientWidth ?? width) - 2;
  const isInText = ({ x }) => x.start >= text.start - 1 && x.end <= text.end + 1;
  const add = (kind, element, box) => {
    const isStill = panel && kind !== "pinned" && !panel.contains(element);
    if (isStill && !overlaps(box.y, boxOf(panel).y)) return;
    map.obstacles.push({ kind, x: box.x, y: isStill ? whole : box.y });
    if (kind === "band" || !article.contains(element)) map.fixtures.set(element, boxOf(element));
  };
  const visit = (element) => {
    if (holders.has(element)) return true;
    if (element === nav.element || !isDrawn(element))
      return element !== nav.element && isBoxless(element);
    const box = boxOf(element);
    if (element.matches(SITE_PARTS) && !element.parentElement?.closest(`${CONTENT}, section`))
      map.fixtures.set(element, box);
    if (lengthOf(box.x) <= 1 || lengthOf(box.y) <= 1)
      return styleOf(element).overflow === "visible";
    if (!overlaps(box.y, whole) && !panel) return false;
    if (isInText(box) && !isFullWidth(box) && !spills(element))
      return text.start > width - text.end + 1 && element.childElementCount > 0 && styleOf(element).overflowX === "visible";
    const style = styleOf(element);
    if (style.position === "fixed" || style.visibility !== "visible" || Number(style.zIndex) < 0)
      return false;
    if (style.position === "sticky") {
      if (overlaps(box.x, text) && !article.contains(element)) return false;
      if (!overlaps(box.x, text)) add("pinned", element, { x: box.x, y: view.y });
    }
    const [isMedia, isPainted] = [element.matches(MEDIA), paints(style)];
    const isBand = isFullWidth(box) && lengthOf(box.y) > 24 && (isMedia || isPainted) && !element.matches(NEVER_BANDS);
    if (isBand) add("band", element, box);
    const isSideColumn = !overlaps(box.x, text) && (element.matches("aside, nav") || !!element.textContent.trim());
    const isWhole = isMedia || isSideColumn || isPainted && !isBand || style.overflowX !== "visible" && overflowOf(element, "x") > 1;
    if (isWhole) add("content", element, box);
    else if (hasOwnText(element)) add("content", element, { x: contentOf(element), y: box.y });
    else return true;
    if (spills(element))
      add("content", element, {
        x: { start: box.x.start, end: box.x.start + element.scrollWidth },
        y: box.y
      });
    return false;
  };
  const queue = [...holders].reverse();
  for (let index = 0; index < Math.min(queue.length, BUDGET); index++) {
    const element = queue[index];
    if (!visit(element)) continue;
    const children = [
      ...element.shadowRoot?.children ?? [],
      ...sample(element.children, spills(element) ? BUDGET / 2 : CHILDREN)
    ];
    queue.push(...children.filter((it) => !holders.has(it)));
  }
  for (const element of pinned) {
    const box = boxOf(element);
    const { position, zIndex, bottom } = styleOf(element);
    if (position === "sticky" && bottom !== "auto") {
      const end = view.y.end - parseFloat(bottom);
      add("pinned", element, { x: box.x, y: { start: end - lengthOf(box.y), end } });
    }
    const isBackdrop = Number(zIndex) < 0 || spansMiddle(box.x, text) && lengthOf(box.y) > view.y.end / 2;
    if (isBackdrop || position === "sticky") continue;
    const isSmall = lengthOf(box.x) < 120 && lengthOf(box.y) < 120;
    if (lengthOf(box.y) > 1 && (isSmall || !isInvisible(element))) add("pinned", element, box);
  }
}

// src/nav/placement/page-map.ts
const SAMPLE_HEADINGS = 8;
function mapPage(nav, scroller, pinned) {
  const { article } = nav;
  const { panel, window } = scroller;
  const headings = sample(nav.plan.found, SAMPLE_HEADINGS).flatMap(
    ({ start, isLead }) => !isLead && isElement(start) && hasBox(start) ? [start] : []
  );
  if (!isRendered(article) && headings.length === 0) return null;
  const { boxOf, contentOf, width } = createGauge(article);
  const view = { x: { start: 0, end: width }, y: { start: 0, end: getSeenArea(window).height } };
  const blocks = headings.flatMap(
    (it) => it.nextElementSibling?.matches("p") ? [it, it.nextElementSibling] : [it]
  );
  const columns = blocks.filter(isDrawn).map((it) => boxOf(it).x).filter((it) => lengthOf(it) > 1);
  const text = columns.length > 0 ? hull(columns) : contentOf(article);
  const own = boxOf(article).y;
  const top = own.start - (article === panel ? scroller.position : 0);
  const whole = {
    start: top,
    end: Math.max(own.end, article === scroller.element && !panel ? 0 : top + article.scrollHeight)
  };
  const marks = hull(
    headings.flatMap((it) => getBox(it) ?? []).map((it) => ({ start: it.top, end: it.bottom }))
  );
  const core = headings.length > 0 ? { start: marks.start, end: Math.max(marks.end, whole.end - view.y.end) } : whole;
  const map = {
    windowWidth: window.innerWidth,
    view,
    text,
    paragraph: Math.max(
      0,
      ...blocks.filter((it) => it.matches("p")).map((it) => lengthOf(boxOf(it).x))
    ),
    content: contentOf(article),
    article: whole,
    core,
    seams: [],
    obstacles: [],
    fixtures: /* @__PURE__ */ new Map([[article, boxOf(article)]])
  };
  addObstacles(map, nav, panel, pinned);
  for (const { kind, y } of map.obstacles) {
    if (kind === "band" && y.start >= marks.end && y.end >= core.end)
      map.core = { ...core, end: Math.min(map.core.end, y.start) };
  }
  map.seams = findSeams(article, panel, boxOf);
  return map;
}
function findSeams(article, panel, boxOf) {
  const seams = [];
  let color = "rgb(255, 255, 255)";
  for (const holder of lineageOf(article).reverse()) {
    const style = styleOf(holder);
    const isTinted = style.backgroundColor !== CLEAR && style.backgroundColor !== color;
    const isWindows = holder.matches("html") || holder.matches("body") && !paints(styleOf(holder.parentElement ?? holder));
    if (isTinted) color = style.backgroundColor;
    if (!(isTinted && !isWindows || holder === panel || hasOutline(style))) continue;
    const { start, end } = boxOf(holder).x;
    const scrollbar = holder === panel ? holder.offsetWidth - holder.clientWidth : 0;
    seams.push({ start, end: start }, { start: end - scrollbar, end });
  }
  return seams;
}
function narrowsParagraphs(before, after, least) {
  return before.paragraph >= least && after.paragraph < least - 0.5;
}

// src/nav/placement/reading-place.ts
function keepReadingPlace(nav, scope) {
  const { element, tracker } = nav;
  const view = windowOf(element);
  let place = null;
  const restore = nextFrame(scope, () => {
    if (!place) return;
    tracker.refresh();
    const { reading, scroller } = tracker;
    const index = place && reading ? reading.markers.indexOf(place.marker) : -1;
    if (place && reading && index >= 0 && (place.form !== element.dataset.snLayout || place.form === "float")) {
      const { start, end } = sectionAt(reading.layout, index);
      scroller.position = triggerAt(reading.layout, index) + place.share * (end - start);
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
  const { document, performance } = scroller.window;
  const [visit] = performance.getEntriesByType("navigation");
  const isRestoring = document.readyState !== "complete" && visit?.type !== "navigate";
  const getLead = (element) => (scroller.createRuler()(element)?.start ?? NaN) - scroller.position;
  if (isRestoring || scroller.axis === "x" || scroller.position < 1 || !(getLead(article) < 0))
    return () => {
    };
  let anchor = article;
  for (let holder = article; holder; ) {
    const { children } = holder;
    const blocks = sample(children, 2e3).filter(
      (it) => isDrawn(it) && it.clientHeight > 0
    );
    const index = searchLast(blocks.length, (at) => getLead(blocks[at]) < -1);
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

// src/nav/placement/floating/padding.ts
function padArticle({ article }, scope, padding) {
  const edits = new PageEdits(scope);
  const { width } = article.getBoundingClientRect();
  const own = sumLengths(article, "padding-inline-end");
  const value = `calc(${own}px + var(--_sn-screen, 1) * ${padding}px)`;
  edits.setStyle(article, "padding-inline-end", value, "important");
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
  const { boxOf } = createGauge(article);
  return [...before.fixtures].every(([element, { x }]) => {
    const { start, end } = boxOf(element).x;
    return Math.abs(start - x.start) <= 1 && Math.abs(end - x.end) <= 1;
  });
}

// src/nav/placement/floating/search.ts
function createSpotSearch(nav, scope, getPinned) {
  const { article, tracker } = nav;
  let padding = null;
  let triedFor = "";
  const measure = () => {
    const page = mapPage(nav, tracker.scroller, getPinned());
    if (page && !tracker.scroller.panel) page.view.y.start = nav.offset.header;
    return page;
  };
  const describe = () => {
    const holder = article.parentElement ?? article;
    const boxes = [
      holder,
      article,
      ...sample(holder.children, 6).filter((it) => it !== nav.element)
    ];
    return [
      windowOf(article).innerWidth,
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
    if (!amount || triedFor === describe()) return void 0;
    triedFor = describe();
    const overflow = overflowOf(tracker.scroller.element, "x");
    restoreView ??= noteView(nav, tracker.scroller);
    padArticle(nav, padding = scope.child(), amount);
    const after = measure();
    const isHarmless = after && lengthOf(after.text) >= LEAST_PADDED_TEXT - 0.5 && !narrowsParagraphs(page, after, LEAST_PADDED_TEXT) && isUnmoved(page, article) && overflowOf(tracker.scroller.element, "x") <= overflow;
    const spot = isHarmless ? findSidebar(after, wish) : void 0;
    if (!spot) unpad();
    return spot;
  };
  return (wish) => {
    const padded = padding && triedFor === describe() && measure();
    const kept = padded && findSidebar(padded, wish);
    if (kept) return kept;
    if (padding) triedFor = "";
    unpad();
    const page = measure();
    const spot = page && (findSidebar(page, wish) ?? tryPadding(page, wish) ?? findStrip(page) ?? findButton(page));
    restoreView?.();
    restoreView = void 0;
    return spot ?? void 0;
  };
}

// src/nav/placement/floating/strip-opening.ts
const GRACE = 200;
function controlOpening(nav, scope, strip, panel, place) {
  const { element } = nav;
  let isHovered = false;
  let isPressed = false;
  const setOpen = (isOpen) => {
    if (panel.hidden === !isOpen) return;
    if (!isOpen && panel.contains(rootOf(element).activeElement))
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
  const closeIfLeft = later(
    scope,
    () => isHovered || panel.querySelector(":focus-visible") || close()
  );
  close();
  scope.defer(() => element.classList.remove("is-open"));
  scope.listen(element, ["pointerenter", "pointerleave"], ({ type, pointerType }) => {
    if (pointerType === "touch") return;
    isHovered = type === "pointerenter";
    if (isHovered) setOpen(true);
    else closeIfLeft(GRACE);
  });
  scope.listen(strip, "focus", () => setOpen(true));
  scope.listen(strip, "click", () => {
    const isOpen = isHovered || !isPressed;
    setOpen(isOpen);
    isPressed = isOpen;
  });
  scope.listen(element, "focusout", ({ relatedTarget }) => {
    if (relatedTarget && !element.contains(relatedTarget)) close();
  });
  scope.listen(element.ownerDocument, "keydown", (event) => {
    if (event.key === "Escape" && !event.defaultPrevented) close();
  });
  scope.listen(
    element.ownerDocument,
    "pointerdown",
    (event) => event.composedPath().includes(element) || close(),
    OVERHEAR
  );
  nav.leaving.listen(scope, close);
}

// src/nav/placement/floating/strip.ts
const PITCH = 16;
const LEAST_PITCH = 5;
const LEAST_LENGTH = 96;
const MOST_LENGTH = 420;
const END_PADDING = 12;
function createStrip(nav, scope) {
  const { element, wrapper, tracker } = nav;
  const strip = createButton(nav, "strip");
  const panel = createPart(nav, "div", "panel", {
    position: "absolute",
    overflow: "hidden auto",
    width: "var(--sn-width, 264px)",
    background: "var(--_sn-background, Canvas)"
  });
  Object.assign(strip.style, { position: "relative", width: "100%" });
  strip.setAttribute("aria-label", nav.settings.headlineText || nav.labels.drawer);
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
    Object.assign(panel.style, side, { maxHeight: `${lengthOf(view) - 2 * END_PADDING}px` });
    const lowest = view.end - END_PADDING - panel.offsetHeight;
    const start = clamp(top, view.start + END_PADDING, lowest);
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
      clamp(roots.length * PITCH, LEAST_LENGTH, MOST_LENGTH),
      height - 2 * END_PADDING
    );
    const shown = sample(roots, Math.max(1, Math.floor(length / LEAST_PITCH)));
    const ruler = tracker.scroller.createRuler();
    const whole = ruler(nav.article) ?? { start: 0, end: 0 };
    let { start } = whole;
    const starts = shown.map(({ marker }) => start = ruler(marker)?.start ?? start);
    const extent = Math.max(whole.end, start + 1) - starts[0];
    const shares = starts.map((it) => (it - starts[0]) / extent);
    const places = spaceOut(
      shares,
      shares.map(() => LEAST_PITCH),
      length
    ).map(Math.round);
    if (places.join() === drawnFor) return;
    drawnFor = places.join();
    const marks = places.map(
      (place) => createPart(nav, "span", "tick", {
        position: "absolute",
        top: `${END_PADDING + place}px`,
        borderTopStyle: "solid",
        minWidth: "8px"
      })
    );
    let index = 0;
    ticks = new Map(
      roots.map((root) => [root, marks[root === shown[index + 1] ? ++index : index]])
    );
    strip.style.height = `${(places.at(-1) ?? 0) + 2 * END_PADDING + 2}px`;
    strip.replaceChildren(...marks);
    light();
  };
}

// src/nav/placement/floating/watch-site.ts
const PACE$1 = 250;
function watchSite(nav, scope, onChange) {
  const { article, element } = nav;
  const report = later(scope, onChange);
  const isSites = (node) => !element.contains(node) && (node === article || node.parentNode === article || !article.contains(node));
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
    OVERHEAR
  );
  nav.placed.listen(scope, () => observer.takeRecords(), "read");
  scope.listen(element, "close", () => report(0), OVERHEAR);
}

// src/nav/placement/floating/index.ts
const LEAST_Z_INDEX = 9;
function float(nav, scope) {
  const { element, article } = nav;
  const edits = new Edits(scope);
  const found = /* @__PURE__ */ new Set();
  let pinned = [];
  const search = createSpotSearch(
    nav,
    scope,
    () => [...nav.offset.pinned, ...found].filter(isDrawn)
  );
  const follow = followArticle(nav, scope);
  let form;
  moveOutOfFlow(nav);
  addModifier(nav, scope, "floating");
  edits.setStyle(element, "display", "none");
  nav.floatsOver = article;
  nav.isAboveText = false;
  scope.defer(() => nav.floatsOver = null);
  const takeForm = (layout) => {
    form?.scope.close();
    const own = scope.child();
    edits.setAttribute(element, "data-sn-layout", layout);
    form = { layout, scope: own, fit: layout === "strip" ? createStrip(nav, own) : void 0 };
    if (layout === "button") createRoundButton(nav, own);
    if (layout === "float") new Edits(own).setStyle(element, "overflow", "hidden auto");
  };
  const show = ({ layout, x, room, run, crossesBands }) => {
    const { panel } = nav.tracker.scroller;
    const { width, boxOf } = createGauge(article);
    const isLeftward = isRightToLeft(article);
    const left = isLeftward ? width - x.end : x.start;
    const margin = Math.max(
      getAmount(nav.settings.fixedMargin) ?? 0,
      room.start && room.start + HEADER_GAP
    );
    const rest = resolveLength(
      element,
      `var(--sn-top, ${panel ? room.start + HEADER_GAP : margin}px)`
    );
    const top = layout === "button" ? room.end - BUTTON_MARGIN - BUTTON_SIZE : rest;
    const spare = Math.min(
      room.end - top,
      panel?.clientHeight ?? Infinity,
      Math.max(lengthOf(run), 200)
    );
    const height = layout === "button" ? BUTTON_SIZE : spare - 24;
    const holders = lineageOf(article);
    const zIndex = Math.max(
      LEAST_Z_INDEX,
      ...holders.map((it) => Number(styleOf(it).zIndex) + 1 || 0)
    );
    const { fontFamily } = styleOf(article);
    nav.floatsOver = layout === "button" ? article : holders.find((it) => overlaps(boxOf(it).x, x)) ?? article.ownerDocument.body;
    const isNew = form?.layout !== layout;
    if (isNew) keepingFocusInNav(nav, () => takeForm(layout));
    const zoom = element.parentElement?.currentCSSZoom ?? 1;
    edits.setAttribute(element, "dir", isLeftward ? "rtl" : "ltr");
    edits.setAttribute(
      element,
      "data-sn-side",
      left + lengthOf(x) / 2 < width / 2 ? "left" : "right"
    );
    edits.toggleClass(element, `${nav.settings.className.trim()}--card`, crossesBands);
    const styles = {
      display: "",
      width: `${Math.floor(lengthOf(x) / zoom)}px`,
      "max-height": `${Math.floor(height / zoom)}px`,
      "z-index": `var(--sn-z, ${zIndex})`,
      "--_sn-font": fontFamily
    };
    for (const [name, value] of Object.entries(styles)) edits.setStyle(element, name, value);
    form?.fit?.(height, room);
    const end = run.end - (layout === "button" ? BUTTON_MARGIN : 0);
    follow({ left, top, height, room, run: { start: run.start, end }, inset: HEADER_GAP });
    if (isNew) nav.rowsMoved.send();
    pinned = nav.offset.pinned;
  };
  const place = () => {
    if (form && article.ownerDocument.querySelector(":modal")?.contains(article) === false) return;
    if (form && windowOf(article).matchMedia("print").matches) return;
    moveOutOfFlow(nav);
    const wish = {
      width: resolveLength(element, "var(--sn-width, 264px)"),
      gap: resolveLength(element, "var(--sn-gap, 32px)")
    };
    const spot = search(wish);
    if (!spot) return edits.setStyle(element, "display", "none");
    show(spot);
    checkSoon();
  };
  const findCovered = () => {
    const { left, top, width, height } = element.getBoundingClientRect();
    const known = [...nav.offset.pinned, ...found];
    const points = height > 2 * BUTTON_SIZE ? [0.02, 0.5, 0.98] : [0.5];
    const covered = points.flatMap(
      (share) => article.ownerDocument.elementsFromPoint(left + width / 2, top + height * share)
    ).filter(
      (it) => !element.contains(it) && styleOf(it).position === "fixed" && !it.contains(article) && !known.includes(it)
    );
    for (const it of covered) found.add(it);
    return covered.length > 0;
  };
  const checkSoon = nextFrame(scope, () => findCovered() && placeAgain());
  const placeAgain = () => {
    nav.offset.forget();
    nav.quietly(place);
    nav.placed.send();
  };
  nav.tracker.rested.listen(scope, () => {
    const now = nav.offset.pinned;
    if (now.length !== pinned.length || now.some((it, i) => it !== pinned[i]) || findCovered())
      placeAgain();
  });
  watchSite(nav, scope, placeAgain);
  return place;
}

// src/nav/placement/flow/harm.ts
const LEAST_TEXT = 560;
const DROP = 60;
function measureSurroundings(nav, scroller) {
  const { element, article } = nav;
  const page = mapPage(nav, scroller, findPinned(article, element));
  if (!page) return null;
  const { boxOf } = createGauge(article);
  const own = boxOf(article);
  const row = /* @__PURE__ */ new Map();
  for (const other of sample(element.parentElement?.children ?? [], 20)) {
    const { x, y } = boxOf(other);
    const isBeside = other !== element && lengthOf(x) > 1 && !overlaps(x, own.x) && y.start < own.y.end;
    if (isBeside && !article.contains(other)) row.set(other, y.start - own.y.start);
  }
  return { page, row, lead: getLead(nav) };
}
function getLead({ element, article }) {
  return article.getBoundingClientRect().top - (element.parentElement ?? article).getBoundingClientRect().top;
}
function isHarmless(nav, { page: before, row, lead }) {
  const { element, article } = nav;
  const { boxOf } = createGauge(article);
  const { y } = boxOf(article);
  if ([...row].some(([other, was]) => Math.abs(boxOf(other).y.start - y.start - was) > DROP))
    return false;
  const after = mapPage(nav, nav.tracker.scroller, nav.offset.pinned);
  if (!after) return true;
  const width = lengthOf(after.text);
  if (width < LEAST_TEXT && width < lengthOf(before.text) - 1) return false;
  if (narrowsParagraphs(before, after, LEAST_TEXT)) return false;
  if (element.dataset.snLayout === "block") return true;
  const { x } = boxOf(element);
  const countBands = ({ obstacles }) => obstacles.filter(({ kind }) => kind === "band").length;
  const isCovered = (it) => overlaps(it.x, x) && (it.kind === "pinned" ? lengthOf(it.y) > after.view.y.end / 3 : overlaps(it.y, y));
  return getLead(nav) - lead <= DROP && countBands(after) >= countBands(before) && !after.obstacles.some(isCovered);
}

// src/nav/placement/flow/sidebar-room.ts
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
    const own = atRest([this.#sidebar], () => this.#sidebar.getBoundingClientRect());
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
    const { display } = styleOf(this.#parent);
    const floats = !/flex|grid/.test(display);
    if (!floats && this.sharesRow) return false;
    const { start, end } = this.#across(sidebar);
    const gutter = end - start + parseFloat(styleOf(sidebar).marginInlineEnd);
    const edge = this.#findFreeEdge();
    const spill = content.getBoundingClientRect().bottom - this.#parent.getBoundingClientRect().bottom;
    const isCutShort = display.endsWith("grid") || spill > 1 && !isPanel(this.#parent, "y");
    if (isCutShort && floats) edits.setStyle(sidebar, "margin-bottom", ENDLESS);
    const hangs = this.#limit - start - gutter < COMFORTABLE && start - gutter >= edge;
    const shift = hangs ? -gutter : Math.max(0, edge - start);
    if (shift) edits.setStyle(sidebar, "margin-inline-start", `${shift}px`);
    const box = this.#across(content);
    if (box.start < start + shift + gutter - 1) {
      const indent = Math.max(shift + gutter, box.start - start);
      const excess = Math.max(0, start + indent + (box.end - box.start) - this.#limit);
      const width = Math.floor(parseFloat(styleOf(content).width) - excess);
      edits.setStyle(content, "width", `${width}px`);
      edits.setStyle(content, "margin-inline-start", `${indent}px`);
      edits.setStyle(content, "margin-inline-end", "auto");
    }
    if (isCutShort) edits.setStyle(sidebar, "margin-bottom", ENDLESS);
    const slack = Math.round(this.#across(content).start - start - shift - gutter);
    if (slack > 0)
      edits.setStyle(sidebar, "translate", `${isRightToLeft(this.#parent) ? -slack : slack}px`);
    return !floats;
  }
  /** For a sidebar that is the content's first child: hangs it in padding that the content is given. */
  makeRoomInside(edits) {
    const [sidebar, content] = [this.#sidebar, this.#content];
    const gap = parseFloat(styleOf(sidebar).marginInlineEnd);
    const lack = sidebar.offsetWidth + gap - (this.#across(sidebar).start - this.#findFreeEdge());
    const hasMargin = lack <= gap;
    if (hasMargin && lack > 0)
      edits.setStyle(sidebar, "width", `${Math.floor(sidebar.offsetWidth - lack)}px`);
    const gutter = sidebar.offsetWidth + gap;
    const padding = parseFloat(styleOf(content).paddingInlineStart);
    edits.setStyle(sidebar, "margin-inline-start", `${-gutter}px`);
    edits.setStyle(sidebar, "margin-bottom", ENDLESS);
    if (hasMargin) return;
    edits.setStyle(content, "box-sizing", "border-box");
    edits.setStyle(content, "padding-inline-start", `${padding + gutter}px`);
  }
  /** Gives the two a row each, in a parent that would have them share one. */
  stack(edits) {
    if (this.sharesRow) edits.setStyle(this.#parent, "flex-wrap", "wrap");
    if (this.isCramped && styleOf(this.#parent).display.endsWith("grid"))
      edits.setStyle(this.#content, "grid-column", "1 / -1");
  }
  /** Where the room for the content ends. */
  get #limit() {
    return this.#across(this.#parent).end - parseFloat(styleOf(this.#parent).paddingInlineEnd);
  }
  /** Where the empty space before the content starts: past the page's own sidebar, and unclipped. */
  #findFreeEdge() {
    const content = this.#content;
    const { top, bottom } = content.getBoundingClientRect();
    const { start } = this.#across(content);
    let edge = 0;
    for (const holder of lineageOf(this.#parent)) {
      if (styleOf(holder).overflowX !== "visible")
        edge = Math.max(edge, this.#across(holder).start);
      for (const other of holder.children) {
        const box = other.getBoundingClientRect();
        const { end } = this.#across(other);
        const isLevel = box.top < bottom && box.bottom > top || styleOf(other).position === "fixed";
        if (other !== this.#sidebar && box.width > 0 && isLevel && end <= start + 1)
          edge = Math.max(edge, end);
      }
    }
    return edge;
  }
  /** An element's stretch across the window, from the side on which lines start. */
  #across(element) {
    return createGauge(this.#parent).boxOf(element).x;
  }
}

// src/nav/placement/flow/layouts.ts
const NARROW_WINDOW = 640;
function isPlacedByPage(element) {
  const isPinned = element.classList.contains("fixed");
  element.classList.toggle("fixed", false);
  const isPlaced = /fixed|absolute/.test(styleOf(element).position);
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
  const edits = new PageEdits(scope);
  const isSideways = settings.axis === "x" && !settings.proportionateSpacing;
  const isRow = wanted === "row" || wanted === "auto" && isSideways;
  const isFree = wanted === "auto" && !isRow;
  if (isFree) {
    const isWide = windowOf(element).innerWidth >= NARROW_WINDOW;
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

// src/nav/placement/flow/stop-at-end.ts
function stopAtEnd(scope, tracker, sidebar, resized) {
  const edits = new Edits(scope);
  let reach = null;
  let isParked = false;
  const release = () => {
    edits.revert(sidebar);
    isParked = false;
  };
  const measureReach = () => {
    const { panel, axis } = tracker.scroller;
    const [own, ...holders] = lineageOf(sidebar);
    const isCarried = axis === "y" && styleOf(own).position === "sticky" && !holders.some((it) => it !== panel && /sticky|fixed/.test(styleOf(it).position));
    return isCarried ? parseFloat(styleOf(own).top) + sidebar.offsetHeight : NaN;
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

// src/nav/placement/flow/index.ts
const THEME_MARGIN = 40;
function placeInFlow(nav, scope, wanted, before) {
  const { element, article, tracker } = nav;
  const edits = new Edits(scope);
  const layout = applyLayout(nav, scope, wanted, () => isHarmless(nav, before));
  if (!layout) return null;
  const sticks = ["side", "margin", "panel"].includes(layout);
  const isBesidePanel = tracker.scroller.panel?.contains(element) === false;
  nav.isAboveText = !sticks;
  if (sticks && isBesidePanel) {
    edits.setStyle(element, "position", "static");
  } else if (sticks) {
    letStick(new PageEdits(scope), tracker.scroller, element);
    stopAtEnd(scope, tracker, element, nav.rowsMoved);
  }
  return () => {
    const { scroller } = tracker;
    const header = sticks && !scroller.panel ? nav.offset.header : 0;
    const margin = Math.max(
      getAmount(nav.settings.fixedMargin) ?? 0,
      header && header + HEADER_GAP
    );
    const view = scroller.panel ? scroller.size - (isBesidePanel ? 0 : 2 * margin) : Infinity;
    const room = Math.min(article.offsetHeight, view);
    const isTight = sticks && room < scroller.window.innerHeight;
    edits.setStyle(element, "--_sn-margin", margin === THEME_MARGIN ? "" : `${margin}px`);
    edits.setStyle(element, "--_sn-room", isTight ? `${room}px` : "");
  };
}

// src/nav/placement/schedule.ts
function scheduleArranging(nav, scope, arrange) {
  const waiting = scope.child();
  const hiding = new Edits(waiting);
  hiding.setAttribute(nav.element, "hidden", "");
  hiding.setStyle(nav.element, "display", "none");
  let isFresh = false;
  const arrangeFirst = () => {
    nav.list.element.hidden = true;
    waiting.close();
    nav.quietly(arrange);
    nav.list.element.hidden = false;
    isFresh = true;
  };
  const arrangeAgain = () => {
    if (!isFresh) nav.quietly(arrange);
    isFresh = false;
  };
  nav.rendered.listen(waiting, arrangeFirst, "place");
  nav.tracker.measured.listen(scope, arrangeAgain, "place");
}

// src/nav/placement/index.ts
const placement = /* @__PURE__ */ (() => ({
  defaults: { place: "flow" },
  checks: { place: oneOf("flow", "float") },
  start: start$f
}))();
function start$f(nav, scope) {
  const { element, article, settings, tracker } = nav;
  const view = windowOf(article);
  const narrow = settings.drawer === false ? null : view.matchMedia(`screen and (max-width: ${settings.drawer - 0.02}px)`);
  const print = view.matchMedia("print");
  const floats = settings.place === "float";
  let form = null;
  let refit = null;
  let arrangedFor = "";
  let isBar = false;
  const describe = () => {
    const wanted = floats || narrow?.matches ? "" : getWantedLayout(nav);
    if (!wanted) return [narrow?.matches].join();
    const boxes = [nav.floatsOver ? null : element, nav.plan.target.parentElement, article];
    return [
      wanted,
      print.matches,
      view.innerWidth,
      tracker.scroller.panel === null,
      ...boxes.map((it) => it?.offsetWidth)
    ].join();
  };
  const getScroller = () => findScroller(article, settings.axis, settings.container);
  const measureWithout = () => {
    const absence = scope.child();
    new Edits(absence).setStyle(element, "position", "fixed");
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
    const fit = placeInFlow(nav, attempt, wanted, before);
    if (!fit) attempt.close();
    return fit ?? float(nav, own);
  };
  const arrange = () => {
    if (form && print.matches && !isBar && (floats || !nav.floatsOver)) return;
    if (form && element.isConnected && describe() === arrangedFor) {
      refit?.();
      return nav.placed.send();
    }
    keepingFocusInNav(nav, () => {
      const isHome = element.isConnected && !nav.floatsOver && !isBar;
      form?.close();
      isBar = narrow?.matches ?? false;
      const isHomeStale = !form && nav.plan.target !== article && article.contains(nav.plan.target);
      if ((isBar || !floats) && (!isHome || isHomeStale || floats)) moveHome(nav);
      nav.isAboveText = true;
      refit = takeForm(form = scope.child());
      refit?.();
    });
    restoreView?.();
    untouched = restoreView = null;
    arrangedFor = describe();
    nav.placed.send();
  };
  scheduleArranging(nav, scope, arrange);
  nav.quietly(() => floats ? moveOutOfFlow(nav) : moveHome(nav));
  const isFitted = !floats && getWantedLayout(nav) !== "";
  let restoreView = isFitted && !narrow?.matches ? noteView(nav, getScroller()) : null;
  let untouched = restoreView ? measureSurroundings(nav, getScroller()) : null;
  if (narrow) scope.listen(narrow, "change", () => tracker.refresh());
  if (isFitted) scope.listen(print, "change", () => tracker.refresh());
  keepFixedClass(nav, scope);
  keepReadingPlace(nav, scope);
}

// src/nav/features/address/keep-place.ts
function keepPlace(nav, scope) {
  const view = windowOf(nav.article);
  const { navigation } = view;
  if (!navigation) return;
  const getKey = () => navigation.currentEntry?.key;
  const places = /* @__PURE__ */ new Map();
  scope.listen(navigation, "navigate", (event) => {
    if (event.navigationType === "push" && !nav.tracker.scroller.panel)
      places.set(getKey(), nav.tracker.scroller.position);
  });
  const restore = nextFrame(scope, () => {
    const key = getKey();
    const place = places.get(key);
    const { scroller } = nav.tracker;
    if (!places.delete(key) || place === void 0 || place === scroller.position) return;
    nav.navigator.stop();
    scroller.position = place;
  });
  scope.listen(view, "popstate", restore);
}

// src/nav/features/address/index.ts
const address = /* @__PURE__ */ (() => ({
  defaults: { syncHash: false },
  checks: { syncHash: flag },
  start: start$e
}))();
function start$e(nav, scope) {
  const { tracker, navigator } = nav;
  if (!nav.settings.syncHash) return;
  keepPlace(nav, scope);
  let written;
  const sync = () => {
    const id = nav.active?.item.id ?? "";
    if (written !== void 0 && id !== written) navigator.history.replace(toFragment(id));
    written = id;
  };
  const begin = () => tracker.updated.listen(scope, sync, "read");
  if (!windowOf(nav.article).location.hash) return begin();
  nextFrame(scope, () => {
    sync();
    begin();
  })();
}

// src/nav/features/arrow-keys/keys.ts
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
  const shared = lineageOf(scroller.styled);
  return lineageOf(start).some((it) => !shared.includes(it) && isPanel(it, scroller.axis));
}
function getDirection(event, scroller) {
  const index = KEYS[scroller.side].indexOf(event.key);
  if (index < 0 || event.defaultPrevented || hasModifier(event)) return null;
  const path = event.composedPath().filter(isElement);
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

// src/nav/features/arrow-keys/index.ts
const arrowKeys = /* @__PURE__ */ (() => ({
  defaults: { arrowKeys: false },
  checks: { arrowKeys: flag },
  start: start$d
}))();
function start$d(nav, scope) {
  if (!nav.settings.arrowKeys) return;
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

// src/nav/keep-text-still.ts
function keepingTextStill(nav, edit) {
  if (!nav.isAboveText) return edit();
  const { scroller } = nav.tracker;
  const getLead = () => (scroller.createRuler()(nav.article)?.start ?? 0) - scroller.position;
  const before = getLead();
  edit();
  if (before >= 0) return;
  const shift = getLead() - before;
  if (Math.abs(shift) >= 1) scroller.position += shift;
}

// src/nav/features/breadcrumb/index.ts
const breadcrumb = /* @__PURE__ */ (() => ({
  defaults: { breadcrumb: false },
  checks: { breadcrumb: flag },
  labels: { breadcrumb: "You are here" },
  start: start$c
}))();
function start$c(nav, scope) {
  if (!nav.settings.breadcrumb) return;
  const trail = createPart(nav, "div", "breadcrumb");
  trail.setAttribute("role", "group");
  trail.setAttribute("aria-label", nav.labels.breadcrumb);
  addAboveList(nav, trail, 3);
  addModifier(nav, scope, "breadcrumb");
  const crumbs = [];
  const addCrumb = () => {
    if (crumbs.length > 0) {
      const separator = trail.appendChild(createPart(nav, "span", "separator"));
      separator.setAttribute("aria-hidden", "true");
      separator.textContent = " \u203A ";
    }
    return trail.appendChild(createPart(nav, "a", "crumb"));
  };
  const draw = () => {
    const path = pathTo(nav.active);
    for (const crumb of crumbs.splice(path.length)) {
      crumb.previousSibling?.remove();
      crumb.remove();
    }
    path.forEach(({ item, link }, index) => {
      const crumb = crumbs[index] ??= addCrumb();
      writeText(crumb, item.text);
      writeAttribute(crumb, "title", item.text);
      for (const name of ["href", "data-offset", "data-speed"])
        writeAttribute(crumb, name, link.getAttribute(name));
    });
  };
  nav.activeChanged.listen(scope, () => keepingTextStill(nav, draw));
}

// src/nav/features/clicks/index.ts
const clicks = { start: start$b };
function start$b(nav, scope) {
  onLinkClick(scope, nav.element, (link, event) => {
    const target = nav.list.entries.find((entry) => entry.link === link)?.item.element ?? findLinkTarget(link);
    if (!nav.enabled || !target || !nav.holds(target)) return;
    event.preventDefault();
    nav.navigator.followLink(link, target);
  });
}

// src/nav/features/drawer/index.ts
const drawer = /* @__PURE__ */ (() => ({
  defaults: { drawer: false },
  checks: { drawer: either(size, oneOf(false)) },
  labels: { drawer: "Contents", close: "Close" }
}))();

// src/nav/features/filter/match.ts
const PLAIN = {
  "\xF8": "o",
  "\u0142": "l",
  "\u0111": "d",
  "\u03C2": "\u03C3",
  "\u2019": "'"
};
function simplify(text) {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text.toUpperCase().toLowerCase().normalize("NFKD").replace(new RegExp("(?=\\p{M})\\p{Diacritic}", "gu"), "").replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter);
}
function toWords(query) {
  return simplify(query).match(/\S+/g) ?? [];
}
function findMatches(text, words) {
  const origins = [];
  let simple = "";
  for (const { 0: letter, index } of text.matchAll(new RegExp("\\P{M}\\p{M}*", "gu"))) {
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
  return subtract(whole, subtract(whole, hits));
}

// src/nav/features/filter/rows.ts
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
    this.#goOn = nextFrame(scope, () => this.#step(BATCH));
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
    this.#step(this.#nav.list.entries.length <= FEW ? FEW : FIRST_BATCH);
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
  /** Works on the link's text nodes, so that what `renderLink` has added stays. */
  #mark(entry) {
    const { link } = entry;
    const walker = link.ownerDocument.createTreeWalker(link, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    const marks = texts.flatMap(
      (text) => findMatches(text.data, this.#words).reverse().map(({ start, end }) => {
        const mark = createPart(this.#nav, "mark", "match");
        const found = text.splitText(start);
        found.splitText(end - start);
        found.replaceWith(mark);
        mark.append(found);
        return mark;
      })
    );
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

// src/nav/features/filter/index.ts
const filter = /* @__PURE__ */ (() => ({
  defaults: { filter: false },
  checks: { filter: either(flag, size) },
  labels: { filter: "Filter", matches: "% matches", oneMatch: "1 match", noMatch: "No matches" },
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
  const { labels, list, handover } = nav;
  const rows = new FilteredRows(nav, scope);
  const box = createPart(nav, "div", "search");
  const status = createPart(nav, "div", "status");
  const input = Object.assign(createPart(nav, "input", "filter"), {
    type: "search",
    placeholder: labels.filter,
    autocomplete: "off",
    spellcheck: false,
    enterKeyHint: "go",
    value: handover.get(filter) ?? ""
  });
  input.setAttribute("aria-label", labels.filter);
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
    const summary = [labels.noMatch, labels.oneMatch][count ?? 0] ?? labels.matches;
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
    while (shown[index] && !isRendered(shown[index])) index += direction;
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
    if (!event.isComposing && !event.defaultPrevented && !hasModifier(event) && takeKey(event))
      event.preventDefault();
  });
  scope.defer(() => {
    handover.set(filter, input.value);
    box.remove();
    clear();
  });
  return apply;
}

// src/nav/features/fold/folds.ts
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
      const name = this.#nav.labels.toggle.replaceAll("%", () => entry.item.text);
      writeAttribute(toggle, "aria-label", name);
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
    if (!isOpen && subList.contains(rootOf(li).activeElement))
      toggle.focus({ preventScroll: true });
    toggle.setAttribute("aria-expanded", String(isOpen));
    toggle.textContent = isOpen ? "\u2212" : "+";
    li.classList.toggle("is-folded", !isOpen);
    subList.hidden = !isOpen;
  }
}

// src/nav/features/fold/index.ts
const fold = /* @__PURE__ */ (() => ({
  defaults: { fold: false },
  checks: { fold: either(size, oneOf("auto", false)) },
  labels: { toggle: "Subsections of %", foldAll: "Fold all", unfoldAll: "Unfold all" },
  start: start$9
}))();
function start$9(nav, scope) {
  const { fold: depth } = nav.settings;
  if (depth === false) return;
  const folds = new Folds(nav);
  const controls = createPart(nav, "div", "controls");
  const foldAll = createButton(nav, "fold-all", nav.labels.foldAll);
  const unfoldAll = createButton(nav, "unfold-all", nav.labels.unfoldAll);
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

// src/nav/features/highlight/in-view.ts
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

// src/nav/features/highlight/reveal.ts
function revealActive(nav, scope) {
  const keeper = new EntryKeeper(scope, nav.element, () => nav.article);
  let isOwed = false;
  let isFiltered = false;
  nav.filtered.listen(scope, (shown) => isFiltered = shown !== null);
  const show = () => {
    isOwed = false;
    keeper.show(!isFiltered && findShown(nav.active)?.link || null);
  };
  const owe = () => isOwed = true;
  nav.activeChanged.listen(scope, owe);
  nav.tracker.measured.listen(scope, owe);
  nav.tracker.updated.listen(scope, () => isOwed && show(), "read");
  nav.rowsMoved.listen(scope, nextFrame(scope, show));
}

// src/nav/features/highlight/index.ts
const highlight = { start: start$8 };
function start$8(nav, scope) {
  markInView(nav, scope);
  revealActive(nav, scope);
  let picked = null;
  let lit = [];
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
    if (nav.active === entry) return;
    nav.active?.link.removeAttribute("aria-current");
    entry?.link.setAttribute("aria-current", "location");
    nav.active = entry;
  };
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

// src/nav/features/long-list/index.ts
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
    const was = isThemed;
    isThemed = !["", "row"].includes(getWantedLayout(nav));
    if (isThemed === was) return;
    review();
    if (isThemed && !nav.floatsOver && nav.list.entries.length > HUGE) isolateArticle(nav, scope);
  });
  nav.rendered.listen(scope, review);
}
function isolateArticle({ article, element, quietly }, scope) {
  if (article.contains(element) || article.querySelector(OVERLAYS)) return;
  quietly(() => new PageEdits(scope).setStyle(article, "isolation", "isolate"));
}
function thinOut(nav, scope, roots) {
  const { list, wrapper } = nav;
  const indexes = new Map(roots.map((root, index) => [root, index]));
  const edits = new Edits(scope);
  let near = [];
  let described = "";
  let rowHeight = 30;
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
    if (!box || roots.length <= MANY_ROWS || !isRendered(list.element)) return;
    const edge = Math.max(0, box.getBoundingClientRect().top);
    const topOf = (index) => roots[index].li.getBoundingClientRect().top - edge;
    const above = near[Math.max(
      0,
      searchLast(near.length, (at) => topOf(near[at]) <= 0)
    )];
    const { li, link } = roots[above];
    const lead = topOf(above);
    const beyond = Math.max(0, -lead - li.offsetHeight);
    rowHeight = link.getBoundingClientRect().height || rowHeight;
    count = Math.max(
      GROUP,
      Math.ceil(Math.min(box.clientHeight, windowOf(box).innerHeight) / rowHeight)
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
  const followSightSoon = nextFrame(scope, followSight);
  followActive();
  followSightSoon();
  nav.activeChanged.listen(scope, followActive, "list");
  nav.rowsMoved.listen(scope, followSightSoon);
  scope.listen(nav.element, "scroll", followSight, OVERHEAR);
}

// src/nav/features/map/index.ts
const MIN_LENGTH = 40;
const map = /* @__PURE__ */ (() => ({
  defaults: { proportionateSpacing: false },
  checks: { proportionateSpacing: flag },
  start: start$6
}))();
function start$6(nav, scope) {
  if (!nav.settings.proportionateSpacing) return;
  const { element, wrapper, tracker } = nav;
  const list = nav.list.element;
  const edits = new Edits(scope);
  addModifier(nav, scope, "map");
  const findLength = () => {
    edits.setStyle(list, "min-height", "");
    if (list.clientHeight > MIN_LENGTH) return list.clientHeight;
    const holder = wrapper.parentElement ?? element;
    const { paddingTop, paddingBottom } = getComputedStyle(holder);
    const taken = wrapper.offsetHeight + parseFloat(paddingTop) + parseFloat(paddingBottom);
    const spare = holder.clientHeight - taken;
    const margin = getAmount(nav.settings.fixedMargin) ?? 0;
    return spare > MIN_LENGTH ? spare : tracker.scroller.window.innerHeight - 2 * margin - taken;
  };
  const arrange = () => {
    const ruler = tracker.scroller.createRuler();
    const content = ruler(nav.article);
    if (!content || !isRendered(list)) return;
    const indexes = /* @__PURE__ */ new Map();
    let start2 = content.start;
    const labels = nav.list.entries.filter(({ link }) => isRendered(link)).map((entry, index) => {
      indexes.set(entry, index);
      start2 = ruler(entry.marker)?.start ?? start2;
      return { box: entry.li, face: entry.link, start: start2, parent: indexes.get(entry.parent) };
    });
    edits.setStyle(list, "position", "relative");
    for (const { box } of labels) edits.setStyle(box, "inset-inline", "0px");
    edits.setStyle(list, "min-height", `${spreadLabels(edits, labels, content, findLength)}px`);
  };
  tracker.measured.listen(scope, arrange, "fit");
  nav.rowsMoved.listen(scope, arrange, "fit");
}

// src/nav/features/preview/card.ts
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
  card.id = createFreeIds(wrapper)("scrollNav-preview");
  card.setAttribute("role", "tooltip");
  wrapper.append(card);
  scope.defer(() => card.remove());
  if (!showOnTop(card)) {
    const { color, backgroundColor, border, borderRadius, fontSize, fontFamily } = styleOf(card);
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
  const view = getSeenArea(windowOf(link));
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
  card.style.left = `${clamp(left, GAP, view.width - GAP - width)}px`;
  card.style.top = `${clamp(top, GAP, view.height - GAP - height)}px`;
}

// src/nav/features/preview/excerpt.ts
const LENGTH$1 = 260;
const UNREAD = 'script, style, template, noscript, button, select, textarea, svg, nav, dialog, rt, annotation, [aria-hidden="true"]';
function readExcerpt(article, marker, end) {
  const isHeading = marker.matches(HEADINGS);
  const root = article.contains(marker) ? article : marker;
  const walker = marker.ownerDocument.createTreeWalker(
    root,
    NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT,
    (node) => {
      if (isHeading && marker.contains(node)) return NodeFilter.FILTER_REJECT;
      const isUnread = isElement(node) && node !== end && (node.matches(UNREAD) || styleOf(node).display === "none");
      return isUnread ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_ACCEPT;
    }
  );
  walker.currentNode = marker;
  let text = "";
  let block;
  while (text.length <= LENGTH$1 && walker.nextNode() && walker.currentNode !== end) {
    const node = walker.currentNode;
    const holder = isElement(node) ? node : node.parentElement ?? root;
    const own = lineageOf(holder).find(
      (it) => it.matches("br") || !/^(inline|contents|ruby|math)/.test(styleOf(it).display)
    );
    text = (text + (own === block ? "" : " ") + (node.nodeValue ?? "")).replace(/\s+/g, " ").trimStart();
    block = own;
  }
  return text.length > LENGTH$1 ? `${text.slice(0, LENGTH$1).replace(/\s\S{0,30}$|[\ud800-\udbff]$/, "")}\u2026` : text.trim();
}

// src/nav/features/preview/index.ts
const DELAY = 350;
const preview = /* @__PURE__ */ (() => ({
  defaults: { preview: false },
  checks: { preview: flag },
  start: start$5
}))();
function start$5(nav, scope) {
  if (!nav.settings.preview) return;
  const { list, wrapper } = nav;
  let showing = null;
  let pointed = null;
  let isByTouch = false;
  scope.listen(
    windowOf(wrapper),
    ["pointerdown", "keydown"],
    ({ pointerType }) => isByTouch = pointerType === "touch",
    OVERHEAR
  );
  const hide = () => {
    showing?.scope.close();
    showing = null;
  };
  const show = (link) => {
    if (link === showing?.link) return;
    hide();
    const index = list.entries.findIndex((it) => it.link === link);
    if (!link || index < 0 || !isRendered(link)) return;
    const { marker, item } = list.entries[index];
    const after = list.entries.slice(index + 1);
    const text = readExcerpt(nav.article, marker, after[0]?.marker) || readExcerpt(nav.article, marker, after.find((it) => it.item.level <= item.level)?.marker);
    if (!text) return;
    const own = scope.child();
    const card = createCard(nav, own, text);
    showing = { link, card, scope: own };
    new Edits(own).setAttribute(link, "aria-describedby", card.id);
    const place = () => isRendered(link) ? placeCard(card, link, wrapper.parentElement ?? wrapper) : hide();
    place();
    own.listen(windowOf(link), ["scroll", "resize"], place, OVERHEAR);
    own.listen(
      card,
      ["pointerenter", "pointerleave"],
      ({ type }) => point(type === "pointerenter" ? link : null)
    );
    const dismiss = (event) => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      pointed = null;
      hide();
    };
    own.listen(windowOf(link), "keydown", dismiss, { capture: true });
  };
  const settle = debounce(scope, DELAY, () => show(pointed));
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

// src/nav/features/progress/index.ts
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
  const writeSoon = throttle(scope, PACE, write);
  const update = ({ layout }) => {
    const isWanted = settings.rail || settings.drawer !== false || nav.floatsOver !== null;
    share = isWanted ? String(Number(computeProgress(layout).toFixed(4))) : "";
    if (share === written) return;
    if (written && Math.abs(Number(share) - Number(written)) < STEP) writeSoon();
    else write();
  };
  nav.tracker.updated.listen(scope, update, "read");
}

// src/nav/features/rail/range-bar.ts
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
    const { display, flexDirection } = styleOf(this.#list);
    const axis = display.endsWith("flex") && flexDirection === "row" ? "x" : "y";
    if (axis !== this.#axis) {
      Object.assign(bar.style, { position: "absolute", border: "" }, SHAPES[axis], {
        insetInlineStart: "0",
        transformOrigin: "0 0",
        willChange: "transform"
      });
    }
    this.#axis = axis;
    return new Scroller(windowOf(bar), bar.parentElement, axis);
  }
  /** Where along the list a point lies that is `share` of the way through a section. */
  #place(reading, track, side, index, share) {
    let slot = this.#slots[side];
    if (!slot || index < slot.first || index > slot.last)
      slot = this.#slots[side] = this.#measure(reading, track, index);
    const { layout } = reading;
    const section = sectionAt(layout, index);
    const point = section.start + share * (section.end - section.start);
    const { start } = sectionAt(layout, slot.first);
    const { end } = sectionAt(layout, slot.last);
    return slot.start + clamp((point - start) / (end - start || 1), 0, 1) * (slot.end - slot.start);
  }
  #measure({ markers }, track, index) {
    const rowAt = (at) => this.#findRow(markers[at]);
    const row = rowAt(index);
    if (!row) return { first: 0, last: markers.length - 1, start: 0, end: 0 };
    const first = searchLast(markers.length, (at) => at < index && rowAt(at) !== row) + 1;
    const last = searchLast(markers.length, (at) => at <= index || rowAt(at) === row);
    const ruler = track.createRuler();
    const next = rowAt(last + 1);
    const start = ruler(row)?.start ?? 0;
    const end = next ? ruler(next)?.start : ruler(track.axis === "y" ? this.#list : row)?.end;
    return { first, last, start, end: end ?? start };
  }
}

// src/nav/features/rail/index.ts
const rail = /* @__PURE__ */ (() => ({
  defaults: { rail: false },
  checks: { rail: flag },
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
    if (reading?.markers === tracker.boxed) bar.draw(reading);
  };
  const redraw = () => {
    bar.forget();
    draw();
  };
  tracker.updated.listen(scope, draw, "read");
  nav.filtered.listen(scope, (shown) => element.hidden = shown !== null);
  tracker.measured.listen(scope, () => bar.forget());
  nav.activeChanged.listen(scope, () => bar.forget());
  nav.rowsMoved.listen(scope, nextFrame(scope, redraw));
  onResize(scope, [wrapper], redraw);
}

// src/nav/features/scheme/color.ts
function readColor(text) {
  const numbers = text.split(/[\s(),/]+/).filter((it) => /^(-?[\d.]|none)/.test(it));
  const [first, second, third, alpha = 1] = numbers.map((it) => Number(it) || 0);
  if (text.startsWith("rgb"))
    return { channels: [first, second, third].map((it) => it / 255), alpha };
  if (text.startsWith("color")) return { channels: [first, second, third], alpha };
  return { channels: Array(3).fill(text.startsWith("ok") ? first ** 1.36 : first / 100), alpha };
}
const WHITE = /* @__PURE__ */ (() => (readColor("rgb(255 255 255)")))();
const BLACK = /* @__PURE__ */ (() => (readColor("rgb(0 0 0)")))();
function writeColor({ channels }) {
  return `rgb(${channels.map((it) => Math.round(it * 255)).join(" ")})`;
}
function luminanceOf({ channels }) {
  const [red, green, blue] = channels.map(
    (it) => it <= 0.04045 ? it / 12.92 : ((it + 0.055) / 1.055) ** 2.4
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
function contrast(a, b) {
  const [darker, lighter] = [a, b].map(luminanceOf).sort((x, y) => x - y);
  return (lighter + 0.05) / (darker + 0.05);
}
function isDark(color) {
  return contrast(color, WHITE) > contrast(color, BLACK);
}
function isGrey({ channels }) {
  return Math.max(...channels) - Math.min(...channels) < 0.15;
}
function mix(from, to, share) {
  return { channels: from.channels.map((it, i) => it + (to.channels[i] - it) * share), alpha: 1 };
}
function makeReadable(color, background, ratio) {
  const pole = isDark(background) ? WHITE : BLACK;
  let share = 0;
  while (share < 1 && contrast(mix(color, pole, share), background) < ratio) share += 1 / 32;
  return mix(color, pole, share);
}

// src/nav/features/scheme/backdrop.ts
function readBackdrop(box) {
  for (const holder of [...lineageOf(box), box.ownerDocument.body]) {
    const { backgroundColor, backgroundImage } = styleOf(holder);
    const color = readColor(backgroundColor);
    if (color.alpha > 0.5)
      return { isDark: isDark(color), color: color.alpha === 1 ? backgroundColor : "" };
    if (backgroundImage !== "none") break;
  }
  return { isDark: contrast(readColor(styleOf(box).color), BLACK) > 7, color: "" };
}
function watchBackdrop(scope, element, onChange) {
  const view = windowOf(element);
  const report = nextFrame(scope, onChange);
  const observer = scope.own(new MutationObserver(report));
  for (const holder of lineageOf(element)) observer.observe(holder, { attributes: true });
  observer.observe(view.document.head, { attributes: true, childList: true, subtree: true });
  scope.listen(view.matchMedia("(prefers-color-scheme: dark)"), "change", report);
  scope.listen(view, "change", report, OVERHEAR);
  const hearFade = ({ target }) => target.contains(element) && report();
  scope.listen(view.document, "transitionend", hearFade, OVERHEAR);
}

// src/nav/features/scheme/link-rules.ts
const PROBED = {
  color: "color",
  background: "background-color",
  decoration: "text-decoration-line",
  padding: "padding-left",
  margin: "margin-left",
  border: "border-bottom-width",
  size: "font-size",
  weight: "font-weight",
  display: "display"
};
const THEMES_OWN = /^(123(px)?|rgb\(1, 2, 3\)|overline|table)$/;
function findOutweighed(nav) {
  const { element, list } = nav;
  const { link } = list.entries.at(-1) ?? {};
  if (!link) return [];
  const probe = createPart(nav, "a", "probe");
  const holder = createElement(element, "nav");
  holder.style.display = "none";
  holder.appendChild(createElement(element, "ol")).appendChild(createElement(element, "li")).append(probe);
  probe.href = link.href;
  holder.style.fontSize = styleOf(link.parentElement ?? link).fontSize;
  element.before(holder);
  const isSites = (property) => {
    const [value, own] = [probe, link].map((it) => styleOf(it).getPropertyValue(property));
    return !THEMES_OWN.test(value) && value === own;
  };
  const names = Object.entries(PROBED).filter(([, property]) => isSites(property)).map(([name]) => name);
  holder.remove();
  return names;
}

// src/nav/features/scheme/palette.ts
const READABLE = 5.6;
const LIGHT = { background: WHITE, muted: "rgb(90 96 107)", accent: "rgb(29 77 203)" };
const DARK = /* @__PURE__ */ (() => ({
  background: readColor("rgb(22 24 29)"),
  muted: "rgb(166 173 185)",
  accent: "rgb(138 180 255)"
}))();
function getPalette(article, backdrop) {
  const usual = backdrop.isDark ? DARK : LIGHT;
  const background = backdrop.color ? readColor(backdrop.color) : usual.background;
  const links = [
    ...sample(article.querySelectorAll("p > a[href]:not([class*=btn], [class*=button])"), 3)
  ];
  const brand = links.map((link) => readColor(styleOf(link).color)).find((it) => !isGrey(it));
  const fit = (color) => writeColor(makeReadable(color, background, READABLE));
  const isMidTone = contrast(background, backdrop.isDark ? WHITE : BLACK) < 7;
  return {
    "--_sn-page-accent": fit(brand ?? readColor(usual.accent)),
    "--_sn-page-muted": fit(readColor(usual.muted)),
    "--_sn-page-text": isMidTone ? writeColor(backdrop.isDark ? WHITE : BLACK) : "",
    // A tint of the text's own colour would take away the little contrast that there is.
    "--_sn-page-tint": isMidTone ? backdrop.isDark ? "#0003" : "#fff5" : ""
  };
}

// src/nav/features/scheme/index.ts
const scheme = { start: start$2 };
function start$2(nav, scope) {
  const { element, article, settings } = nav;
  const edits = new Edits(scope);
  const hasOpaqueParts = settings.drawer !== false || settings.breadcrumb || settings.filter !== false || settings.preview || settings.axis === "x";
  let watching;
  let palette;
  let described = "";
  const match = () => {
    const backdrop = readBackdrop(nav.floatsOver ?? element.parentElement ?? article);
    const colors = {
      "--_sn-page": hasOpaqueParts || nav.floatsOver ? backdrop.color : "",
      ...nav.floatsOver && getPalette(article, backdrop)
    };
    edits.setAttribute(element, "data-sn-scheme", backdrop.isDark ? "dark" : null);
    if (JSON.stringify(colors) === described) return;
    described = JSON.stringify(colors);
    palette?.close();
    const own = new Edits(palette = scope.child());
    for (const [name, value] of Object.entries(colors)) own.setStyle(element, name, value);
  };
  let host = null;
  const review = () => {
    if (!getWantedLayout(nav)) return;
    match();
    if (host === element.parentNode) return;
    host = element.parentNode;
    watching?.close();
    watchBackdrop(
      watching = scope.child(),
      nav.floatsOver ? article : element.parentElement ?? article,
      match
    );
    edits.setAttribute(element, "data-sn-firm", null);
    nav.quietly(
      () => edits.setAttribute(element, "data-sn-firm", findOutweighed(nav).join(" ") || null)
    );
  };
  nav.placed.listen(scope, review);
  scope.listen(windowOf(article), "load", () => {
    host = null;
    review();
  });
}

// src/nav/features/tooltips/index.ts
const LONG = 28;
const tooltips = { start: start$1 };
function start$1(nav, scope) {
  const titled = /* @__PURE__ */ new WeakSet();
  const setTitle = (link, isCut) => {
    if (link.hasAttribute("title") && !titled.has(link)) return;
    writeAttribute(link, "title", isCut ? link.textContent : null);
    titled[isCut ? "add" : "delete"](link);
  };
  const canBeCut = (link) => styleOf(link).textOverflow === "ellipsis";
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
    const link = isElement(target) && target.closest("a");
    if (link && canBeCut(link)) setTitle(link, link.scrollWidth > link.clientWidth);
  });
}

// src/nav/features/top-links/index.ts
const TOP = "top";
const topLinks = /* @__PURE__ */ (() => ({
  defaults: { topLinks: false },
  checks: { topLinks: either(flag, text) },
  labels: { topLink: "Back to top" },
  start
}))();
function start(nav, scope) {
  const { topLinks: option } = nav.settings;
  if (!option) return;
  const text = option === true ? nav.labels.topLink : option;
  let links = /* @__PURE__ */ new Map();
  const place = (headings) => {
    const href = createHrefMaker(nav.article)(TOP);
    const old = links;
    links = /* @__PURE__ */ new Map();
    for (const heading of headings) {
      const link = old.get(heading) ?? markLive(createElement(heading, "a", nav.classOf("top-link"), text));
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
  onLinkClick(scope, nav.article, (link, event) => {
    if (!nav.enabled || links.get(link.parentElement) !== link) return;
    event.preventDefault();
    void nav.navigator.go(null, { ...readTrip(link), fragment: TOP, focus: nav.article });
  });
}

// src/nav/features/index.ts
const features = [
  scheme,
  topLinks,
  highlight,
  fold,
  filter,
  longList,
  preview,
  breadcrumb,
  drawer,
  tooltips,
  placement,
  map,
  rail,
  progress,
  clicks,
  arrowKeys,
  address
];
function gather(kind) {
  return Object.assign({}, ...features.map((feature) => feature[kind]));
}

// src/nav/options.ts
const defaults = /* @__PURE__ */ (() => ({
  ...gather("defaults"),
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
  labels: {},
  onInit: null,
  onRender: null,
  onDestroy: null,
  onResetPos: null
}))();

// src/nav/settings.ts
const NAME = "scrollNav";
const shipped = /* @__PURE__ */ (() => ({ ...defaults }))();
function isItemList(value, ancestors = []) {
  if (!Array.isArray(value) || ancestors.includes(value)) return false;
  return value.every(
    (item) => isRecord(item) && typeof item.id === "string" && typeof item.text === "string" && (item.level === void 0 || Number.isFinite(item.level)) && (item.children == null || isItemList(item.children, [...ancestors, value]))
  );
}
function matching(takes, pattern) {
  return check(takes, (value) => typeof value === "string" && pattern.test(value));
}
const off = /* @__PURE__ */ (() => (oneOf(false)))();
const AUTO = {
  sections: "auto",
  wrap: false,
  pageIds: true,
  filter: 30,
  fold: "auto",
  rail: true,
  showTopLink: false,
  headlineText: "On this page"
};
const checks = /* @__PURE__ */ (() => ({
  ...gather("checks"),
  auto: flag,
  sections: selector,
  pageIds: flag,
  subSections: either(selector, listOf(selector), off),
  wrap: flag,
  sectionElem: matching("a tag name", /^[a-z][a-z\d-]*$/i),
  className: matching("a class name", /\S/),
  showHeadline: flag,
  headlineText: text,
  showTopLink: flag,
  topLinkText: text,
  insertTarget: element,
  insertLocation: oneOf("insertBefore", "insertAfter", "prependTo", "appendTo"),
  fixedMargin: amount,
  scrollOffset: amount,
  animated: flag,
  speed: speedCheck,
  easing: easingCheck,
  scrollToHash: flag,
  updateHistory: flag,
  container: container,
  axis: axis,
  strategy: strategyCheck,
  throttle: size,
  observe: flag,
  ignore: selector,
  items: check(
    "an array of { id, text }, with children or a level",
    (value) => isItemList(value)
  ),
  makeId: callback,
  renderLink: callback,
  labels: check(
    `an object with strings for any of ${Object.keys(gather("labels")).join(", ")}`,
    (value) => isRecord(value) && Object.values(value).every((text) => typeof text === "string")
  ),
  onInit: callback,
  onRender: callback,
  onDestroy: callback,
  onResetPos: callback
}))();
function resolveSettings(given, base = defaults, chosen = /* @__PURE__ */ new Set()) {
  const settings = resolveOptions(NAME, checks, base, given, shipped);
  for (const [name, value] of Object.entries(given ?? {}))
    if (value !== void 0) chosen.add(name);
  const imply = (isImplied, implied) => {
    for (const name of Object.keys(implied)) {
      if (chosen.has(name) || defaults[name] !== shipped[name]) continue;
      Object.assign(settings, { [name]: isImplied ? implied[name] : shipped[name] });
    }
  };
  imply(settings.auto, AUTO);
  imply(settings.auto && settings.insertTarget === null, { place: "float" });
  imply(settings.sections === "auto", { subSections: "auto" });
  return settings;
}
function getSelectors({ sections, subSections }) {
  return [sections, subSections || []].flat().map((it) => it === "auto" ? HEADINGS : it);
}
function isSwayedByWrappers(settings) {
  const structural = /[>+~]|:(first|last|nth|only|has)|(^|[\s,(])(section|div)\b/i;
  return structural.test([...getSelectors(settings), settings.ignore].join());
}

// src/nav/failure.ts
function reportFailure(scope, article, settings, cause, retry) {
  console.warn(`${NAME}: ${cause}, so there is no nav for`, article);
  const { observe, insertTarget, container } = settings;
  if (!observe) return;
  onResize(scope, [article], retry);
  const selector = [insertTarget, container].filter((it) => typeof it === "string").join();
  if (selector) watchContent(scope, rootOf(article), { selector }, retry);
}

// src/nav/sections/to-destination.ts
function toDestination({ list }, element) {
  const own = list.entries.find(({ marker, item }) => marker === element || item.element === element) ?? list.entries.find(({ item }) => item.id === element.id);
  if (own) return own.marker;
  const markers = list.entries.map(({ marker }) => marker);
  const isBefore = (index2) => Boolean(element.compareDocumentPosition(markers[index2]) & element.DOCUMENT_POSITION_PRECEDING);
  const index = searchLast(markers.length, isBefore);
  const [previous, next] = [markers[index], markers[index + 1]];
  if (previous?.matches(HEADINGS) && previous.contains(element)) return previous;
  if (!next || !(element.contains(next) || element.matches("a:empty, span:empty"))) return element;
  const between = element.ownerDocument.createRange();
  between.setStartBefore(element);
  between.setEndBefore(next);
  return between.toString().trim() ? element : next;
}

// src/nav/nav.ts
class Nav {
  article;
  settings;
  labels;
  /** The `<nav>`. */
  element;
  wrapper;
  list;
  tracker;
  navigator;
  offset;
  emit;
  /** Any edit inside the article goes through this. */
  quietly;
  /** What each feature leaves for a nav that is built in this one's place. */
  handover;
  /** Sent when the list has been drawn or has changed, before the tracker's next update. */
  rendered = new Signal();
  /** Sent when `active` has changed, or its place in the list may have. */
  activeChanged = new Signal();
  /** Sent when a feature has changed which rows show, or where. */
  rowsMoved = new Signal();
  /** Sent with rows that a filter is about to show, and with `null` when it is cleared. */
  filtered = new Signal();
  /** Sent when the nav has been fitted to the page again. */
  placed = new Signal();
  /** Sent when a journey is about to start. */
  leaving = new Signal();
  enabledChanged = new Signal();
  /** Sent by `foldAll` and `unfoldAll`. */
  foldRequested = new Signal();
  /** The deepest lit entry. It is the tracker's pick, unless a handler has prevented that. */
  active = null;
  enabled = true;
  /** The latest reading of the article. */
  plan;
  /** Whether a change in the nav's height could move the text. */
  isAboveText = true;
  /** While the nav floats, the box of the page that it is seen against. */
  floatsOver = null;
  #scope;
  #sections;
  /** Holds the class of the section last gone to. */
  #visit = null;
  constructor(scope, sections, settings, context) {
    const { article } = sections;
    const { className, headlineText } = settings;
    this.article = article;
    this.settings = settings;
    this.labels = { ...gather("labels"), ...settings.labels };
    this.emit = context.emit;
    this.handover = context.handover;
    this.plan = context.plan;
    this.quietly = sections.quietly;
    this.#scope = scope;
    this.#sections = sections;
    this.element = sections.navElement = markLive(createElement(article, "nav", className));
    this.wrapper = this.element.appendChild(createPart(this, "div", "wrapper"));
    this.list = new List(article, settings);
    this.element.setAttribute("role", "navigation");
    if (headlineText) this.element.setAttribute("aria-label", headlineText);
    if (settings.showHeadline)
      this.wrapper.append(createElement(article, "span", this.classOf("heading"), headlineText));
    this.wrapper.append(this.list.element);
    scope.defer(() => {
      this.element.remove();
      sections.navElement = null;
      sections.forget();
    });
    this.tracker = new Tracker(scope, {
      findScroller: () => findScroller(article, settings.axis, settings.container),
      content: article,
      getOffset: (marker) => this.offset.get(marker),
      rule: toRule(settings.strategy, (index) => this.#describe(this.tracker.boxed[index])),
      throttle: settings.throttle
    });
    this.offset = new OffsetLine(this, scope);
    this.navigator = new Navigator(scope, this.tracker, {
      near: article,
      holds: (element) => this.enabled && this.holds(element),
      getMotion: () => ({ ...settings, speed: settings.animated ? settings.speed : 0 }),
      toDestination: (element) => toDestination(this, element),
      onLeave: (target) => this.#leave(target),
      getOffset: (target) => this.offset.aimAt(target),
      isExempt: (event) => this.#startsJourney(event)
    });
    this.tracker.measured.listen(scope, () => this.#draw(sections.getListed(this.tracker)), "list");
    for (const feature of features) feature.start?.(this, scope);
  }
  /** Whether the nav, or what it was placed by, has left the page. */
  get isOrphaned() {
    return !(this.floatsOver ? this.element : this.plan.target).isConnected;
  }
  /** Takes on the article's sections as they now are. */
  update(plan) {
    const sections = this.#sections;
    const isFirst = this.list.entries.length === 0;
    this.plan = plan;
    sections.anchor(plan.found);
    if (isFirst && !this.#scope.closed) this.#draw(sections.all);
    this.tracker.setMarkers(sections.all.map(({ marker }) => marker));
  }
  /** The full name of one of the nav's classes, such as `scroll-nav__item` for `item`. */
  classOf(part) {
    return classOf(this.settings, part);
  }
  setEnabled(isEnabled) {
    if (this.enabled === isEnabled) return;
    this.enabled = isEnabled;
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
    const render = () => this.list.render(listed === all ? nest(all) : nestInOrder(all, listed));
    if (this.#sections.show(listed, render)) this.rendered.send();
  }
  #leave(target) {
    this.leaving.send();
    const section = this.list.entryOf(target)?.item.element;
    this.quietly(() => {
      this.#visit?.close();
      this.#visit = this.#scope.child();
      if (!section || section === this.article) return;
      new Edits(this.#visit).toggleClass(section, this.classOf("focused-section"), true);
    });
  }
  /** If such an event ended the journey under way, the section being passed would flash. */
  #startsJourney(event) {
    const isPress = event.type === "mousedown" || event.pointerType === "mouse";
    const [target] = event.composedPath();
    if (isPress) return isElement(target) && this.element.contains(target.closest("a"));
    return this.settings.arrowKeys && getDirection(event, this.tracker.scroller) !== null;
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

// src/nav/sections/anchors.ts
function getCustomId({ makeId }, found, index) {
  const { start, text, isLead } = found[index];
  if (!makeId || isLead) return "";
  const headingIndex = found[0].isLead ? index - 1 : index;
  return guard(() => String(makeId(text, start, headingIndex) ?? "")) ?? "";
}
function getBareId(settings, found, index) {
  const { start, isLead } = found[index];
  return isLead ? "scrollNav-top" : getCustomId(settings, found, index) || slugOf(start);
}
function getBareElement(article, { start, isLead }) {
  return isLead ? article : start;
}
function getOwnIds(article, settings, found) {
  const pageIds = settings.pageIds && !settings.items ? findPageIds(article, found) : null;
  return found.map(
    (it, index) => pageIds && !it.isLead ? pageIds[index] : getBareElement(article, it).id
  );
}
function anchorToHeadings(scope, article, settings) {
  const ids = new LentIds(scope);
  const addAnchor = (heading) => {
    const anchor = markLive(createElement(heading, "span", classOf(settings, "anchor")));
    anchor.style.position = "absolute";
    heading.prepend(anchor);
    scope.defer(() => anchor.remove());
    return anchor;
  };
  return {
    anchor(found) {
      const own = getOwnIds(article, settings, found);
      const elements = found.map((it) => getBareElement(article, it));
      const holders = elements.map((it, index) => own[index] ? null : it.id ? addAnchor(it) : it);
      const needy = [...holders.keys()].filter((index) => holders[index]);
      ids.lend(
        needy.flatMap((index) => holders[index] ?? []),
        (_, at) => getBareId(settings, found, needy[at])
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

// src/nav/sections/find-sections.ts
const NOT_CONTENT = "script, style, template, link, meta, noscript, [hidden], a:empty, span:empty";
const PLAIN_HOLDER = "div, section, article, main, header, form";
function findSections(article, settings, ours) {
  if (settings.items) return findItems(article, settings.items);
  const headings = findHeadings(article, settings);
  const found = headings.map(({ element, text, level }) => ({
    start: element,
    isLead: false,
    text,
    level
  }));
  const first = headings.find(({ level }) => level === 1);
  const lead = settings.showTopLink && first && findLead(article, first.element, ours);
  if (lead) found.unshift({ start: lead, isLead: true, text: settings.topLinkText, level: 1 });
  return found;
}
function findHeadings(article, settings) {
  const { sections, subSections, ignore } = settings;
  if (sections !== "auto" && subSections !== "auto")
    return readHeadings(article, getSelectors(settings), ignore);
  const ignored = new Set(queryAll(article, ["[data-nav-ignore]", ignore ?? []].flat().join()));
  const content = findContentHeadings(article);
  const counted = content.filter(
    (it) => isDisplayed(it, article) && !(ignored.size > 0 && lineageOf(it).some((box) => ignored.has(box)))
  );
  const levels = pickLevels(counted);
  const top = sections === "auto" ? levels[0] : queryAll(article, sections)[0]?.localName;
  if (!top) return [];
  const deeper = subSections === "auto" ? levels.filter((it) => it > top).slice(0, 2) : subSections || [];
  const selectors = [sections === "auto" ? top : sections, deeper].flat();
  const isContent = new Set(content);
  return readHeadings(article, selectors, ignore).filter(
    ({ element }) => isContent.has(element) || !element.matches(HEADINGS)
  );
}
function findLead(parent, heading, ours) {
  for (let node = parent.firstChild; node && node !== heading; node = node.nextSibling) {
    if (!isElement(node)) {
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
  assertWithinLimit(flat.length);
  const found = /* @__PURE__ */ new Map();
  for (const { id, text, level } of flat) {
    const start = findById(id, article);
    if (start?.id && !found.has(start)) found.set(start, { start, isLead: false, text, level });
  }
  return [...found.values()];
}

// src/nav/sections/plan.ts
function makePlan(article, settings, ours) {
  const { insertTarget, container, items } = settings;
  const target = insertTarget === null ? article : findElement(insertTarget, article);
  if (!target) return `found no insertTarget ${describe(insertTarget)}`;
  if (container !== null && !resolveContainer(container, article)) {
    return `found no container ${describe(container)}`;
  }
  let found;
  try {
    found = findSections(article, settings, ours);
  } catch (error) {
    if (error instanceof RangeError) return error.message;
    throw error;
  }
  const shows = ({ start, isLead }) => !isLead && isElement(start) && isDisplayed(start, article) && !isInOverlay(start, article);
  if (found.some(shows)) return { found, target };
  return items ? "found no element for any of the items" : `found no headings that match "${getSelectors(settings).join(", ")}"`;
}

// src/nav/sections/arrange-wrappers.ts
function arrange(wrappers, around) {
  const opened = /* @__PURE__ */ new Map();
  const ranks = /* @__PURE__ */ new Map();
  const holders = /* @__PURE__ */ new Map();
  for (const wrapper of wrappers) {
    const { element, start, level } = wrapper;
    opened.set(start, [...opened.get(start) ?? [], wrapper]);
    let holder = start.parentNode;
    while (around.isWrapper(holder)) holder = holder.parentNode;
    holders.set(holder, (holders.get(holder) ?? true) && around.keepsState(element));
    for (let node = start; node !== around.article; node = node.parentNode) {
      ranks.set(node, Math.min(level, ranks.get(node) ?? level));
    }
  }
  for (const [holder, keepsState] of holders) {
    const leadingNav = around.isNav(holder.firstChild) ? holder.firstChild : null;
    const open = [{ level: 0, fill: createFiller(holder, leadingNav, keepsState) }];
    for (const node of contentOf(holder, around)) {
      if (around.isNav(node) && (leadingNav || node === holder.lastChild)) continue;
      while (open[open.length - 1].level >= (ranks.get(node) ?? Infinity)) open.pop();
      for (const { element, level } of opened.get(node) ?? []) {
        open[open.length - 1].fill(element);
        open.push({ level, fill: createFiller(element, null, keepsState) });
      }
      open[open.length - 1].fill(node);
    }
  }
}
function contentOf(parent, around, content = []) {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (around.isWrapper(node)) contentOf(node, around, content);
    else content.push(node);
  }
  return content;
}

// src/nav/sections/boxless-wrappers.ts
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
    if (!isDrawn(holder)) return false;
    const { display, flexDirection, gridTemplateColumns } = styleOf(holder);
    if (holder !== article) return /flex|grid/.test(display);
    if (display.endsWith("grid")) return !gridTemplateColumns.includes(" ");
    return display.endsWith("flex") && flexDirection === "column";
  };
  return ({ element, start }) => {
    if (element.isConnected) return false;
    let holder = start.parentElement ?? article;
    while (isWrapper(holder)) holder = holder.parentElement ?? article;
    if (!answers.has(holder)) answers.set(holder, laysOut(holder));
    return answers.get(holder) ?? false;
  };
}
function isStyledBox(wrapper) {
  const { display, backgroundColor } = styleOf(wrapper);
  return display !== "block" || backgroundColor !== "rgba(0, 0, 0, 0)" || sumLengths(wrapper, ...BOX_STYLES) > 0;
}

// src/nav/sections/keep-state.ts
const MAY_SCROLL = `:not(a, span, p, li, tr, td, em, strong, b, i, br, img, code, ${HEADINGS}), pre > code`;
function keepingState(article, moves) {
  const restores = [...noteTopLayer(article), ...noteScrolling(article)];
  const restoreSelection = noteSelection(article);
  keepingFocus(article, () => {
    moves();
    for (const restore of restores) restore();
  });
  restoreSelection?.();
}
function noteSelection(article) {
  const selection = article.ownerDocument.getSelection();
  if (!selection?.rangeCount || rootOf(article).activeElement?.matches("input, textarea")) return;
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
  if (!isDrawn(element)) return false;
  return styleOf(element).overflow !== "visible" || element.matches("input, select");
}
function noteScrolling(article) {
  return [...article.querySelectorAll(MAY_SCROLL)].filter((element) => canScroll(element) && (element.scrollTop || element.scrollLeft)).map((element) => {
    const { scrollTop: top, scrollLeft: left } = element;
    return () => element.scrollTo({ top, left, behavior: "instant" });
  });
}
function noteTopLayer(article) {
  return [...article.querySelectorAll("dialog, [popover]")].filter(isOnTop).map((element) => () => {
    if (isOnTop(element)) return void 0;
    if (!element.showModal) return showOnTop(element);
    element.removeAttribute("open");
    return element.showModal();
  });
}

// src/nav/sections/wrappers.ts
const owners = /* @__PURE__ */ (() => (shared("wrappers", () => /* @__PURE__ */ new WeakMap())))();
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
    scope.defer(() => this.anchor([]));
  }
  isWrapper(node) {
    return owners().get(node) === this;
  }
  lift() {
    const keepsState = this.#findDrawn();
    keepingState(this.#article, () => {
      for (const { element } of this.#wrappers.values()) dissolve(element, keepsState(element));
    });
  }
  anchor(found) {
    const keepsState = this.#findDrawn();
    const old = this.#wrappers;
    this.#wrappers = /* @__PURE__ */ new Map();
    const wrappers = found.map(({ start, isLead, level }) => {
      const key = isLead ? this.#article : start;
      const known = old.get(key);
      const element = known?.level === level ? known.element : this.#create(level);
      if (element === known?.element) old.delete(key);
      const wrapper = { element, start: this.#withOthersWrappers(start), level };
      this.#wrappers.set(key, wrapper);
      return wrapper;
    });
    const isWrapper = (node) => this.isWrapper(node);
    const inLayouts = wrappers.filter(createLayoutTest(this.#article, isWrapper));
    keepingState(this.#article, () => {
      for (const { element } of old.values()) dissolve(element, keepsState(element));
      arrange(wrappers, { article: this.#article, isNav: this.#isNav, isWrapper, keepsState });
    });
    const ids = this.#name(found, wrappers);
    for (const { element } of inLayouts.filter(({ element: element2 }) => !isStyledBox(element2))) {
      element.style.display = "contents";
    }
    const pageIds = this.#settings.pageIds ? findPageIds(this.#article, found, isWrapper) : [];
    return found.map(({ start, isLead, text, level }, index) => {
      const { element } = wrappers[index];
      const id = pageIds[index] || ids[index];
      return { marker: isLead ? element : start, element, id, isLead, text, level };
    });
  }
  #create(level) {
    const settings = this.#settings;
    const [tag, part] = level === 1 ? [settings.sectionElem, "section"] : ["div", "sub-section"];
    const element = createElement(this.#article, tag);
    element.id = "";
    element.className = classOf(settings, part);
    owners().set(element, this);
    return markLive(element);
  }
  /** Asks about every wrapper before anything moves, and returns the answers. A new one counts as drawn. */
  #findDrawn() {
    const elements = [...this.#wrappers.values()].map(({ element }) => element);
    const undrawn = new Set(
      elements.filter((it) => it.isConnected && !isDrawn(it.firstElementChild ?? it))
    );
    return (wrapper) => !undrawn.has(wrapper);
  }
  /** Another nav's wrapper goes along with the heading that opens it. */
  #withOthersWrappers(start) {
    const parent = start.parentNode;
    const opensOthers = parent.firstChild === start && owners().has(parent) && !this.isWrapper(parent);
    return opensOthers && parent !== this.#article ? this.#withOthersWrappers(parent) : start;
  }
  /** Numbers wrappers by their place: `scrollNav-2`, `scrollNav-2-1`. Readers bookmark these. */
  #name(found, wrappers) {
    const takeId = createFreeIds(this.#article, (holder) => this.isWrapper(holder));
    const open = [
      { level: 0, id: this.#prefix, count: 0 },
      { level: 1, id: `${this.#prefix}-0`, count: 0 }
    ];
    const ids = wrappers.map(({ level }, index) => {
      while (open[open.length - 1].level >= level) open.pop();
      const parent = open[open.length - 1];
      const id = `${parent.id}-${++parent.count}`;
      open.push({ level, id, count: 0 });
      return takeId(getCustomId(this.#settings, found, index) || id);
    });
    wrappers.forEach(({ element }, index) => writeAttribute(element, "id", ids[index]));
    return ids;
  }
}
function findFreePrefix(article) {
  for (let number = 1; ; number++) {
    const prefix = number === 1 ? "scrollNav" : `scrollNav${number}`;
    if (!rootOf(article).getElementById(`${prefix}-1`)) return prefix;
  }
}

// src/nav/sections/sections.ts
const ANCHORING = ["wrap", "items", "sectionElem", "className", "makeId", "pageIds"];
class Sections extends LiveOutline {
  article;
  /** In document order, shown or not. */
  all = [];
  /** The nav that lists them, while there is one. It is no part of the article's content. */
  navElement = null;
  #scope;
  #onChange;
  #settings;
  #watching;
  #anchoring = null;
  #anchors = null;
  #markers = /* @__PURE__ */ new Set();
  #isNav = (node) => node !== null && node === this.navElement;
  constructor(scope, article, settings, onChange) {
    super(({ marker, element, id, text, level }) => [marker, element, id, text, level]);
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
  /** Reads the article, and says what to build or why nothing can be. */
  plan() {
    this.quietly(() => {
      removeLeftovers(this.article, this.#settings);
      if (isSwayedByWrappers(this.#settings)) this.#anchors?.lift?.();
    });
    return makePlan(this.article, this.#settings, {
      isNav: this.#isNav,
      isWrapper: (node) => this.#anchors?.isWrapper(node) ?? false
    });
  }
  /** Call before the nav's scope is made, so that the nav is gone by the time that the wrappers go. */
  prepare() {
    return this.#anchors ??= this.#createAnchors();
  }
  /** Gives each section its id, and its wrapper if it is to have one. */
  anchor(found) {
    const { article } = this;
    this.quietly(() => this.all = this.prepare().anchor(found));
    if (article.querySelector(OVERLAYS))
      this.all = this.all.filter(({ marker }) => !isInOverlay(marker, article));
    if (!this.#settings.observe) {
      askIfFew(this.all.map(({ marker }) => marker));
      this.all = this.all.filter(({ marker }) => isDisplayed(marker, article));
    }
    this.#markers = new Set(this.all.map(({ marker }) => marker));
  }
  /** The sections to list, in the order in which a tracker has found them on the screen. */
  getListed({ ordered, boxed }) {
    const { all } = this;
    if (boxed.length === all.length && all.every(({ marker }, i) => marker === boxed[i]))
      return all;
    const byMarker = new Map(all.map((section) => [section.marker, section]));
    const shown = new Set(boxed);
    return ordered.filter((it) => shown.has(it) || !this.#settings.observe || isDisplayed(it, this.article)).flatMap((marker) => byMarker.get(marker) ?? []);
  }
  /** Takes the wrappers and the ids out of the article. */
  release() {
    this.quietly(() => this.#anchoring?.close());
    this.#anchors = null;
  }
  #createAnchors() {
    const scope = this.#anchoring = this.#scope.child();
    const settings = this.#settings;
    return settings.wrap && !settings.items ? new Wrappers(scope, this.article, settings, this.#isNav) : anchorToHeadings(scope, this.article, settings);
  }
  #watch() {
    const scope = this.#scope.child();
    const settings = this.#settings;
    const swayed = isSwayedByWrappers(settings) ? [HEADINGS] : [];
    const watch = {
      selector: settings.items ? "[id]" : [...getSelectors(settings), ...swayed].join(),
      isKnown: (element) => this.#markers.has(element),
      isOurs: (element) => this.navElement?.contains(element) ?? false
    };
    if (settings.observe) this.watch(scope, [this.article], watch, this.#onChange);
    return scope;
  }
}

// src/nav/reconfigure.ts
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
  const focus = rootOf(old.element).activeElement;
  const focused = old.list.entries.find(({ link }) => link === focus)?.marker;
  return (nav) => {
    if (destination?.isConnected) void nav.navigator.go(destination);
    nav.list.entryOf(focused)?.link.focus({ preventScroll: true });
  };
}

// src/nav/scroll-nav.ts
const instances = /* @__PURE__ */ (() => (shared("navs", () => /* @__PURE__ */ new WeakMap())))();
const connected = /* @__PURE__ */ (() => (shared("connectedNavs", () => /* @__PURE__ */ new Set())))();
const relays = /* @__PURE__ */ (() => (shared("relays", () => /* @__PURE__ */ new Map())))();
class ScrollNav {
  /** The article. */
  element;
  #scope = new Scope();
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
  #isEnabled = true;
  #isRebuilding = false;
  #hasInitialised = false;
  #hasRendered = false;
  constructor(article, options) {
    this.element = article;
    this.#settings = resolveSettings(options, void 0, this.#chosen);
  }
  /** An element's instance, if it has one. */
  static of(article) {
    return instances().get(article);
  }
  /** Gives an article a nav. If it has one, that takes the options instead. */
  static create(article, options) {
    const existing = instances().get(article);
    if (existing) {
      if (options !== void 0) existing.option(options);
      return existing;
    }
    const instance = new ScrollNav(article, options);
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
    this.#nav?.tracker.refresh();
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
    return this.#nav?.active?.item ?? null;
  }
  /** The top-level items. */
  outline() {
    return [...this.#nav?.list.outline ?? []];
  }
  /** Goes to an id or an element. Resolves to `true` on arrival, `false` if interrupted or not found. */
  scrollTo(target) {
    if (typeof target !== "string" && !element.accepts(target)) {
      throw new TypeError(
        `${NAME}: scrollTo got ${describe(target)}, but takes an id or an element.`
      );
    }
    const nav = this.#nav;
    const element$1 = typeof target === "string" ? findById(target, this.element) : findElement(target, this.element);
    return nav && element$1 ? nav.navigator.go(element$1) : Promise.resolve(false);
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
    this.#nav?.foldRequested.send(true);
  }
  unfoldAll() {
    this.#nav?.foldRequested.send(false);
  }
  #start() {
    this.#checkConnection = whileConnected(this.#scope, this.element, (scope) => {
      this.#stay = {
        scope,
        sections: new Sections(scope, this.element, this.#settings, () => this.#sync())
      };
      connected().add(this);
      scope.defer(() => {
        this.#stay = null;
        connected().delete(this);
      });
      this.#setBodyHook("sn-loading");
      if (!this.#hasInitialised) {
        this.#hasInitialised = true;
        this.#callHook("onInit");
      }
      this.#sync();
    });
  }
  /** Reads the article again, and makes, updates or removes the nav to match. */
  #sync() {
    if (!this.#stay || this.#stay.scope.closed) return;
    const { scope: stay, sections } = this.#stay;
    const settings = this.#settings;
    const plan = sections.plan();
    if (plan === this.#failure) return;
    if (this.#nav && typeof plan !== "string") return this.#nav.update(plan);
    const wasAtAnchor = !this.#hasRendered && isAtFragment(this.element);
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
      plan
    });
    if (settings.observe) onResize(scope, [nav.element], () => nav.isOrphaned && this.#sync());
    nav.update(plan);
    if (scope.closed) return;
    if (!this.#hasRendered && settings.scrollToHash) nav.navigator.followDeepLink(wasAtAnchor);
    this.#hasRendered = true;
    nav.setEnabled(this.#isEnabled);
    this.#callHook("onRender");
  }
  #endAttempt() {
    this.#stay?.sections.quietly(() => this.#attempt?.close());
  }
  #setBodyHook(hook) {
    if (this.#stay) setBodyHook(this.#stay.scope, this.element.ownerDocument.body, hook);
  }
  #configure(given) {
    const next = resolveSettings(given, this.#settings, this.#chosen);
    const old = this.#nav;
    if (old && !needsRebuild(this.#settings, next, given ?? {})) {
      Object.assign(this.#settings, next);
      return old.tracker.refresh();
    }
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
    this.#nav?.setEnabled(isEnabled);
  }
  #step(direction) {
    const entry = this.#nav?.findNeighbour(direction);
    return entry ? this.scrollTo(entry.marker) : Promise.resolve(false);
  }
  #callHook(name) {
    guard(() => this.#settings[name]?.call(this.element));
  }
  #emit(type, entry) {
    if (this.#isRebuilding) return true;
    const init = { bubbles: true, cancelable: type.endsWith("ing"), detail: entry?.item ?? null };
    let isAllowed = this.element.dispatchEvent(new CustomEvent(`scrollnav:${type}`, init));
    for (const relay of relays().values()) {
      if (guard(() => relay(this, type, entry?.item.element, entry?.link)) === false)
        isAllowed = false;
    }
    return isAllowed;
  }
}
function createScrollNav(article, options) {
  const element$1 = element.accepts(article) ? findElement(article, document.documentElement) : null;
  if (!isElement(element$1)) {
    throw new TypeError(
      `${NAME}: got ${describe(article)} as the article, but takes an element in the page.`
    );
  }
  return ScrollNav.create(element$1, options);
}

// src/nav/sections/read-outline.ts
function readOutline(article, options) {
  const settings = { ...resolveSettings(options), showTopLink: false };
  const found = findSections(article, settings);
  const takeId = createFreeIds(article);
  const own = getOwnIds(article, settings, found);
  const items = found.map((it, index) => {
    const id = own[index] || takeId(getBareId(settings, found, index));
    return { id, text: it.text, level: it.level, element: getBareElement(article, it) };
  });
  askIfFew(items.map(({ element }) => element));
  const toItems = (branches, level) => branches.map(({ value, children }) => ({
    ...value,
    level,
    children: toItems(children, level + 1)
  }));
  const listed = items.filter(
    ({ element }) => isDisplayed(element, article) && !isInOverlay(element, article)
  );
  return toItems(nest(listed), 1);
}

export { NAME, ScrollNav, checks, connected, createScrollNav, defaults, findSections, readOutline, relays, resolveSettings };
