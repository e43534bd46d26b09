// Does it fit? Whether an edit to a page has harmed it, as arithmetic on its boxes. Lengths are in pixels.

import type { Box, PageMap } from '../site/layout/page-map.js';
import { lengthOf, overlaps, type Range } from '../support/numbers.js';

/** A page at one moment. */
export interface Survey {
  page: PageMap;
  article: Box;
  /** How far below the top of the nav's parent the article starts. */
  inset: number;
  /** How far the page scrolls sideways. */
  overflow: number;
  /** The boxes that share the nav's parent, and may share a row with the article. */
  neighbours: Map<unknown, Box>;
  /** The article's box and the site's own parts. */
  fixtures: Map<unknown, Box>;
}

/** What an edit may do. */
export interface Limits {
  /** Text that was wider than this must stay so. */
  leastText: number;
  /** Whether nothing of the site's may move sideways. A nav in the flow does push the article aside. */
  isSiteFixed?: boolean;
  /** The stretch across that a sidebar takes. It must be free, and level with the article. */
  sidebar?: Range;
}

export type Harm =
  | 'narrows the text'
  | 'breaks a row'
  | 'moves the site'
  | 'pushes the text down'
  | 'cuts a band'
  | 'covers the site';

/** A box that moves down by more than this has been pushed to another row. */
const DROP = 60;

export function findHarm(before: Survey, after: Survey, limits: Limits): Harm | undefined {
  const { leastText, isSiteFixed, sidebar } = limits;
  if (narrowsText(before.page, after.page, leastText)) return 'narrows the text';
  if (isSiteFixed) return movesSite(before, after) ? 'moves the site' : undefined;
  if (breaksRow(before, after)) return 'breaks a row';
  if (!sidebar) return undefined;
  if (after.inset - before.inset > DROP) return 'pushes the text down';
  if (countBands(after.page) < countBands(before.page)) return 'cuts a band';
  return covers(sidebar, after) ? 'covers the site' : undefined;
}

export function narrowsParagraphs(before: PageMap, after: PageMap, least: number): boolean {
  return after.paragraph < Math.min(least, before.paragraph) - 0.5;
}

function narrowsText(before: PageMap, after: PageMap, least: number): boolean {
  return (
    lengthOf(after.text) < Math.min(least - 0.5, lengthOf(before.text) - 1) ||
    narrowsParagraphs(before, after, least)
  );
}

function movesSite(before: Survey, after: Survey): boolean {
  const hasMoved = ([key, { x }]: [unknown, Box]): boolean => {
    const { start, end } = after.fixtures.get(key)?.x ?? x;
    return Math.abs(start - x.start) > 1 || Math.abs(end - x.end) > 1;
  };
  return after.overflow > before.overflow || [...before.fixtures].some(hasMoved);
}

function breaksRow({ article, neighbours }: Survey, after: Survey): boolean {
  return [...neighbours].some(([key, { x, y }]) => {
    const isBeside = lengthOf(x) > 1 && !overlaps(x, article.x) && y.start < article.y.end;
    const top = (after.neighbours.get(key)?.y.start ?? NaN) - after.article.y.start;
    return isBeside && Math.abs(top - (y.start - article.y.start)) > DROP;
  });
}

function countBands({ obstacles }: PageMap): number {
  return obstacles.filter(({ kind }) => kind === 'band').length;
}

function covers(sidebar: Range, { page, article }: Survey): boolean {
  return page.obstacles.some(
    ({ kind, x, y }) =>
      kind !== 'paint' &&
      overlaps(x, sidebar) &&
      (kind === 'pinned' ? lengthOf(y) > page.view.y.end / 3 : overlaps(y, article.y)),
  );
}
