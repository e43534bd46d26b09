import { isPlainAscii } from '../../support/letters.js';

const DROPPED = /[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu;

/** The slug that GitHub gives a heading. It is empty if the text is all punctuation or symbols. */
export function slugify(text: string): string {
  const dropped = isPlainAscii(text) ? /[^\w -]/g : DROPPED;
  return text.toLowerCase().replace(dropped, '').replaceAll(' ', '-');
}

/** Returns a function that hands out each id once, adding `-1`, `-2` and so on to repeats. */
export function createIdSource(isTaken: (id: string) => boolean): (wanted: string) => string {
  const repeats = new Map<string, number>();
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
