/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
import { checks, NAME, ScrollNav, connected, findSections, resolveSettings } from './nav.js';
import { findContentHeadings, CONTENT, HEADINGS } from './outline.js';
import { adoptSheet, createElement, isElement, lineageOf, guard, Scope, shared, nextFrame, onResize, findElement } from './support.js';
import { isDisplayed } from './viewport.js';
import { selector, parseValue, describe } from './options.js';

// src/auto/apply-theme.ts
function applyTheme(page, css) {
  if (adoptSheet(page, css)) return;
  for (const sheet of [...page.styleSheets].reverse()) {
    try {
      if (!sheet.disabled && /^(all)?$/.test(sheet.media.mediaText))
        return void sheet.insertRule(`@media all{${css}}`, sheet.cssRules.length);
    } catch {
    }
  }
  page.head.append(createElement(page.head, "style", "", css));
}

// src/auto/find-article.ts
function findArticle(root = document) {
  const tops = isElement(root) ? [root] : [...root.children];
  const headings = tops.flatMap(
    (top) => findContentHeadings(top).filter((it) => isDisplayed(it, top))
  );
  if (headings.length === 0) return null;
  const holders = lineageOf(headings[headings.length >> 1]).slice(1).filter((it) => root.contains(it));
  const countIn = (holder) => headings.filter((it) => holder.contains(it)).length;
  return holders.find((it) => it.matches(CONTENT) && countIn(it) > headings.length / 2) ?? holders.find((it) => it.contains(headings[0]) && it.contains(headings[headings.length - 1])) ?? null;
}

// src/auto/read-tag.ts
function readTag(script) {
  const known = { ...checks, article: selector };
  const values = {};
  for (const { name: attribute, value } of script?.attributes ?? []) {
    if (!attribute.startsWith("data-")) continue;
    const name = Object.keys(known).find((it) => isSpelling(attribute, it, 0));
    const meant = name ?? Object.keys(known).find((it) => isSpelling(attribute, it, it.length > 6 ? 2 : 1));
    if (!meant) continue;
    if (!name)
      throw new TypeError(`${NAME}: the tag's ${attribute} is no option. Did you mean "${meant}"?`);
    values[name] = parseValue(value === attribute ? "" : value, known[name]);
    if (values[name] === void 0) {
      throw new TypeError(
        `${NAME}: the tag's ${attribute} is ${describe(value)}, but option "${name}" takes ${known[name].takes}.`
      );
    }
  }
  const { article = null, ...options } = values;
  return { article, options: { auto: true, ...options } };
}
function isSpelling(attribute, name, slips) {
  return isWithin(attribute.slice("data-".length).replaceAll("-", ""), name.toLowerCase(), slips);
}
function isWithin(a, b, slips) {
  if (a === b) return true;
  if (slips === 0) return false;
  if (a[0] === b[0]) return isWithin(a.slice(1), b.slice(1), slips);
  const skips = [[1, 0], [0, 1], [1, 1], ...a[0] === b[1] && a[1] === b[0] ? [[2, 2]] : []];
  return skips.some(([i, j]) => isWithin(a.slice(i), b.slice(j), slips - 1));
}

// src/auto/start.ts
const LEAST_ENTRIES = 3;
const getCurrent = /* @__PURE__ */ (() => (shared("tag", () => ({
  script: null,
  scope: null,
  hasTheme: false
}))))();
function startAuto(script, theme) {
  const current = getCurrent();
  if (current.scope && current.script?.isConnected !== false) return;
  const tag = guard(() => readTag(script));
  if (!tag) return;
  current.scope?.close();
  const scope = current.scope = new Scope();
  current.script = script;
  const begin = () => followArticles(scope, tag, () => {
    if (!current.hasTheme) applyTheme(document, theme);
    current.hasTheme = true;
  });
  if (document.readyState === "loading") scope.listen(document, "DOMContentLoaded", begin);
  else begin();
}
function followArticles(scope, { article: selector, options }, onUse) {
  let nav;
  let waiting;
  scope.defer(() => nav?.destroy());
  const pickArticle = () => {
    const hasOwnNav = [...connected()].some((it) => it !== nav && it.element.isConnected);
    if (hasOwnNav || !document.body) return null;
    const article = selector ? findElement(selector, document.body) : findArticle();
    return article && hasEnoughEntries(article, options) ? article : null;
  };
  const guess = () => {
    const article = pickArticle();
    if (article && article === nav?.element) return;
    nav?.destroy();
    nav = void 0;
    if (article) {
      waiting?.close();
      onUse();
      nav = ScrollNav.create(article, options);
    } else if (document.body && (!waiting || waiting.closed)) {
      onResize(waiting = scope.child(), [document.documentElement, document.body], guess);
    }
  };
  const wanted = [HEADINGS, selector ?? [], options.sections ?? []].flat().join();
  const holdsOne = (node) => isElement(node) && (node.matches(wanted) || node.querySelector(wanted) !== null);
  const guessSoon = nextFrame(scope, guess);
  const review = (records) => {
    const hasRival = nav !== void 0 && connected().size > 1;
    if (hasRival || records.some((it) => [...it.addedNodes, ...it.removedNodes].some(holdsOne)))
      guessSoon();
  };
  guess();
  scope.own(new MutationObserver(review)).observe(document, { subtree: true, childList: true });
}
function hasEnoughEntries(article, options) {
  let count = 0;
  try {
    const found = findSections(article, resolveSettings(options));
    return found.some(
      ({ start }) => isElement(start) && isDisplayed(start, article) && ++count >= LEAST_ENTRIES
    );
  } catch {
    return true;
  }
}

export { findArticle, startAuto };
