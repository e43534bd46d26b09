import { letStick } from '../../pinning/let-stick.js';
import { Edits } from '../../support/edits.js';
import { getAmount } from '../../support/guard.js';
import { Scope } from '../../support/scope.js';
import { measureHeader } from '../../viewport/page-header.js';
import type { Feature } from '../feature.js';
import { Nav } from '../nav.js';
import { getWantedLayout } from '../parts.js';
import { keepFixedClass } from './fixed-class.js';
import { applyLayout } from './flow/layouts.js';
import { stopAtEnd } from './flow/stop-at-end.js';
import { keepReadingPlace } from './reading-place.js';

/** The theme's own `top`, in pixels. */
const THEME_MARGIN = 40;

/** The least gap below the page's fixed header, in pixels. */
const HEADER_GAP = 16;

/** Fits the theme to the page. Without the theme, it does nothing. */
export function place(nav: Nav, scope: Scope): void {
  const { element, article, tracker } = nav;
  const edits = new Edits(scope);
  let arrangement = scope.child();
  let arrangedFor = '';
  let sticks = false;

  /** Whether the article scrolls in a panel that the nav stands outside of. */
  const isBesidePanel = (): boolean => tracker.scroller.panel?.contains(element) === false;

  /** Trying layouts lays the page out, so it is done again only when this changes. */
  const describe = (wanted: string): string =>
    [element, element.parentElement, article].map((it) => it?.offsetWidth).join() +
    [wanted, tracker.scroller.window.innerWidth, isBesidePanel()].join();

  const arrange = (wanted: string): void => {
    arrangement.close();
    arrangement = scope.child();
    sticks = ['side', 'margin', 'panel'].includes(applyLayout(nav, arrangement, wanted));
    const changes = new Edits(arrangement);
    if (sticks && isBesidePanel()) {
      changes.setStyle(element, 'position', 'static');
    } else if (sticks) {
      letStick(changes, tracker.scroller, element);
      stopAtEnd(arrangement, tracker, element, nav.rowsMoved);
    }
    arrangedFor = describe(wanted);
  };

  const fitHeight = (): void => {
    const { scroller } = tracker;
    const header = sticks ? measureHeader(scroller, element) : 0;
    const margin = Math.max(
      getAmount(nav.settings.fixedMargin) ?? 0,
      header && header + HEADER_GAP,
    );
    const view = scroller.panel ? scroller.size - (isBesidePanel() ? 0 : 2 * margin) : Infinity;
    const room = Math.min(article.offsetHeight, view);
    const isTight = sticks && room < scroller.window.innerHeight;
    edits.setStyle(element, '--_sn-margin', margin === THEME_MARGIN ? '' : `${margin}px`);
    edits.setStyle(element, '--_sn-room', isTight ? `${room}px` : '');
  };

  tracker.measured.listen(scope, () => {
    const wanted = getWantedLayout(nav);
    if (!wanted) return;
    if (describe(wanted) !== arrangedFor) nav.quietly(() => arrange(wanted));
    fitHeight();
  });
}

export const placement: Feature = {
  start(nav, scope) {
    place(nav, scope);
    keepFixedClass(nav, scope);
    keepReadingPlace(nav, scope);
  },
};
