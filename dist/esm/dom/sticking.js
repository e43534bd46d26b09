import { lineageOf, styleOf } from './tree.js';

/** How far down the view the page's own fixed or stuck header reaches, or 0 if it has none. */
function measureHeader(scroller, sticker) {
    const { document, innerWidth, innerHeight } = scroller.window;
    if (scroller.panel)
        return 0;
    const bottoms = document
        .elementsFromPoint(innerWidth / 2, 1)
        .filter((it) => /fixed|sticky/.test(styleOf(it).position) && !it.contains(sticker))
        .map((it) => it.getBoundingClientRect())
        .filter(({ width, bottom }) => width > innerWidth * 0.9 && bottom < innerHeight / 3)
        .map(({ bottom }) => Math.round(bottom));
    return Math.max(0, ...bottoms);
}
/**
 * A wrapper with `overflow: hidden` counts as a scroller, so nothing in it sticks to the window.
 * One that grows with its content looks the same with `overflow: clip`, which does not count.
 */
function letStick(edits, scroller, sticker) {
    const { body, documentElement } = scroller.window.document;
    for (const holder of lineageOf(sticker).slice(1)) {
        if (holder === scroller.panel || holder === documentElement)
            return;
        const { overflowX, overflowY, display } = styleOf(holder);
        const isWindows = holder === body && styleOf(documentElement).overflow === 'visible';
        const grows = holder.offsetHeight > scroller.size && holder.scrollHeight <= holder.offsetHeight;
        if (overflowX !== 'hidden' || isWindows || !grows)
            continue;
        edits.setStyle(holder, 'overflow-x', 'clip');
        edits.setStyle(holder, 'overflow-y', overflowY === 'hidden' ? 'clip' : 'visible');
        // These two come with `hidden`, but not with `clip`.
        if (display === 'block')
            edits.setStyle(holder, 'align-content', 'start');
        if (styleOf(holder).minWidth === 'auto')
            edits.setStyle(holder, 'min-width', '0px');
    }
}

export { letStick, measureHeader };
