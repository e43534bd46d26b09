import type { NavSettings } from '../nav/options.js';
import { connected, ScrollNav } from '../nav/scroll-nav.js';
import { findSections } from '../nav/sections/find-sections.js';
import { resolveSettings } from '../nav/settings.js';
import { canWait, type Pace } from '../nav/start-in-steps.js';
import { describe } from '../options/resolve.js';
import { HEADINGS } from '../outline/headings.js';
import { notePageLinks } from '../scrolling/follow-pages.js';
import { findArticle } from '../site/content/article.js';
import { onResize } from '../support/on-resize.js';
import { withReadCache } from '../support/read-cache.js';
import type { Scope } from '../support/scope.js';
import { nextFrame } from '../support/timing.js';
import { findElement, isElement } from '../support/tree.js';
import { isDisplayed } from '../viewport/disclosure.js';
import { isRestoringPlace } from '../viewport/restoring.js';
import { isDrawn } from '../viewport/skipped-content.js';
import { describeLayout, printDetection } from './debug.js';
import { explainStart } from './explain.js';
import type { AutoOptions } from './read-script.js';
import { inShortTasks } from './schedulers.js';

/** A page with fewer entries than this needs no nav. */
const LEAST_ENTRIES = 3;

/** Gives the page a nav for whatever its article is, now and after each change of page. */
export function followArticles(
  scope: Scope,
  { article: source, debug, ...options }: AutoOptions,
  onUse: () => void,
): void {
  const settings = resolveSettings(options);
  let nav: ScrollNav | undefined;
  /** Lasts while there is no nav. */
  let waiting: Scope | undefined;
  scope.defer(() => nav?.destroy());

  const findNamed = (): Element | null =>
    source && document.body ? findElement(source, document.body) : null;

  /** Gives the article, or why there is to be no nav. */
  const pickArticle = (): HTMLElement | string => {
    // A page that makes a nav of its own knows best.
    if ([...connected()].some((it) => it !== nav && it.element.isConnected))
      return 'the page has a nav of its own';
    const article = source || !document.body ? (findNamed() as HTMLElement | null) : findArticle();
    if (!article) return source ? `nothing matches ${describe(source)}` : 'no article was found';
    return hasEnoughEntries(article, settings)
      ? article
      : `the article has fewer than ${LEAST_ENTRIES} entries`;
  };

  let isFirst = true;
  let refusal = '';
  const print = nextFrame(scope, () => {
    const outcome = nav ? describeLayout(nav.nav) : `there is no nav, since ${refusal}`;
    printDetection(explainStart(findNamed(), options), outcome);
  });

  const guess = (): void => withReadCache(followGuess);
  const followGuess = (): void => {
    const article = pickArticle();
    if (article === nav?.element) return;
    if (debug && article !== refusal) print();
    refusal = typeof article === 'string' ? article : '';
    nav?.destroy();
    nav = undefined;
    waiting?.close();
    if (typeof article !== 'string') {
      // A later nav takes another's place with no gap, and a saved position counts on any padding.
      const isPaced = isFirst && !debug && canWait(settings) && !isRestoringPlace(window);
      const pace: Pace = (own, queue) => {
        queue.unshift(onUse);
        return inShortTasks(own, queue);
      };
      if (!isPaced) onUse();
      nav = ScrollNav.create(article, options, isPaced ? pace : undefined);
    } else if (document.body) {
      awaitChange((waiting = scope.child()), wanted, guess);
    }
  };

  const wanted = [HEADINGS, source, options.sections].filter((it) => typeof it === 'string').join();
  const holdsOne = (node: Node): boolean =>
    isElement(node) && (node.matches(wanted) || node.querySelector(wanted) !== null);
  const guessSoon = nextFrame(scope, guess);
  const review = (records: MutationRecord[]): void => {
    const hasRival = nav !== undefined && connected().size > 1;
    if (hasRival || records.some((it) => [...it.addedNodes, ...it.removedNodes].some(holdsOne)))
      guessSoon();
  };
  // The page that a link is on may have no nav to hear it.
  notePageLinks(scope, window);
  guess();
  isFirst = false;
  scope.own(new MutationObserver(review)).observe(document, { subtree: true, childList: true });
}

/** Calls back when the page has changed enough to guess again, as when a style stops hiding its content. */
function awaitChange(scope: Scope, selector: string, onChance: () => void): void {
  const { documentElement, body } = document;
  const survey = (): string =>
    [
      connected().size,
      innerWidth,
      Math.round(Math.log2(documentElement.scrollHeight)),
      [...document.querySelectorAll(selector)].filter(isDrawn).length,
    ].join();
  const before = survey();
  onResize(scope, [documentElement, body], () => survey() !== before && onChance());
}

function hasEnoughEntries(article: Element, settings: NavSettings): boolean {
  let count = 0;
  try {
    const { found } = findSections(article, settings);
    return found.some(
      ({ start }) => isElement(start) && isDisplayed(start, article) && ++count >= LEAST_ENTRIES,
    );
  } catch {
    // There are too many, which the nav will say.
    return true;
  }
}
