import { Scope } from '../../../support/scope.js';
import { computeProgress } from '../../../tracking/layout.js';
import type { Feature } from '../../feature.js';
import { Nav } from '../../nav.js';

const PROPERTY = '--sn-progress';

/** Says how much of the article has been read, from 0 to 1, in a custom property. */
export const progress: Feature = { start };

function start(nav: Nav, scope: Scope): void {
  const { settings, element } = nav;
  let written: number | undefined;
  const write = (): void => {
    const { reading } = nav.tracker;
    if (!reading || !(settings.rail || settings.drawer !== false || nav.floatsOver)) return;
    // If the rows inherited it, every frame would restyle them all.
    if (written === undefined) nav.list.element.style.setProperty(PROPERTY, 'initial');
    const share = Number(computeProgress(reading.layout).toFixed(4));
    if (share !== written) element.style.setProperty(PROPERTY, String(share));
    written = share;
  };
  nav.tracker.updated.listen(scope, write, 'read');
}
