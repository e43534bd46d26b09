import { NONE, ROUNDING, searchLast } from '../support/numbers.js';
import {
  computeSight,
  lastReached,
  sectionAt,
  triggerAt,
  type Layout,
  type Picker,
} from './layout.js';

export type StrategyName = 'top' | 'center' | 'bottom' | 'most-visible';

/** How one section lies in the view, in pixels. */
export interface Exposure {
  /** From the view's leading edge to the section's start. Negative once that has gone by. */
  distance: number;
  size: number;
  visible: number;
  /** The share of the section that shows, from 0 to 1. */
  ratio: number;
}

/** The least and the most scrolling that a closing section is given, in pixels. */
const MIN_TURN = 24;
const MAX_TURN = 64;

export const strategies: Record<StrategyName, Picker> = {
  top: (layout) => pickAtLine(layout),
  center: (layout) => pickAtLine(layout, layout.size / 2),
  bottom: (layout) => pickAtLine(layout, layout.size - 1),
  'most-visible': pickMostVisible,
};

/** The sections in view, by index. */
export function computeExposures(layout: Layout): Map<number, Exposure> {
  const exposures = new Map<number, Exposure>();
  const sight = computeSight(layout);
  if (!sight) return exposures;

  const line = layout.position + layout.spanAt(sight.first).offset;
  for (let index = sight.first; index <= sight.last; index++) {
    const { start, end } = sectionAt(layout, index);
    const size = end - start;
    const visible = Math.min(end, layout.position + layout.size) - Math.max(start, line);
    const distance = start - layout.position;
    exposures.set(index, { distance, size, visible, ratio: size > 0 ? visible / size : 1 });
  }
  return exposures;
}

/** The last section to have reached a line: its own offset line, unless another is given. */
function pickAtLine(layout: Layout, offset?: number): number {
  if (layout.count === 0) return NONE;
  if (layout.max < 1) return 0;

  const lined: Layout =
    offset === undefined ? layout : { ...layout, spanAt: (i) => ({ ...layout.spanAt(i), offset }) };
  const index = Math.max(lastReached(lined), pickClosing(lined));
  if (index === NONE) return layout.spanAt(0).start < layout.position + layout.size ? 0 : NONE;

  const isPastEnd =
    index === layout.count - 1 &&
    sectionAt(layout, index).end <= layout.position + layout.spanAt(index).offset;
  return isPastEnd ? NONE : index;
}

/** Sections that can never reach the line take equal turns in the last stretch of scrolling. */
function pickClosing(layout: Layout): number {
  const { position, max, size, count } = layout;
  const remaining = Math.max(0, max - position);
  if (remaining > 2 * size) return NONE;

  let first = Math.max(0, lastReached({ ...layout, position: max }));
  if (first === count - 1) return NONE;

  const stretchFrom = (index: number): number => max - Math.max(0, triggerAt(layout, index));
  const turnFrom = (index: number): number => stretchFrom(index) / (count - index);
  while (first > 0 && turnFrom(first) < MIN_TURN && stretchFrom(first) < size) first--;

  // Even the first section may be a closing one. Its turn then starts as soon as it shows.
  const isCramped = first === 0 && turnFrom(0) < MIN_TURN;
  const share = isCramped
    ? (max - Math.max(0, layout.spanAt(0).start - size)) / count
    : turnFrom(first);
  const turn = Math.min(share, MAX_TURN, (2 * size) / (count - first));
  if (turn <= 0) return NONE;

  const inTurn = count - 1 - (remaining < ROUNDING ? 0 : Math.floor(remaining / turn));
  const lastShown = searchLast(count, (i) => layout.spanAt(i).start <= position + size + ROUNDING);
  const index = Math.min(inTurn, lastShown);
  return index > first ? index : NONE;
}

function pickMostVisible(layout: Layout): number {
  let best = NONE;
  let most = -Infinity;
  for (const [index, { visible }] of computeExposures(layout)) {
    if (visible > most + ROUNDING) [best, most] = [index, visible];
  }
  return best;
}
