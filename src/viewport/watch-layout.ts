import { onResize } from '../support/on-resize.js';
import { OVERHEAR, type Scope } from '../support/scope.js';
import { nextFrame } from '../support/timing.js';
import type { Scroller } from './scroller.js';

/** Far enough to stand for "all the way" in a root margin. */
const FAR = 1e6;

/** How far an element may stray unnoticed, in pixels. */
const SLACK = 1;

/** Calls back in the frame after a scroller or its content changes size. */
export function watchSizes(
  scope: Scope,
  scroller: Scroller,
  content: readonly Element[],
  onChange: () => void,
): void {
  const { body, documentElement } = scroller.window.document;
  const elements = [scroller.panel ?? body ?? documentElement, ...content];
  const getSizes = (): string =>
    elements.map((it) => [it.clientWidth, it.clientHeight, it.scrollHeight].join()).join();
  const report = nextFrame(scope, onChange);

  // The first report is news only if a size has changed by then.
  let firstSizes: string | null = getSizes();
  onResize(scope, elements, () => {
    const isNews = firstSizes === null || firstSizes !== getSizes();
    firstSizes = null;
    if (isNews) onChange();
  });

  scope.listen(scroller.window, 'resize', report);
  // These change a panel's content without changing the panel's own size.
  scope.listen(
    scroller.source,
    ['load', 'toggle', 'contentvisibilityautostatechange'],
    report,
    OVERHEAR,
  );
}

/**
 * Calls back when an element may have moved in the view, whatever moved it. A line runs just
 * before the element's start and another just after, and any move crosses one of them.
 */
export function watchPlace(
  scope: Scope,
  scroller: Scroller,
  element: Element,
  onMove: () => void,
): void {
  const start = scroller.createRuler()(element)?.start;
  if (start === undefined || element === scroller.panel) return;

  const beyondView = start - scroller.position - scroller.size;
  const trailingSide = { top: 2, left: 1, right: 3 }[scroller.side];
  for (const line of [Math.floor(beyondView - SLACK), Math.ceil(beyondView + SLACK)]) {
    const rootMargin = [0, 1, 2, 3]
      .map((side) => `${side === trailingSide ? line : FAR}px`)
      .join(' ');
    scope
      .own(new IntersectionObserver(onMove, { root: scroller.source, rootMargin }))
      .observe(element);
  }
}
