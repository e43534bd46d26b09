import { isElement } from './tree.js';

function hasModifier(event) {
    return event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
}
/** Hears plain clicks on links inside `root`. Those that open a tab or save a file stay the browser's. */
function onLinkClick(scope, root, handler, selector = '[href]') {
    scope.listen(root, 'click', (event) => {
        if (event.defaultPrevented || event.button > 0 || hasModifier(event))
            return;
        const link = event
            .composedPath()
            .filter(isElement)
            .find((it) => it.matches(selector) && it.localName !== 'use');
        if (link && !link.matches('[download], [target]:not([target=""], [target="_self"])'))
            handler(link, event);
    });
}

export { hasModifier, onLinkClick };
