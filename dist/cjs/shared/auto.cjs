/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var nav = require('./nav.cjs');
var options = require('./options.cjs');
var support = require('./support.cjs');
var outline = require('./outline.cjs');
var scrolling = require('./scrolling.cjs');
var site = require('./site.cjs');
var viewport = require('./viewport.cjs');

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

function printGuess({ article, headings }, outcome) {
  console.info(`${nav.NAME}: the article is`, article);
  if (headings.length > 0) {
    console.table(
      headings.map(({ element, text, level, reason = "" }) => {
        return { heading: element.localName, text, level, reason };
      })
    );
  }
  console.info(`${nav.NAME}: ${outcome}.`);
}
function describeLayout(nav$1) {
  if (!nav$1) return "there is no nav, for the reason that the warning gives";
  const refusals = nav.latestRefusals.get(nav$1) ?? [];
  const why = refusals.length > 0 ? `, since ${refusals.join("; ")}` : "";
  return `the layout is "${nav$1.dataset.snLayout ?? "none"}"${why}`;
}

function explain(root = document) {
  return support.readingOnce(() => explainGuess(root, site.guessPage(root), { auto: true }));
}
function explainStart(named, options) {
  return explainGuess(document, named ? site.guessArticle(named) : site.guessPage(document), options);
}
function explainGuess(root, guess, options) {
  const { article } = guess;
  const items = /* @__PURE__ */ new Map();
  const note = (item) => {
    items.set(item.element, item);
    item.children.forEach(note);
  };
  if (article) nav.readOutline(article, options).forEach(note);
  const isIgnored = article && outline.createIgnoreTest(article, options.ignore);
  const [first] = items.keys();
  const findReason = (element, text) => {
    const reason = guess.reasons.get(element);
    if (reason) return reason;
    if (!viewport.isDisplayed(element, element.ownerDocument.documentElement)) return "It is hidden";
    if (!article?.contains(element)) return site.OUTSIDE;
    if (isIgnored?.(element)) return "The page asks to ignore it";
    if (!text) return "It has no text";
    const isTitle = !guess.isTitleKnown && !(first?.localName <= element.localName);
    return isTitle ? site.TITLE : "Its rank is not one of those listed";
  };
  const headings = [...root.querySelectorAll(outline.HEADINGS)].map((element) => {
    const { text = outline.getLabel(element), level = null } = items.get(element) ?? {};
    return { element, text, level, ...level === null && { reason: findReason(element, text) } };
  });
  return { article, headings };
}

const MOST_FRAMES = 4;
const inShortTasks = (scope, queue) => {
  const waiting = scope.child();
  let timers = 0;
  const runNext = () => {
    const step = queue.shift();
    if (step && !scope.closed) support.guard(step);
    if (queue.length === 0) waiting.close();
  };
  const finish = () => {
    while (queue.length > 0) runNext();
  };
  const setTimers = () => {
    for (; timers < queue.length; timers++) support.later(waiting, hearTimer)(0);
  };
  const hearTimer = () => {
    timers--;
    runNext();
    setTimers();
  };
  setTimers();
  const isUrgent = location.hash !== "" || performance.getEntriesByType("paint").length === 0;
  let frames = isUrgent ? 1 : MOST_FRAMES;
  const countFrame = support.nextFrame(waiting, () => --frames > 0 ? countFrame() : finish());
  countFrame();
  waiting.listen(window, ["load", "keydown"], finish, support.OVERHEAR);
  return finish;
};

