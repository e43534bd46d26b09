import { clamp } from '../model/layout.js';
import { lineageOf, styleOf, windowOf } from './tree.js';

/**
 * An element's box, or `null` if it has none.
 *
 * Measuring inside content that `content-visibility: auto` skips would force its layout, and give
 * a box outside the room that the page keeps for it. Until it is in view, that room stands in.
 */
export function getBox(element: Element): DOMRect | null {
  if (element.checkVisibility({ contentVisibilityAuto: true }))
    return element.getBoundingClientRect();
  if (!element.checkVisibility()) return null;

  const holder = lineageOf(element).find((it) =>
    it.checkVisibility({ contentVisibilityAuto: true }),
  );
  const room = (holder ?? element).getBoundingClientRect();
  const { innerWidth, innerHeight } = windowOf(element);
  const isInView =
    room.bottom > 0 && room.top < innerHeight && room.right > 0 && room.left < innerWidth;
  if (!isInView) return room;
  const { x, y, width, height } = element.getBoundingClientRect();
  return new DOMRect(
    clamp(x, room.left, room.right),
    clamp(y, room.top, room.bottom),
    width,
    height,
  );
}

export function isSticky(element: Element): boolean {
  return styleOf(element).position === 'sticky';
}

/** Runs `read` with sticky elements in their resting places. An animation does that with no DOM write. */
export function atRest<Result>(elements: readonly Element[], read: () => Result): Result {
  const releases = elements
    .filter(isSticky)
    .map((element) => element.animate({ inset: ['auto', 'auto'] }, 1000));
  const result = read();
  for (const release of releases) release.cancel();
  return result;
}
