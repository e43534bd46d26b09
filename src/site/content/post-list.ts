import { findWholeLink, leavesPage } from '../../outline/frozen/heading-links.js';
import { groupBy } from '../../support/fallbacks.js';
import { HEADINGS, lineageOf } from '../../support/tree.js';
import type { Blocks } from './blocks.js';
import { kindOf, SERIES } from './kinds.js';
import { staysOnSite } from './links.js';
import type { Prose } from './prose.js';

/** An excerpt has no more text than this. */
const MOST_EXCERPT = 500;

/** Whether a page is a list of posts: like headings that lead to them have most of its text. */
export function isPostList(
  blocks: Blocks,
  headings: readonly Element[],
  prose: Prose | null,
): boolean {
  const groups = groupBy(
    headings.filter(isTeaser),
    (it) => kindOf(it) + kindOf(it.parentElement ?? it),
  );
  return [...groups.values()].some((group) => {
    const [first, last] = [group[0], group[group.length - 1]];
    const list = lineageOf(first).find((it) => it.contains(last));
    if (group.length < SERIES || !list) return false;
    const isMost = group.length > headings.length / 2;
    if (!prose) return isMost;

    const start = blocks.indexOf(first);
    const { letters } = blocks.sum({ start, end: blocks.spanOf(list).end });
    const before = blocks.sum({ start: blocks.spanOf(prose.box).start, end: start }).letters;
    if (prose.span.end <= start) return isMost && before < MOST_EXCERPT && letters > 3 * before;
    if (!list.contains(prose.box) && !prose.box.contains(list)) return false;
    // A post may have links for headings too, but it has more to say under them.
    const isOneText = first.parentElement === last.parentElement || list.closest('article');
    const areExcerpts = isMost && letters < group.length * MOST_EXCERPT && letters > 3 * before;
    return isOneText ? areExcerpts : letters > before;
  });
}

/** A heading that is a link to a post, or whose card is one. */
function isTeaser(heading: Element): boolean {
  const own = findWholeLink(heading);
  const card = heading.closest('article');
  const isAlone = card?.querySelector(HEADINGS) === heading;
  if (own) return leavesPage(own) && (isAlone || staysOnSite(own));
  const link =
    isAlone && !heading.id && card.querySelector<HTMLAnchorElement>('a[href]:not(p a, li a)');
  return !!link && leavesPage(link) && staysOnSite(link);
}
