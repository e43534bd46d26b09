// Readers bookmark these ids. The same text must give the same id in every release.
const DROPPED = /[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu;
/** The slug that GitHub gives a heading. It is empty if the text is all punctuation or symbols. */
function slugify(text) {
    return text.toLowerCase().replace(DROPPED, '').replaceAll(' ', '-');
}
/** Returns a function that hands out each id once, adding `-1`, `-2` and so on to repeats. */
function createIdSource(isTaken) {
    const repeats = new Map();
    return (wanted) => {
        let id = wanted;
        while (repeats.has(id) || isTaken(id)) {
            const count = (repeats.get(wanted) ?? 0) + 1;
            repeats.set(wanted, count);
            id = `${wanted}-${count}`;
        }
        repeats.set(id, 0);
        return id;
    };
}

export { createIdSource, slugify };
