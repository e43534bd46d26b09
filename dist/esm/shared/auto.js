/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
import { NAME, latestRefusals, readOutline, resolveSettings, canWait, ScrollNav, connected, findSections, checks, defaults } from './nav.js';
import { describe, parseValue, flag, element, resolveOptions } from './options.js';
import { adoptSheet, createElement, readingOnce, nextFrame, OVERHEAR, later, guard, isElement, onResize, findElement, shared, Scope } from './support.js';
import { createIgnoreTest, HEADINGS, getLabel } from './outline.js';
import { notePageLinks } from './scrolling.js';
import { guessArticle, guessPage, OUTSIDE, TITLE, findArticle } from './site.js';
import { isDisplayed, isRestoringPlace, isDrawn } from './viewport.js';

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

// src/auto/debug.ts
function printGuess({ article, headings }, outcome) {
  console.info(`${NAME}: the article is`, article);
  if (headings.length > 0) {
    console.table(
      headings.map(({ element, text, level, reason = "" }) => {
        return { heading: element.localName, text, level, reason };
      })
    );
  }
  console.info(`${NAME}: ${outcome}.`);
}
function describeLayout(nav) {
  if (!nav) return "there is no nav, for the reason that the warning gives";
  const refusals = latestRefusals.get(nav) ?? [];
  const why = refusals.length > 0 ? `, since ${refusals.join("; ")}` : "";
  return `the layout is "${nav.dataset.snLayout ?? "none"}"${why}`;
}

// src/auto/explain.ts
function explain(root = document) {
  return readingOnce(() => explainGuess(root, guessPage(root), { auto: true }));
}
function explainStart(named, options) {
  return explainGuess(document, named ? guessArticle(named) : guessPage(document), options);
}
function explainGuess(root, guess, options) {
  const { article } = guess;
  const items = /* @__PURE__ */ new Map();
  const note = (item) => {
    items.set(item.element, item);
    item.children.forEach(note);
  };
  if (article) readOutline(article, options).forEach(note);
  const isIgnored = article && createIgnoreTest(article, options.ignore);
  const [first] = items.keys();
  const findReason = (element, text) => {
    const reason = guess.reasons.get(element);
    if (reason) return reason;
    if (!isDisplayed(element, element.ownerDocument.documentElement)) return "It is hidden";
    if (!article?.contains(element)) return OUTSIDE;
    if (isIgnored?.(element)) return "The page asks to ignore it";
    if (!text) return "It has no text";
    const isTitle = !guess.isTitleKnown && !(first?.localName <= element.localName);
    return isTitle ? TITLE : "Its rank is not one of those listed";
  };
  const headings = [...root.querySelectorAll(HEADINGS)].map((element) => {
    const { text = getLabel(element), level = null } = items.get(element) ?? {};
    return { element, text, level, ...level === null && { reason: findReason(element, text) } };
  });
  return { article, headings };
}

// src/auto/pace.ts
const MOST_FRAMES = 4;
const inShortTasks = (scope, queue) => {
  const waiting = scope.child();
  let timers = 0;
  const runNext = () => {
    const step = queue.shift();
    if (step && !scope.closed) guard(step);
    if (queue.length === 0) waiting.close();
  };
  const finish = () => {
    while (queue.length > 0) runNext();
  };
  const setTimers = () => {
    for (; timers < queue.length; timers++) later(waiting, hearTimer)(0);
  };
  const hearTimer = () => {
    timers--;
    runNext();
    setTimers();
  };
  setTimers();
  const isUrgent = location.hash !== "" || performance.getEntriesByType("paint").length === 0;
  let frames = isUrgent ? 1 : MOST_FRAMES;
  const countFrame = nextFrame(waiting, () => --frames > 0 ? countFrame() : finish());
  countFrame();
  waiting.listen(window, ["load", "keydown"], finish, OVERHEAR);
  return finish;
};

