// The detection that generated ids count from: it strikes out the site's parts, and keeps the rest.
// Readers bookmark those ids, so nothing in this folder may ever give another answer. To list other
// headings, change `site/content/`.

import { groupBy } from '../../support/fallbacks.js';
import { queryAll } from '../../support/selectors.js';
import type { Steps } from '../../support/steps.js';
import { isElement, lineageOf, styleOf } from '../../support/tree.js';
import { isDisplayed } from '../../viewport/disclosure.js';
import { CONTENT, excludeSiteParts, type Exclusion, type Sorted } from './site-parts.js';

export interface Baseline extends Sorted {
  article: HTMLElement | null;
  /** The same for the whole of what the article was looked for in. */
  page: Sorted;
}

/** `root` is either the article, or what the article is to be found in. */
export function* detectBaseline(root: ParentNode, isArticle: boolean): Steps<Baseline> {
  const page = sortHeadings(root);
  const article = isArticle ? (root as HTMLElement) : findHolder(root, page.headings);
  yield;
  return { ...(article && article !== root ? sortHeadings(article) : page), article, page };
}

function sortHeadings(root: ParentNode): Sorted {
  const exclusions = new Map<Element, Exclusion>();
  // A shadow root may have several tops.
  const headings = (isElement(root) ? [root] : [...root.children]).flatMap((top) => {
    const sorted = excludeSiteParts(top);
    sorted.exclusions.forEach((exclusion, heading) => exclusions.set(heading, exclusion));
    const titleBox = findTitleBox(top, sorted.headings);
    for (const heading of sorted.headings)
      if (heading.localName !== 'h1' && titleBox?.contains(heading))
        exclusions.set(heading, 'subtitle');
    return sorted.headings.filter((it) => !exclusions.has(it));
  });
  return { headings, exclusions };
}

/** The header or the hero around the page's only `h1`. */
function findTitleBox(root: Element, headings: readonly Element[]): Element | undefined {
  const [title, second] = headings.filter((it) => it.localName === 'h1');
  if (!title || second) return undefined;
  // A box with more than a few headings has sections of its own.
  const beyond = headings[headings.indexOf(title) + Math.min(3, headings.length >> 1)] ?? null;
  return lineageOf(title)
    .slice(1)
    .find((box) => {
      if (box.contains(root) || box.contains(beyond)) return false;
      return box.matches('header, hgroup') || styleOf(box).backgroundImage !== 'none';
    });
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

interface Levels {
  sections: string;
  subSections: string | readonly string[] | false;
}

/**
 * One selector for each level, with `'auto'` replaced by the ranks that `headings` have. A top rank
 * with one heading is the title, unless another is.
 */
export function pickSelectors(
  article: Element,
  { sections, subSections }: Levels,
  headings: readonly Element[],
  isTitleKnown: boolean,
): string[] {
  const byTag = groupBy(headings, (it) => it.localName);
  const tags = [...byTag.keys()].sort();
  const first = !isTitleKnown && byTag.get(tags[0])?.length === 1 ? 1 : 0;
  const levels = tags.slice(first, first + 3);
  const top = sections === 'auto' ? levels[0] : queryAll(article, sections)[0]?.localName;
  if (!top) return [];

  const deeper =
    subSections === 'auto' ? levels.filter((it) => it > top).slice(0, 2) : subSections || [];
  return [sections === 'auto' ? top : sections, deeper].flat();
}
