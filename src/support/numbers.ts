/** A stretch of a scroller's content, in pixels from the content's start. */
export interface Range {
  start: number;
  end: number;
}

export const NONE = -1;

/** Browsers round scroll positions but not boxes, so less than a pixel is no distance. */
export const ROUNDING = 0.99;

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** Binary search for the last index that passes. Those that pass must come first. */
export function searchLast(count: number, passes: (index: number) => boolean): number {
  let low = NONE;
  let high = count;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}
