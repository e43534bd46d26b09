// A heading's text from its markup alone. Style sheets differ between screens, so they have no say.

import { keepLetters } from '../../support/letters.js';
import { cached } from '../../support/read-cache.js';
import { isElement, rootOf } from '../../support/tree.js';
import { slugify } from './slug.js';

const UNSPOKEN =
  'script, style, template, noscript, rt, rp, annotation, annotation-xml, desc, ' +
  '[aria-hidden="true"], [hidden], [data-nav-ignore], [class*="top-link"], .MathJax_Preview';

export const NAMED = '[aria-label], [aria-labelledby], img';

const PERMALINK_CLASS = /anchor|permalink|(hash|head(er|ing))-?link/i;

/** Decides what an element in a heading adds to the text. `read` gives what its markup would. */
export type TextFilter = (element: Element, read: () => string) => string;

interface TextOptions {
  /** Whether a permalink that has words counts. */
  permalinks: boolean;
  filter: TextFilter;
}

/** The text that a heading's id is made from. */
export const getPlainText = cached((heading: Element) => readHeading(heading, (_, read) => read()));

/** The id that a heading would like. It may be taken. */
export function slugOf(heading: Element): string {
  return slugify(getPlainText(heading)) || 'section';
}

export function tidy(text: string): string {
  return text
    .replace(/\u200b/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

export function readHeading(heading: Element, filter: TextFilter): string {
  // Most headings are bare text, and asking for a text node makes the browser build an object for it.
  const isBare = !heading.firstElementChild && !heading.shadowRoot && !heading.matches(NAMED);
  if (isBare) return tidy(heading.textContent);

  const spoken = (permalinks: boolean): string =>
    tidy(readElement(heading, { filter, permalinks }));
  const text = spoken(false);
  if (text) return text;
  // Some generators put the whole heading inside its permalink.
  const whole = spoken(true);
  return isMark(whole) ? '' : whole;
}

function readElement(element: Element, options: TextOptions): string {
  const name = getAssignedName(element);
  if (name) return name;
  if (element.localName === 'img') return element.getAttribute('alt') ?? '';

  let text = '';
  for (const node of partsOf(element)) text += readNode(node, options);
  return text;
}

/** An element's children as they are drawn. */
export function partsOf(element: Element): Iterable<Node> {
  const slotted = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  return slotted.length > 0 ? slotted : (element.shadowRoot ?? element).childNodes;
}

export function readNode(node: Node, options: TextOptions): string {
  if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? (node as Text).data : '';
  if (node.localName === 'br') return ' ';
  // A permalink that holds the whole heading may be hidden from screen readers, by mistake.
  const isWhole = options.permalinks && node.matches('a[href^="#"][aria-hidden]');
  if (node.matches(UNSPOKEN) && !isWhole) return '';
  if (isPermalink(node) && (!options.permalinks || isMark(getWords(node)))) return '';
  return options.filter(node, () => readElement(node, options));
}

function getAssignedName(element: Element): string | undefined {
  const labels = element.getAttribute('aria-labelledby')?.split(/\s+/);
  const named = labels
    ?.map((id) => rootOf(element).getElementById(id)?.textContent ?? '')
    .join(' ');
  return named?.trim() || element.getAttribute('aria-label')?.trim();
}

function isMark(text: string): boolean {
  return !keepLetters(text);
}

/** An element's text, apart from the titles of its icons. */
function getWords(node: Node): string {
  if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? (node as Text).data : '';
  if (node.localName === 'svg') return '';
  return node.getAttribute('alt') ?? [...node.childNodes].map(getWords).join('');
}

function isPermalink(element: Element): boolean {
  if (!element.matches('a[href*="#"], button')) return false;
  const words = getWords(element).trim();
  return isMark(words) || /^permalink$/i.test(words) || PERMALINK_CLASS.test(element.className);
}
