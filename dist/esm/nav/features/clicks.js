import { onLinkClick } from '../../dom/clicks.js';
import { findLinkTarget, toFragment } from '../../dom/fragments.js';
import { readTrip } from '../../engine/navigator.js';
import { toDestination } from '../locate.js';

/** Takes the reader where a link in the nav points. */
const clicks = (nav, scope) => {
    onLinkClick(scope, nav.element, (link, event) => {
        // An entry knows its own section, even if the author has used its id twice.
        const target = nav.list.entries.find((entry) => entry.link === link)?.item.element ?? findLinkTarget(link);
        if (!nav.enabled || !target || !nav.holds(target))
            return;
        event.preventDefault();
        const trip = { ...readTrip(link), fragment: toFragment(target.id), focus: target };
        void nav.go(toDestination(nav, target), trip);
    });
};

export { clicks };
