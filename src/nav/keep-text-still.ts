import type { Nav } from './nav.js';

/**
 * Runs an edit that may change the height of a nav above the text, and keeps the reader's place.
 * Otherwise an edit that follows the active section could change which one is active.
 */
export function keepingTextStill(nav: Nav, edit: () => void): void {
  if (!nav.placement.isAboveText) return edit();
  const { scroller } = nav.tracker;
  const getOffset = (): number =>
    (scroller.createRuler()(nav.article)?.start ?? 0) - scroller.position;
  const before = getOffset();
  edit();
  if (before >= 0) return;
  const shift = getOffset() - before;
  if (Math.abs(shift) >= 1) scroller.position += shift;
}
