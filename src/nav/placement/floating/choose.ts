// Where a floating nav fits, as arithmetic on the boxes of a `PageMap`. Lengths are in pixels.

import { clamp, lengthOf, overlaps, subtract, type Range } from '../../../support/numbers.js';
import type { Obstacle, PageMap } from '../page-map.js';

export type FloatingLayout = 'float' | 'strip' | 'button';

export interface Spot {
  layout: FloatingLayout;
  x: Range;
  /** The stretch of the view that nothing pinned takes. */
  room: Range;
  /** The stretch of the page that the nav travels along. */
  run: Range;
  /** Whether full-width bands of colour pass behind it. */
  crossesBands: boolean;
}

/** The sidebar's width and its distance from the text, where there is room for both. */
export interface Wish {
  width: number;
  gap: number;
}

/** A margin of "about 200px" may have lost a scrollbar's width. */
const LEAST_MARGIN = 180;
const PADDING = 200;
export const LEAST_PADDED_TEXT = 600;
const LEAST_SIDEBAR_HEIGHT = 240;

const STRIP_WIDTH = 32;
const LEAST_STRIP_WINDOW = 700;
const LEAST_STRIP_HEIGHT = 160;

export const BUTTON_SIZE = 48;
export const BUTTON_MARGIN = 16;

/** The least distance from the text, or from whatever is on the other side. */
const EDGE = 8;

/** A sidebar's margin further from the text than this lies beyond a sidebar of the site's. */
const FURTHEST = 170;

export function findSidebar(page: PageMap, wish: Wish): Spot | undefined {
  return findSpot(page, 'float', LEAST_SIDEBAR_HEIGHT, (lane, isEndSide) => {
    const length = lengthOf(lane);
    if (length < Math.min(LEAST_MARGIN, wish.width + 2 * EDGE)) return null;
    const gap = clamp(
      Math.max((length - LEAST_MARGIN) / 3, length - wish.width - EDGE),
      EDGE,
      wish.gap,
    );
    const width = Math.min(wish.width, length - gap - EDGE);
    const start = isEndSide ? lane.start + gap : lane.end - gap - width;
    return { start, end: start + width };
  });
}

/** The padding that would make room for a sidebar, or 0 if the text cannot spare it. */
export function findPadding(page: PageMap, wish: Wish): number {
  if (lengthOf(page.text) - PADDING < LEAST_PADDED_TEXT) return 0;
  const { end } = page.content;
  const margin = findLanes(page, page.obstacles).find((it) => it.start <= end + 1 && it.end > end);
  const needed = wish.gap + wish.width + EDGE - (margin ? margin.end - end : 0);
  return Math.floor(clamp(needed, 0, lengthOf(page.content) - LEAST_PADDED_TEXT));
}

export function findStrip(page: PageMap): Spot | undefined {
  if (page.windowWidth < LEAST_STRIP_WINDOW) return undefined;
  return findSpot(page, 'strip', LEAST_STRIP_HEIGHT, (lane, isEndSide) => {
    const spare = lengthOf(lane) - STRIP_WIDTH;
    if (spare < -0.5) return null;
    // It keeps to the far side of its gutter, away from the text.
    const inset = clamp(spare / 2, 0, EDGE);
    const start = isEndSide ? lane.end - inset - STRIP_WIDTH : lane.start + inset;
    return { start, end: start + STRIP_WIDTH };
  });
}

/** The lowest free corner of the window, or of the text where the site's sidebars take those. */
export function findButton(page: PageMap): Spot {
  const { view, text, obstacles } = page;
  const reach = BUTTON_SIZE + BUTTON_MARGIN;
  const bands = obstacles.filter(({ kind }) => kind === 'band');
  const spots = [
    view.x.end - reach,
    view.x.start + BUTTON_MARGIN,
    Math.min(text.end, view.x.end) - reach,
  ].map((start): Spot => {
    const x = { start, end: start + BUTTON_SIZE };
    const room = findRooms(page, x).findLast((it) => lengthOf(it) >= reach) ?? { start: 0, end: 0 };
    return { layout: 'button', x, room, run: findRun(page, x, bands), crossesBands: false };
  });
  const best = spots.reduce((low, it) => (it.room.end > low.room.end + 1 ? it : low));
  return best.room.end > 0 ? best : { ...best, room: view.y };
}

/** `fit` gives the nav's place across a lane, if the lane is wide enough. */
function findSpot(
  page: PageMap,
  layout: FloatingLayout,
  leastHeight: number,
  fit: (lane: Range, isEndSide: boolean) => Range | null,
): Spot | undefined {
  const { view, text, obstacles } = page;
  const isSmallPin = ({ kind, y }: Obstacle): boolean =>
    kind === 'pinned' && lengthOf(y) < lengthOf(view.y) / 2;
  // Best is beside all that is pinned. Failing that, a small pinned thing may be above or below it.
  const lanes = [obstacles, obstacles.filter((it) => !isSmallPin(it))].flatMap((it) =>
    findLanes(page, it),
  );
  const isEndSide = (lane: Range): boolean => lane.start >= text.end - 1;
  const distanceOf = (lane: Range): number =>
    isEndSide(lane) ? lane.start - text.end : text.start - lane.end;
  lanes.sort((a, b) => Number(isEndSide(b)) - Number(isEndSide(a)));

  for (const lane of lanes.filter((it) => layout === 'strip' || distanceOf(it) <= FURTHEST)) {
    const x = fit(lane, isEndSide(lane));
    if (!x) continue;
    const [room] = findRooms(page, x).sort((a, b) => lengthOf(b) - lengthOf(a));
    if (!room || lengthOf(room) < Math.min(leastHeight, lengthOf(view.y) * 0.7)) continue;
    const run = findRun(
      page,
      x,
      obstacles.filter(({ kind }) => kind !== 'pinned'),
    );
    const crossesBands = obstacles.some(({ kind, y }) => kind === 'band' && overlaps(y, run));
    return { layout, x, room, run, crossesBands };
  }
  return undefined;
}

/** The stretches across the window that are free all the way down the sections. */
function findLanes({ view, text, seams, core }: PageMap, obstacles: readonly Obstacle[]): Range[] {
  // What is pinned over the text is a bar, which takes height and not width.
  const blocks = ({ kind, x, y }: Obstacle): boolean =>
    kind === 'pinned' ? !spansMiddle(x, text) : kind === 'content' && overlaps(y, core);
  return subtract(view.x, [text, ...seams, ...obstacles.filter(blocks).map(({ x }) => x)]);
}

function findRooms({ view, obstacles }: PageMap, x: Range): Range[] {
  const pinned = obstacles.filter((it) => it.kind === 'pinned' && overlaps(it.x, x));
  return subtract(
    view.y,
    pinned.map(({ y }) => y),
  );
}

/** The article's height, less a hero above its sections and a footer below them. */
function findRun({ article, core }: PageMap, x: Range, obstacles: readonly Obstacle[]): Range {
  let { start, end } = article;
  for (const { y } of obstacles.filter((it) => overlaps(it.x, x))) {
    if (y.end <= core.start + 1) start = Math.max(start, y.end + 2 * EDGE);
    else if (y.start >= core.end - 1) end = Math.min(end, y.start);
  }
  return { start, end };
}

export function spansMiddle(x: Range, text: Range): boolean {
  const middle = (text.start + text.end) / 2;
  return x.start < middle && x.end > middle;
}
