import { overflowOf } from './scroller.js';

/** Whether a box can scroll any further down for a positive direction, up for a negative, or at all for 0. */
export function hasScrollRoom(box: Element, direction: number): boolean {
  const before = box.scrollTop;
  const after = overflowOf(box, 'y') - before;
  return (direction === 0 ? before + after : direction < 0 ? before : after) >= 1;
}
