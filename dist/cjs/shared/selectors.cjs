/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var tracker = require('./tracker.cjs');

// Pages written for the old plugins may use selectors that only jQuery knows, such as `:first`.
/** Widens a check to those selectors. */
function orJQuerySelector($, check$1) {
    return tracker.check(check$1.takes, (value) => {
        if (check$1.accepts(value))
            return true;
        try {
            // jQuery also forgives stray combinators, which are mistakes.
            return typeof value === 'string' && /[:[]/.test(value) && !!$(document).find(value);
        }
        catch {
            return false;
        }
    });
}
/** `findElements`, for those selectors too. */
function select($, source, near) {
    if (typeof source !== 'string' || tracker.selector.accepts(source))
        return tracker.findElements(source, near);
    return $(tracker.rootOf(near)).find(source).toArray();
}

exports.orJQuerySelector = orJQuerySelector;
exports.select = select;
