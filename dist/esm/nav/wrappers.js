import { writeAttribute } from '../dom/edits.js';
import { createFreeIds } from '../dom/ids.js';
import { keepingFocus, createFiller, moveNode } from '../dom/move.js';
import { createElement, rootOf } from '../dom/tree.js';
import { getCustomId } from './anchors.js';
import { classOf } from './settings.js';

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
    #elements = new WeakSet();
    #prefix;
    constructor(scope, article, settings, isNav) {
        this.#article = article;
        this.#settings = settings;
        this.#isNav = isNav;
        this.#prefix = findFreePrefix(article);
        scope.defer(() => this.anchor([]));
    }
    isWrapper(node) {
        return this.#elements.has(node);
    }
    lift() {
        keepingFocus(this.#article, () => {
            for (const { element } of this.#wrappers.values())
                dissolve(element);
        });
    }
    anchor(found) {
        const old = this.#wrappers;
        this.#wrappers = new Map();
        const wrappers = found.map(({ start, isLead, level }) => {
            const key = isLead ? this.#article : start;
            const known = old.get(key);
            const element = known?.level === level ? known.element : this.#create(level);
            if (element === known?.element)
                old.delete(key);
            const wrapper = { element, start, level };
            this.#wrappers.set(key, wrapper);
            return wrapper;
        });
        keepingFocus(this.#article, () => {
            for (const { element } of old.values())
                dissolve(element);
            this.#arrange(wrappers);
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
        this.#elements.add(element);
        return element;
    }
    #arrange(wrappers) {
        const opened = new Map();
        /** For each node that is or holds the start of a section, the highest rank among those. */
        const ranks = new Map();
        const holders = new Set();
        for (const wrapper of wrappers) {
            const { start, level } = wrapper;
            opened.set(start, [...(opened.get(start) ?? []), wrapper]);
            let holder = start.parentNode;
            while (this.isWrapper(holder))
                holder = holder.parentNode;
            holders.add(holder);
            for (let node = start; node !== this.#article; node = node.parentNode) {
                ranks.set(node, Math.min(level, ranks.get(node) ?? level));
            }
        }
        for (const holder of holders) {
            const startsWithNav = this.#isNav(holder.firstChild);
            const open = [
                { level: 0, fill: createFiller(holder, startsWithNav ? holder.firstChild : null) },
            ];
            for (const node of this.#contentOf(holder)) {
                if (this.#isNav(node) && (startsWithNav || node === holder.lastChild))
                    continue;
                while (open[open.length - 1].level >= (ranks.get(node) ?? Infinity))
                    open.pop();
                for (const { element, level } of opened.get(node) ?? []) {
                    open[open.length - 1].fill(element);
                    open.push({ level, fill: createFiller(element) });
                }
                open[open.length - 1].fill(node);
            }
        }
    }
    /** A node's children as they would be with no wrappers. */
    #contentOf(parent, content = []) {
        for (let node = parent.firstChild; node; node = node.nextSibling) {
            if (this.isWrapper(node))
                this.#contentOf(node, content);
            else
                content.push(node);
        }
        return content;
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
function dissolve(wrapper) {
    const parent = wrapper.parentNode;
    while (parent && wrapper.firstChild)
        moveNode(parent, wrapper.firstChild, wrapper);
    wrapper.remove();
}

export { Wrappers };
