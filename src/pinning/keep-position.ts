import type { Scroller } from '../viewport/scroller.js';

/** Tries out a change to the layout, and takes back any scrolling that the browser did for it. */
export function keepingPosition<Result>(scroller: Scroller, change: () => Result): Result {
  const { position } = scroller;
  const result = change();
  if (scroller.position !== position) scroller.position = position;
  return result;
}
