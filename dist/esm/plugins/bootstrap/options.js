import { either, oneOf, size, amount, element, check, flag, container, isRecord } from '../../options/checks.js';
import { orJQuerySelector } from '../selectors.js';

const BREAKPOINTS = { sm: 576, md: 768, lg: 992, xl: 1200, xxl: 1400 };
/** Bootstrap also takes an empty target, and an id that CSS does not, such as `#1st`. */
const isLooseTarget = (value) => typeof value === 'string' && /^(#[\w-]+)?$/.test(value);
function getScrollSpyChecks($) {
    const { takes, accepts } = orJQuerySelector($, element);
    const target = check(takes, (value) => accepts(value) || isLooseTarget(value));
    return { target, offset: amount };
}
/** Bootstrap does arithmetic on an offset, so a number in a string works. */
function toNumber(value) {
    return typeof value === 'string' && value.trim() ? Number(value) : value;
}
const isOffset = (value) => amount.accepts(toNumber(value));
// To Bootstrap, a side that is empty, `false` or NaN has no offset.
const affixChecks = {
    offset: check('a number, a function, or { top, bottom } of those', (value) => isRecord(value)
        ? [value.top, value.bottom].every((it) => !it || isOffset(it))
        : isOffset(value)),
    target: container,
    sticky: flag,
    offsetTop: amount,
    breakpoint: either(size, oneOf(...Object.keys(BREAKPOINTS))),
};

export { BREAKPOINTS, affixChecks, getScrollSpyChecks, toNumber };
