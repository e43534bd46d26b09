import { callback, flag, text, check, listOf, selector, element } from '../../options/checks.js';
import { orJQuerySelector } from '../selectors.js';

const NAME = 'docout';
const defaults = {
    target: 'body',
    replace: false,
    elements: ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'],
    rootClass: 'docout-root-wrap',
    childClass: 'docout-child-wrap',
    immediate: true,
    gntLink: null,
    gntLinkWrap: null,
    gntRootWrap: null,
    gntChildWrap: null,
    gntId: null,
};
const getChecks = ($) => ({
    target: orJQuerySelector($, element),
    replace: flag,
    elements: check('an array of one valid selector or more', (value) => listOf(selector).accepts(value) && value.length > 0),
    rootClass: text,
    childClass: text,
    immediate: flag,
    gntLink: callback,
    gntLinkWrap: callback,
    gntRootWrap: callback,
    gntChildWrap: callback,
    gntId: callback,
});

export { NAME, defaults, getChecks };
