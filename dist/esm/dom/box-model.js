import { Scroller } from './scroller.js';
import { styleOf, windowOf } from './tree.js';

/** The sum of some of an element's CSS lengths, in pixels. One that is `auto` counts as 0. */
function sumLengths(element, ...properties) {
    const style = styleOf(element);
    return properties.reduce((sum, it) => sum + (parseFloat(style.getPropertyValue(it)) || 0), 0);
}
function getPaddingHeight(element) {
    return sumLengths(element, 'padding-top', 'padding-bottom');
}
/** An element's height without its padding and border. */
function getContentHeight(element) {
    const height = sumLengths(element, 'height');
    if (styleOf(element).boxSizing !== 'border-box')
        return height;
    const borders = sumLengths(element, 'border-top-width', 'border-bottom-width');
    return height - borders - getPaddingHeight(element);
}
/**
 * How far below its place in a panel a marker seems to be, when its top margin's edge is measured
 * from its offset parent. A positioned wrapper inside the panel is passed over.
 */
function getOffsetParentShift(marker, panel) {
    let parent = marker;
    do
        parent = parent.offsetParent;
    while (parent && !parent.contains(panel));
    const margin = sumLengths(marker, 'margin-top');
    if (parent === panel)
        return -margin;
    const isPage = parent === panel.ownerDocument.body && styleOf(parent).position === 'static';
    const origin = new Scroller(windowOf(panel), isPage ? null : parent, 'y');
    return (origin.createRuler()(panel)?.start ?? 0) + panel.clientTop - margin;
}

export { getContentHeight, getOffsetParentShift, getPaddingHeight, sumLengths };
