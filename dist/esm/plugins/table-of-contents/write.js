import { createHrefMaker } from '../../dom/fragments.js';
import { LentIds } from '../../dom/ids.js';
import { whileConnected } from '../../dom/presence.js';
import { compileTemplate } from '../../dom/template.js';
import { createElement } from '../../dom/tree.js';
import { keepOutline } from '../../engine/live-outline.js';
import { spreadLinks } from '../../engine/spread-links.js';
import { nest } from '../../model/outline.js';
import { NAME } from './options.js';

const TAGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];
/** Keeps links to the headings under `roots` in a container, after whatever it already holds. */
function writeContents(scope, container, roots, settings) {
    const { startLevel, depth, levelClass } = settings;
    const hrefOf = createHrefMaker(container);
    const fillLink = compileTemplate(settings.levelText);
    const createLink = ({ element, text }, className) => {
        const link = createElement(container, 'a', className);
        link.setAttribute('href', hrefOf(element.id));
        link.append(fillLink(text));
        return link;
    };
    const createItem = ({ value, children }) => {
        const item = createElement(container, 'li');
        item.append(createLink(value));
        if (children.length === 0)
            return item;
        const list = item.appendChild(createElement(container, container.localName));
        for (const child of children)
            list.append(createItem(child));
        return item;
    };
    const drawFlat = (drawing, headings) => {
        const links = new Map();
        for (const heading of headings) {
            const link = createLink(heading, levelClass.replaceAll('%', String(heading.level)));
            links.set(link, heading.element);
            append(drawing, container, link);
        }
        if (!settings.proportionateSpacing)
            return;
        whileConnected(drawing, container, (shown) => spreadLinks(shown, container, links, roots));
    };
    keepOutline(scope, {
        name: NAME,
        host: container,
        roots,
        selectors: TAGS.slice(startLevel - 1, startLevel - 1 + depth),
        // A container that holds the content too has no headings of its own to leave out.
        isOurs: (element) => container.contains(element) && !container.contains(roots[0]),
        draw(drawing, headings) {
            if (settings.topLinks)
                addTopLinks(drawing, headings, settings);
            if (!container.matches('ol, ul'))
                return drawFlat(drawing, headings);
            for (const branch of nest(headings))
                append(drawing, container, createItem(branch));
        },
    });
}
function addTopLinks(scope, headings, { topLinks, topLinkClass, topBodyId }) {
    const { body } = headings[0].element.ownerDocument;
    new LentIds(scope).lend([body], () => topBodyId);
    const model = createElement(body, 'a', topLinkClass);
    model.setAttribute('href', createHrefMaker(body)(body.id));
    // Keeps the link out of the heading's label, whatever its class.
    model.setAttribute('data-nav-ignore', '');
    model.append(compileTemplate(typeof topLinks === 'string' ? topLinks : 'Top')());
    for (const { element } of headings)
        append(scope, element, model.cloneNode(true));
}
function append(scope, parent, child) {
    parent.append(child);
    scope.defer(() => child.remove());
}

export { writeContents };
