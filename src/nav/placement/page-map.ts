import { isRendered } from '../../support/fallbacks.js';
import { hull, lengthOf, sample, type Range } from '../../support/numbers.js';
import { isElement, lineageOf, styleOf } from '../../support/tree.js';
import { getBox } from '../../viewport/boxes.js';
import { type Scroller } from '../../viewport/scroller.js';
import { hasBox, isDrawn } from '../../viewport/skipped-content.js';
import type { Nav } from '../nav.js';
import { CLEAR, createGauge, getSeenArea, hasOutline, paints, type Box } from './gauge.js';
import { addObstacles } from './obstacles.js';

export interface Obstacle extends Box {
  /** Text, a picture or a painted box; paint across the whole window; or what the site pins. */
  kind: 'content' | 'band' | 'pinned';
}

/** A page at one moment, as the boxes that matter to placing a nav in it. */
export interface PageMap {
  windowWidth: number;
  view: Box;
  /** The column that the headings and their paragraphs take. */
  text: Range;
  /** The width of the widest of those paragraphs, which a site may keep narrower than its headings. */
  paragraph: number;
  /** The article's content box, across. */
  content: Range;
  /** The article, down. */
  article: Range;
  /** From the first heading to the last screen of the article. */
  core: Range;
  /** The edges of the cards and panels around the article, across. */
  seams: Range[];
  /** What lies outside the text's column. */
  obstacles: Obstacle[];
  /** The article's box and the site's own parts, which making room must not move. */
  fixtures: Map<Element, Box>;
}

const SAMPLE_HEADINGS = 8;

/** Measures the page around a nav, or gives `null` while the article has no box. It writes nothing. */
export function mapPage(nav: Nav, scroller: Scroller, pinned: readonly Element[]): PageMap | null {
  const { article } = nav;
  const { panel, window } = scroller;
  const headings = sample(nav.plan.found, SAMPLE_HEADINGS).flatMap(({ start, isLead }) =>
    !isLead && isElement(start) && hasBox(start) ? [start] : [],
  );
  if (!isRendered(article) && headings.length === 0) return null;

  const { boxOf, contentOf, width } = createGauge(article);
  const view = { x: { start: 0, end: width }, y: { start: 0, end: getSeenArea(window).height } };
  const blocks = headings.flatMap((it) =>
    it.nextElementSibling?.matches('p') ? [it, it.nextElementSibling] : [it],
  );
  const columns = blocks
    .filter(isDrawn)
    .map((it) => boxOf(it).x)
    .filter((it) => lengthOf(it) > 1);
  const text = columns.length > 0 ? hull(columns) : contentOf(article);

  const own = boxOf(article).y;
  // Content can spill out of its box, as it does under `height: 100%`.
  const top = own.start - (article === panel ? scroller.position : 0);
  const whole = {
    start: top,
    end: Math.max(own.end, article === scroller.element && !panel ? 0 : top + article.scrollHeight),
  };
  const marks = hull(
    headings.flatMap((it) => getBox(it) ?? []).map((it) => ({ start: it.top, end: it.bottom })),
  );
  const core =
    headings.length > 0
      ? { start: marks.start, end: Math.max(marks.end, whole.end - view.y.end) }
      : whole;
  const map: PageMap = {
    windowWidth: window.innerWidth,
    view,
    text,
    paragraph: Math.max(
      0,
      ...blocks.filter((it) => it.matches('p')).map((it) => lengthOf(boxOf(it).x)),
    ),
    content: contentOf(article),
    article: whole,
    core,
    seams: [],
    obstacles: [],
    fixtures: new Map([[article, boxOf(article)]]),
  };

  addObstacles(map, nav, panel, pinned);
  // A band that closes the article is a footer, however tall.
  for (const { kind, y } of map.obstacles) {
    if (kind === 'band' && y.start >= marks.end && y.end >= core.end)
      map.core = { ...core, end: Math.min(map.core.end, y.start) };
  }
  map.seams = findSeams(article, panel, boxOf);
  return map;
}

function findSeams(
  article: Element,
  panel: Element | null,
  boxOf: (element: Element) => Box,
): Range[] {
  const seams: Range[] = [];
  let color = 'rgb(255, 255, 255)';
  for (const holder of lineageOf(article).reverse()) {
    const style = styleOf(holder);
    const isTinted = style.backgroundColor !== CLEAR && style.backgroundColor !== color;
    // The body's background is the window's, unless the root has its own.
    const isWindows =
      holder.matches('html') ||
      (holder.matches('body') && !paints(styleOf(holder.parentElement ?? holder)));
    if (isTinted) color = style.backgroundColor;
    if (!((isTinted && !isWindows) || holder === panel || hasOutline(style))) continue;
    const { start, end } = boxOf(holder).x;
    const scrollbar =
      holder === panel ? (holder as HTMLElement).offsetWidth - holder.clientWidth : 0;
    seams.push({ start, end: start }, { start: end - scrollbar, end });
  }
  return seams;
}

/** Whether paragraphs that had this width have lost it. */
export function narrowsParagraphs(before: PageMap, after: PageMap, least: number): boolean {
  return before.paragraph >= least && after.paragraph < least - 0.5;
}
