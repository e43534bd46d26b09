/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var scrollNav = require('./shared/scroll-nav.cjs');
var tracker = require('./shared/tracker.cjs');
var keepInSight = require('./shared/keep-in-sight.cjs');
var strategy = require('./shared/strategy.cjs');
require('./shared/pin.cjs');

const defaults = {
    container: null,
    axis: 'y',
    offset: null,
    strategy: 'top',
    throttle: 0,
    onChange: null,
};
const checks = {
    container: tracker.container,
    axis: tracker.axis,
    offset: tracker.amount,
    strategy: strategy.strategyCheck,
    throttle: tracker.size,
    onChange: tracker.callback,
};
/** Says which of some elements the reader is in, and writes nothing to the page. */
function track(markers, options) {
    if (!tracker.element.accepts(markers))
        tracker.refuse('track', 'markers', markers, tracker.element);
    const settings = tracker.resolveOptions('track', checks, defaults, options);
    const root = document.documentElement;
    const scope = new tracker.Scope();
    let elements = tracker.findElements(markers, root);
    let active = null;
    const tracker$1 = new tracker.Tracker(scope, {
        findScroller: () => tracker.findScroller(tracker.lineageOf(elements[0] ?? root)[1] ?? root, settings.axis, settings.container),
        getOffset: (marker, scroller) => tracker.getAmount(settings.offset) ?? keepInSight.getScrollGap(scroller, [marker]),
        rule: strategy.toRule(settings.strategy, (index) => ({ element: tracker$1.boxed[index] })),
        throttle: settings.throttle,
    });
    tracker$1.updated.listen(scope, (reading) => {
        const previous = active;
        active = reading.active;
        if (active !== previous)
            settings.onChange?.(active, previous);
    });
    tracker$1.setMarkers(elements);
    return {
        current: () => active,
        refresh: () => tracker$1.setMarkers((elements = tracker.findElements(markers, root))),
        destroy: () => scope.close(),
    };
}

/**
 * An article's outline, for a nav that you draw yourself. Nothing is written to the page: a
 * heading with no id is reported with the one that `wrap: false` would give it.
 */
function readOutline(article, options) {
    const settings = { ...scrollNav.resolveSettings(options), showTopLink: false };
    const found = scrollNav.findSections(article, settings);
    const takeId = scrollNav.createFreeIds(article);
    const items = found.map((it, index) => {
        const { element, text, level } = scrollNav.toBareSection(article, it);
        return { id: element.id || takeId(scrollNav.getBareId(settings, found, index)), text, level, element };
    });
    tracker.askIfFew(items.map(({ element }) => element));
    const toItems = (branches, level) => branches.map(({ value, children }) => ({
        ...value,
        level,
        children: toItems(children, level + 1),
    }));
    return toItems(scrollNav.nest(items.filter(({ element }) => keepInSight.isDisplayed(element, article))), 1);
}

exports.createScrollNav = scrollNav.createScrollNav;
exports.scrollTo = scrollNav.scrollTo;
exports.readOutline = readOutline;
exports.track = track;
