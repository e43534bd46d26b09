const NONE = -1;
/** Browsers round scroll positions but not boxes, so less than a pixel is no distance. */
const ROUNDING = 0.99;
function clamp(value, min, max) {
    return Math.max(min, Math.min(max, value));
}
/** Binary search for the last index that passes. Those that pass must come first. */
function searchLast(count, passes) {
    let low = NONE;
    let high = count;
    while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (passes(middle))
            low = middle;
        else
            high = middle;
    }
    return low;
}
/** The position at which a marker meets its offset line. */
function triggerAt(layout, index) {
    const { start, offset } = layout.spanAt(index);
    return start - offset;
}
/** The last marker that has reached its offset line. */
function lastReached(layout, tolerance = ROUNDING) {
    return searchLast(layout.count, (i) => triggerAt(layout, i) <= layout.position + tolerance);
}
/** A section runs from its marker to the next. */
function sectionAt(layout, index) {
    const own = layout.spanAt(index);
    const isLast = index === layout.count - 1;
    return {
        start: own.start,
        end: isLast ? Math.max(layout.end, own.end) : layout.spanAt(index + 1).start,
    };
}
/** The sections between the offset line and the far edge of the view, or `null` if none shows. */
function computeSight(layout) {
    const edge = layout.position + layout.size;
    const last = searchLast(layout.count, (i) => layout.spanAt(i).start < edge);
    if (last === NONE)
        return null;
    const first = clamp(lastReached(layout), 0, last);
    const line = layout.position + layout.spanAt(first).offset;
    const opening = sectionAt(layout, first);
    if (first === layout.count - 1 && opening.end <= line)
        return null;
    return { first, last, from: shareOf(opening, line), to: shareOf(sectionAt(layout, last), edge) };
}
/** How much has been read: 0 until the first marker reaches its line, 1 once the end shows. */
function computeProgress(layout) {
    if (layout.count === 0)
        return 0;
    const start = Math.max(0, triggerAt(layout, 0));
    const end = Math.min(layout.max, layout.end - layout.size);
    return layout.position >= end - ROUNDING ? 1 : shareOf({ start, end }, layout.position);
}
function shareOf({ start, end }, point) {
    return end > start ? clamp((point - start) / (end - start), 0, 1) : Number(point >= end);
}

export { NONE, ROUNDING, clamp, computeProgress, computeSight, lastReached, searchLast, sectionAt, triggerAt };
