import { keepLetters } from '../support/letters.js';
import { cached } from '../support/read-cache.js';
import { isElement, rootOf, styleOf } from '../support/tree.js';

const UNSPOKEN =
  'script, style, template, noscript, rt, rp, annotation, annotation-xml, desc, ' +
  '[aria-hidden="true"], [hidden], [data-nav-ignore], [class*="top-link"], .MathJax_Preview';

export const NAMED = '[aria-label], [aria-labelledby], img';

const PERMALINK_CLASS = /anchor|permalink|(hash|head(er|ing))-?link/i;

interface Reading {
  /** Whether style sheets have a say. They differ between screens, so ids must not depend on them. */
  styled: boolean;
  permalinks: boolean;
}

/** A heading's text as a screen reader would give it, without its permalink. */
export const getLabel = cached((heading: Element) => read(heading, true));

/** The same from the markup alone, for making ids. */
export const getPlainText = cached((heading: Element) => read(heading, false));

export function tidy(text: string): string {
  return text
    .replace(/\u200b/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

function read(heading: Element, styled: boolean): string {
  // Most headings are bare text, and asking for a text node makes the browser build an object for it.
  const isBare = !heading.firstElementChild && !heading.shadowRoot && !heading.matches(NAMED);
  if (isBare) return tidy(heading.textContent);

  const spoken = (permalinks: boolean): string =>
    tidy(readElement(heading, { styled, permalinks }));
  const text = spoken(false);
  if (text) return text;
  // Some generators put the whole heading inside its permalink.
  const whole = spoken(true);
  return isMark(whole) ? '' : whole;
}

function readElement(element: Element, reading: Reading): string {
  const name = getAssignedName(element);
  if (name) return name;
  if (element.localName === 'img') return element.getAttribute('alt') ?? '';

  let text = '';
  for (const node of partsOf(element)) text += readNode(node, reading);
  return text;
}

/** An element's children as they are drawn. */
export function partsOf(element: Element): Iterable<Node> {
  const slotted = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  return slotted.length > 0 ? slotted : (element.shadowRoot ?? element).childNodes;
}

/** What one node of a heading adds to its label. With `permalinks`, one that has words counts. */
export function readPart(node: Node, permalinks: boolean): string {
  return readNode(node, { styled: true, permalinks });
}

function readNode(node: Node, reading: Reading): string {
  if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? (node as Text).data : '';
  if (node.localName === 'br') return ' ';
  // A permalink that holds the whole heading may be hidden from screen readers, by mistake.
  const isWhole = reading.permalinks && node.matches('a[href^="#"][aria-hidden]');
  if (node.matches(UNSPOKEN) && !isWhole) return '';
  if (isPermalink(node) && (!reading.permalinks || isMark(getWords(node)))) return '';

  if (reading.styled && isEditLink(node)) return '';

  const { display = '', visibility = '' } = reading.styled ? styleOf(node) : {};
  if (display === 'none' && node.localName !== 'title') return '';
  // A heading that waits unseen for an animation still has its label.
  if (visibility === 'hidden' && styleOf(node.parentElement ?? node).visibility !== 'hidden')
    return '';
  const text = readElement(node, reading);
  const isBlock = /^(block|flex|grid)$/.test(display) && !node.closest('svg, math');
  return isBlock ? ` ${text} ` : text;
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

/** Wikis put a link to their editor in brackets, last in each heading. */
function isEditLink(element: Element): boolean {
  const link = element.previousSibling && element.querySelector('a[href]:not([href^="#"])');
  const isLast = !!link && !element.nextSibling?.textContent?.trim();
  return isLast && /^\[.+\]$/s.test(element.textContent.trim());
}

function isPermalink(element: Element): boolean {
  if (!element.matches('a[href*="#"], button')) return false;
  const words = getWords(element).trim();
  return isMark(words) || /^permalink$/i.test(words) || PERMALINK_CLASS.test(element.className);
}
