import { guard } from '../dom/guard.js';
import { NONE } from '../model/layout.js';
import { strategies, computeExposures } from '../model/strategies.js';
import { either, callback, oneOf } from '../options/checks.js';

const strategyCheck = either(oneOf(...Object.keys(strategies)), callback);
/** `describe` gives what a strategy function is told about the marker at an index. */
function toRule(strategy, describe) {
    if (typeof strategy === 'string')
        return strategies[strategy];
    return (layout) => {
        const exposures = [...computeExposures(layout)];
        if (exposures.length === 0)
            return NONE;
        const sections = exposures.map(([index, exposure]) => ({ ...describe(index), ...exposure }));
        const elements = sections.map(({ element }) => element);
        const pickIndex = () => {
            const picked = strategy(sections);
            const element = picked && 'element' in picked ? picked.element : picked;
            return exposures[elements.indexOf(element)]?.[0] ?? NONE;
        };
        return guard(pickIndex) ?? strategies.top(layout);
    };
}

export { strategyCheck, toRule };
