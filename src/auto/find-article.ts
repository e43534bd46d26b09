import { CONTENT, findContentHeadings } from '../outline/content-headings.js';
import { isElement, lineageOf } from '../support/tree.js';
import { isDisplayed } from '../viewport/disclosure.js';

/**
 * The element that holds a page's content: the innermost `article` or `main` with most of its
 * headings, or else their nearest common ancestor. It is `null` if no heading of the content shows.
 */
export function findArticle(root: ParentNode = document): HTMLElement | null {
  const tops = isElement(root) ? [root] : [...root.children];
  const headings = tops.flatMap((top) =>
    findContentHeadings(top).filter((it) => isDisplayed(it, top)),
  );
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
