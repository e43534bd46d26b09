// The boxes around an element, and inside its scroller, that a link scrolls too.

import { isWindow, lineageOf, windowOf } from '../support/tree.js';
import { findBoxed } from './boxes.js';
import type { Scroller } from './scroller.js';

type Box = Element | Window;

/** An element's ancestors and window, and those around its frame if they are of the same origin. */
function listBoxes(element: Element): Box[] {
  const view = windowOf(element);
  const { documentElement, scrollingElement } = view.document;
  return [
    ...lineageOf(element).filter(
      (it) => ![element, documentElement, scrollingElement].includes(it),
    ),
    view,
    ...(view.frameElement ? listBoxes(view.frameElement) : []),
  ];
}

/** How far a box has scrolled, to the left and to the top. A pinch pans a window further still. */
function getPosition(box: Box): number[] {
  if (!isWindow(box)) return [box.scrollLeft, box.scrollTop];
  return [box.scrollX, box.scrollY + (box.visualViewport?.offsetTop ?? 0)];
}

/** Whether no box around an element, in its own page, has been scrolled. */
export function isUnscrolled(element: Element): boolean {
  return [...lineageOf(element), windowOf(element)].flatMap(getPosition).every((it) => !it);
}

/** Returns a function that puts every box around an element back where it is now. */
export function notePositions(element: Element): () => void {
  const notes = listBoxes(element).map((box) => [box, getPosition(box)] as const);
  return () => {
    // Also those that have not moved yet, since this ends a smooth scroll.
    for (const [box, [left, top]] of notes) {
      const pan = (isWindow(box) && box.visualViewport?.offsetTop) || 0;
      box.scrollTo({ left, top: top - pan, behavior: 'instant' });
    }
  };
}

/** Returns a function that takes back any sideways scrolling, if part of an element shows now. */
function noteSideways(element: Element): () => void {
  const { left, width } = element.getBoundingClientRect();
  const notes = listBoxes(element).map((box) => [box, getPosition(box)[0]] as const);
  return () => {
    // What was wholly out of sight has moved by its own width at least, or by the view's.
    const shift = Math.abs(element.getBoundingClientRect().left - left);
    if (!shift || shift > Math.min(width, windowOf(element).innerWidth) - 1) return;
    for (const [box, left] of notes) box.scrollTo({ left, behavior: 'instant' });
  };
}

/**
 * If an element would be out of sight with its scroller in place, has the browser scroll every
 * other box on the way, as it would for a link. The scroller itself is left where it is, and
 * nothing moves sideways for an element that only overhangs.
 */
export function scrollOtherBoxes(scroller: Scroller, element: Element, offset: number): void {
  const { position } = scroller;
  const goal = (scroller.locate(element)?.start ?? position) - offset - scroller.pan;
  const others = listBoxes(element).filter((box) => box !== (scroller.panel ?? scroller.window));
  const describe = (): string => [scroller.pan, others.map((it) => getPosition(it)[1])].join();
  const show = (block: ScrollLogicalPosition): void =>
    findBoxed(element).scrollIntoView({ block, behavior: 'instant' });

  scroller.position = goal;
  const before = describe();
  const undoNeedlessShift = noteSideways(findBoxed(element));
  show('nearest');
  // A window that cannot go far enough may be a frame, or hold a phone's smaller visual viewport.
  if (describe() !== before || (!scroller.panel && goal > scroller.max)) show('start');
  undoNeedlessShift();
  scroller.position = position;
}
