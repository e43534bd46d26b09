// Which box is a page's article, and which headings are its sections.
//
// There are two guesses. The plain one strikes out the site's parts, and stands where there is no
// prose. Generated ids count from it too, so its answers must never change. The other finds the
// prose, and keeps the headings that divide it.

import { CONTENT, createPartFinder } from '../../outline/frozen/site-parts.js';
import { HEADINGS } from '../../outline/headings.js';
import { groupBy } from '../../support/fallbacks.js';
import { isElement, lineageOf } from '../../support/tree.js';
import { isDisplayed } from '../../viewport/disclosure.js';
import { FEW } from '../../viewport/skipped-content.js';
import { Blocks } from './blocks.js';
import { isNamedAsAfterword, kindOf, SERIES } from './kinds.js';
import { leadsAway } from './links.js';
import { readPassages } from './passages.js';
import { isPostList } from './post-list.js';
import { findProse, findWithin, type Prose } from './prose.js';
import { AFTER_TEXT, OUTSIDE, POST_LIST, RULES, type Facts } from './rules.js';
import { findTitle } from './title.js';

export interface Detection {
  article: HTMLElement | null;
  /** The headings that no rule has left out, shown or not, in document order. */
  headings: Element[];
  /** Why each of the others is left out. */
  reasons: Map<Element, string>;
  /** Whether the title is known to be none of `headings`. */
  isTitleKnown: boolean;
  /** Where prose has decided, the guess that ids count from. */
  plain?: Detection;
  /** A few paragraphs of that prose. */
  paragraphs?: Element[];
}

/** A landing page's longest passage has less text than this. */
const MOST_INTRODUCTION = 1200;

/** `root` is either the article, or what the article is to be found in. */
export function detectContent(root: ParentNode, isArticle: boolean): Detection {
  const outer = judge(root);
  const article = isArticle ? (root as HTMLElement) : findHolder(root, outer.headings);
  const plain: Detection = { ...outer, article };
  if (article && article !== root) {
    const inner = judge(article);
    plain.headings = inner.headings;
    plain.reasons = explainRest(outer, inner, OUTSIDE);
  }
  // A shadow root may have several tops.
  const top = isElement(root) ? root : [...root.children].find((it) => it.contains(article));
  if (!top || outer.headings.length + outer.reasons.size < 2 || isFlatManual(outer.headings))
    return plain;

  const blocks = new Blocks(top);
  const prose = findProse(top, blocks);
  if (isPostList(blocks, outer.headings, prose)) {
    const none = { ...plain, article: null, headings: [], reasons: new Map() };
    return { ...none, reasons: explainRest(outer, none, POST_LIST), plain };
  }
  if (!prose) return plain;

  const inner = judge(prose.box, prose);
  const guess = {
    ...inner,
    article: isArticle ? article : findFrame(root, prose),
    reasons: explainRest(outer, inner, OUTSIDE),
    plain,
    paragraphs: prose.paragraphs,
  };
  return decides(prose, plain, guess) ? guess : plain;
}

/** Hundreds of headings side by side have no boxes to tell apart, and their text is slow to weigh. */
function isFlatManual(headings: readonly Element[]): boolean {
  const holder = headings.at(-1)?.parentElement;
  return (
    headings.length > FEW &&
    !leadsAway(headings[1]) &&
    headings.every((it) => it.parentElement === holder)
  );
}

/** The tags to list, one for each level. A top rank with one heading is the title, unless another is. */
export function pickLevels(headings: readonly Element[], isTitleKnown: boolean): string[] {
  const byTag = groupBy(headings, (it) => it.localName);
  const tags = [...byTag.keys()].sort();
  const first = !isTitleKnown && byTag.get(tags[0])?.length === 1 ? 1 : 0;
  return tags.slice(first, first + 3);
}

/** Puts the headings in a box through the rules. */
function judge(root: ParentNode, prose?: Prose): Detection {
  const reasons = new Map<Element, string>();
  const tops = isElement(root) ? [root] : [...root.children];
  const headings = tops.flatMap((top) => {
    let left = [...top.querySelectorAll(HEADINGS)];
    const facts: Facts = { root: top, count: left.length, partOf: createPartFinder(top, left) };
    if (prose) {
      const own = left.filter((it) => !facts.partOf(it));
      facts.text = { ...prose, title: findTitle(prose, own), passages: readPassages(prose, own) };
    }
    for (const { find, reason } of RULES) {
      const found = find(left, facts);
      for (const heading of found) if (heading) reasons.set(heading, reason);
      if (found.length > 0) left = left.filter((it) => !reasons.has(it));
    }
    return left;
  });
  return { article: null, headings, reasons, isTitleKnown: !!prose };
}

/** The reasons of a closer look, and for every heading that it did not reach, one more. */
function explainRest(outer: Detection, inner: Detection, reason: string): Map<Element, string> {
  const reasons = new Map([...outer.reasons, ...inner.reasons]);
  for (const heading of outer.headings) if (!reasons.has(heading)) reasons.set(heading, reason);
  for (const heading of inner.headings) reasons.delete(heading);
  return reasons;
}

/** Prose decides, unless it only introduces a series of boxes, as in a FAQ or on a landing page. */
function decides(prose: Prose, plain: Detection, { headings, reasons }: Detection): boolean {
  const { blocks, box, parts, isPatchwork } = prose;
  const isBrief = [...parts].every((it) => blocks.lettersIn(it) < MOST_INTRODUCTION);
  if (isPatchwork && isBrief) return false;

  const page = { ...prose, box: blocks.root, parts: new Set(lineageOf(box)) };
  const lost = plain.headings.filter(
    (it) =>
      [OUTSIDE, AFTER_TEXT].includes(reasons.get(it) ?? '') &&
      (it.id || (isBrief && it.localName < 'h4')) &&
      !leadsAway(it) &&
      !findWithin(page, it, isNamedAsAfterword),
  );
  const least = blocks.lettersIn(box) * (headings.length < SERIES ? 0.5 : 1.5);
  return ![...groupBy(lost, kindOf).values()].some(
    (series) =>
      series.length >= SERIES &&
      series.reduce((sum, it) => sum + blocks.lettersUnder(it), 0) > least,
  );
}

/** The innermost `article` or `main` with most of the headings that show, or else their nearest common ancestor. */
function findHolder(root: ParentNode, all: readonly Element[]): HTMLElement | null {
  const bound = isElement(root) ? root : null;
  const headings = all.filter((it) => isDisplayed(it, bound ?? it.ownerDocument.documentElement));
  if (headings.length === 0) return null;

  // Whatever holds most of a run of headings holds the one in its middle.
  const holders = lineageOf(headings[headings.length >> 1])
    .slice(1)
    .filter((it) => root.contains(it)) as HTMLElement[];
  const countIn = (holder: Element): number => headings.filter((it) => holder.contains(it)).length;
  return (
    holders.find((it) => it.matches(CONTENT) && countIn(it) > headings.length / 2) ??
    holders.find((it) => it.contains(headings[0]) && it.contains(headings[headings.length - 1])) ??
    null
  );
}

/** The `article` or `main` around the text, unless much else is in that too. */
function findFrame(root: ParentNode, { blocks, box }: Prose): HTMLElement {
  const frame = box.closest(CONTENT);
  const isSnug =
    frame && root.contains(frame) && blocks.lettersIn(frame) < blocks.lettersIn(box) * 1.25;
  return (isSnug ? frame : box) as HTMLElement;
}
