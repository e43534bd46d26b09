import { findById } from '../../outline/fragments.js';
import {
  assertWithinLimit,
  createIgnoreTest,
  readHeadings,
  type Heading,
} from '../../outline/headings.js';
import { detectInArticle, wasDetected } from '../../site/content/article.js';
import { pickLevels, type Detection } from '../../site/content/detect.js';
import { queryAll } from '../../support/selectors.js';
import { isElement } from '../../support/tree.js';
import { isDisplayed } from '../../viewport/disclosure.js';
import type { CoreSettings } from '../core-options.js';
import type { Found, ItemData } from './item.js';
import { getSelectors } from './selectors.js';

const NOT_CONTENT = 'script, style, template, link, meta, noscript, [hidden], a:empty, span:empty';

/** Elements whose children can be wrapped. A list's, a table's or a `<details>`'s cannot. */
const PLAIN_HOLDER = 'div, section, article, main, header, form';

/** Which elements in the article are the nav's own. */
export interface Ownership {
  isNav(node: Node): boolean;
  isWrapper(node: Node): boolean;
}

/** An article's sections in document order, shown or not. */
export interface Listing {
  article: Element;
  found: Found[];
  /** The sections that take their ids first, though some of them are not listed. */
  counted?: Listing;
  /** A few paragraphs of its prose, if that was looked for. */
  paragraphs?: Element[] | undefined;
}

/** Reads the page and writes nothing. */
export function findSections(article: Element, settings: CoreSettings, ours?: Ownership): Listing {
  if (settings.items) return { article, found: findItems(article, settings.items) };

  const list = (box: Element, guess: Detection | undefined): Listing => {
    const headings = findHeadings(box, settings, guess);
    const found = headings.map(({ element, text, level }): Found => ({
      start: element,
      isLead: false,
      text,
      level,
    }));
    const first = headings.find(({ level }) => level === 1);
    const lead = settings.showTopLink && first && findLead(box, first.element, ours);
    if (lead) found.unshift({ start: lead, isLead: true, text: settings.topLinkText, level: 1 });
    return { article: box, found, paragraphs: guess?.paragraphs };
  };
  const guess =
    usesDetection(settings) || wasDetected(article) ? detectInArticle(article) : undefined;
  const listing = list(article, guess);
  if (guess?.plain?.article) listing.counted = list(guess.plain.article, guess.plain);
  return listing;
}

function usesDetection({ sections, subSections }: CoreSettings): boolean {
  return sections === 'auto' || subSections === 'auto';
}

function findHeadings(article: Element, settings: CoreSettings, guess?: Detection): Heading[] {
  const { sections, subSections, ignore } = settings;
  if (!guess || !usesDetection(settings))
    return readHeadings(article, getSelectors(settings), ignore);

  const isIgnored = createIgnoreTest(article, ignore);
  const counted = guess.headings.filter((it) => isDisplayed(it, article) && !isIgnored(it));
  const levels = pickLevels(counted, guess.isTitleKnown);
  const top = sections === 'auto' ? levels[0] : queryAll(article, sections)[0]?.localName;
  if (!top) return [];

  const deeper =
    subSections === 'auto' ? levels.filter((it) => it > top).slice(0, 2) : subSections || [];
  const selectors = [sections === 'auto' ? top : sections, deeper].flat();
  return readHeadings(article, selectors, ignore, (it) => guess.reasons.has(it));
}

/** The first node of the content that comes before a heading, if there is any. */
function findLead(parent: Element, heading: Element, ours?: Ownership): Node | null {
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

function findItems(article: Element, items: readonly ItemData[]): Found[] {
  const flatten = (
    list: readonly ItemData[],
    depth: number,
  ): Required<Omit<ItemData, 'children'>>[] =>
    list.flatMap(({ id, text, level = depth, children }) => [
      { id, text, level },
      ...flatten(children ?? [], level + 1),
    ]);
  const flat = flatten(items, 1);
  assertWithinLimit(flat.length);

  const found = new Map<Element, Found>();
  for (const { id, text, level } of flat) {
    const start = findById(id, article);
    if (start?.id && !found.has(start)) found.set(start, { start, isLead: false, text, level });
  }
  return [...found.values()];
}
