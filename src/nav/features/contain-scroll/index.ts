import { writeAttribute } from '../../../support/edits.js';
import { onResize } from '../../../support/on-resize.js';
import type { Scope } from '../../../support/scope.js';
import { overflowOf } from '../../../viewport/scroller.js';
import type { Feature } from '../../feature.js';
import type { Nav } from '../../nav.js';
import { getWantedLayout } from '../../parts.js';

/**
 * Tells the theme while the list has a scrollbar, so that the wheel stops at its end. CSS alone
 * would also hold the page still under a list that does not scroll.
 */
export const containScroll: Feature = { start };

function start(nav: Nav, scope: Scope): void {
  const { element, wrapper } = nav;
  onResize(scope, [element, wrapper], () => {
    const box = wrapper.parentElement ?? element;
    const scrolls = overflowOf(box, 'y') > 1 && getWantedLayout(nav) !== '';
    writeAttribute(element, 'data-sn-scrolls', scrolls ? '' : null);
  });
}
