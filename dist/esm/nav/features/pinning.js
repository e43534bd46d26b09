import { findScroller } from '../../dom/find-scroller.js';
import { getAmount } from '../../dom/guard.js';
import { lineageOf } from '../../dom/tree.js';
import { Pin } from '../../engine/pin.js';

/** Gives the nav the class `fixed` once its resting place has scrolled by. */
const pinning = (nav, scope) => {
    const { element, tracker } = nav;
    const pin = new Pin(scope, {
        element,
        findScroller() {
            // A nav outside the article's panel does not move with it, but with whatever it is in.
            const { scroller } = tracker;
            const holders = lineageOf(element).slice(1);
            const isCarried = scroller.axis === 'y' && (!scroller.panel || holders.includes(scroller.panel));
            return isCarried ? scroller : findScroller(holders[0] ?? nav.article, 'y');
        },
        getMargin: () => getAmount(nav.settings.fixedMargin) ?? 0,
        apply: (isPinned) => element.classList.toggle('fixed', isPinned),
        onChange(isPinned) {
            nav.rowsMoved.send();
            nav.emit(isPinned ? 'affixed' : 'unaffixed');
        },
    });
    tracker.surveyed.listen(scope, () => pin.refresh());
    nav.enabledChanged.listen(scope, () => (pin.paused = !nav.enabled));
};

export { pinning };
