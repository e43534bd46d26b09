import type { Nav } from '../../nav/nav.js';
import { describeScene } from '../../nav/placement/form.js';
import { createGauge } from '../../site/layout/gauge.js';
import { findPinned } from '../../site/layout/header.js';
import { mapPage } from '../../site/layout/map-page.js';
import { narrowsParagraphs, type Obstacle, type PageMap } from '../../site/layout/page-map.js';
import { lengthOf, overlaps, sample } from '../../support/numbers.js';
import type { Scroller } from '../../viewport/scroller.js';

/** Text that was wider than this, in pixels, must stay so. */
const LEAST_TEXT = 560;

/** A box that moves down by more than this, in pixels, has been pushed to another row. */
const DROP = 60;

/** The page as it is without the nav. */
export interface Surroundings {
  page: PageMap;
  /** The boxes that stand beside the article, each with how far below its top it starts. */
  row: Map<Element, number>;
  /** How far below the top of its parent the article's column starts. */
  lead: number;
}

/** Measures the page while the nav takes no room in it. */
export function measureSurroundings(nav: Nav, scroller: Scroller): Surroundings | null {
  const { element, article } = nav;
  const page = mapPage(describeScene(nav, scroller, findPinned(article, element)));
  if (!page) return null;
  const { boxOf } = createGauge(article);
  const own = boxOf(article);
  const row = new Map<Element, number>();
  for (const other of sample(element.parentElement?.children ?? [], 20)) {
    const { x, y } = boxOf(other);
    const isBeside =
      other !== element && lengthOf(x) > 1 && !overlaps(x, own.x) && y.start < own.y.end;
    if (isBeside && !article.contains(other)) row.set(other, y.start - own.y.start);
  }
  return { page, row, lead: getLead(nav) };
}

function getLead({ element, article }: Nav): number {
  return (
    article.getBoundingClientRect().top -
    (element.parentElement ?? article).getBoundingClientRect().top
  );
}

/** Whether the layout that the nav now has covers nothing, breaks no row, cuts no band and leaves the text its room. */
export function isHarmless(nav: Nav, { page: before, row, lead }: Surroundings): boolean {
  const { element, article } = nav;
  const { boxOf } = createGauge(article);
  const { y } = boxOf(article);
  if ([...row].some(([other, was]) => Math.abs(boxOf(other).y.start - y.start - was) > DROP))
    return false;

  const after = mapPage(describeScene(nav, nav.tracker.scroller, nav.offset.pinned));
  if (!after) return true;
  const width = lengthOf(after.text);
  if (width < LEAST_TEXT && width < lengthOf(before.text) - 1) return false;
  if (narrowsParagraphs(before, after, LEAST_TEXT)) return false;
  if (element.dataset.snLayout === 'block') return true;

  const { x } = boxOf(element);
  const countBands = ({ obstacles }: PageMap): number =>
    obstacles.filter(({ kind }) => kind === 'band').length;
  const isCovered = (it: Obstacle): boolean =>
    it.kind !== 'paint' &&
    overlaps(it.x, x) &&
    (it.kind === 'pinned' ? lengthOf(it.y) > after.view.y.end / 3 : overlaps(it.y, y));
  return (
    getLead(nav) - lead <= DROP &&
    countBands(after) >= countBands(before) &&
    !after.obstacles.some(isCovered)
  );
}
