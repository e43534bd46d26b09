import { easingCheck } from '../engine/motion.js';
import { strategyCheck } from '../engine/strategy.js';
import { oneOf, check, isRecord, either, size, text, flag, listOf, selector, callback, axis, container, amount, element } from '../options/checks.js';
import { resolveOptions } from '../options/resolve.js';
import { english } from './labels.js';
import { defaults } from './options.js';

const NAME = 'scrollNav';
/** The defaults before any page has changed them. They say which options may be `null`. */
const shipped = { ...defaults };
function isItemList(value, ancestors = []) {
    if (!Array.isArray(value) || ancestors.includes(value))
        return false;
    return value.every((item) => isRecord(item) &&
        typeof item.id === 'string' &&
        typeof item.text === 'string' &&
        (item.level === undefined || Number.isFinite(item.level)) &&
        (item.children == null || isItemList(item.children, [...ancestors, value])));
}
function matching(takes, pattern) {
    return check(takes, (value) => typeof value === 'string' && pattern.test(value));
}
const off = oneOf(false);
const checks = {
    sections: selector,
    subSections: either(selector, listOf(selector), off),
    wrap: flag,
    sectionElem: matching('a tag name', /^[a-z][a-z\d-]*$/i),
    className: matching('a class name', /\S/),
    showHeadline: flag,
    headlineText: text,
    showTopLink: flag,
    topLinkText: text,
    insertTarget: element,
    insertLocation: oneOf('insertBefore', 'insertAfter', 'prependTo', 'appendTo'),
    fixedMargin: amount,
    scrollOffset: amount,
    animated: flag,
    speed: size,
    easing: easingCheck,
    arrowKeys: flag,
    scrollToHash: flag,
    updateHistory: flag,
    syncHash: flag,
    container: container,
    axis: axis,
    strategy: strategyCheck,
    throttle: size,
    observe: flag,
    ignore: selector,
    items: check('an array of { id, text }, with children or a level', (value) => isItemList(value)),
    makeId: callback,
    renderLink: callback,
    topLinks: either(flag, text),
    proportionateSpacing: flag,
    fold: either(size, oneOf('auto', false)),
    rail: flag,
    breadcrumb: flag,
    drawer: either(size, off),
    labels: check(`an object with strings for any of ${Object.keys(english).join(', ')}`, (value) => isRecord(value) && Object.values(value).every((text) => typeof text === 'string')),
    onInit: callback,
    onRender: callback,
    onDestroy: callback,
    onResetPos: callback,
};
function resolveSettings(given, base = defaults) {
    return resolveOptions(NAME, checks, base, given, shipped);
}
/** One selector for each level. */
function getSelectors({ sections, subSections }) {
    return [sections, subSections || []].flat();
}
/** Whether a selector, such as `article > h2`, may find other headings once sections are wrapped. */
function isSwayedByWrappers(settings) {
    const structural = /[>+~]|:(first|last|nth|only|has)|(^|[\s,(])(section|div)\b/i;
    return structural.test([...getSelectors(settings), settings.ignore].join());
}
/** The full name of one of the nav's classes, such as `scroll-nav__item` for `item`. */
function classOf({ className }, part) {
    return `${className.trim()}__${part}`;
}

export { NAME, checks, classOf, getSelectors, isSwayedByWrappers, resolveSettings };
