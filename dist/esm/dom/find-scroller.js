import { Scroller, overflowOf } from './scroller.js';
import { findElement, isWindow, isElement, lineageOf, windowOf, styleOf } from './tree.js';

/** The root's overflow always belongs to the window, and the body's does unless the root has its own. */
function standsForWindow(element) {
    const { documentElement, body } = element.ownerDocument;
    if (element === documentElement)
        return true;
    if (element !== body)
        return false;
    return (styleOf(documentElement).overflow === 'visible' ||
        (!canScroll(body, 'y') && !canScroll(body, 'x')));
}
function canScroll(element, axis) {
    const overflow = styleOf(element)[axis === 'y' ? 'overflowY' : 'overflowX'];
    // `overflow-x: hidden` makes the other axis `auto` on many wrappers that never scroll.
    return (overflow === 'auto' || overflow === 'scroll') && overflowOf(element, axis) > 1;
}
/** Whether the reader can scroll this element, as a panel of its own. */
function isPanel(element, axis) {
    return canScroll(element, axis) && !standsForWindow(element);
}
/** The scroller that `container` names, or else the nearest one at or around `content`. */
function findScroller(content, axis, container) {
    const named = container == null ? null : resolveContainer(container, content);
    if (isWindow(named))
        return new Scroller(named, null, axis);
    const panel = named ?? lineageOf(content).find((element) => isPanel(element, axis));
    return new Scroller(windowOf(panel ?? content), panel && !standsForWindow(panel) ? panel : null, axis);
}
function resolveContainer(container, near) {
    if (typeof container === 'string')
        return findElement(container, near);
    if (isWindow(container) || isElement(container))
        return container;
    if ('defaultView' in container)
        return container.defaultView;
    return container[0] ? resolveContainer(container[0], near) : null;
}

export { findScroller, isPanel, resolveContainer };
