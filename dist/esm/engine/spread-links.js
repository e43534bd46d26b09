import { Edits } from '../dom/edits.js';
import { findScroller } from '../dom/find-scroller.js';
import { styleOf } from '../dom/tree.js';
import { Monitor } from './monitor.js';
import { spreadLabels } from './spread.js';

/** Keeps links placed along their holder's height as their headings lie along `content`. */
function spreadLinks(scope, holder, links, content) {
    const edits = new Edits(scope);
    if (styleOf(holder).position === 'static')
        edits.setStyle(holder, 'position', 'relative');
    const arrange = () => {
        const ruler = monitor.scroller.createRuler();
        const ranges = content.flatMap((element) => ruler(element) ?? []);
        if (ranges.length === 0)
            return;
        const whole = { start: ranges[0].start, end: ranges[ranges.length - 1].end };
        let { start } = whole;
        const labels = [...links].map(([link, heading]) => {
            start = ruler(heading)?.start ?? start;
            return { box: link, face: link, start };
        });
        spreadLabels(edits, labels, whole, () => holder.clientHeight);
    };
    const monitor = new Monitor(scope, {
        findScroller: () => findScroller(content[0], 'y'),
        content: [holder, ...content],
        onScroll: () => { },
        onLayout: arrange,
    });
    arrange();
}

export { spreadLinks };
