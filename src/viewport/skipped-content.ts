// Content that `content-visibility: auto` skips has no style or layout. In Chromium, each question
// about it costs a pass over the whole page, so a question for every heading would take minutes.

import { isRendered } from '../support/fallbacks.js';
import { lineageOf, styleOf } from '../support/tree.js';

/** Up to this many elements, asking about skipped ones is cheap enough. */
export const FEW = 500;

const HIDDEN_BY_MARKUP = '[hidden], details:not([open]) > :not(summary)';

/** Elements that had no box when last asked. */
const knownHidden = new WeakSet<Element>();

/** Whether an element has a box and is not skipped. This question is always cheap. */
export function isDrawn(element: Element): boolean {
  const answer = isRendered(element, true);
  if (answer) knownHidden.delete(element);
  return answer;
}

/** For an element that is not drawn, the ancestor that may be skipping it. */
export function findSkipper(element: Element): Element | undefined {
  const holder = lineageOf(element).find(isDrawn);
  return holder && styleOf(holder).contentVisibility === 'auto' ? holder : undefined;
}

/** Asks the browser whether an element has a box, and remembers the answer. */
export function askForBox(element: Element): boolean {
  const answer = isRendered(element);
  knownHidden[answer ? 'delete' : 'add'](element);
  return answer;
}

/** Asks about all of these at once, if they are few. */
export function askIfFew(elements: readonly Element[]): void {
  if (elements.length <= FEW) elements.forEach(askForBox);
}

/** Whether a skipped element has a box, judged by its markup and by the last answer. */
export function seemsToHaveBox(element: Element): boolean {
  const isHidden = (it: Element): boolean =>
    it.matches(HIDDEN_BY_MARKUP) ||
    (it.hasAttribute('style') && (it as HTMLElement).style.display === 'none');
  return !knownHidden.has(element) && !lineageOf(element).some(isHidden);
}

/** The box of what an element with `display: contents` holds, or `null` for any other. */
export function measureContents(element: Element): DOMRect | null {
  if (styleOf(element).display !== 'contents') return null;
  const range = element.ownerDocument.createRange();
  range.selectNodeContents(element);
  const box = range.getBoundingClientRect();
  return box.width || box.height ? box : null;
}

/** Whether an element or its content has a box, or seems to if it is skipped. */
export function hasBox(element: Element): boolean {
  if (isDrawn(element)) return true;
  return findSkipper(element) ? seemsToHaveBox(element) : measureContents(element) !== null;
}
