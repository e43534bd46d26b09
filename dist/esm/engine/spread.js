import { clamp } from '../model/layout.js';
import { spaceOut } from '../model/spacing.js';

/**
 * Places labels along a track as their sections lie along the content. Their holder must be
 * positioned. `getLength` is asked once they are out of the flow. Returns the length they take.
 */
function spreadLabels(edits, labels, content, getLength) {
    for (const { box } of labels)
        edits.setStyle(box, 'position', 'absolute');
    const length = getLength();
    const extent = Math.max(1, content.end - content.start);
    const shares = labels.map(({ start }) => clamp((start - content.start) / extent, 0, 1));
    const sizes = labels.map(({ face }) => Math.ceil(face.getBoundingClientRect().height));
    const places = spaceOut(shares, sizes, length).map(Math.round);
    labels.forEach(({ box, parent }, index) => {
        edits.setStyle(box, 'top', `${places[index] - (parent === undefined ? 0 : places[parent])}px`);
    });
    return Math.max(length, (places.at(-1) ?? 0) + (sizes.at(-1) ?? 0));
}

export { spreadLabels };
