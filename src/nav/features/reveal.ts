import { SightKeeper } from '../../engine/keep-in-sight.js';
import { pathTo } from '../list.js';
import type { Feature } from '../nav.js';

/** Keeps the active entry in sight when the nav has a scrollbar of its own. */
export const reveal: Feature = (nav, scope) => {
  const keeper = new SightKeeper(scope, nav.element, () => nav.article);
  let isOwed = false;
  const owe = (): boolean => (isOwed = true);
  nav.activeChanged.listen(scope, owe);
  nav.tracker.surveyed.listen(scope, owe);
  nav.rowsMoved.listen(scope, owe);

  nav.tracker.updated.listen(scope, () => {
    if (!isOwed) return keeper.catchUp();
    isOwed = false;
    // In a folded branch, the nearest ancestor that shows stands in.
    keeper.show(pathTo(nav.active).findLast(({ link }) => link.checkVisibility())?.link ?? null);
  });
};
