import { clamp } from '../model/layout.js';
import { isDrawn, findSkipper, guessHasBox, askForBox } from './skipped.js';
import { windowOf, styleOf } from './tree.js';

/**
 * An element's box, or `null` if it has none.
 *
 * Measuring inside content that `content-visibility: auto` skips would force its layout, and give
 * a box outside the room that the page keeps for it. Until it is in view, that room stands in.
 */
function getBox(element) {
    if (isDrawn(element))
        return element.getBoundingClientRect();
    const room = findSkipper(element)?.getBoundingClientRect();
    if (!room)
        return null;
    const { innerWidth, innerHeight } = windowOf(element);
    const isInView = room.bottom > 0 && room.top < innerHeight && room.right > 0 && room.left < innerWidth;
    if (!isInView)
        return guessHasBox(element) ? room : null;
    if (!askForBox(element))
        return null;
    const { x, y, width, height } = element.getBoundingClientRect();
    return new DOMRect(clamp(x, room.left, room.right), clamp(y, room.top, room.bottom), width, height);
}
function isSticky(element) {
    return isDrawn(element) && styleOf(element).position === 'sticky';
}
/** Runs `read` with sticky elements in their resting places. An animation does that with no DOM write. */
function atRest(elements, read) {
    const releases = elements
        .filter(isSticky)
        .map((element) => element.animate({ inset: ['auto', 'auto'] }, 1000));
    const result = read();
    for (const release of releases)
        release.cancel();
    return result;
}

export { atRest, getBox, isSticky };
