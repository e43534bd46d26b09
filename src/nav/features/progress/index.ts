import { Scope } from '../../../support/scope.js';
import { computeProgress } from '../../../tracking/layout.js';
import type { Reading } from '../../../tracking/tracker.js';
import type { Feature } from '../../feature.js';
import { Nav } from '../../nav.js';

const PROPERTY = '--sn-progress';

/** Says how much of the article has been read, from 0 to 1, in a custom property. */
export const progress: Feature = { start };

function start(nav: Nav, scope: Scope): void {
  const { settings, element } = nav;
  let written = '';
  const write = ({ layout }: Reading): void => {
    const isWanted = settings.rail || settings.drawer !== false || nav.floatsOver !== null;
    const share = isWanted ? String(Number(computeProgress(layout).toFixed(4))) : '';
    if (share === written) return;
    // If the rows inherited it, every frame would restyle them all.
    if (!written) nav.list.element.style.setProperty(PROPERTY, 'initial');
    element.style.setProperty(PROPERTY, (written = share));
  };
  nav.tracker.updated.listen(scope, write, 'read');
}
