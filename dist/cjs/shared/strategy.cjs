/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var tracker = require('./tracker.cjs');
var keepInSight = require('./keep-in-sight.cjs');

const strategyCheck = tracker.either(tracker.oneOf(...Object.keys(keepInSight.strategies)), tracker.callback);
/** `describe` gives what a strategy function is told about the marker at an index. */
function toRule(strategy, describe) {
    if (typeof strategy === 'string')
        return keepInSight.strategies[strategy];
    return (layout) => {
        const exposures = [...keepInSight.computeExposures(layout)];
        if (exposures.length === 0)
            return tracker.NONE;
        const sections = exposures.map(([index, exposure]) => ({ ...describe(index), ...exposure }));
        const elements = sections.map(({ element }) => element);
        const pickIndex = () => {
            const picked = strategy(sections);
            const element = picked && 'element' in picked ? picked.element : picked;
            return exposures[elements.indexOf(element)]?.[0] ?? tracker.NONE;
        };
        return tracker.guard(pickIndex) ?? keepInSight.strategies.top(layout);
    };
}

exports.strategyCheck = strategyCheck;
exports.toRule = toRule;
