import { toFragment } from '../../dom/fragments.js';
import { toDestination } from '../locate.js';

/** Follows Back, Forward and native anchors, and with `syncHash` writes the active section to the address. */
const address = (nav, scope) => {
    const { tracker, navigator } = nav;
    navigator.followAddress(nav.article, (target) => {
        if (!nav.enabled || !nav.holds(target))
            return;
        // If the browser has jumped there, only the offset is left to put right.
        const { position, size } = tracker.scroller;
        const isNear = Math.abs((tracker.scroller.locate(target)?.start ?? Infinity) - position) < size;
        void nav.go(toDestination(nav, target), { speed: isNear ? 0 : undefined, anchor: target });
    });
    if (!nav.settings.syncHash)
        return;
    // The address that the reader came by stands until the section changes.
    let written;
    tracker.updated.listen(scope, () => {
        const id = nav.active?.item.id ?? '';
        if (written !== undefined && id !== written)
            navigator.history.replace(toFragment(id));
        written = id;
    });
};

export { address };
