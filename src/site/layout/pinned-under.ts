import { styleOf } from '../../support/tree.js';

/** The site's fixed boxes that lie under a box of ours, or over it. */
export function findPinnedUnder(ours: Element, article: Element): Element[] {
  const { left, top, width, height } = ours.getBoundingClientRect();
  const shares = height > 96 ? [0.02, 0.5, 0.98] : [0.5];
  return shares
    .flatMap((it) => ours.ownerDocument.elementsFromPoint(left + width / 2, top + height * it))
    .filter(
      (it) => !ours.contains(it) && styleOf(it).position === 'fixed' && !it.contains(article),
    );
}
