import { Scope } from '../../../support/scope.js';
import { computeProgress } from '../../../tracking/layout.js';
import type { Feature } from '../../feature.js';
import { Nav } from '../../nav.js';

const PROPERTY = '--sn-progress';

/** Says how much of the article has been read, from 0 to 1, in a custom property. */
export const progress: Feature = { start };

function start(nav: Nav, scope: Scope): void {
  if (!nav.settings.rail && nav.settings.drawer === false) return;
  // If the rows inherited it, every frame would restyle them all.
  nav.list.element.style.setProperty(PROPERTY, 'initial');

  let written: number | undefined;
  nav.tracker.updated.listen(scope, ({ layout }) => {
    const share = Number(computeProgress(layout).toFixed(4));
    if (share !== written) nav.element.style.setProperty(PROPERTY, String(share));
    written = share;
  });
}
