import { findScroller } from '../dom/find-scroller.js';
import { getAmount } from '../dom/guard.js';
import { Scope } from '../dom/scope.js';
import { getScrollGap } from '../dom/scroll-gap.js';
import { findElements, lineageOf } from '../dom/tree.js';
import { element, callback, size, amount, axis, container } from '../options/checks.js';
import { refuse, resolveOptions } from '../options/resolve.js';
import { strategyCheck, toRule } from './strategy.js';
import { Tracker } from './tracker.js';

const defaults = {
    container: null,
    axis: 'y',
    offset: null,
    strategy: 'top',
    throttle: 0,
    onChange: null,
};
const checks = {
    container: container,
    axis: axis,
    offset: amount,
    strategy: strategyCheck,
    throttle: size,
    onChange: callback,
};
/** Says which of some elements the reader is in, and writes nothing to the page. */
function track(markers, options) {
    if (!element.accepts(markers))
        refuse('track', 'markers', markers, element);
    const settings = resolveOptions('track', checks, defaults, options);
    const root = document.documentElement;
    const scope = new Scope();
    let elements = findElements(markers, root);
    let active = null;
    const tracker = new Tracker(scope, {
        findScroller: () => findScroller(lineageOf(elements[0] ?? root)[1] ?? root, settings.axis, settings.container),
        getOffset: (marker, scroller) => getAmount(settings.offset) ?? getScrollGap(scroller, [marker]),
        rule: toRule(settings.strategy, (index) => ({ element: tracker.boxed[index] })),
        throttle: settings.throttle,
    });
    tracker.updated.listen(scope, (reading) => {
        const previous = active;
        active = reading.active;
        if (active !== previous)
            settings.onChange?.(active, previous);
    });
    tracker.setMarkers(elements);
    return {
        current: () => active,
        refresh: () => tracker.setMarkers((elements = findElements(markers, root))),
        destroy: () => scope.close(),
    };
}

export { track };
