import type { Scroller } from '../viewport/scroller.js';

/**
 * Runs an edit that may change the height of something above the content, and keeps the reader's
 * place. Otherwise an edit that follows the active section could change which one is active.
 */
export function keepingTextStill(scroller: Scroller, content: Element, edit: () => void): void {
  const getLead = (): number => (scroller.createRuler()(content)?.start ?? 0) - scroller.position;
  const before = getLead();
  edit();
  if (before >= 0) return;
  const shift = getLead() - before;
  if (Math.abs(shift) >= 1) scroller.position += shift;
}
