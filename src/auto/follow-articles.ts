import type { NavOptions } from '../nav/options.js';
import { connected, ScrollNav } from '../nav/scroll-nav.js';
import { findSections } from '../nav/sections/find-sections.js';
import { resolveSettings } from '../nav/settings.js';
import { HEADINGS } from '../outline/headings.js';
import { notePageLinks } from '../scrolling/follow-pages.js';
import { findArticle, guessingOnce } from '../site/content/article.js';
import { onResize } from '../support/on-resize.js';
import type { Scope } from '../support/scope.js';
import { nextFrame } from '../support/timing.js';
import { findElement, isElement } from '../support/tree.js';
import { isDisplayed } from '../viewport/disclosure.js';
import type { AutoOptions } from './read-tag.js';

/** A page with fewer entries than this needs no nav. */
const LEAST_ENTRIES = 3;

/** Gives the page a nav for whatever its article is, now and after each change of page. */
export function followArticles(
  scope: Scope,
  { article: source, ...options }: AutoOptions,
  onUse: () => void,
): void {
  delete options.debug;
  let nav: ScrollNav | undefined;
  /** Watches the body's size while there is no nav, since a style may be hiding the content. */
  let waiting: Scope | undefined;
  scope.defer(() => nav?.destroy());

  const pickArticle = (): HTMLElement | null => {
    // A page that makes a nav of its own knows best.
    const hasOwnNav = [...connected()].some((it) => it !== nav && it.element.isConnected);
    if (hasOwnNav || !document.body) return null;
    const article = source
      ? (findElement(source, document.body) as HTMLElement | null)
      : findArticle();
    return article && hasEnoughEntries(article, options) ? article : null;
  };

  const guess = (): void => guessingOnce(followGuess);
  const followGuess = (): void => {
    const article = pickArticle();
    if (article && article === nav?.element) return;
    nav?.destroy();
    nav = undefined;
    if (article) {
      waiting?.close();
      onUse();
      nav = ScrollNav.create(article, options);
    } else if (document.body && (!waiting || waiting.closed)) {
      onResize((waiting = scope.child()), [document.documentElement, document.body], guess);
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
  scope.own(new MutationObserver(review)).observe(document, { subtree: true, childList: true });
}

function hasEnoughEntries(article: Element, options: NavOptions): boolean {
  let count = 0;
  try {
    const { found } = findSections(article, resolveSettings(options));
    return found.some(
      ({ start }) => isElement(start) && isDisplayed(start, article) && ++count >= LEAST_ENTRIES,
    );
  } catch {
    // There are too many, which the nav will say.
    return true;
  }
}