// src/auto/follow-articles.ts
const LEAST_ENTRIES = 3;
function followArticles(scope, { article: source, debug, ...options }, onUse) {
  const settings = resolveSettings(options);
  let nav;
  let waiting;
  scope.defer(() => nav?.destroy());
  const findNamed = () => source && document.body ? findElement(source, document.body) : null;
  const pickArticle = () => {
    if ([...connected()].some((it) => it !== nav && it.element.isConnected))
      return "the page has a nav of its own";
    const article = source || !document.body ? findNamed() : findArticle();
    if (!article) return source ? `nothing matches ${describe(source)}` : "no article was found";
    return hasEnoughEntries(article, settings) ? article : `the article has fewer than ${LEAST_ENTRIES} entries`;
  };
  let isFirst = true;
  let refusal = "";
  const print = nextFrame(scope, () => {
    const outcome = nav ? describeLayout(nav.nav) : `there is no nav, since ${refusal}`;
    printGuess(explainStart(findNamed(), options), outcome);
  });
  const guess = () => readingOnce(followGuess);
  const followGuess = () => {
    const article = pickArticle();
    if (article === nav?.element) return;
    if (debug && article !== refusal) print();
    refusal = typeof article === "string" ? article : "";
    nav?.destroy();
    nav = void 0;
    waiting?.close();
    if (typeof article !== "string") {
      const isPaced = isFirst && !debug && canWait(settings) && !isRestoringPlace(window);
      const pace = (own, queue) => {
        queue.unshift(onUse);
        return inShortTasks(own, queue);
      };
      if (!isPaced) onUse();
      nav = ScrollNav.create(article, options, isPaced ? pace : void 0);
    } else if (document.body) {
      awaitChange(waiting = scope.child(), wanted, guess);
    }
  };
  const wanted = [HEADINGS, source, options.sections].filter((it) => typeof it === "string").join();
  const holdsOne = (node) => isElement(node) && (node.matches(wanted) || node.querySelector(wanted) !== null);
  const guessSoon = nextFrame(scope, guess);
  const review = (records) => {
    const hasRival = nav !== void 0 && connected().size > 1;
    if (hasRival || records.some((it) => [...it.addedNodes, ...it.removedNodes].some(holdsOne)))
      guessSoon();
  };
  notePageLinks(scope, window);
  guess();
  isFirst = false;
  scope.own(new MutationObserver(review)).observe(document, { subtree: true, childList: true });
}
function awaitChange(scope, selector, onChance) {
  const { documentElement, body } = document;
  const survey = () => [
    connected().size,
    innerWidth,
    Math.round(Math.log2(documentElement.scrollHeight)),
    [...document.querySelectorAll(selector)].filter(isDrawn).length
  ].join();
  const before = survey();
  onResize(scope, [documentElement, body], () => survey() !== before && onChance());
}
function hasEnoughEntries(article, settings) {
  let count = 0;
  try {
    const { found } = findSections(article, settings);
    return found.some(
      ({ start }) => isElement(start) && isDisplayed(start, article) && ++count >= LEAST_ENTRIES
    );
  } catch {
    return true;
  }
}

// src/auto/read-tag.ts
const tagChecks = { article: element, debug: flag };
function findTag() {
  if (document.currentScript) return document.currentScript;
  const { stack = "" } = new Error();
  const modules = document.querySelectorAll("script[type=module][src]");
  return [...modules].find(({ src }) => stack.includes(`${src}:`)) ?? null;
}
function readTag(script) {
  const known = { ...checks, ...tagChecks };
  const names = Object.keys(known);
  const options = {};
  for (const { name: attribute, value } of script?.attributes ?? []) {
    if (!attribute.startsWith("data-")) continue;
    const warn = (fault) => console.warn(`${NAME}: the tag's ${attribute} ${fault}`);
    const words = attribute.split("-").slice(1);
    const name = names.find((it) => isSpelling(words, it, 0));
    if (name) {
      options[name] = parseValue(value === attribute ? "" : value, known[name]);
      if (options[name] === void 0)
        warn(`is ${describe(value)}, but option "${name}" takes ${known[name].takes}.`);
      continue;
    }
    const hasPrefix = names.some((it) => isSpelling(words.slice(1), it, 0));
    const meant = names.find((it) => isSpelling(words, it, it.length > 6 ? 2 : +(it.length > 4)));
    if (meant && !hasPrefix) warn(`is no option. Did you mean "${meant}"?`);
  }
  return options;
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

// src/auto/start.ts
const getCurrent = /* @__PURE__ */ (() => (shared("tag", () => ({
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
function startWith(options, theme) {
  const base = { ...defaults, article: null, debug: false };
  const resolved = resolveOptions(NAME, { ...checks, ...tagChecks }, base, options);
  const given = Object.entries(resolved).filter(([name]) => Object(options)[name] !== void 0);
  const scope = start(Object.fromEntries(given), theme);
  return () => scope.close();
}
function start(options, theme, script = null) {
  const current = getCurrent();
  current.scope?.close();
  const scope = new Scope();
  Object.assign(current, { scope, script });
  const begin = () => followArticles(scope, { ...options, auto: options.auto ?? true }, () => {
    if (!current.hasTheme) applyTheme(document, theme);
    current.hasTheme = true;
  });
  if (document.readyState === "loading") scope.listen(document, "DOMContentLoaded", begin);
  else begin();
  return scope;
}

export { explain, startFromTag, startWith };
