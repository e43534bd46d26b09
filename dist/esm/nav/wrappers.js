import { writeAttribute } from '../dom/edits.js';
import { createFreeIds } from '../dom/ids.js';
import { keepingFocus, moveNode } from '../dom/move.js';
import { isDrawn } from '../dom/skipped.js';
import { createElement, rootOf } from '../dom/tree.js';
import { getCustomId } from './anchors.js';
import { arrange } from './arrange.js';
import { classOf } from './settings.js';

/** Each wrapper's nav. Two navs may wrap the same heading. */
const owners = new WeakMap();
/**
 * Wraps each section where it stands: its heading, and the siblings up to the next heading of its
 * rank. When sections change, only the nodes that now belong elsewhere are moved.
 */
class Wrappers {
    #article;
    #settings;
    #isNav;
    /** By heading. The content before any heading is filed under the article. */
    #wrappers = new Map();
    #prefix;
    constructor(scope, article, settings, isNav) {
        this.#article = article;
        this.#settings = settings;
        this.#isNav = isNav;
        this.#prefix = findFreePrefix(article);
        scope.defer(() => this.anchor([]));
    }
    isWrapper(node) {
        return owners.get(node) === this;
    }
    lift() {
        const keepsState = this.#findDrawn();
        keepingFocus(this.#article, () => {
            for (const { element } of this.#wrappers.values())
                dissolve(element, keepsState(element));
        });
    }
    anchor(found) {
        const keepsState = this.#findDrawn();
        const old = this.#wrappers;
        this.#wrappers = new Map();
        const wrappers = found.map(({ start, isLead, level }) => {
            const key = isLead ? this.#article : start;
            const known = old.get(key);
            const element = known?.level === level ? known.element : this.#create(level);
            if (element === known?.element)
                old.delete(key);
            const wrapper = { element, start: this.#withOthersWrappers(start), level };
            this.#wrappers.set(key, wrapper);
            return wrapper;
        });
        keepingFocus(this.#article, () => {
            for (const { element } of old.values())
                dissolve(element, keepsState(element));
            const isWrapper = (node) => this.isWrapper(node);
            arrange(wrappers, { article: this.#article, isNav: this.#isNav, isWrapper, keepsState });
        });
        this.#name(found, wrappers);
        return found.map(({ start, isLead, text, level }, index) => {
            const { element } = wrappers[index];
            return { marker: isLead ? element : start, element, isLead, text, level };
        });
    }
    #create(level) {
        const settings = this.#settings;
        const [tag, part] = level === 1 ? [settings.sectionElem, 'section'] : ['div', 'sub-section'];
        const element = createElement(this.#article, tag);
        element.id = '';
        element.className = classOf(settings, part);
        owners.set(element, this);
        return element;
    }
    /** Asks about every wrapper before anything moves, and returns the answers. A new one counts as drawn. */
    #findDrawn() {
        const elements = [...this.#wrappers.values()].map(({ element }) => element);
        const undrawn = new Set(elements.filter((it) => it.isConnected && !isDrawn(it.firstElementChild ?? it)));
        return (wrapper) => !undrawn.has(wrapper);
    }
    /** Another nav's wrapper goes along with the heading that opens it. */
    #withOthersWrappers(start) {
        const parent = start.parentNode;
        const opensOthers = parent.firstChild === start && owners.has(parent) && !this.isWrapper(parent);
        return opensOthers && parent !== this.#article ? this.#withOthersWrappers(parent) : start;
    }
    /** Numbers wrappers by their place: `scrollNav-2`, `scrollNav-2-1`. Readers bookmark these. */
    #name(found, wrappers) {
        const takeId = createFreeIds(this.#article, (holder) => this.isWrapper(holder));
        // Sub-sections before the first section count from 0, so that the sections keep their numbers.
        const open = [
            { level: 0, id: this.#prefix, count: 0 },
            { level: 1, id: `${this.#prefix}-0`, count: 0 },
        ];
        const ids = wrappers.map(({ level }, index) => {
            while (open[open.length - 1].level >= level)
                open.pop();
            const parent = open[open.length - 1];
            const id = `${parent.id}-${++parent.count}`;
            open.push({ level, id, count: 0 });
            return takeId(getCustomId(this.#settings, found, index) || id);
        });
        wrappers.forEach(({ element }, index) => writeAttribute(element, 'id', ids[index]));
    }
}
/** The first nav on a page numbers from `scrollNav-1`, the second from `scrollNav2-1`, and so on. */
function findFreePrefix(article) {
    for (let number = 1;; number++) {
        const prefix = number === 1 ? 'scrollNav' : `scrollNav${number}`;
        if (!rootOf(article).getElementById(`${prefix}-1`))
            return prefix;
    }
}
function dissolve(wrapper, keepsState) {
    const parent = wrapper.parentNode;
    while (parent && wrapper.firstChild)
        moveNode(parent, wrapper.firstChild, wrapper, keepsState);
    wrapper.remove();
}

export { Wrappers };
