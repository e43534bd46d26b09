import { toFragment } from '../../dom/fragments.js';
import { nextFrame } from '../../dom/timing.js';
import { windowOf } from '../../dom/tree.js';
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
    let written;
    const sync = () => {
        const id = nav.active?.item.id ?? '';
        if (written !== undefined && id !== written)
            navigator.history.replace(toFragment(id));
        written = id;
    };
    const start = () => tracker.updated.listen(scope, sync);
    if (!windowOf(nav.article).location.hash)
        return start();
    // The fragment that the reader came by stands until they leave the section that it jumps to.
    nextFrame(scope, () => {
        sync();
        start();
    })();
};

export { address };
