import { getOffsetParentShift, getPaddingHeight } from '../dom/box-model.js';
import { ROUNDING, NONE, searchLast, triggerAt } from '../model/layout.js';
import { Tracker } from './tracker.js';

/**
 * A tracker with Bootstrap 3's rule: the last marker passed is active, none is above the first,
 * and the last is at the bottom. Pages have tuned their offsets to how Bootstrap measures in a
 * panel, so this measures in the same way.
 */
function trackPassing(scope, options) {
    /** The markers in the order in which they are passed. Margins can make it differ from the visual one. */
    let order = null;
    const rule = (layout) => {
        const { count, position, max } = layout;
        const { panel } = tracker.scroller;
        const passing = (order ??= sortByTrigger(layout));
        const isAtBottom = position + ROUNDING >= max + (panel ? getPaddingHeight(panel) : 0);
        const isPassed = (rank) => isAtBottom || triggerAt(layout, passing[rank]) <= position + ROUNDING;
        return passing[searchLast(count, isPassed)] ?? NONE;
    };
    const tracker = new Tracker(scope, {
        findScroller: options.findScroller,
        getOffset: (marker, { panel }) => options.getOffset() - (panel ? getOffsetParentShift(marker, panel) : 0),
        rule,
    });
    tracker.surveyed.listen(scope, () => (order = null));
    return tracker;
}
function sortByTrigger(layout) {
    const triggers = Array.from({ length: layout.count }, (_, i) => Math.round(triggerAt(layout, i)));
    return [...triggers.keys()].sort((a, b) => triggers[a] - triggers[b]);
}

export { trackPassing };
