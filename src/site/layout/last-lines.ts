import { isElement } from '../../support/tree.js';
import { isDrawn } from '../../viewport/skipped-content.js';
import { isBoxless } from './header.js';

/** The most pieces of text to look at. */
const BUDGET = 40;

/** Whether one of the last lines of text in `root` reaches into an area of the window. `ours` is passed over. */
export function endsIn(root: Element, area: DOMRect, ours: Element): boolean {
  const walker = root.ownerDocument.createTreeWalker(
    root,
    NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT,
    (node) => {
      if (!isElement(node))
        return node.nodeValue?.trim() ? NodeFilter.FILTER_ACCEPT : NodeFilter.FILTER_SKIP;
      const isRead = node !== ours && (isDrawn(node) || isBoxless(node));
      return isRead ? NodeFilter.FILTER_SKIP : NodeFilter.FILTER_REJECT;
    },
  );
  const range = root.ownerDocument.createRange();
  let text = walker.lastChild();
  for (let count = 0; text && count < BUDGET; count++, text = walker.previousNode()) {
    range.selectNodeContents(text);
    const lines = [...range.getClientRects()];
    const isIn = ({ left, right, top, bottom }: DOMRect): boolean =>
      left < area.right && right > area.left && top < area.bottom && bottom > area.top;
    if (lines.some(isIn)) return true;
    if (lines.length > 0 && lines[0].bottom < area.top - area.height) break;
  }
  return false;
}
