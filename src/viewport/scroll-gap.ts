import { styleOf } from '../support/tree.js';
import type { Scroller } from './scroller.js';

/** The gap that a native anchor would leave: the scroller's `scroll-padding` plus the largest `scroll-margin`. */
export function getScrollGap(scroller: Scroller, targets: readonly Element[]): number {
  const margins = targets
    .map((target) =>
      toPixels(styleOf(target).getPropertyValue(`scroll-margin-${scroller.side}`), scroller),
    )
    .filter(Boolean);
  const padding = toPixels(readPadding(scroller), scroller);
  return padding + (margins.length > 0 ? Math.max(...margins) : 0);
}

/** Whether the page has set `scroll-padding`, even to 0. */
export function hasScrollPadding(scroller: Scroller): boolean {
  return readPadding(scroller) !== 'auto';
}

function readPadding({ panel, window, side }: Scroller): string {
  return styleOf(panel ?? window.document.documentElement).getPropertyValue(
    `scroll-padding-${side}`,
  );
}

/** A computed length is `auto`, pixels, a percentage, or `calc()` with a sum of the last two. */
function toPixels(length: string, scroller: Scroller): number {
  if (!length.includes('%')) return parseFloat(length) || 0;
  let pixels = 0;
  for (const [, amount, unit] of length.replaceAll(' ', '').matchAll(/(-?[\d.]+)(px|%)/g)) {
    pixels += Number(amount) * (unit === '%' ? scroller.size / 100 : 1);
  }
  return pixels;
}

/** The position that a native anchor to an element asks for, or `NaN` if it has no box. */
export function locateAnchor(scroller: Scroller, element: Element): number {
  return (scroller.locate(element)?.start ?? NaN) - getScrollGap(scroller, [element]);
}
