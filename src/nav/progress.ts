import type { Scope } from '../support/scope.js';
import { throttle } from '../support/timing.js';
import { computeProgress } from '../tracking/layout.js';
import type { Snapshot } from '../tracking/tracker.js';
import type { Feature } from './feature.js';
import type { Nav } from './nav.js';

const PROPERTY = '--sn-progress';

/** Each write restyles the nav. So a change smaller than this step waits until this many ms have passed. */
const STEP = 0.01;
const INTERVAL = 100;

interface Reads {
  rail: boolean;
  drawer: number | false;
}

/** Says how much of the article has been read, from 0 to 1, in a custom property. */
export const progress: Feature<object, Reads> = { start };

function start(nav: Nav<Reads>, scope: Scope): void {
  const { settings, element } = nav;
  let [share, written] = ['', ''];
  const write = (): void => {
    if (share === written) return;
    // If the rows inherited it, every write would restyle them all.
    if (!written) nav.list.element.style.setProperty(PROPERTY, 'initial');
    element.style.setProperty(PROPERTY, (written = share));
  };
  const writeSoon = throttle(scope, INTERVAL, write);

  const update = ({ layout }: Snapshot): void => {
    const isWanted = settings.rail || settings.drawer !== false || nav.placement.floatsOver;
    share = isWanted ? String(Number(computeProgress(layout).toFixed(4))) : '';
    if (share === written || (written && nav.fling.isUnderWay)) return;
    if (!written || Math.abs(Number(share) - Number(written)) >= STEP) write();
    // The round button's ring would move by a pixel or so, which can wait for the page to rest.
    else if (!nav.placement.isClosed?.()) writeSoon();
  };
  nav.tracker.updated.listen(scope, update, 'read');
  nav.fling.beat.listen(scope, write);
  nav.tracker.rested.listen(scope, write, 'read');
}
