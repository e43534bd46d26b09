import { clamp, NONE, ROUNDING, searchLast, type Range } from '../support/numbers.js';

/** A marker's box, and how far inside the view its offset line runs. */
export interface Span extends Range {
  offset: number;
}

/** A scroller at one moment, with its markers in visual order. */
export interface Layout {
  position: number;
  /** The furthest position that can be scrolled to. */
  max: number;
  /** The length of the view. */
  size: number;
  /** Where the last section ends. */
  end: number;
  count: number;
  /** May have to measure, so ask only for what you need. */
  spanAt(index: number): Span;
}

/** Picks the index of the active marker, or `NONE`. */
export type Picker = (layout: Layout) => number;

/** The sections in view. `from` and `to` say how far into the first and the last, from 0 to 1. */
export interface Sight {
  first: number;
  last: number;
  from: number;
  to: number;
}

/** The position at which a marker meets its offset line. */
export function triggerAt(layout: Layout, index: number): number {
  const { start, offset } = layout.spanAt(index);
  return start - offset;
}

/** The last marker that has reached its offset line. */
export function lastReached(layout: Layout, tolerance = ROUNDING): number {
  return searchLast(layout.count, (i) => triggerAt(layout, i) <= layout.position + tolerance);
}

/** A section runs from its marker to the next. */
export function sectionAt(layout: Layout, index: number): Range {
  const own = layout.spanAt(index);
  const isLast = index === layout.count - 1;
  return {
    start: own.start,
    end: isLast ? Math.max(layout.end, own.end) : layout.spanAt(index + 1).start,
  };
}

/** The sections between the offset line and the far edge of the view, or `null` if none shows. */
export function computeSight(layout: Layout): Sight | null {
  const edge = layout.position + layout.size;
  const last = searchLast(layout.count, (i) => layout.spanAt(i).start < edge);
  if (last === NONE) return null;

  const first = clamp(lastReached(layout), 0, last);
  const line = layout.position + layout.spanAt(first).offset;
  const opening = sectionAt(layout, first);
  if (first === layout.count - 1 && opening.end <= line) return null;

  return { first, last, from: shareOf(opening, line), to: shareOf(sectionAt(layout, last), edge) };
}

/** How much has been read: 0 until the first marker reaches its line, 1 once the end shows. */
export function computeProgress(layout: Layout): number {
  if (layout.count === 0) return 0;
  const start = Math.max(0, triggerAt(layout, 0));
  const end = Math.min(layout.max, layout.end - layout.size);
  return layout.position >= end - ROUNDING ? 1 : shareOf({ start, end }, layout.position);
}

function shareOf({ start, end }: Range, point: number): number {
  return end > start ? clamp((point - start) / (end - start), 0, 1) : Number(point >= end);
}
