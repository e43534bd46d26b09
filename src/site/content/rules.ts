// Why a heading is left out. The first rule that holds gives the reason.
// docs/guess.md has a row for each.

import {
  findSiteName,
  findTitleBox,
  isUnseen,
  type SitePart,
} from '../../outline/frozen/site-parts.js';
import * as asides from './asides.js';
import type { Passage } from './passages.js';
import type { Prose } from './prose.js';
import { findSubtitles } from './title.js';

/** What the rules know of the box that they judge. */
export interface Facts {
  root: Element;
  /** How many headings it has. */
  count: number;
  partOf(heading: Element): SitePart | undefined;
  /** Where there is prose. */
  text?: Prose & { title: Element | undefined; passages: Map<Element, Passage> };
}

interface Rule {
  reason: string;
  /** Gives those to leave out, of the headings that earlier rules have let through. */
  find(headings: readonly Element[], facts: Facts): readonly (Element | undefined)[];
}

function inParts(...parts: (SitePart | undefined)[]): Rule['find'] {
  return (headings, { partOf }) => headings.filter((it) => parts.includes(partOf(it)));
}

/** Makes a rule that holds only where there is prose. */
function inText(find: asides.Finder): Rule['find'] {
  return (headings, { text }) => {
    if (!text) return [];
    const passages = headings.flatMap((it) => text.passages.get(it) ?? []);
    return find(passages, text).map(({ heading }) => heading);
  };
}

/** These reasons are about the whole page, and `guess.ts` gives them. */
export const POST_LIST = 'The page is a list of posts';
export const OUTSIDE = "It is outside the article's text";

export const AFTER_TEXT = 'It comes after the end of the text';
export const TITLE = 'It is the title';

export const RULES: readonly Rule[] = [
  {
    reason: 'It is in a banner, nav, sidebar, footer or dialog',
    find: inParts('landmark', 'named'),
  },
  { reason: 'It stands beside the text', find: inParts('column', 'fixed') },
  {
    reason: 'It is for screen readers alone',
    find: (headings, { count }) => headings.filter((it) => isUnseen(it, count)),
  },
  { reason: "It is the site's name", find: (headings) => [findSiteName(headings)] },
  { reason: TITLE, find: (headings, { text }) => headings.filter((it) => it === text?.title) },
  {
    reason: 'It is a subtitle',
    find(headings: readonly Element[], { root, text }: Facts): Element[] {
      if (text) return findSubtitles(text, headings, text.title);
      const box = findTitleBox(root, headings);
      return headings.filter((it) => it.localName !== 'h1' && box?.contains(it));
    },
  },
  { reason: "It belongs to the page's own contents", find: inText(asides.findContents) },
  { reason: 'It comes before the start of the text', find: inText(asides.findBylines) },
  { reason: 'It is in a caption, a quotation or a callout', find: inText(asides.findInsets) },
  { reason: 'It is among the replies, or about the author', find: inText(asides.findReplies) },
  { reason: 'It only leads to other pages', find: inText(asides.findSignposts) },
  { reason: 'It heads an offer or a form', find: inText(asides.findOffers) },
  { reason: AFTER_TEXT, find: inText(asides.findAfterwords) },
  { reason: 'It leads into none of the text', find: inText(asides.findEmpty) },
];
