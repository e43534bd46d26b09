import { findLinkTarget } from '../../dom/fragments.js';
import { findElement } from '../../dom/tree.js';

/** Each section that a nav links to, with the first link to it. `parent` selects what holds them. */
function findSections(nav, parent) {
    const holder = parent ? findElement(parent, nav) : null;
    const pairs = new Map();
    // An icon's `<use>` has an `href` too.
    for (const link of nav.querySelectorAll('[href]:not(use)')) {
        const section = findLinkTarget(link);
        if (section && !pairs.has(section) && holder?.contains(section) !== false) {
            pairs.set(section, [link]);
        }
    }
    return pairs;
}

export { findSections };
