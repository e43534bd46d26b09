// A router follows a link to `/b#bread` before we have lent that id, and so finds nothing to go to.

import { getFragment } from '../outline/fragments.js';
import { OVERHEAR, type Scope } from '../support/scope.js';
import { shared } from '../support/shared.js';

/** The latest link to another page, until its fragment is followed. It outlasts the old page's nav. */
export const getPageLink = shared('pageLink', () => ({ href: '' }));

/** Notes links to other pages, so that they can be told from Back and Forward. */
export function notePageLinks(scope: Scope, view: Window): void {
  const note = ({ target }: Event): void => {
    const link = (target as Partial<Element>).closest?.('a');
    getPageLink().href =
      link && getFragment(link.getAttribute('href'), link) === null ? link.href : '';
  };
  scope.listen(view, ['click', 'popstate'], note, OVERHEAR);
}
