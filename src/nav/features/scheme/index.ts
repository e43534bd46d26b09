import { Edits } from '../../../support/edits.js';
import { Scope } from '../../../support/scope.js';
import type { Feature } from '../../feature.js';
import { Nav } from '../../nav.js';
import { getWantedLayout } from '../../parts.js';
import { readBackdrop, watchBackdrop } from './backdrop.js';

/** Tells the theme whether the page is light or dark, and what colour is behind the nav. */
export const scheme: Feature = { start };

function start(nav: Nav, scope: Scope): void {
  const { element, settings } = nav;
  const edits = new Edits(scope);
  const hasOpaqueParts = settings.drawer !== false || settings.breadcrumb || settings.axis === 'x';
  let isWatching = false;

  const match = (): void => {
    if (!getWantedLayout(nav)) return;
    if (!isWatching) watchBackdrop(scope, element, match);
    isWatching = true;
    const { isDark, color } = readBackdrop(element);
    edits.setAttribute(element, 'data-sn-scheme', isDark ? 'dark' : null);
    if (hasOpaqueParts) edits.setStyle(element, '--_sn-page', color);
  };
  // At once, so that the rows are restyled together with what the other features add.
  match();
  nav.tracker.measured.listen(scope, match);
}
