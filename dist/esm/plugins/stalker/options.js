import { strategyCheck } from '../../engine/strategy.js';
import { callback, flag, text, axis, size, amount, either, element } from '../../options/checks.js';
import { orJQuerySelector } from '../selectors.js';

const NAME = 'stalker';
/** The two that are required have none. */
const defaults = {
    targetBy: 'href',
    markBy: 'id',
    threshold: 50,
    throttle: 50,
    onlyWithin: true,
    strategy: null,
    axis: 'y',
    activeClass: 'is-active',
    nestedClass: null,
    smooth: false,
    observe: true,
    onActivating: null,
    onActivated: null,
    onDeactivating: null,
    onDeactivated: null,
    onScroll: null,
    onInit: null,
    onDestroying: null,
    onDestroyed: null,
};
const getChecks = ($) => ({
    target: orJQuerySelector($, element),
    marker: orJQuerySelector($, element),
    targetBy: either(text, callback),
    markBy: text,
    threshold: amount,
    throttle: size,
    onlyWithin: flag,
    strategy: strategyCheck,
    axis: axis,
    activeClass: text,
    nestedClass: text,
    smooth: flag,
    observe: flag,
    onActivating: callback,
    onActivated: callback,
    onDeactivating: callback,
    onDeactivated: callback,
    onScroll: callback,
    onInit: callback,
    onDestroying: callback,
    onDestroyed: callback,
});

export { NAME, defaults, getChecks };
