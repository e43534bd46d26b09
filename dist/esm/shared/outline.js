/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
import { parseUrl, windowOf, toWellFormed, rootOf, remembered, isElement, styleOf, keepLetters, queryAll, lineageOf, isPlainAscii, writeAttribute, clamp, isCssSelector, nextFrame, createElement, textsIn } from './support.js';
import { FEW, isDrawn } from './viewport.js';

// src/outline/nest.ts
function nest(values) {
  const roots = [];
  const open = [];
  for (const value of values) {
    while (open.length > 0 && open[open.length - 1].value.level >= value.level) open.pop();
    const branch = { value, children: [] };
    (open.at(-1)?.children ?? roots).push(branch);
    open.push(branch);
  }
  return roots;
}
function nestInOrder(values, order) {
  const ranks = new Map(order.map((value, index) => [value, index]));
  const rankOf = ({ value }) => ranks.get(value) ?? 0;
  const sort = (branches) => {
    for (const { children } of branches) sort(children);
    return branches.sort((a, b) => rankOf(a) - rankOf(b));
  };
  return sort(nest(values.filter((value) => ranks.has(value))));
}

// src/outline/fragments.ts
function withoutFragment(url) {
  return url.split("#", 1)[0];
}
function decode(fragment) {
  return fragment.replace(/(%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}
function findByName(fragment, near) {
  if (!fragment) return null;
  const page = near.ownerDocument;
  const find = (name) => rootOf(near).getElementById(name) ?? page.getElementById(name) ?? [...page.getElementsByName(name)].find((element) => element.localName === "a");
  return find(fragment) ?? find(decode(fragment)) ?? null;
}
const ROUTE = /^[/!]/;
const IN_ROUTE = /^([/!].*)(?:\?id=|#)(.*)/;
function getRoute(near) {
  const fragment = windowOf(near).location.hash.slice(1);
  if (!ROUTE.test(fragment) || findByName(fragment, near)) return "";
  const [, route, id] = IN_ROUTE.exec(fragment) ?? [];
  return findByName(id, near) ? route : fragment;
}
function getPage(near) {
  return getAddress(windowOf(near), getRoute(near));
}
function findByFragment(fragment, near) {
  const [, route, id] = IN_ROUTE.exec(fragment) ?? [];
  return findByName(fragment, near) ?? (id && route === getRoute(near) ? findByName(id, near) : null);
}
function getFragment(href, near) {
  const address = href?.trim() ?? "";
  const mark = address.indexOf("#");
  if (mark < 0) return null;
  const isThisPage = mark === 0 || withoutFragment(parseUrl(address, near.baseURI)?.href ?? "") === withoutFragment(near.ownerDocument.URL);
  return isThisPage ? address.slice(mark + 1) : null;
}
function findLinkTarget(link, href = link.getAttribute("href")) {
  return findByFragment(getFragment(href, link) ?? "", link);
}
function toFragment(id) {
  const isAmbiguous = id.includes("%") && /[^!-~]|["<>`]/.test(id);
  return isAmbiguous ? encodeURIComponent(toWellFormed(id)) : id;
}
function getAddress(view, fragment) {
  return withoutFragment(view.location.href) + (fragment && `#${fragment}`);
}
function createHrefMaker(near) {
  const hasBase = near.ownerDocument.querySelector("base[href]") !== null;
  const page = hasBase ? getAddress(windowOf(near), "") : "";
  const route = getRoute(near);
  const separator = route && (route.includes("?") ? "#" : "?id=");
  return (id) => `${page}#${route}${separator}${toFragment(id)}`;
}
function findById(id, near) {
  return findByFragment(id, near) ?? findByFragment(id.replace(/^#/, ""), near);
}
function findAnchor(near, hash = windowOf(near).location.hash) {
  return findByFragment(hash.slice(1), near);
}

// src/outline/label.ts
const UNSPOKEN = 'script, style, template, noscript, rt, rp, annotation, annotation-xml, desc, [aria-hidden="true"], [hidden], [data-nav-ignore], [class*="top-link"], .MathJax_Preview';
const NAMED$1 = "[aria-label], [aria-labelledby], img";
const PERMALINK_CLASS = /anchor|permalink|(hash|head(er|ing))-?link/i;
const getLabel = /* @__PURE__ */ (() => (remembered((heading) => read(heading, true))))();
const getPlainText = /* @__PURE__ */ (() => (remembered((heading) => read(heading, false))))();
function tidy(text) {
  return text.replace(/\u200b/g, "").replace(/\s+/g, " ").trim();
}
function read(heading, styled) {
  const isBare = !heading.firstElementChild && !heading.shadowRoot && !heading.matches(NAMED$1);
  if (isBare) return tidy(heading.textContent);
  const spoken = (permalinks) => tidy(readElement(heading, { styled, permalinks }));
  const text = spoken(false);
  if (text) return text;
  const whole = spoken(true);
  return isMark(whole) ? "" : whole;
}
function readElement(element, reading) {
  const name = getAssignedName(element);
  if (name) return name;
  if (element.localName === "img") return element.getAttribute("alt") ?? "";
  let text = "";
  for (const node of partsOf(element)) text += readNode(node, reading);
  return text;
}
function partsOf(element) {
  const slotted = element.localName === "slot" ? element.assignedNodes() : [];
  return slotted.length > 0 ? slotted : (element.shadowRoot ?? element).childNodes;
}
function readPart(node, permalinks) {
  return readNode(node, { styled: true, permalinks });
}
function readNode(node, reading) {
  if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? node.data : "";
  if (node.localName === "br") return " ";
  const isWhole = reading.permalinks && node.matches('a[href^="#"][aria-hidden]');
  if (node.matches(UNSPOKEN) && !isWhole) return "";
  if (isPermalink(node) && (!reading.permalinks || isMark(getWords(node)))) return "";
  if (reading.styled && isEditLink(node)) return "";
  const { display = "", visibility = "" } = reading.styled ? styleOf(node) : {};
  if (display === "none" && node.localName !== "title") return "";
  if (visibility === "hidden" && styleOf(node.parentElement ?? node).visibility !== "hidden")
    return "";
  const text = readElement(node, reading);
  const isBlock = /^(block|flex|grid)$/.test(display) && !node.closest("svg, math");
  return isBlock ? ` ${text} ` : text;
}
function getAssignedName(element) {
  const labels = element.getAttribute("aria-labelledby")?.split(/\s+/);
  const named = labels?.map((id) => rootOf(element).getElementById(id)?.textContent ?? "").join(" ");
  return named?.trim() || element.getAttribute("aria-label")?.trim();
}
function isMark(text) {
  return !keepLetters(text);
}
function getWords(node) {
  if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? node.data : "";
  if (node.localName === "svg") return "";
  return node.getAttribute("alt") ?? [...node.childNodes].map(getWords).join("");
}
function isEditLink(element) {
  const link = element.previousSibling && element.querySelector('a[href]:not([href^="#"])');
  const isLast = !!link && !element.nextSibling?.textContent?.trim();
  return isLast && /^\[.+\]$/s.test(element.textContent.trim());
}
function isPermalink(element) {
  if (!element.matches('a[href*="#"], button')) return false;
  const words = getWords(element).trim();
  return isMark(words) || /^permalink$/i.test(words) || PERMALINK_CLASS.test(element.className);
}

// src/outline/headings.ts
const HEADINGS = "h1, h2, h3, h4, h5, h6";
const MAX_HEADINGS = 5e4;
function assertWithinLimit(count) {
  if (count <= MAX_HEADINGS) return;
  const format = (number) => number.toLocaleString("en");
  throw new RangeError(`found ${format(count)} headings, and the limit is ${format(MAX_HEADINGS)}`);
}
function createIgnoreTest(root, ignore) {
  const holders = new Set(queryAll(root, ["[data-nav-ignore]", ignore || []].flat().join()));
  return (heading) => holders.size > 0 && lineageOf(heading).some((it) => holders.has(it));
}
function readHeadings(root, selectors, ignore, isLeftOut) {
  const elements = queryAll(root, selectors.join());
  assertWithinLimit(elements.length);
  const isIgnored = createIgnoreTest(root, ignore);
  const levels = /* @__PURE__ */ new Map();
  for (let level = selectors.length - 1; level > 0; level--) {
    for (const element of queryAll(root, selectors[level - 1])) levels.set(element, level);
  }
  const readLabel = (heading) => elements.length > FEW && heading.firstElementChild && !isDrawn(heading) ? getPlainText(heading) : getLabel(heading);
  const headings = [];
  for (const element of elements) {
    if (isIgnored(element) || isLeftOut?.(element)) continue;
    const text = tidy(element.getAttribute("data-nav-label") ?? "") || readLabel(element);
    const level = levels.get(element) ?? selectors.length;
    if (text) headings.push({ element, text, level });
  }
  return headings;
}

// src/outline/slug.ts
const DROPPED = /[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu;
function slugify(text) {
  const dropped = isPlainAscii(text) ? /[^\w -]/g : DROPPED;
  return text.toLowerCase().replace(dropped, "").replaceAll(" ", "-");
}
function createIdSource(isTaken) {
  const repeats = /* @__PURE__ */ new Map();
  return (wanted) => {
    let id = wanted;
    while (repeats.has(id) || isTaken(id)) {
      const count = (repeats.get(wanted) ?? 0) + 1;
      repeats.set(wanted, count);
      id = `${wanted}-${count}`;
    }
    repeats.set(id, 0);
    return id;
  };
}

// src/outline/ids.ts
function slugOf(heading) {
  return slugify(getPlainText(heading)) || "section";
}
function createFreeIds(near, mayGiveUp) {
  const root = rootOf(near);
  return createIdSource((id) => {
    const holder = root.getElementById(id);
    return holder !== null && !mayGiveUp?.(holder);
  });
}
class LentIds {
  #loans = /* @__PURE__ */ new Map();
  /** The page that they were lent on. */
  #page = "";
  constructor(scope) {
    scope.defer(() => this.#recallAll());
  }
  /**
   * A router may keep a heading and give it the next page's text. Then all ids are taken back, to be
   * lent as on a fresh load. The address alone is no sign, since it may change before the text.
   */
  followPage(near) {
    const page = getPage(near);
    if (page === this.#page) return;
    const loans = [...this.#loans];
    if (loans.some(([it, { text }]) => !it.isConnected || it.textContent !== text))
      this.#recallAll();
    if (this.#loans.size === 0) this.#page = page;
  }
  /** Makes sure that each element has an id. An author's is kept. */
  lend(elements, wish = slugOf) {
    if (elements.length > 0) this.followPage(elements[0]);
    for (const element of this.#loans.keys()) if (!element.isConnected) this.#recall(element);
    if (elements.length === 0) return;
    const takeId = createFreeIds(elements[0]);
    elements.forEach((element, index) => {
      if (element.id) return;
      const id = takeId(wish(element, index));
      this.#loans.set(element, {
        id,
        original: element.getAttribute("id"),
        text: element.textContent
      });
      element.id = id;
    });
  }
  #recallAll() {
    for (const element of this.#loans.keys()) this.#recall(element);
  }
  #recall(element) {
    const loan = this.#loans.get(element);
    if (loan?.id === element.id) writeAttribute(element, "id", loan.original);
    this.#loans.delete(element);
  }
}

// src/outline/spacing/space-out.ts
function spaceOut(shares, sizes, length) {
  let floor = 0;
  let needed = sizes.reduce((sum, size) => sum + size, 0);
  return shares.map((share, index) => {
    const place = Math.max(floor, Math.min(share * length, length - needed));
    floor = place + sizes[index];
    needed -= sizes[index];
    return place;
  });
}

// src/outline/overlays.ts
const OVERLAYS = "dialog, [role$=dialog], [aria-modal=true], [popover]";
function isInOverlay(element, root) {
  const overlay = element.closest(OVERLAYS);
  return overlay !== null && overlay !== root && root.contains(overlay);
}

// src/outline/spacing/spread-labels.ts
function spreadLabels(edits, labels, content, getLength) {
  for (const { box } of labels) edits.setStyle(box, "position", "absolute");
  const length = getLength();
  const extent = Math.max(1, content.end - content.start);
  const shares = labels.map(({ start }) => clamp((start - content.start) / extent, 0, 1));
  const sizes = labels.map(({ face }) => Math.ceil(face.getBoundingClientRect().height));
  const places = spaceOut(shares, sizes, length).map(Math.round);
  labels.forEach(({ box, parent }, index) => {
    edits.setStyle(box, "top", `${places[index] - (parent === void 0 ? 0 : places[parent])}px`);
  });
  return Math.max(length, (places.at(-1) ?? 0) + (sizes.at(-1) ?? 0));
}

// src/outline/watch-content.ts
const ATTRIBUTES = /* @__PURE__ */ (() => ([
  ...["id", "class", "style", "hidden", "href", "data-target", "alt"],
  ...["aria-hidden", "aria-label", "data-nav-ignore", "data-nav-label"]
]))();
function watchContent(scope, root, watch, onChange) {
  const selector = isCssSelector(watch.selector) ? watch.selector.replaceAll(":scope", "*") : "*";
  const holdsOne = (node) => isElement(node) && (node.matches(selector) || node.querySelector(selector) !== null);
  const matters = (record) => {
    const element = isElement(record.target) ? record.target : record.target.parentElement;
    const isSameStyle = record.attributeName === "style" && hidingOf(record.oldValue) === hidingOf(element?.getAttribute("style"));
    if (isSameStyle) return false;
    if (element && watch.isOurs?.(element)) return false;
    const match = element?.closest(selector);
    if (match && match !== root && root.contains(match)) return true;
    if (record.type === "attributes")
      return holdsOne(record.target) || !!watch.isKnown?.(record.target);
    return [...record.addedNodes, ...record.removedNodes].some(holdsOne);
  };
  const report = nextFrame(scope, onChange);
  const review = (records) => {
    if (records.some(matters)) report();
  };
  const observer = scope.own(new MutationObserver(review));
  const observe = () => observer.observe(root, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ATTRIBUTES,
    attributeOldValue: true
  });
  observe();
  let depth = 0;
  return (edit) => {
    review(observer.takeRecords());
    observer.disconnect();
    depth++;
    try {
      edit();
    } finally {
      if (--depth === 0 && !scope.closed) observe();
    }
  };
}
function hidingOf(style) {
  return String(style?.match(/(display|visibility|--[\w-]+)\s*:[^;]*/gi) ?? "");
}

// src/outline/live-outline.ts
class LiveOutline {
  #factsOf;
  #quietlies = [];
  #shown = null;
  #facts = [];
  /** `factsOf` gives all that the drawing of a row depends on. */
  constructor(factsOf) {
    this.#factsOf = factsOf;
  }
  /** Calls back when the headings under `roots` may have changed, until the scope closes. */
  watch(scope, roots, watch, onChange) {
    this.#quietlies = roots.map((root) => watchContent(scope, root, watch, onChange));
    scope.defer(() => this.#quietlies = []);
  }
  /** Runs our own edits without taking them for a change. */
  quietly = (edit) => this.#quietlies.reduce((run, quietly) => () => quietly(run), edit)();
  /** Runs `draw`, unless these rows are the ones that were drawn last. Says whether it did. */
  show(shown, draw) {
    const old = this.#shown;
    const isSame = (row, index) => this.#factsOf(row).every((fact, at) => fact === this.#facts[index][at]);
    this.#shown = shown;
    if (shown === old || shown.length === old?.length && shown.every(isSame)) return false;
    draw();
    this.#facts = shown.map(this.#factsOf);
    return true;
  }
  /** Has the next `show` draw, whatever it is given. */
  forget() {
    this.#shown = null;
  }
}

// src/outline/rich-label.ts
const FORMATTING = "code, kbd, samp, var, tt, em, strong, i, b, sub, sup, s, strike, del, ins, bdi, bdo";
const KEPT = `${FORMATTING}, [lang], [dir]`;
const MATHML = "http://www.w3.org/1998/Math/MathML";
const MATH_ELEMENT = /^(math|semantics|none|m(i|n|o|s|text|space|row|frac|sqrt|root|style|padded|phantom|enclose|fenced|sub|sup|subsup|under|over|underover|multiscripts|prescripts|table|tr|td))$/;
const MATH_ATTRIBUTE = /^(dir|mathvariant|displaystyle|scriptlevel|linethickness|form|fence|separators?|stretchy|symmetric|largeop|movablelimits|accent(under)?|[lr]space|(min|max)size|width|height|depth|voffset|notation|open|close|(column|row)(align|span))$/;
function copyLabel(heading, article, isMany) {
  const speaker = heading.closest("[lang], [dir]");
  const hasOwnVoice = speaker !== article && article.contains(speaker);
  const isRich = hasOwnVoice || heading.firstElementChild && heading.querySelector(`${KEPT}, math`);
  if (!isRich || isMany && !isDrawn(heading) || heading.matches(`${NAMED$1}, [data-nav-label]`))
    return void 0;
  const label = createElement(heading, "span");
  const inner = speaker && hasOwnVoice ? label.appendChild(copyElement(speaker)) : label;
  const isInPermalink = ![...partsOf(heading)].some((it) => readPart(it, false).trim());
  copyParts(heading, inner, isInPermalink);
  tidyAcross(label);
  return label.firstElementChild && label.textContent ? label : void 0;
}
function copyParts(source, copy, permalinks) {
  for (const node of partsOf(source)) {
    const text = readPart(node, permalinks);
    const formula = isElement(node) && findFormula(node, text);
    if (formula) {
      copy.append(copyMath(formula));
    } else if (!isElement(node) || !text.trim() || node.matches(NAMED$1)) {
      copy.append(text);
    } else {
      const [before, after] = [/^\s/, /\s$/].map((edge) => edge.test(text) ? " " : "");
      copy.append(before);
      copyParts(node, node.matches(KEPT) ? copy.appendChild(copyElement(node)) : copy, permalinks);
      copy.append(after);
    }
  }
}
function findFormula(element, text) {
  if (element.localName === "math") return element;
  const isPassedOver = !text.trim() || element.matches(NAMED$1);
  return isPassedOver && !element.matches("[data-nav-ignore], [hidden]") ? element.querySelector("math") : null;
}
function copyElement(source) {
  const name = source.matches(FORMATTING) ? source.localName : "span";
  const copy = createElement(source, name);
  for (const attribute of ["lang", "dir"])
    writeAttribute(copy, attribute, source.getAttribute(attribute));
  return copy;
}
function copyMath(source) {
  const name = MATH_ELEMENT.test(source.localName) ? source.localName : "mrow";
  const copy = source.ownerDocument.createElementNS(MATHML, name);
  for (const { name: name2, value } of source.attributes)
    if (MATH_ATTRIBUTE.test(name2)) copy.setAttribute(name2, value);
  for (const node of source.childNodes) {
    if (node.nodeType === node.TEXT_NODE)
      copy.append(node.data.replace(/^[ \t\n]+$/, ""));
    else if (isElement(node) && !/^(annotation|script|style)/.test(node.localName))
      copy.append(copyMath(node));
  }
  return copy;
}
function tidyAcross(label) {
  let last;
  for (const text of textsIn(label)) {
    text.data = text.data.replace(/\u200b/g, "").replace(/[ \t\r\n]+/g, " ");
    if (!last || last.data.endsWith(" ")) text.data = text.data.replace(/^ /, "");
    if (text.data) last = text;
  }
  if (last) last.data = last.data.trimEnd();
  label.normalize();
}

// src/outline/page-ids.ts
const NAMED = "[id]:not(svg, svg *), a[name]";
function findPageIds(article, starts, isOurs = () => false) {
  const taken = /* @__PURE__ */ new Set();
  const nameOf = (element) => [element.id, element.localName === "a" ? element.getAttribute("name") : ""].find(
    (name) => !!name && !taken.has(name) && !isOurs(element) && findByFragment(name, article) === element
  );
  function* findHolders(heading, index) {
    yield heading;
    yield* heading.querySelectorAll(NAMED);
    yield* findAnchorsBefore(heading);
    const { level } = starts[index];
    let next = index + 1;
    while (starts[next]?.level > level) next++;
    const others = [starts[index - 1], starts[next]].map((it) => it?.start ?? null);
    for (const box of lineageOf(heading).slice(1)) {
      if (box === article || others.some((it) => box.contains(it))) return;
      yield box;
      yield* findAnchorsBefore(box);
    }
  }
  return starts.map(({ start }, index) => {
    if (!isElement(start)) return "";
    const permalink = start.firstElementChild && start.querySelector('a[href*="#"]');
    const linked = permalink && findLinkTarget(permalink);
    let id = "";
    for (const holder of findHolders(start, index)) {
      const name = nameOf(holder);
      if (name && (!id || holder === linked)) id = name;
      if (id && (!linked || holder === linked)) break;
    }
    taken.add(id);
    return id;
  });
}
function* findAnchorsBefore(element) {
  for (let node = element.previousSibling; node; node = node.previousSibling) {
    if (node.nodeType === node.COMMENT_NODE) continue;
    if (node.textContent?.trim()) return;
    if (!isElement(node)) continue;
    const parts = [node, ...node.querySelectorAll("*")];
    if (!parts.every((it) => it.matches("a, span, p"))) return;
    yield* parts.filter((it) => it.localName !== "p");
  }
}

export { HEADINGS, LentIds, LiveOutline, OVERLAYS, assertWithinLimit, copyLabel, createFreeIds, createHrefMaker, createIgnoreTest, findAnchor, findByFragment, findById, findLinkTarget, findPageIds, getAddress, getFragment, getLabel, getPage, getPlainText, getRoute, isInOverlay, nest, nestInOrder, readHeadings, slugOf, spaceOut, spreadLabels, tidy, toFragment, watchContent };
