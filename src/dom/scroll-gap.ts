import type { Scroller } from './scroller.js';
import { styleOf } from './tree.js';

/** The gap that a native anchor would leave: the scroller's `scroll-padding` plus the largest `scroll-margin`. */
export function getScrollGap(scroller: Scroller, targets: readonly Element[]): number {
  const read = (element: Element, property: string): number =>
    toPixels(styleOf(element).getPropertyValue(`${property}-${scroller.side}`), scroller);
  const padding = read(
    scroller.panel ?? scroller.window.document.documentElement,
    'scroll-padding',
  );
  const margins = targets.map((target) => read(target, 'scroll-margin')).filter(Boolean);
  return padding + (margins.length > 0 ? Math.max(...margins) : 0);
}

/** A computed length is `auto`, pixels, a percentage, or `calc()` with a sum of the last two. */
function toPixels(length: string, scroller: Scroller): number {
  let pixels = 0;
  for (const [, amount, unit] of length.replaceAll(' ', '').matchAll(/(-?[\d.]+)(px|%)/g)) {
    pixels += Number(amount) * (unit === '%' ? scroller.size / 100 : 1);
  }
  return pixels;
}
