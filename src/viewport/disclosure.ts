import { lineageOf, styleOf } from '../support/tree.js';
import { hasBox } from './skipped-content.js';

function isUntilFound(element: Element): boolean {
  return element.getAttribute('hidden')?.toLowerCase() === 'until-found';
}

/** Whether an element shows within `root`, or would once `disclose` had opened the way to it. */
export function isDisplayed(element: Element, root: Element): boolean {
  if (hasBox(element)) return true;
  for (const ancestor of lineageOf(element)) {
    if (ancestor === root) break;
    if (styleOf(ancestor).display === 'none' && !isUntilFound(ancestor)) return false;
  }
  return true;
}

/** Opens what a native anchor would open on its way to an element. Says whether there was any. */
export function disclose(element: Element): boolean {
  let opened = false;
  lineageOf(element).forEach((ancestor, index, lineage) => {
    if (isUntilFound(ancestor)) {
      ancestor.dispatchEvent(new Event('beforematch', { bubbles: true }));
      ancestor.removeAttribute('hidden');
      opened = true;
    }
    const isInBody = index > 0 && lineage[index - 1].localName !== 'summary';
    if (ancestor.matches('details:not([open])') && isInBody) {
      ancestor.setAttribute('open', '');
      opened = true;
    }
  });
  return opened;
}
