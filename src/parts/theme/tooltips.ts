import type { Entry } from '../../nav/list.js';
import type { Nav } from '../../nav/nav.js';
import { writeAttribute } from '../../support/edits.js';
import type { Scope } from '../../support/scope.js';
import { isElement, styleOf } from '../../support/tree.js';

/** A label with more characters than this is likely to be cut short. */
const LONG = 28;

/** Gives a label that is cut short its full text as a tooltip. */
export function addTooltips(nav: Nav, scope: Scope): void {
  /** Any other link's title is the page's own. */
  const titled = new WeakSet<Element>();
  const setTitle = (link: Element, isCut: boolean): void => {
    if (link.hasAttribute('title') && !titled.has(link)) return;
    writeAttribute(link, 'title', isCut ? link.textContent : null);
    titled[isCut ? 'add' : 'delete'](link);
  };
  const canBeCut = (link: Element): boolean => styleOf(link).textOverflow === 'ellipsis';

  // Measuring every row would be slow, so length decides until the reader points at one.
  let titledEntries: readonly Entry[] = [];
  const titleLongLabels = (): void => {
    const { entries } = nav.list;
    if (entries === titledEntries) return;
    titledEntries = entries;
    if (entries.length === 0 || !canBeCut(entries[0].link)) return;
    for (const { link, item } of entries) setTitle(link, item.text.length > LONG);
  };
  nav.tracker.measured.listen(scope, titleLongLabels, 'read');
  scope.listen(nav.list.element, ['mouseover', 'focusin'], ({ target }) => {
    const link = isElement(target) && target.closest('a');
    if (link && canBeCut(link)) setTitle(link, link.scrollWidth > link.clientWidth);
  });
}
