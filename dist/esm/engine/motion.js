import { easings } from '../model/easing.js';

const catalogues = [() => easings];
/** Makes more easings known by name. The catalogue is read on use, since plugins add to it. */
function addEasings(getCatalogue) {
    catalogues.push(getCatalogue);
}
function getNamed() {
    const entries = catalogues.flatMap((getCatalogue) => Object.entries(getCatalogue() ?? {}));
    return new Map(entries.filter(([, easing]) => typeof easing === 'function'));
}
const easingCheck = {
    get takes() {
        return `a function or one of ${[...getNamed().keys()].join(', ')}`;
    },
    accepts: (value) => typeof value === 'function' || getNamed().has(value),
};
function toEasing(source) {
    if (typeof source === 'function')
        return source;
    const named = getNamed().get(source) ?? easings.swing;
    return (t) => named(t, t * 1000, 0, 1, 1000);
}

export { addEasings, easingCheck, toEasing };
