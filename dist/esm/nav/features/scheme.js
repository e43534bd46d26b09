import { watchBackdrop, readBackdrop } from '../../dom/backdrop.js';
import { Edits } from '../../dom/edits.js';
import { getWantedLayout } from '../parts.js';

/** Tells the theme whether the page is light or dark, and what colour is behind the nav. */
const scheme = (nav, scope) => {
    const { element, settings } = nav;
    const edits = new Edits(scope);
    const hasOpaqueParts = settings.drawer !== false || settings.breadcrumb || settings.axis === 'x';
    let isWatching = false;
    const match = () => {
        if (!getWantedLayout(nav))
            return;
        if (!isWatching)
            watchBackdrop(scope, element, match);
        isWatching = true;
        const { isDark, color } = readBackdrop(element);
        edits.setAttribute(element, 'data-sn-scheme', isDark ? 'dark' : null);
        if (hasOpaqueParts)
            edits.setStyle(element, '--_sn-page', color);
    };
    // At once, so that the rows are restyled together with what the other features add.
    match();
    nav.tracker.surveyed.listen(scope, match);
};

export { scheme };
