import { isOnTop, showOnTop } from '../../support/fallbacks.js';
import { keepingFocus } from '../../support/move.js';
import { HEADINGS, rootOf, styleOf } from '../../support/tree.js';
import { isDrawn } from '../../viewport/skipped-content.js';

type Restore = () => void;

/** Text and its markup are most of an article, and are spared the question. */
const MAY_SCROLL = `:not(a, span, p, li, tr, td, em, strong, b, i, br, img, code, ${HEADINGS}), pre > code`;

/** Runs `moves` inside an article, and then gives back what a node loses by being moved. */
export function keepingState(article: Element, moves: () => void): void {
  const restores = [...noteTopLayer(article), ...noteScrolling(article)];
  const restoreSelection = noteSelection(article);
  keepingFocus(article, () => {
    moves();
    for (const restore of restores) restore();
  });
  restoreSelection?.();
}

function noteSelection(article: Element): Restore | undefined {
  const selection = article.ownerDocument.getSelection();
  // A field keeps a selection of its own, which setting the page's would end.
  if (!selection?.rangeCount || rootOf(article).activeElement?.matches('input, textarea')) return;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  if (!anchorNode || !focusNode || !selection.getRangeAt(0).intersectsNode(article)) return;
  const counts = (): string => [anchorNode, focusNode].map((it) => it.childNodes.length).join();
  const before = counts();
  return () => {
    const isKept = selection.anchorNode === anchorNode && selection.focusNode === focusNode;
    if (!isKept && counts() === before)
      selection.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
  };
}

/** WebKit lays out skipped content to give its box's scroll position, so the style is asked first. */
function canScroll(element: Element): boolean {
  if (!isDrawn(element)) return false;
  return styleOf(element).overflow !== 'visible' || element.matches('input, select');
}

function noteScrolling(article: Element): Restore[] {
  return [...article.querySelectorAll(MAY_SCROLL)]
    .filter((element) => canScroll(element) && (element.scrollTop || element.scrollLeft))
    .map((element) => {
      const { scrollTop: top, scrollLeft: left } = element;
      return () => element.scrollTo({ top, left, behavior: 'instant' });
    });
}

function noteTopLayer(article: Element): Restore[] {
  return [...article.querySelectorAll<HTMLDialogElement>('dialog, [popover]')]
    .filter(isOnTop)
    .map((element) => () => {
      if (isOnTop(element)) return undefined;
      if (!element.showModal) return showOnTop(element);
      element.removeAttribute('open');
      return element.showModal();
    });
}
