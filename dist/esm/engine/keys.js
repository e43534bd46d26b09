import { hasModifier } from '../dom/clicks.js';
import { isElement } from '../dom/tree.js';

const ROLES_WITH_ARROWS = /\b(application|combobox|grid|listbox|menu|menubar|radio|radiogroup|scrollbar|searchbox|separator|slider|spinbutton|tab|tablist|textbox|toolbar|tree|treegrid)\b/;
const KEYS = {
    top: ['ArrowUp', 'ArrowDown'],
    left: ['ArrowLeft', 'ArrowRight'],
    right: ['ArrowRight', 'ArrowLeft'],
};
/** Keys that one listener has taken, so that only one nav moves. */
const claimed = new WeakSet();
function usesArrows(element) {
    return (element.matches('input, textarea, select, audio, video') ||
        element.isContentEditable ||
        ROLES_WITH_ARROWS.test(element.getAttribute('role') ?? ''));
}
/** Which way a key asks to go, or `null` if it is not an arrow that is ours to take. */
function getDirection(event, scroller) {
    const index = KEYS[scroller.side].indexOf(event.key);
    if (index < 0 || event.defaultPrevented || hasModifier(event))
        return null;
    if (event.composedPath().filter(isElement).some(usesArrows))
        return null;
    return index === 0 ? -1 : 1;
}
function listenToArrows(scope, options) {
    const view = options.getScroller().window;
    const take = (event) => {
        const direction = getDirection(event, options.getScroller());
        if (!direction || claimed.has(event) || !options.isShowing())
            return;
        const modal = view.document.querySelector(':modal');
        if (modal && !modal.contains(options.home[0]))
            return;
        claimed.add(event);
        if (options.step(direction))
            event.preventDefault();
    };
    // An event reaches the document before the window, which gives the nav with the focus first pick.
    scope.listen(view.document, 'keydown', (event) => {
        const path = event.composedPath();
        if (options.home.some((element) => path.includes(element)))
            take(event);
    });
    scope.listen(view, 'keydown', take);
}

export { getDirection, listenToArrows };
