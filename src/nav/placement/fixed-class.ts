import { Pin } from '../../pinning/pin.js';
import { getAmount } from '../../support/guard.js';
import type { Scope } from '../../support/scope.js';
import { lineageOf } from '../../support/tree.js';
import { findScroller } from '../../viewport/find-scroller.js';
import type { Nav } from '../nav.js';

/** Gives the nav the class `fixed` once its resting place has scrolled by. */
export function keepFixedClass(nav: Nav, scope: Scope): void {
  // Making a pin lays the page out, so that waits for the first measuring.
  const waiting = scope.child();
  nav.tracker.measured.listen(
    waiting,
    () => {
      waiting.close();
      watchPin(nav, scope);
    },
    'fit',
  );
}

function watchPin(nav: Nav, scope: Scope): void {
  const { element, tracker } = nav;
  const pin = new Pin(scope, {
    // A floating nav has no resting place of its own, and starts where the article does.
    get element() {
      return nav.placement.floatsOver && nav.article !== tracker.scroller.panel
        ? nav.article
        : element;
    },
    findScroller() {
      // A nav outside the article's panel does not move with it, but with whatever it is in.
      const { scroller } = tracker;
      const holders = lineageOf(element).slice(1);
      const isCarried =
        scroller.axis === 'y' && (!scroller.panel || holders.includes(scroller.panel));
      return isCarried ? scroller : findScroller(holders[0] ?? nav.article, 'y');
    },
    getMargin: () => getAmount(nav.settings.fixedMargin) ?? 0,
    apply: (isPinned) => element.classList.toggle('fixed', isPinned),
    onChange(isPinned) {
      nav.rowsMoved.send();
      nav.emit(isPinned ? 'affixed' : 'unaffixed');
    },
  });
  tracker.measured.listen(scope, () => pin.refresh(), 'read');
  nav.enabledChanged.listen(scope, () => (pin.paused = !nav.enabled));
}
