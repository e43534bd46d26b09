import { NAME } from '../nav/core-options.js';
import { latestRefusals } from '../nav/placement/place.js';
import type { Item } from '../nav/sections/item.js';
import { createIgnoreTest } from '../outline/headings.js';
import { getLabel } from '../outline/label.js';
import type { NavOptions } from '../presets/full.js';
import { readOutline } from '../presets/outline.js';
import { detectInArticle, detectInPage } from '../site/content/article.js';
import type { Detection } from '../site/content/detect.js';
import { OUTSIDE, TITLE } from '../site/content/rules.js';
import { withReadCache } from '../support/read-cache.js';
import { runAtOnce } from '../support/steps.js';
import { HEADINGS } from '../support/tree.js';
import { isDisplayed } from '../viewport/disclosure.js';

/** What became of one heading. */
export interface Verdict {
  element: Element;
  text: string;
  /** How deep its entry is, counting from 1, or `null` if it has none. */
  level: number | null;
  /** The rule that left it out. */
  reason?: string;
}

export interface Explanation {
  article: HTMLElement | null;
  /** Every heading, in document order. */
  headings: Verdict[];
}

/** Why detection came out as it did. It changes nothing. */
export function explain(root: ParentNode = document): Explanation {
  return withReadCache(() => explainDetection(root, runAtOnce(detectInPage(root)), { auto: true }));
}

/** The same for the options of a start, which may name the article. */
export function explainStart(named: Element | null, options: NavOptions): Explanation {
  const detection = runAtOnce(named ? detectInArticle(named) : detectInPage(document));
  return explainDetection(document, detection, options);
}

function explainDetection(
  root: ParentNode,
  detection: Detection,
  options: NavOptions,
): Explanation {
  const { article } = detection;
  const items = new Map<Element, Item>();
  const note = (item: Item): void => {
    items.set(item.element, item);
    item.children.forEach(note);
  };
  if (article) readOutline(article, options).forEach(note);
  const isIgnored = article && createIgnoreTest(article, options.ignore);
  const [first] = items.keys();

  const findReason = (element: Element, text: string): string => {
    const reason = detection.reasons.get(element);
    if (reason) return reason;
    if (!isDisplayed(element, element.ownerDocument.documentElement)) return 'It is hidden';
    if (!article?.contains(element)) return OUTSIDE;
    if (isIgnored?.(element)) return 'The page asks to ignore it';
    if (!text) return 'It has no text';
    const isTitle = !detection.isTitleKnown && !(first?.localName <= element.localName);
    return isTitle ? TITLE : 'Its rank is not one of those listed';
  };
  const headings = [...root.querySelectorAll(HEADINGS)].map((element): Verdict => {
    const { text = getLabel(element), level = null } = items.get(element) ?? {};
    return { element, text, level, ...(level === null && { reason: findReason(element, text) }) };
  });
  return { article, headings };
}

/** Prints why each heading is listed or not, and then `outcome`. */
export function printDetection({ article, headings }: Explanation, outcome: string): void {
  console.info(`${NAME}: the article is`, article);
  if (headings.length > 0) {
    console.table(
      headings.map(({ element, text, level, reason = '' }) => {
        return { heading: element.localName, text, level, reason };
      }),
    );
  }
  console.info(`${NAME}: ${outcome}.`);
}

/** A nav's layout, and why no better one fitted. */
export function describeLayout(nav: HTMLElement | null): string {
  if (!nav) return 'there is no nav, for the reason that the warning gives';
  const refusals = latestRefusals.get(nav) ?? [];
  const why = refusals.length > 0 ? `, since ${refusals.join('; ')}` : '';
  return `the layout is "${nav.dataset.snLayout ?? 'none'}"${why}`;
}
