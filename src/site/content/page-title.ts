// What a page's `<title>` says of its headings.

import { getPlainText } from '../../outline/label.js';

/** What stands between a page's name and its site's. */
const SEPARATOR = /\s[^\p{L}\p{N}\s&+]+\s|[|\u00b7\uff5c]/u;

/** A title is one of the last few headings before its text. */
export const NEAR_TEXT = 12;

const toLetters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

export const lettersOf = (heading: Element): string => toLetters(getPlainText(heading));

/** Whether a heading says what the page's `<title>` does, or one part of it. */
export function isLikePageTitle(heading: Element): boolean {
  const { title } = heading.ownerDocument;
  const own = lettersOf(heading);
  return [title, ...title.split(SEPARATOR)].map(toLetters).some((part) => {
    const [short, long] = own.length < part.length ? [own, part] : [part, own];
    return short.length > long.length * 0.6 && long.includes(short);
  });
}

/** Whether the `<title>` starts with a heading's words, and goes on to the site's name. */
export function opensPageTitle(heading: Element): boolean {
  const [page, site] = heading.ownerDocument.title.split(SEPARATOR);
  return !!site && toLetters(page) === lettersOf(heading);
}
