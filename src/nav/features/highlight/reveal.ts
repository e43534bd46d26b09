import { EntryKeeper } from '../../../scrolling/keep-entry-in-view.js';
import { isRendered } from '../../../support/fallbacks.js';
import { nextFrame } from '../../../support/timing.js';
import { pathTo } from '../../list.js';
import type { Feature } from '../../nav.js';

/** Keeps the active entry in sight when the nav has a scrollbar of its own. */
export const reveal: Feature = (nav, scope) => {
  const keeper = new EntryKeeper(scope, nav.element, () => nav.article);
  let isOwed = false;
  const show = (): void => {
    isOwed = false;
    // In a folded branch, the nearest ancestor that shows stands in.
    keeper.show(pathTo(nav.active).findLast(({ link }) => isRendered(link))?.link ?? null);
  };

  // Showing reads layout, so it waits for the end of the update, when the others have written.
  const owe = (): boolean => (isOwed = true);
  nav.activeChanged.listen(scope, owe);
  nav.tracker.measured.listen(scope, owe);
  nav.tracker.updated.listen(scope, () => isOwed && show());
  nav.rowsMoved.listen(scope, nextFrame(scope, show));
};
