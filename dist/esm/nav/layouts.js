import { Edits } from '../dom/edits.js';
import { windowOf, styleOf } from '../dom/tree.js';
import { Dock } from '../engine/dock.js';
import { modifierOf } from './parts.js';

/** A window narrower than this, in pixels, has no room for a sidebar. The theme knows it too. */
const NARROW_WINDOW = 640;
/** Whether the page's own style takes the nav out of the flow. A framework's `.fixed` does not count. */
function isPlacedByPage(element) {
    const isPinned = element.classList.contains('fixed');
    element.classList.toggle('fixed', false);
    const isPlaced = /fixed|absolute/.test(styleOf(element).position);
    element.classList.toggle('fixed', isPinned);
    return isPlaced;
}
/** Tries the theme's layouts until one fits the page. `wanted` is the value of `--sn-layout`. */
function applyLayout(nav, scope, wanted) {
    const { element, article, settings } = nav;
    const use = (layout) => (element.dataset.snLayout = layout);
    delete element.dataset.snLayout;
    if (wanted === 'none' || isPlacedByPage(element))
        return use('none');
    const { nextElementSibling: next, previousElementSibling: previous } = element;
    const neighbour = [next, previous].find((it) => it?.contains(article));
    const dock = new Dock(element, neighbour ?? article);
    const isSideways = settings.axis === 'x' && !settings.proportionateSpacing;
    const isRow = wanted === 'row' || (wanted === 'auto' && isSideways);
    if (wanted === 'auto' && !isRow) {
        const isWide = windowOf(element).innerWidth >= NARROW_WINDOW;
        // Nothing can stand beside the body, so there the sidebar goes inside.
        if (isWide && article.localName === 'body' && article.firstElementChild === element) {
            use('margin');
            dock.makeRoomInside(new Edits(scope));
            return 'margin';
        }
        if (!neighbour) {
            use('panel');
            // A sticky nav would slide over whatever is below it in the page's own sidebar.
            const isFollowed = next?.clientHeight && !dock.isBeside(next);
            if (dock.isBeside())
                return use(isFollowed ? 'inset' : 'panel');
        }
        else if (isWide) {
            const attempt = scope.child();
            use('side');
            const layout = use(neighbour === next && dock.makeRoom(new Edits(attempt)) ? 'margin' : 'side');
            if (dock.sharesRow && !dock.isCramped)
                return layout;
            attempt.close();
        }
    }
    const layout = use(isRow ? 'row' : 'block');
    const edits = new Edits(scope);
    // Rules for rows select on a class. On the attribute, each layout tried would restyle them all.
    edits.toggleClass(element, modifierOf(nav, 'row'), isRow);
    if (neighbour)
        dock.stack(edits);
    return layout;
}

export { applyLayout };
