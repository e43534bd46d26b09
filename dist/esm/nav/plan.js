import { isDisplayed } from '../dom/disclosure.js';
import { resolveContainer } from '../dom/find-scroller.js';
import { findElement, isElement } from '../dom/tree.js';
import { describe } from '../options/resolve.js';
import { findSections } from './find-sections.js';
import { getSelectors } from './settings.js';

/** What to build, or why nothing can be. It only reads, so a failure leaves the page untouched. */
function makePlan(article, settings, ours) {
    const { insertTarget, container, items } = settings;
    const target = insertTarget === null ? article : findElement(insertTarget, article);
    if (!target)
        return `found no insertTarget ${describe(insertTarget)}`;
    if (container !== null && !resolveContainer(container, article)) {
        return `found no container ${describe(container)}`;
    }
    let found;
    try {
        found = findSections(article, settings, ours);
    }
    catch (error) {
        if (error instanceof RangeError)
            return error.message;
        throw error;
    }
    const shows = ({ start, isLead }) => !isLead && isElement(start) && isDisplayed(start, article);
    if (found.some(shows))
        return { found, target };
    return items
        ? 'found no element for any of the items'
        : `found no headings that match "${getSelectors(settings).join(', ')}"`;
}

export { makePlan };
