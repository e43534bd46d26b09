import { isDisplayed } from '../dom/disclosure.js';
import { readHeadings } from '../dom/headings.js';
import { LentIds } from '../dom/ids.js';
import { whileConnected } from '../dom/presence.js';
import { onResize } from '../dom/resize.js';
import { askIfFew } from '../dom/skipped.js';
import { watchContent } from '../dom/watch-content.js';

/** Draws the headings that show, and draws them anew whenever they change. */
function keepOutline(scope, options) {
    const { roots, selectors, isOurs } = options;
    const ids = new LentIds(scope);
    let drawing = scope.child();
    let headings = new Map();
    let drawn = null;
    const redraw = (cause = `found no headings that match "${selectors.join(', ')}"`) => {
        askIfFew([...headings.values()].map(({ element }) => element));
        const shown = [...headings.values()].filter(({ element, root }) => isDisplayed(element, root));
        const facts = shown.flatMap(getFacts);
        if (facts.length === drawn?.length && facts.every((fact, i) => fact === drawn?.[i]))
            return;
        drawing.close();
        drawing = scope.child();
        if (shown.length > 0)
            options.draw(drawing, shown);
        else
            console.warn(`${options.name}: ${cause}, so there is no list for`, options.host);
        drawn = shown.flatMap(getFacts);
    };
    const read = () => {
        headings = new Map();
        try {
            for (const root of roots) {
                for (const heading of readHeadings(root, selectors)) {
                    if (!isOurs(heading.element))
                        headings.set(heading.element, { ...heading, root });
                }
            }
        }
        catch (error) {
            if (!(error instanceof RangeError))
                throw error;
            headings.clear();
            return redraw(error.message);
        }
        ids.lend([...headings.keys()], options.wishId);
        redraw();
    };
    const watch = { selector: selectors.join(), isKnown: (it) => headings.has(it), isOurs };
    read();
    let hasMissedChanges = !options.host.isConnected;
    whileConnected(scope, options.host, (watching) => {
        if (hasMissedChanges)
            read();
        hasMissedChanges = true;
        for (const root of roots) {
            const quietly = watchContent(watching, root, watch, () => quietly(read));
        }
        // A style rule can show or hide a heading with no change to the markup.
        onResize(watching, roots, redraw);
    });
}
/** What a drawing depends on. The count tells when a heading has lost a link that was put in it. */
function getFacts({ element, text, level }) {
    return [element, element.id, element.childElementCount, text, level];
}

export { keepOutline };
