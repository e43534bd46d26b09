import { nextFrame } from './timing.js';
import { isElement } from './tree.js';

/** Attributes that can change which elements are headings, what they say, or where links go. */
const ATTRIBUTES = [
    ...['id', 'class', 'style', 'hidden', 'href', 'data-target', 'alt'],
    ...['aria-hidden', 'aria-label', 'data-nav-ignore', 'data-nav-label'],
];
/** Calls back in the next frame when elements of interest are added, removed or changed. */
function watchContent(scope, root, watch, onChange) {
    // Here `:scope` would mean each node in turn. Without it, the selector only matches more.
    const selector = watch.selector.replaceAll(':scope', '*');
    const holdsOne = (node) => isElement(node) && (node.matches(selector) || node.querySelector(selector) !== null);
    const matters = (record) => {
        const element = isElement(record.target) ? record.target : record.target.parentElement;
        if (element && watch.isOurs?.(element))
            return false;
        const match = element?.closest(selector);
        if (match && match !== root && root.contains(match))
            return true;
        if (record.type === 'attributes')
            return holdsOne(record.target) || !!watch.isKnown?.(record.target);
        return [...record.addedNodes, ...record.removedNodes].some(holdsOne);
    };
    const report = nextFrame(scope, onChange);
    const review = (records) => {
        if (records.some(matters))
            report();
    };
    const observer = scope.own(new MutationObserver(review));
    const observe = () => observer.observe(root, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ATTRIBUTES,
    });
    observe();
    let depth = 0;
    return (edit) => {
        review(observer.takeRecords());
        observer.disconnect();
        depth++;
        try {
            edit();
        }
        finally {
            if (--depth === 0 && !scope.closed)
                observe();
        }
    };
}

export { watchContent };
