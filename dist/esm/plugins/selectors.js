import { findElements, rootOf } from '../dom/tree.js';
import { check, selector } from '../options/checks.js';

// Pages written for the old plugins may use selectors that only jQuery knows, such as `:first`.
/** Widens a check to those selectors. */
function orJQuerySelector($, check$1) {
    return check(check$1.takes, (value) => {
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
    if (typeof source !== 'string' || selector.accepts(source))
        return findElements(source, near);
    return $(rootOf(near)).find(source).toArray();
}

export { orJQuerySelector, select };
