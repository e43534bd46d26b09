import { pathTo } from '../list.js';

/** Marks every entry whose section shows. A parent's section includes its children's. */
const inView = (nav, scope) => {
    let marked = new Set();
    let last = null;
    nav.tracker.updated.listen(scope, ({ markers, sight }) => {
        const [from, to] = sight ? [sight.first, sight.last + 1] : [0, 0];
        if (last?.markers === markers && last.from === from && last.to === to)
            return;
        last = { markers, from, to };
        const showing = new Set(markers.slice(from, to).flatMap((marker) => pathTo(nav.list.entryOf(marker))));
        for (const entry of marked)
            if (!showing.has(entry))
                entry.li.classList.remove('in-view');
        for (const entry of showing)
            if (!marked.has(entry))
                entry.li.classList.add('in-view');
        marked = showing;
    });
};

export { inView };