const LEAST_ENTRIES = 3;
function followArticles(scope, { article: source, debug, ...options$1 }, onUse) {
  const settings = nav.resolveSettings(options$1);
  let nav$1;
  let waiting;
  scope.defer(() => nav$1?.destroy());
  const findNamed = () => source && document.body ? support.findElement(source, document.body) : null;
  const pickArticle = () => {
    if ([...nav.connected()].some((it) => it !== nav$1 && it.element.isConnected))
      return "the page has a nav of its own";
    const article = source || !document.body ? findNamed() : site.findArticle();
    if (!article) return source ? `nothing matches ${options.describe(source)}` : "no article was found";
    return hasEnoughEntries(article, settings) ? article : `the article has fewer than ${LEAST_ENTRIES} entries`;
  };
  let isFirst = true;
  let refusal = "";
  const print = support.nextFrame(scope, () => {
    const outcome = nav$1 ? describeLayout(nav$1.nav) : `there is no nav, since ${refusal}`;
    printGuess(explainStart(findNamed(), options$1), outcome);
  });
  const guess = () => support.readingOnce(followGuess);
  const followGuess = () => {
    const article = pickArticle();
    if (article === nav$1?.element) return;
    if (debug && article !== refusal) print();
    refusal = typeof article === "string" ? article : "";
    nav$1?.destroy();
    nav$1 = void 0;
    waiting?.close();
    if (typeof article !== "string") {
      const isPaced = isFirst && !debug && nav.canWait(settings) && !viewport.isRestoringPlace(window);
      const pace = (own, queue) => {
        queue.unshift(onUse);
        return inShortTasks(own, queue);
      };
      if (!isPaced) onUse();
      nav$1 = nav.ScrollNav.create(article, options$1, isPaced ? pace : void 0);
    } else if (document.body) {
      awaitChange(waiting = scope.child(), wanted, guess);
    }
  };
  const wanted = [outline.HEADINGS, source, options$1.sections].filter((it) => typeof it === "string").join();
  const holdsOne = (node) => support.isElement(node) && (node.matches(wanted) || node.querySelector(wanted) !== null);
  const guessSoon = support.nextFrame(scope, guess);
  const review = (records) => {
    const hasRival = nav$1 !== void 0 && nav.connected().size > 1;
    if (hasRival || records.some((it) => [...it.addedNodes, ...it.removedNodes].some(holdsOne)))
      guessSoon();
  };
  scrolling.notePageLinks(scope, window);
  guess();
  isFirst = false;
  scope.own(new MutationObserver(review)).observe(document, { subtree: true, childList: true });
}
function awaitChange(scope, selector, onChance) {
  const { documentElement, body } = document;
  const survey = () => [
    nav.connected().size,
    innerWidth,
    Math.round(Math.log2(documentElement.scrollHeight)),
    [...document.querySelectorAll(selector)].filter(viewport.isDrawn).length
  ].join();
  const before = survey();
  support.onResize(scope, [documentElement, body], () => survey() !== before && onChance());
}
function hasEnoughEntries(article, settings) {
  let count = 0;
  try {
    const { found } = nav.findSections(article, settings);
    return found.some(
      ({ start }) => support.isElement(start) && viewport.isDisplayed(start, article) && ++count >= LEAST_ENTRIES
    );
  } catch {
    return true;
  }
}

const tagChecks = { article: options.element, debug: options.flag };
function findTag() {
  if (document.currentScript) return document.currentScript;
  const { stack = "" } = new Error();
  const modules = document.querySelectorAll("script[type=module][src]");
  return [...modules].find(({ src }) => stack.includes(`${src}:`)) ?? null;
}
function readTag(script) {
  const known = { ...nav.checks, ...tagChecks };
  const names = Object.keys(known);
  const options$1 = {};
  for (const { name: attribute, value } of script?.attributes ?? []) {
    if (!attribute.startsWith("data-")) continue;
    const warn = (fault) => console.warn(`${nav.NAME}: the tag's ${attribute} ${fault}`);
    const words = attribute.split("-").slice(1);
    const name = names.find((it) => isSpelling(words, it, 0));
    if (name) {
      options$1[name] = options.parseValue(value === attribute ? "" : value, known[name]);
      if (options$1[name] === void 0)
        warn(`is ${options.describe(value)}, but option "${name}" takes ${known[name].takes}.`);
      continue;
    }
    const hasPrefix = names.some((it) => isSpelling(words.slice(1), it, 0));
    const meant = names.find((it) => isSpelling(words, it, it.length > 6 ? 2 : +(it.length > 4)));
    if (meant && !hasPrefix) warn(`is no option. Did you mean "${meant}"?`);
  }
  return options$1;
}
function isSpelling(words, name, slips) {
  return isWithin(words.join(""), name.toLowerCase(), slips);
}
function isWithin(a, b, slips) {
  if (a === b) return true;
  if (slips === 0) return false;
  if (a[0] === b[0]) return isWithin(a.slice(1), b.slice(1), slips);
  const skips = [[1, 0], [0, 1], [1, 1], ...a[0] === b[1] && a[1] === b[0] ? [[2, 2]] : []];
  return skips.some(([i, j]) => isWithin(a.slice(i), b.slice(j), slips - 1));
}

const getCurrent = /* @__PURE__ */ (() => (support.shared("tag", () => ({
  script: null,
  scope: null,
  hasTheme: false
}))))();
function startFromTag(theme) {
  const current = getCurrent();
  if (current.scope && current.script?.isConnected !== false) return;
  const script = findTag();
  start(readTag(script), theme, script);
}
function startWith(options$1, theme) {
  const base = { ...nav.defaults, article: null, debug: false };
  const resolved = options.resolveOptions(nav.NAME, { ...nav.checks, ...tagChecks }, base, options$1);
  const given = Object.entries(resolved).filter(([name]) => Object(options$1)[name] !== void 0);
  const scope = start(Object.fromEntries(given), theme);
  return () => scope.close();
}
function start(options, theme, script = null) {
  const current = getCurrent();
  current.scope?.close();
  const scope = new support.Scope();
  Object.assign(current, { scope, script });
  const begin = () => followArticles(scope, { ...options, auto: options.auto ?? true }, () => {
    if (!current.hasTheme) applyTheme(document, theme);
    current.hasTheme = true;
  });
  if (document.readyState === "loading") scope.listen(document, "DOMContentLoaded", begin);
  else begin();
  return scope;
}

exports.explain = explain;
exports.startFromTag = startFromTag;
exports.startWith = startWith;
