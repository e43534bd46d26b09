import { nextFrame } from '../../dom/timing.js';
import { SightKeeper } from '../../engine/keep-in-sight.js';
import { pathTo } from '../list.js';

/** Keeps the active entry in sight when the nav has a scrollbar of its own. */
const reveal = (nav, scope) => {
    const keeper = new SightKeeper(scope, nav.element, () => nav.article);
    let isOwed = false;
    const show = () => {
        isOwed = false;
        // In a folded branch, the nearest ancestor that shows stands in.
        keeper.show(pathTo(nav.active).findLast(({ link }) => link.checkVisibility())?.link ?? null);
    };
    // Showing reads layout, so it waits for the end of the update, when the others have written.
    const owe = () => (isOwed = true);
    nav.activeChanged.listen(scope, owe);
    nav.tracker.surveyed.listen(scope, owe);
    nav.tracker.updated.listen(scope, () => isOwed && show());
    nav.rowsMoved.listen(scope, nextFrame(scope, show));
};

export { reveal };
