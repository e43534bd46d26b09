import type { Nav, Placement } from '../../nav/nav.js';
import { HEADER_GAP } from '../../nav/offset-line.js';
import { letStick } from '../../pinning/let-stick.js';
import { Edits } from '../../support/edits.js';
import { getAmount } from '../../support/guard.js';
import { PageEdits } from '../../support/page-edits.js';
import type { Scope } from '../../support/scope.js';
import { containScroll } from '../contain-scroll.js';
import type { Survey } from '../fit.js';
import { applyLayout, type Reads } from './layouts.js';
import { stopAtEnd } from './stop-at-end.js';

/** The theme's own `top`, in pixels. */
const THEME_MARGIN = 40;

/**
 * Fits the theme to the nav's place in the flow, until the scope closes. Gives `null`
 * if it could only stand there by harming the page.
 */
export function placeInFlow(
  nav: Nav<Reads>,
  scope: Scope,
  wanted: string,
  before: Survey,
): Placement | null {
  const { element, article, tracker } = nav;
  const edits = new Edits(scope);
  const layout = applyLayout(nav, scope, wanted, before);
  if (!layout) return null;

  const sticks = ['side', 'margin', 'panel'].includes(layout);
  const isBesidePanel = tracker.scroller.panel?.contains(element) === false;
  if (sticks) containScroll(nav, scope);
  if (sticks && isBesidePanel) {
    edits.setStyle(element, 'position', 'static');
  } else if (sticks) {
    letStick(new PageEdits(scope), tracker.scroller, element);
    stopAtEnd(scope, tracker, element, nav.rowsMoved);
  }

  const fit = (): void => {
    const { scroller } = tracker;
    const header = sticks && !scroller.panel ? nav.offset.header : 0;
    const margin = Math.max(
      getAmount(nav.settings.fixedMargin) ?? 0,
      header && header + HEADER_GAP,
    );
    const view = scroller.panel ? scroller.size - (isBesidePanel ? 0 : 2 * margin) : Infinity;
    const room = Math.min(article.offsetHeight, view);
    const isTight = sticks && room < scroller.window.innerHeight;
    edits.setStyle(element, '--_sn-margin', margin === THEME_MARGIN ? '' : `${margin}px`);
    edits.setStyle(element, '--_sn-room', isTight ? `${room}px` : '');
  };
  return { fit, isAboveText: !sticks };
}
