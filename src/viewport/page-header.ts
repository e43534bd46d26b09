import { styleOf } from '../support/tree.js';
import { Scroller } from './scroller.js';

/** How far down the view the page's own fixed or stuck header reaches, or 0 if it has none. */
export function measureHeader(scroller: Scroller, sticker: Element): number {
  const { document, innerWidth, innerHeight } = scroller.window;
  if (scroller.panel) return 0;
  const bottoms = document
    .elementsFromPoint(innerWidth / 2, 1)
    .filter((it) => /fixed|sticky/.test(styleOf(it).position) && !it.contains(sticker))
    .map((it) => it.getBoundingClientRect())
    .filter(({ width, bottom }) => width > innerWidth * 0.9 && bottom < innerHeight / 3)
    .map(({ bottom }) => Math.round(bottom));
  return Math.max(0, ...bottoms);
}
