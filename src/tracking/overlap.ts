import { NONE, ROUNDING, type Range } from '../support/numbers.js';
import { lastReached, type Layout } from './layout.js';

/** For each of some sorted ranges, the nearest earlier one that is still open where it starts. */
export function linkEnclosing(ranges: readonly Range[]): number[] {
  const enclosing: number[] = [];
  ranges.forEach(({ start }, index) => {
    let open = index - 1;
    while (open !== NONE && ranges[open].end <= start) open = enclosing[open];
    enclosing.push(open);
  });
  return enclosing;
}

/** The markers whose own box lies across the offset line, outermost first. */
export function findAcrossLine(layout: Layout, enclosing: readonly number[]): number[] {
  const found: number[] = [];
  for (let index = lastReached(layout); index !== NONE; index = enclosing[index]) {
    const { end, offset } = layout.spanAt(index);
    if (end - offset > layout.position + ROUNDING) found.unshift(index);
  }
  return found;
}
