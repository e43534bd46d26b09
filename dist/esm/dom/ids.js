import { createIdSource, slugify } from '../model/slug.js';
import { writeAttribute } from './edits.js';
import { getPlainText } from './label.js';
import { rootOf } from './tree.js';

/** The id that a heading would like. It may be taken. */
function slugOf(heading) {
    return slugify(getPlainText(heading)) || 'section';
}
/** Hands out ids that nothing around `near` has, apart from elements that may give theirs up. */
function createFreeIds(near, mayGiveUp) {
    const root = rootOf(near);
    return createIdSource((id) => {
        const holder = root.getElementById(id);
        return holder !== null && !mayGiveUp?.(holder);
    });
}
/** Ids lent to elements that have none. An element keeps its id until the scope closes. */
class LentIds {
    #loans = new Map();
    constructor(scope) {
        scope.defer(() => {
            for (const element of this.#loans.keys())
                this.#recall(element);
        });
    }
    /** Makes sure that each element has an id. An author's is kept. */
    lend(elements, wish = slugOf) {
        for (const element of this.#loans.keys())
            if (!element.isConnected)
                this.#recall(element);
        if (elements.length === 0)
            return;
        const takeId = createFreeIds(elements[0]);
        elements.forEach((element, index) => {
            if (element.id)
                return;
            const id = takeId(wish(element, index));
            this.#loans.set(element, { id, original: element.getAttribute('id') });
            element.id = id;
        });
    }
    #recall(element) {
        const loan = this.#loans.get(element);
        if (loan?.id === element.id)
            writeAttribute(element, 'id', loan.original);
        this.#loans.delete(element);
    }
}

export { LentIds, createFreeIds, slugOf };
