import type { Feature } from '../nav/feature.js';
import type { Nav } from '../nav/nav.js';
import { Edits } from '../support/edits.js';
import { onResize } from '../support/on-resize.js';
import type { Scope } from '../support/scope.js';
import { hasScrollRoom } from '../viewport/scroll-room.js';
import { overflowOf } from '../viewport/scroller.js';

/** The layouts in which the list stands beside the text. A card in the text passes scrolling on. */
const BESIDE = /^(side|margin|panel|float|strip)$/;

/**
 * While the list has a scrollbar, has the wheel and a swipe stop at its end. CSS alone would also
 * hold the page still under a list that does not scroll.
 */
export const containScroll: Feature = { start };

function start(nav: Nav, scope: Scope): void {
  const { element, wrapper } = nav;
  let contained: Element | undefined;
  let containing: Scope | undefined;
  onResize(scope, [element, wrapper], () => {
    const box = wrapper.parentElement ?? element;
    const scrolls = BESIDE.test(element.dataset.snLayout ?? '') && overflowOf(box, 'y') > 1;
    if (contained === (scrolls ? box : undefined)) return;
    contained = scrolls ? box : undefined;
    containing?.close();
    if (!scrolls) return;
    new Edits((containing = scope.child())).setStyle(box, 'overscroll-behavior', 'contain');
    // Safari 15 lacks that property, and Firefox does not always heed it.
    const stop = (event: WheelEvent): unknown =>
      event.ctrlKey || hasScrollRoom(box, event.deltaY) || event.preventDefault();
    containing.listen(box, 'wheel', stop, { passive: false });
  });
}
