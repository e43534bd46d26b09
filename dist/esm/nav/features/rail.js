import { Edits } from '../../dom/edits.js';
import { onResize } from '../../dom/resize.js';
import { nextFrame } from '../../dom/timing.js';
import { RangeBar } from '../../engine/range-bar.js';
import { createPart, modifierOf, findShown } from '../parts.js';

/** Draws a bar along the rows, over exactly the part of the article that is in view. */
const rail = (nav, scope) => {
    if (!nav.settings.rail)
        return;
    const { tracker, list, wrapper } = nav;
    const element = wrapper.appendChild(createPart(nav, 'div', 'rail', { pointerEvents: 'none' }));
    element.setAttribute('aria-hidden', 'true');
    wrapper.style.position = 'relative';
    // On a layer of its own, the list is not checked for overflow each time the bar moves.
    list.element.style.position = 'relative';
    new Edits(scope).toggleClass(nav.element, modifierOf(nav, 'rail'), true);
    const bar = new RangeBar(element, list.element, (it) => findShown(list.entryOf(it))?.link);
    const draw = () => {
        const { reading } = tracker;
        if (reading?.markers === tracker.boxed)
            bar.draw(reading);
    };
    const redraw = () => {
        bar.forget();
        draw();
    };
    tracker.updated.listen(scope, draw);
    tracker.surveyed.listen(scope, () => bar.forget());
    // A page's own style may show or hide rows by their `active` class.
    nav.activeChanged.listen(scope, () => bar.forget());
    nav.rowsMoved.listen(scope, nextFrame(scope, redraw));
    onResize(scope, [wrapper], redraw);
};

export { rail };
