import {
  findElement,
  isElement,
  isWindow,
  lineageOf,
  styleOf,
  windowOf,
  type ElementSource,
} from '../support/tree.js';
import { Scroller, overflowOf, type Axis } from './scroller.js';

/** Anything that names what scrolls. */
export type ContainerSource = ElementSource | Window | Document | ArrayLike<Window | Document>;

/** The root's overflow always belongs to the window, and the body's does unless the root has its own. */
export function standsForWindow(element: Element): boolean {
  const { documentElement, body } = element.ownerDocument;
  if (element === documentElement) return true;
  if (element !== body) return false;
  return (
    styleOf(documentElement).overflow === 'visible' ||
    (!isScroller(body, 'y') && !isScroller(body, 'x'))
  );
}

function canScroll(element: Element, axis: Axis): boolean {
  const overflow = styleOf(element)[axis === 'y' ? 'overflowY' : 'overflowX'];
  // `overflow-x: hidden` makes the other axis `auto` on many wrappers that never scroll.
  return (overflow === 'auto' || overflow === 'scroll') && overflowOf(element, axis) > 1;
}

/** Whether a box scrolls its text, and not merely something that hangs over its end. */
function isScroller(box: Element, axis: Axis): boolean {
  return canScroll(box, axis) && !hasOnlyOverhang(box, axis);
}

/** Whether a box grows with its text, and what is around it does the scrolling. */
export function hasOnlyOverhang(box: Element, axis: Axis): boolean {
  const outer = lineageOf(box).find((it) => it !== box && isPanel(it, axis));
  const { size, max } = new Scroller(windowOf(box), outer ?? null, axis);
  const overflow = overflowOf(box, axis);
  const length = (box as HTMLElement)[axis === 'y' ? 'offsetHeight' : 'offsetWidth'];
  const isClipper = styleOf(box)[axis === 'y' ? 'overflowX' : 'overflowY'] === 'hidden';
  // A box that is shorter than the view is a panel, unless it only clips and has a sliver to scroll.
  return overflow < Math.min(max, Math.max(length - size, isClipper ? length / 20 : 0));
}

/** Whether the reader can scroll this element, as a panel of its own. */
export function isPanel(element: Element, axis: Axis): boolean {
  return canScroll(element, axis) && !standsForWindow(element);
}

/** The scroller that `container` names, or else the nearest one at or around `content`. */
export function findScroller(
  content: Element,
  axis: Axis,
  container?: ContainerSource | null,
): Scroller {
  const named = container == null ? null : resolveContainer(container, content);
  if (isWindow(named)) return new Scroller(named, null, axis);

  const panel =
    named ?? lineageOf(content).find((it) => isScroller(it, axis) && !standsForWindow(it));
  return new Scroller(
    windowOf(panel ?? content),
    panel && !standsForWindow(panel) ? panel : null,
    axis,
  );
}

export function resolveContainer(
  container: ContainerSource,
  near: Element,
): Element | Window | null {
  if (typeof container === 'string') return findElement(container, near);
  if (isWindow(container) || isElement(container)) return container;
  if ('defaultView' in container) return container.defaultView;
  return container[0] ? resolveContainer(container[0], near) : null;
}
