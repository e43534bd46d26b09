import * as is from '../options/checks.js';
import { findElements, rootOf, type ElementSource } from '../support/tree.js';

// Pages written for the old plugins may use selectors that only jQuery knows, such as `:first`.

/** Widens a check to those selectors. */
export function orJQuerySelector($: JQueryStatic, check: is.Check): is.Check {
  return is.check(check.takes, (value) => {
    if (check.accepts(value)) return true;
    try {
      // jQuery also forgives stray combinators, which are mistakes.
      return typeof value === 'string' && /[:[]/.test(value) && !!$(document).find(value);
    } catch {
      return false;
    }
  });
}

/** `findElements`, for those selectors too. */
export function select($: JQueryStatic, source: ElementSource, near: Element): Element[] {
  if (typeof source !== 'string' || is.selector.accepts(source)) return findElements(source, near);
  return $(rootOf(near)).find(source).toArray();
}
