// A router follows a link to `/b#bread` before we have generated that id, and so finds nothing to go to.

import { getFragment, getPage } from '../outline/fragments.js';
import { OVERHEAR, type Scope } from '../support/scope.js';
import { windowOf } from '../support/tree.js';
import type { Tracker } from '../tracking/tracker.js';
import { getPageLink } from './follow-address.js';
import type { Navigator } from './navigator.js';

/** Notes links to other pages, so that they can be told from Back and Forward. */
export function notePageLinks(scope: Scope, view: Window): void {
  const note = ({ target }: Event): void => {
    const link = (target as Partial<Element>).closest?.('a');
    getPageLink().href =
      link && getFragment(link.getAttribute('href'), link) === null ? link.href : '';
  };
  scope.listen(view, ['click', 'popstate'], note, OVERHEAR);
}

/** Follows the fragment of each page that a router puts in an article which it keeps. */
export function followPages(
  scope: Scope,
  tracker: Tracker,
  navigator: Navigator,
  article: Element,
): void {
  const view = windowOf(article);
  let page = getPage(article);
  notePageLinks(scope, view);
  // On Back and Forward, the place is the router's to restore.
  scope.listen(view, 'popstate', () => (page = getPage(article)));
  const review = (): void => {
    if (page === getPage(article)) return;
    page = getPage(article);
    navigator.stop();
    navigator.followDeepLink();
  };
  tracker.measured.listen(scope, review, 'read');
}
