import { CONTENT } from '../../outline/content-headings.js';
import { isRendered } from '../../support/fallbacks.js';
import { hull, lengthOf, overlaps, type Range } from '../../support/numbers.js';
import { isElement, lineageOf, styleOf } from '../../support/tree.js';
import { getBox } from '../../viewport/boxes.js';
import { isBoxless, isInvisible } from '../../viewport/page-header.js';
import { overflowOf, type Scroller } from '../../viewport/scroller.js';
import { hasBox, isDrawn } from '../../viewport/skipped-content.js';
import type { Nav } from '../nav.js';
import { spansMiddle } from './floating/choose.js';
import {
  CLEAR,
  createGauge,
  getSeenArea,
  hasOutline,
  hasOwnText,
  paints,
  sample,
  spills,
  type Box,
} from './gauge.js';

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

/** The most elements to look at, and of one element's children. Long pages repeat themselves. */
const BUDGET = 1500;
const CHILDREN = 200;
const SAMPLE_HEADINGS = 8;

const MEDIA = 'img, svg, video, canvas, iframe, object, embed, input, button, select, textarea';
const SITE_PARTS = 'header, footer, nav, [role=banner], [role=contentinfo]';
const NEVER_BANDS = 'pre, table, blockquote, h1, h2, h3, h4, h5, h6';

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
    content: contentOf(article),
    article: whole,
    core,
    seams: [],
    obstacles: [],
    fixtures: new Map([[article, boxOf(article)]]),
  };

  const holders = new Set([...lineageOf(article), ...lineageOf(nav.element).slice(1)]);
  const isFullWidth = ({ x }: Box): boolean => lengthOf(x) >= (panel?.clientWidth ?? width) - 2;
  const isInText = ({ x }: Box): boolean => x.start >= text.start - 1 && x.end <= text.end + 1;

  const add = (kind: Obstacle['kind'], element: Element, box: Box): void => {
    // What is outside a panel stays where it is while the panel scrolls.
    const isStill = panel && kind !== 'pinned' && !panel.contains(element);
    if (isStill && !overlaps(box.y, boxOf(panel).y)) return;
    map.obstacles.push({ kind, x: box.x, y: isStill ? whole : box.y });
    if (kind === 'band' || !article.contains(element)) map.fixtures.set(element, boxOf(element));
  };

  /** Notes an element if it is in the way, and says whether its children may be too. */
  const visit = (element: Element): boolean => {
    if (holders.has(element)) return true;
    if (element === nav.element || !isDrawn(element))
      return element !== nav.element && isBoxless(element);
    const box = boxOf(element);
    if (element.matches(SITE_PARTS) && !element.parentElement?.closest(`${CONTENT}, section`))
      map.fixtures.set(element, box);
    if (lengthOf(box.x) <= 1 || lengthOf(box.y) <= 1)
      return styleOf(element).overflow === 'visible';
    if (!overlaps(box.y, whole) && !panel) return false;
    if (isInText(box) && !isFullWidth(box) && !spills(element)) return false;

    const style = styleOf(element);
    if (style.position === 'fixed' || style.visibility !== 'visible' || Number(style.zIndex) < 0)
      return false;
    if (style.position === 'sticky') {
      // Over the text it is a bar, which is the header's to report. Beside it, it may come to any height.
      if (overlaps(box.x, text) && !article.contains(element)) return false;
      if (!overlaps(box.x, text)) add('pinned', element, { x: box.x, y: view.y });
    }

    const [isMedia, isPainted] = [element.matches(MEDIA), paints(style)];
    const isBand =
      isFullWidth(box) &&
      lengthOf(box.y) > 24 &&
      (isMedia || isPainted) &&
      !element.matches(NEVER_BANDS);
    if (isBand) add('band', element, box);
    const isSideColumn =
      !overlaps(box.x, text) && (element.matches('aside, nav') || !!element.textContent.trim());
    const isWhole =
      isMedia ||
      isSideColumn ||
      (isPainted && !isBand) ||
      (style.overflowX !== 'visible' && overflowOf(element, 'x') > 1);
    if (isWhole) add('content', element, box);
    else if (hasOwnText(element)) add('content', element, { x: contentOf(element), y: box.y });
    else return true;
    if (spills(element))
      add('content', element, {
        x: { start: box.x.start, end: box.x.start + element.scrollWidth },
        y: box.y,
      });
    return false;
  };
  const queue: Element[] = [...holders].reverse();
  for (let index = 0; index < Math.min(queue.length, BUDGET); index++) {
    const element = queue[index];
    if (!visit(element)) continue;
    const children = [
      ...(element.shadowRoot?.children ?? []),
      ...sample(element.children, spills(element) ? BUDGET / 2 : CHILDREN),
    ];
    queue.push(...children.filter((it) => !holders.has(it)));
  }

  for (const element of pinned) {
    const box = boxOf(element);
    const { position, zIndex } = styleOf(element);
    // What covers the whole text is a menu or a backdrop.
    const isBackdrop =
      Number(zIndex) < 0 || (spansMiddle(box.x, text) && lengthOf(box.y) > view.y.end / 2);
    if (isBackdrop || position === 'sticky') continue;
    // A back-to-top button waits unseen until the page scrolls.
    const isSmall = lengthOf(box.x) < 120 && lengthOf(box.y) < 120;
    if (lengthOf(box.y) > 1 && (isSmall || !isInvisible(element))) add('pinned', element, box);
  }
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
