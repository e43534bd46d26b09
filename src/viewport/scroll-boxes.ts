// The boxes around an element, and inside its scroller, that a link scrolls too.

import { lineageOf, windowOf } from '../support/tree.js';
import { findBoxed } from './boxes.js';
import type { Scroller } from './scroller.js';

/** An element's ancestors, also in the pages around its frame if they are of the same origin. */
function listBoxes(element: Element): Element[] {
  const { frameElement } = windowOf(element);
  return [...lineageOf(element).slice(1), ...(frameElement ? listBoxes(frameElement) : [])];
}

/** Returns a function that puts every box around an element back where it is now. */
export function notePositions(element: Element): () => void {
  const notes = listBoxes(element).map((box) => [box, box.scrollLeft, box.scrollTop] as const);
  return () => {
    // Also those that have not moved yet, since this ends a smooth scroll.
    for (const [box, left, top] of notes) box.scrollTo({ left, top, behavior: 'instant' });
  };
}

/**
 * If an element would be out of sight with its scroller in place, has the browser scroll every
 * other box on the way, as it would for a link. The scroller itself is left where it is.
 */
export function scrollOtherBoxes(scroller: Scroller, element: Element, offset: number): void {
  const { position } = scroller;
  const goal = (scroller.locate(element)?.start ?? position) - offset - scroller.pan;
  const others = listBoxes(element).filter((box) => box !== scroller.element);
  const describe = (): string => [scroller.pan, others.map((box) => box.scrollTop)].join();
  const show = (block: ScrollLogicalPosition): void =>
    findBoxed(element).scrollIntoView({ block, behavior: 'instant' });

  scroller.position = goal;
  const before = describe();
  show('nearest');
  // A window that cannot go far enough may be a frame, or hold a phone's smaller visual viewport.
  if (describe() !== before || (!scroller.panel && goal > scroller.max)) show('start');
  scroller.position = position;
}
