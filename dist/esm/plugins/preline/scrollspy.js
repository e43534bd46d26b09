import { guard } from '../../dom/guard.js';
import { whileConnected } from '../../dom/presence.js';
import { Scope } from '../../dom/scope.js';
import { isElement, findElement } from '../../dom/tree.js';
import { readJsonAttribute } from '../../options/attributes.js';
import { selector, flag } from '../../options/checks.js';
import { describe, refuse, resolveOptions } from '../../options/resolve.js';
import { findSections } from './sections.js';
import { spy } from './spy.js';

const NAME = 'HSScrollspy';
const PARENT = 'data-hs-scrollspy-scrollable-parent';
/** The navs that start by themselves. */
const AUTOMATIC = '[data-hs-scrollspy]:not(.--prevent-on-load-init)';
const records = new WeakMap();
/** Preline's own bundle may be on the page too. It shares this list, and replaces it at times. */
function getCollection() {
    return (window.$hsScrollspyCollection ??= []);
}
/** Marks the link to the section that the reader is in. It stands in for Preline's Scrollspy. */
class HSScrollspy {
    /** The nav. */
    el;
    options;
    #scope = new Scope();
    #parent;
    #handlers = new Map();
    /** Takes the place of the instance that the nav has, if any. */
    constructor(el, options) {
        if (!isElement(el)) {
            throw new TypeError(`${NAME}: got ${describe(el)} as the nav, but takes an element.`);
        }
        const parent = el.getAttribute(PARENT) || null;
        if (parent && !selector.accepts(parent))
            refuse(NAME, PARENT, parent, selector);
        this.el = el;
        this.#parent = parent;
        this.options = [readJsonAttribute(NAME, el, 'data-hs-scrollspy-options'), options].reduce((base, given) => resolveOptions(NAME, { ignoreScrollUp: flag }, base, given), { ignoreScrollUp: false });
        HSScrollspy.getInstance(el, true)?.element.destroy();
        const record = { id: el.id || getCollection().length + 1, element: this };
        records.set(el, record);
        this.#scope.defer(() => records.delete(el));
        whileConnected(this.#scope, el, (scope) => {
            getCollection().push(record);
            scope.defer(() => {
                window.$hsScrollspyCollection = getCollection().filter((it) => it !== record);
            });
            spy(scope, {
                ...this.options,
                nav: el,
                parent,
                beforeScroll: () => this.#emit('beforeScroll', el),
                afterScroll: (link) => this.#emit('afterScroll', link),
            });
        });
    }
    /** Starts every nav in the markup that has no instance. */
    static autoInit() {
        for (const nav of document.querySelectorAll(AUTOMATIC)) {
            if (!HSScrollspy.getInstance(nav))
                guard(() => new HSScrollspy(nav));
        }
    }
    static getInstance(target, isInstance = false) {
        const nav = target && findElement(target, document.documentElement);
        const record = nav && (records.get(nav) ?? getCollection().find(({ element }) => element.el === nav));
        if (!record)
            return null;
        return isInstance ? record : nav;
    }
    get links() {
        return this.el.querySelectorAll('[href]');
    }
    /** The elements that the links point to, in the order of the links. */
    get sections() {
        return [...findSections(this.el, this.#parent).keys()];
    }
    /** Sets the one handler of an event. `beforeScroll` gets the nav, and `afterScroll` the link. */
    on(name, handler) {
        this.#handlers.set(name, handler);
    }
    /** Stops, and gives the links their first classes back. */
    destroy() {
        this.#scope.close();
    }
    #emit(name, element) {
        const answer = guard(() => this.#handlers.get(name)?.(element));
        const init = { bubbles: true, cancelable: true, detail: { payload: this.el } };
        element.dispatchEvent(new CustomEvent(`${name}.hs.scrollspy`, init));
        return answer;
    }
}

export { AUTOMATIC, HSScrollspy };
