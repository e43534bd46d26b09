import { computeProgress } from '../../model/layout.js';

const PROPERTY = '--sn-progress';
/** Says how much of the article has been read, from 0 to 1, in a custom property. */
const progress = (nav, scope) => {
    if (!nav.settings.rail && nav.settings.drawer === false)
        return;
    // If the rows inherited it, every frame would restyle them all.
    nav.list.element.style.setProperty(PROPERTY, 'initial');
    let written;
    nav.tracker.updated.listen(scope, ({ layout }) => {
        const share = Number(computeProgress(layout).toFixed(4));
        if (share !== written)
            nav.element.style.setProperty(PROPERTY, String(share));
        written = share;
    });
};

export { progress };
