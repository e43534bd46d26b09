import { Edits } from '../../dom/edits.js';
import { followClass } from '../../dom/follow-class.js';
import { findLinkTarget } from '../../dom/fragments.js';

const LINKS = '.nav li > a';
const ACTIVE = 'active';
/** Where a link points, as Bootstrap reads it. */
function addressOf(link) {
    return link.getAttribute('data-target') || link.getAttribute('href');
}
/** Each section that a link inside `roots` points to, with all its links. */
function findPairs(roots) {
    const links = roots.flatMap((root) => [
        ...root.querySelectorAll(root.nodeType === 1 ? `:scope ${LINKS}` : LINKS),
    ]);
    const pairs = new Map();
    for (const link of links) {
        const section = findLinkTarget(link, addressOf(link));
        if (section)
            pairs.set(section, [...(pairs.get(section) ?? []), link]);
    }
    // A dropdown's toggle has `data-target="#"`, and is lit by its `href` all the same.
    for (const link of links.filter((it) => it.hasAttribute('data-target'))) {
        const section = findLinkTarget(link);
        if (section)
            pairs.get(section)?.push(link);
    }
    return pairs;
}
/** Writes `active` on the items of a page's navs. */
class NavLights {
    #edits;
    #lit = [];
    #search;
    #findActive = [];
    constructor(scope) {
        this.#edits = new Edits(scope);
    }
    /** Says what holds the navs, from now until `scope` closes. */
    setRoots(scope, roots) {
        this.#search?.close();
        const search = (this.#search = scope.child());
        this.#findActive = roots.map((root) => followClass(search, root, ACTIVE));
        this.#edits.revertDetached();
        this.#lit = this.#lit.filter((item) => item.isConnected);
    }
    /** Lights these items alone. Whatever else holds a link goes dark, even if the page lit it. */
    light(items) {
        const others = this.#findActive
            .flatMap((find) => find())
            .filter((it) => it.querySelector(LINKS));
        for (const item of [...this.#lit, ...others, ...items]) {
            this.#edits.toggleClass(item, ACTIVE, items.includes(item));
        }
        this.#lit = items;
    }
}

export { LINKS, NavLights, addressOf, findPairs };
