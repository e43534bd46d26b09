import { cached } from '../support/read-cache.js';
import { styleOf } from '../support/tree.js';
import { readHeading, readNode } from './frozen/heading-text.js';

/** A heading's text as a screen reader would give it, without its permalink. */
export const getLabel = cached((heading: Element) => readHeading(heading, keepShown));

/** What one node of a heading adds to its label. With `permalinks`, one that has words counts. */
export function readPart(node: Node, permalinks: boolean): string {
  return readNode(node, { filter: keepShown, permalinks });
}

function keepShown(element: Element, read: () => string): string {
  if (isEditLink(element)) return '';
  const { display, visibility } = styleOf(element);
  if (display === 'none' && element.localName !== 'title') return '';
  // A heading that waits unseen for an animation still has its label.
  if (visibility === 'hidden' && styleOf(element.parentElement ?? element).visibility !== 'hidden')
    return '';
  const isBlock = /^(block|flex|grid)$/.test(display) && !element.closest('svg, math');
  return isBlock ? ` ${read()} ` : read();
}

/** Wikis put a link to their editor in brackets, last in each heading. */
function isEditLink(element: Element): boolean {
  const link = element.previousSibling && element.querySelector('a[href]:not([href^="#"])');
  const isLast = !!link && !element.nextSibling?.textContent?.trim();
  return isLast && /^\[.+\]$/s.test(element.textContent.trim());
}
