import { createHrefMaker } from '../dom/fragments.js';
import { guard } from '../dom/guard.js';
import { keepingFocus, createFiller } from '../dom/move.js';
import { createElement } from '../dom/tree.js';
import { classOf } from './settings.js';

/** An entry and its ancestors, outermost first. */
function pathTo(entry) {
    return entry ? [...pathTo(entry.parent), entry] : [];
}
/** The nav's nested lists. Rendering again changes only the rows that differ. */
class List {
    element;
    /** Every row, from top to bottom. */
    entries = [];
    /** The top-level items. */
    outline = [];
    #settings;
    /** One for the top level and one for the rest. Copying is faster than building. */
    #blankRows;
    #byMarker = new Map();
    constructor(article, settings) {
        this.#settings = settings;
        this.element = createElement(article, 'ol', classOf(settings, 'list'));
        this.#blankRows = ['', 'sub-'].map((prefix) => {
            const li = createElement(article, 'li', classOf(settings, `${prefix}item`));
            li.append(createElement(article, 'a', classOf(settings, `${prefix}link`)));
            return li;
        });
    }
    entryOf(marker) {
        return marker ? this.#byMarker.get(marker) : undefined;
    }
    render(branches) {
        const old = this.#byMarker;
        const current = new Map();
        const undecorated = [];
        const hrefOf = createHrefMaker(this.element);
        const renderBranch = ({ value, children }, parent) => {
            const { marker, element, text } = value;
            const { id } = element;
            const level = (parent?.item.level ?? 0) + 1;
            const known = old.get(marker);
            const entry = known?.item.level === level ? known : this.#createEntry(value, level);
            if (entry === known)
                old.delete(marker);
            if (entry !== known || entry.item.text !== text) {
                entry.link.textContent = text;
                undecorated.push(entry);
            }
            if (entry !== known || entry.item.id !== id)
                entry.link.setAttribute('href', hrefOf(id));
            current.set(marker, entry);
            entry.parent = parent;
            const items = children.map((child) => renderBranch(child, entry).item);
            Object.assign(entry.item, { id, text, element, children: items });
            return entry;
        };
        const roots = branches.map((branch) => renderBranch(branch, null));
        this.#byMarker = current;
        this.entries = [...current.values()];
        this.outline = roots.map(({ item }) => item);
        keepingFocus(this.element, () => {
            for (const { li } of old.values())
                li.remove();
            this.#placeRows();
        });
        const { renderLink } = this.#settings;
        if (renderLink)
            for (const { link, item } of undecorated)
                guard(() => renderLink(link, item));
    }
    #createEntry({ marker, element, isLead, text }, level) {
        const li = this.#blankRows[level === 1 ? 0 : 1].cloneNode(true);
        const link = li.firstChild;
        const item = { id: '', text, level, element, children: [] };
        return { item, marker, isLead, parent: null, li, link, subList: null };
    }
    #placeRows() {
        // Entries come depth first, so the list being filled at each depth is the latest one opened.
        const fillers = [createFiller(this.element)];
        for (const entry of this.entries) {
            const { li, item } = entry;
            fillers[item.level - 1](li);
            const isParent = item.children.length > 0;
            if (isParent !== (entry.subList !== null)) {
                li.classList.toggle('is-parent-item', isParent);
                entry.subList?.remove();
                entry.subList = isParent
                    ? li.appendChild(createElement(li, 'ol', classOf(this.#settings, 'sub-list')))
                    : null;
            }
            if (entry.subList)
                fillers[item.level] = createFiller(entry.subList);
        }
    }
}

export { List, pathTo };
