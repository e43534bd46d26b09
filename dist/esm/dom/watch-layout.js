import { onResize } from './resize.js';
import { OVERHEAR } from './scope.js';
import { nextFrame } from './timing.js';

/** Far enough to stand for "all the way" in a root margin. */
const FAR = 1e6;
/** How far an element may stray unnoticed, in pixels. */
const SLACK = 1;
/** Calls back in the frame after a scroller or its content changes size. */
function watchSizes(scope, scroller, content, onChange) {
    const { body, documentElement } = scroller.window.document;
    const elements = [scroller.panel ?? body ?? documentElement, ...content];
    const getSizes = () => elements.map((it) => [it.clientWidth, it.clientHeight, it.scrollHeight].join()).join();
    const report = nextFrame(scope, onChange);
    // The first report is news only if a size has changed by then.
    let firstSizes = getSizes();
    onResize(scope, elements, () => {
        const isNews = firstSizes === null || firstSizes !== getSizes();
        firstSizes = null;
        if (isNews)
            onChange();
    });
    scope.listen(scroller.window, 'resize', report);
    // These change a panel's content without changing the panel's own size.
    scope.listen(scroller.source, ['load', 'toggle', 'contentvisibilityautostatechange'], report, OVERHEAR);
}
/**
 * Calls back when an element may have moved in the view, whatever moved it. A line runs just
 * before the element's start and another just after, and any move crosses one of them.
 */
function watchPlace(scope, scroller, element, onMove) {
    const start = scroller.createRuler()(element)?.start;
    if (start === undefined || element === scroller.panel)
        return;
    const beyondView = start - scroller.position - scroller.size;
    const trailingSide = { top: 2, left: 1, right: 3 }[scroller.side];
    for (const line of [Math.floor(beyondView - SLACK), Math.ceil(beyondView + SLACK)]) {
        const rootMargin = [0, 1, 2, 3]
            .map((side) => `${side === trailingSide ? line : FAR}px`)
            .join(' ');
        scope
            .own(new IntersectionObserver(onMove, { root: scroller.source, rootMargin }))
            .observe(element);
    }
}

export { watchPlace, watchSizes };
