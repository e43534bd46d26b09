import { styleOf, windowOf } from '../../support/tree.js';
import { sumLengths } from '../../viewport/boxes.js';
import { Scroller } from '../../viewport/scroller.js';

export function getPaddingHeight(element: Element): number {
  return sumLengths(element, 'padding-top', 'padding-bottom');
}

/** An element's height without its padding and border. */
export function getContentHeight(element: Element): number {
  const height = sumLengths(element, 'height');
  if (styleOf(element).boxSizing !== 'border-box') return height;
  const borders = sumLengths(element, 'border-top-width', 'border-bottom-width');
  return height - borders - getPaddingHeight(element);
}

/**
 * How far below its place in a panel a marker seems to be, when its top margin's edge is measured
 * from its offset parent. A positioned wrapper inside the panel is passed over.
 */
export function getOffsetParentShift(marker: Element, panel: Element): number {
  let parent: Element | null = marker;
  do parent = (parent as HTMLElement).offsetParent;
  while (parent && !parent.contains(panel));

  const margin = sumLengths(marker, 'margin-top');
  if (parent === panel) return -margin;
  const isPage = parent === panel.ownerDocument.body && styleOf(parent).position === 'static';
  const origin = new Scroller(windowOf(panel), isPage ? null : parent, 'y');
  return (origin.createRuler()(panel)?.start ?? 0) + panel.clientTop - margin;
}
