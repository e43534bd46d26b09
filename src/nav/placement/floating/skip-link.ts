import { writeAttribute } from '../../../support/edits.js';
import type { Scope } from '../../../support/scope.js';
import { markLive } from '../../leftovers.js';
import type { Nav } from '../../nav.js';
import { createPart, focusNav } from '../../parts.js';

const TABBABLE = 'a[href], button, input, select, textarea, summary, [tabindex="0"]';

/** With no more stops than this before it, the nav is near enough. */
const FEW_STOPS = 3;

const STYLE =
  'all: revert; position: fixed; z-index: 2147483647; inset: 8px auto auto 8px; padding: 0.6em 1em; ' +
  'border: 2px solid; border-radius: 6px; background: Canvas; color: CanvasText; font: medium system-ui, sans-serif';

/**
 * A floating nav is last in the page, so a link to it comes first for the keyboard. It stands before
 * the body, where no selector of the site's counts it and no framework owns it. Returns a function
 * that looks again at whether it is needed.
 */
export function addSkipLink(nav: Nav, scope: Scope): () => void {
  const { element } = nav;
  const page = element.ownerDocument;
  const link = markLive(createPart(nav, 'a', 'skip'));
  link.style.cssText = STYLE;
  link.textContent = nav.words.sayIn(link, nav.words.name);
  const show = (): void => {
    link.style.clipPath = page.activeElement === link ? '' : 'inset(50%)';
  };
  show();
  scope.listen(link, ['focus', 'blur'], show);
  scope.listen(link, 'click', (event) => {
    event.preventDefault();
    // A router or a smooth scroller of the site's would follow the address.
    event.stopPropagation();
    focusNav(nav);
  });
  scope.defer(() => link.remove());

  return () => {
    const stop = page.body.querySelectorAll(TABBABLE).item(FEW_STOPS) as Element | null;
    const isInPage = [page.body, page.documentElement].includes(element.parentNode as HTMLElement);
    if (!stop || element.contains(stop) || !isInPage) return link.remove();
    writeAttribute(link, 'href', nav.list.entries[0]?.link.getAttribute('href') ?? '#');
    if (!link.isConnected) page.body.before(link);
  };
}
