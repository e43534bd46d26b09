import { subtract, type Range } from '../../support/numbers.js';

/** Letters that have no plain form in Unicode, but do on a keyboard. */
const PLAIN: Record<string, string> = {
  '\u00f8': 'o',
  '\u0142': 'l',
  '\u0111': 'd',
  '\u03c2': '\u03c3',
  '\u2019': "'",
};

/** Marks that people leave out when they type. Those of kana, Thai and Indian scripts make other letters. */
const ACCENTS = /(?=\p{M})[\u0300-\u06ff]/gu;

/** Text without its case or its accents. */
export function simplify(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .toUpperCase()
    .toLowerCase()
    .normalize('NFKD')
    .replace(ACCENTS, '')
    .replace(/.[\u3099\u309a]/g, (kana) => kana.normalize())
    .replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter);
}

export function toWords(query: string): string[] {
  return simplify(query).match(/\S+/g) ?? [];
}

/** Where any of the words stands in a text, in order and not overlapping. */
export function findMatches(text: string, words: readonly string[]): Range[] {
  // Simplifying changes lengths, so each simple letter remembers where it came from.
  const origins: Range[] = [];
  let simple = '';
  for (const { 0: letter, index } of text.matchAll(/\P{M}[\p{M}\uff9e\uff9f]*/gu)) {
    simple += simplify(letter);
    while (origins.length < simple.length)
      origins.push({ start: index, end: index + letter.length });
  }
  const hits: Range[] = [];
  for (const word of words) {
    for (let at = simple.indexOf(word); at >= 0; at = simple.indexOf(word, at + word.length)) {
      hits.push({ start: origins[at].start, end: origins[at + word.length - 1].end });
    }
  }
  const whole = { start: 0, end: text.length };
  return subtract(whole, subtract(whole, hits));
}
