import { disclose } from '../dom/disclosure.js';
import { resolveContainer, findScroller } from '../dom/find-scroller.js';
import { findByFragment } from '../dom/fragments.js';
import { getAmount } from '../dom/guard.js';
import { Scope } from '../dom/scope.js';
import { getScrollGap } from '../dom/scroll-gap.js';
import { findElement, lineageOf } from '../dom/tree.js';
import { either, oneOf, listOf, text, check, number, element, isRecord, axis, size, amount, container } from '../options/checks.js';
import { resolveOptions, refuse } from '../options/resolve.js';
import { easingCheck, toEasing } from './motion.js';
import { TAKEOVER, travel } from './travel.js';

const NAME = 'scrollNav.scrollTo';
const defaults = {
    container: null,
    offset: null,
    speed: 500,
    easing: 'swing',
    axis: 'y',
    cancelOn: TAKEOVER,
};
const checks = {
    container: container,
    offset: amount,
    speed: size,
    easing: easingCheck,
    axis: axis,
    cancelOn: either(text, listOf(text), oneOf(false)),
};
const targetCheck = either(element, number, check('{ top, left }', isPoint));
function isPoint(value) {
    if (!isRecord(value))
        return false;
    const given = [value.top, value.left].filter((it) => it !== undefined);
    return given.length > 0 && given.every(Number.isFinite);
}
/** Scrolls to a target. Resolves to `true` on arrival, and `false` if interrupted or there is no such element. */
function scrollTo(target, options) {
    const settings = resolveOptions(NAME, checks, defaults, options);
    const root = document.documentElement;
    if (settings.container !== null && !resolveContainer(settings.container, root)) {
        refuse(NAME, 'container', settings.container, { takes: 'an element that is in the page' });
    }
    // An id such as `1.2` makes a fragment, but no selector.
    const named = typeof target === 'string' && target[0] === '#' && findByFragment(target.slice(1), root);
    if (named)
        return scrollAlong(settings.axis, named, settings);
    if (!targetCheck.accepts(target))
        refuse(NAME, 'target', target, targetCheck);
    if (typeof target === 'number')
        return scrollAlong(settings.axis, target, settings);
    if (isPoint(target)) {
        const legs = [
            target.top === undefined || scrollAlong('y', target.top, settings),
            target.left === undefined || scrollAlong('x', target.left, settings),
        ];
        return Promise.all(legs).then((arrivals) => arrivals.every(Boolean));
    }
    const element = findElement(target, root);
    return element ? scrollAlong(settings.axis, element, settings) : Promise.resolve(false);
}
function scrollAlong(axis, place, settings) {
    const target = typeof place === 'number' ? undefined : place;
    if (target)
        disclose(target);
    const holder = (target && lineageOf(target)[1]) ?? document.documentElement;
    const scroller = findScroller(holder, axis, settings.container);
    const aim = () => {
        const start = typeof place === 'number' ? place : scroller.locate(place)?.start;
        const offset = getAmount(settings.offset) ?? (target ? getScrollGap(scroller, [target]) : 0);
        return start === undefined ? null : start - offset;
    };
    return travel(new Scope(), {
        scroller,
        aim,
        target,
        speed: settings.speed,
        easing: toEasing(settings.easing),
        cancelOn: [settings.cancelOn || []].flat().flatMap((types) => types.split(/[\s,]+/)),
    });
}

export { scrollTo };
