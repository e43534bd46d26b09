/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var nav = require('./nav.cjs');
var outline = require('./outline.cjs');
var support = require('./support.cjs');
var viewport = require('./viewport.cjs');
var options = require('./options.cjs');

function applyTheme(page, css) {
  if (support.adoptSheet(page, css)) return;
  for (const sheet of [...page.styleSheets].reverse()) {
    try {
      if (!sheet.disabled && /^(all)?$/.test(sheet.media.mediaText))
        return void sheet.insertRule(`@media all{${css}}`, sheet.cssRules.length);
    } catch {
    }
  }
  page.head.append(support.createElement(page.head, "style", "", css));
}

function findArticle(root = document) {
  const tops = support.isElement(root) ? [root] : [...root.children];
  const headings = tops.flatMap(
    (top) => outline.findContentHeadings(top).filter((it) => viewport.isDisplayed(it, top))
  );
  if (headings.length === 0) return null;
  const holders = support.lineageOf(headings[headings.length >> 1]).slice(1).filter((it) => root.contains(it));
  const countIn = (holder) => headings.filter((it) => holder.contains(it)).length;
  return holders.find((it) => it.matches(outline.CONTENT) && countIn(it) > headings.length / 2) ?? holders.find((it) => it.contains(headings[0]) && it.contains(headings[headings.length - 1])) ?? null;
}

function readTag(script) {
  const known = { ...nav.checks, article: options.selector };
  const values = {};
  for (const { name: attribute, value } of script?.attributes ?? []) {
    if (!attribute.startsWith("data-")) continue;
    const name = Object.keys(known).find((it) => isSpelling(attribute, it, 0));
    const meant = name ?? Object.keys(known).find((it) => isSpelling(attribute, it, it.length > 6 ? 2 : 1));
    if (!meant) continue;
    if (!name)
      throw new TypeError(`${nav.NAME}: the tag's ${attribute} is no option. Did you mean "${meant}"?`);
    values[name] = options.parseValue(value === attribute ? "" : value, known[name]);
    if (values[name] === void 0) {
      throw new TypeError(
        `${nav.NAME}: the tag's ${attribute} is ${options.describe(value)}, but option "${name}" takes ${known[name].takes}.`
      );
    }
  }
  const { article = null, ...options$1 } = values;
  return { article, options: { auto: true, ...options$1 } };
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

const LEAST_ENTRIES = 3;
const getCurrent = /* @__PURE__ */ (() => (support.shared("tag", () => ({
  script: null,
  scope: null,
  hasTheme: false
}))))();
function startAuto(script, theme) {
  const current = getCurrent();
  if (current.scope && current.script?.isConnected !== false) return;
  const tag = support.guard(() => readTag(script));
  if (!tag) return;
  current.scope?.close();
  const scope = current.scope = new support.Scope();
  current.script = script;
  const begin = () => followArticles(scope, tag, () => {
    if (!current.hasTheme) applyTheme(document, theme);
    current.hasTheme = true;
  });
  if (document.readyState === "loading") scope.listen(document, "DOMContentLoaded", begin);
  else begin();
}
function followArticles(scope, { article: selector, options }, onUse) {
  let nav$1;
  let waiting;
  scope.defer(() => nav$1?.destroy());
  const pickArticle = () => {
    const hasOwnNav = [...nav.connected()].some((it) => it !== nav$1 && it.element.isConnected);
    if (hasOwnNav || !document.body) return null;
    const article = selector ? support.findElement(selector, document.body) : findArticle();
    return article && hasEnoughEntries(article, options) ? article : null;
  };
  const guess = () => {
    const article = pickArticle();
    if (article && article === nav$1?.element) return;
    nav$1?.destroy();
    nav$1 = void 0;
    if (article) {
      waiting?.close();
      onUse();
      nav$1 = nav.ScrollNav.create(article, options);
    } else if (document.body && (!waiting || waiting.closed)) {
      support.onResize(waiting = scope.child(), [document.documentElement, document.body], guess);
    }
  };
  const wanted = [outline.HEADINGS, selector ?? [], options.sections ?? []].flat().join();
  const holdsOne = (node) => support.isElement(node) && (node.matches(wanted) || node.querySelector(wanted) !== null);
  const guessSoon = support.nextFrame(scope, guess);
  const review = (records) => {
    const hasRival = nav$1 !== void 0 && nav.connected().size > 1;
    if (hasRival || records.some((it) => [...it.addedNodes, ...it.removedNodes].some(holdsOne)))
      guessSoon();
  };
  guess();
  scope.own(new MutationObserver(review)).observe(document, { subtree: true, childList: true });
}
function hasEnoughEntries(article, options) {
  let count = 0;
  try {
    const found = nav.findSections(article, nav.resolveSettings(options));
    return found.some(
      ({ start }) => support.isElement(start) && viewport.isDisplayed(start, article) && ++count >= LEAST_ENTRIES
    );
  } catch {
    return true;
  }
}

exports.findArticle = findArticle;
exports.startAuto = startAuto;
