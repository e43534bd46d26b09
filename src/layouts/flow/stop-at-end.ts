import { Edits } from '../../support/edits.js';
import type { Scope } from '../../support/scope.js';
import type { Signal } from '../../support/signal.js';
import { lineageOf, styleOf } from '../../support/tree.js';
import type { Tracker } from '../../tracking/tracker.js';

/** Parks a sticky sidebar at the end of the tracked content. By itself it would go on to its parent's end. */
export function stopAtEnd(
  scope: Scope,
  tracker: Tracker,
  sidebar: HTMLElement,
  resized: Signal,
): void {
  const edits = new Edits(scope);
  /** How far into the view the sidebar reaches while it is stuck. `null` until measured. */
  let reach: number | null = null;
  let isParked = false;

  const release = (): void => {
    edits.revert(sidebar);
    isParked = false;
  };
  const measureReach = (): number => {
    const { panel, axis } = tracker.scroller;
    const [own, ...holders] = lineageOf(sidebar);
    const isCarried =
      axis === 'y' &&
      styleOf(own).position === 'sticky' &&
      !holders.some((it) => it !== panel && /sticky|fixed/.test(styleOf(it).position));
    return isCarried ? parseFloat(styleOf(own).top) + sidebar.offsetHeight : NaN;
  };

  const update = (): void => {
    if (!tracker.snapshot) return;
    const { end, position } = tracker.snapshot.layout;
    if (reach === null) {
      release();
      reach = measureReach();
    }
    if (!(position + reach > end)) return release();
    const { scroller } = tracker;
    if (isParked || (scroller.createRuler()(sidebar)?.end ?? 0) <= end + 1) return;

    const travel = Math.max(0, end - (scroller.locate(sidebar)?.end ?? end));
    edits.setStyle(sidebar, 'position', 'relative');
    edits.setStyle(sidebar, 'top', `${travel}px`);
    isParked = true;
  };

  tracker.updated.listen(scope, update, 'fit');
  tracker.measured.listen(scope, () => (reach = null));
  resized.listen(scope, () => {
    reach = null;
    update();
  });
}
