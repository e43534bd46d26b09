import { toFragment } from '../../../outline/fragments.js';
import { nextFrame } from '../../../support/timing.js';
import { windowOf } from '../../../support/tree.js';
import type { Feature } from '../../nav.js';
import { toDestination } from '../../sections/to-destination.js';

/** Follows Back, Forward and native anchors, and with `syncHash` writes the active section to the address. */
export const address: Feature = (nav, scope) => {
  const { tracker, navigator } = nav;

  navigator.followAddress(nav.article, (target) => {
    if (!nav.enabled || !nav.holds(target)) return;
    // If the browser has jumped there, only the offset is left to put right.
    const { position, size } = tracker.scroller;
    const isNear = Math.abs((tracker.scroller.locate(target)?.start ?? Infinity) - position) < size;
    void nav.go(toDestination(nav, target), { speed: isNear ? 0 : undefined, anchor: target });
  });

  if (!nav.settings.syncHash) return;
  let written: string | undefined;
  const sync = (): void => {
    const id = nav.active?.item.id ?? '';
    if (written !== undefined && id !== written) navigator.history.replace(toFragment(id));
    written = id;
  };
  const start = (): void => tracker.updated.listen(scope, sync);
  if (!windowOf(nav.article).location.hash) return start();

  // The fragment that the reader came by stands until they leave the section that it jumps to.
  nextFrame(scope, () => {
    sync();
    start();
  })();
};
