import { EntryKeeper } from '../../scrolling/keep-entry-in-view.js';
import type { Scope } from '../../support/scope.js';
import { nextFrame } from '../../support/timing.js';
import { findShown } from '../list.js';
import type { Nav } from '../nav.js';

/** Keeps the active entry in sight when the nav has a scrollbar of its own. */
export function revealActive(nav: Nav, scope: Scope): void {
  const keeper = new EntryKeeper(scope, nav.element, () => nav.article);
  let isOwed = false;
  // The reader is then looking for something else.
  let isFiltered = false;
  nav.filtered.listen(scope, (shown) => (isFiltered = shown !== null));
  const show = (): void => {
    isOwed = false;
    keeper.show(
      (!isFiltered && !nav.placement.isClosed?.() && findShown(nav.active)?.link) || null,
    );
  };

  const owe = (): boolean => (isOwed = true);
  nav.activeChanged.listen(scope, owe);
  nav.tracker.measured.listen(scope, owe);
  nav.tracker.updated.listen(scope, () => isOwed && show(), 'read');
  nav.rowsMoved.listen(scope, nextFrame(scope, show));
}
