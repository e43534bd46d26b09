import { readShade } from '../model/color.js';
import { OVERHEAR } from './scope.js';
import { nextFrame } from './timing.js';
import { windowOf, lineageOf, styleOf } from './tree.js';

/** What the page paints behind an element. Where that is not known, the colour of its text tells. */
function readBackdrop(element) {
    const holders = lineageOf(element).slice(1);
    for (const holder of holders) {
        const { backgroundColor, backgroundImage } = styleOf(holder);
        const { lightness, alpha } = readShade(backgroundColor);
        if (alpha > 0.5)
            return { isDark: lightness < 0.5, color: alpha === 1 ? backgroundColor : '' };
        if (backgroundImage !== 'none')
            break;
    }
    return { isDark: readShade(styleOf(holders[0] ?? element).color).lightness > 0.6, color: '' };
}
/** Calls back when the page may have switched between light and dark. */
function watchBackdrop(scope, element, onChange) {
    const view = windowOf(element);
    const report = nextFrame(scope, onChange);
    const observer = scope.own(new MutationObserver(report));
    for (const holder of lineageOf(element).slice(1))
        observer.observe(holder, { attributes: true });
    observer.observe(view.document.head, { attributes: true, childList: true, subtree: true });
    scope.listen(view.matchMedia('(prefers-color-scheme: dark)'), 'change', report);
    // A switch can be a checkbox and a style rule, and colours can fade to their new value.
    scope.listen(view, 'change', report, OVERHEAR);
    const hearFade = ({ target }) => target.contains(element) && report();
    scope.listen(view.document, 'transitionend', hearFade, OVERHEAR);
}

export { readBackdrop, watchBackdrop };
