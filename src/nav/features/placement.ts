import { Edits } from '../../dom/edits.js';
import { getAmount } from '../../dom/guard.js';
import type { Scope } from '../../dom/scope.js';
import { styleOf, windowOf } from '../../dom/tree.js';
import { findRoom, isBeside, isCramped, makeRoom, stack } from '../../engine/dock.js';
import { stopAtEnd } from '../../engine/stop-at-end.js';
import type { Feature, Nav } from '../nav.js';
import { getWantedLayout } from '../parts.js';

/** What the theme's `top` is unless `fixedMargin` says otherwise. */
const THEME_MARGIN = 40;

/** Whether the page's own style has taken the nav out of the flow. A utility class `fixed` does not count. */
function isPlacedByPage({ classList }: HTMLElement, style: CSSStyleDeclaration): boolean {
  const isPinned = classList.contains('fixed');
  classList.toggle('fixed', false);
  const isPlaced = /fixed|absolute/.test(style.position);
  classList.toggle('fixed', isPinned);
  return isPlaced;
}

/** Tries the theme's layouts until one fits the page. Says whether the nav ends up sticking. */
function arrange(nav: Nav, scope: Scope, wanted: string): boolean {
  const { element, article, settings } = nav;
  const use = (layout: string): void => element.setAttribute('data-sn-layout', layout);
  const neighbour = [element.nextElementSibling, element.previousElementSibling].find((it) =>
    it?.contains(article),
  ) as HTMLElement | undefined;
  const isFirst = neighbour === element.nextElementSibling;

  element.removeAttribute('data-sn-layout');
  if (wanted === 'none' || isPlacedByPage(element, styleOf(element))) {
    use('none');
    return false;
  }

  const isRow =
    wanted === 'auto' ? settings.axis === 'x' && !settings.proportionateSpacing : wanted === 'row';
  if (wanted === 'auto' && !isRow) {
    const attempt = scope.child();
    use(neighbour ? 'side' : 'panel');
    if (neighbour && isFirst && makeRoom(new Edits(attempt), element, neighbour)) use('margin');
    if (isBeside(element, article) && !(neighbour && isCramped(article))) {
      // In the page's own sidebar, it would slide over whatever comes after it.
      if (neighbour || !element.nextElementSibling?.clientHeight) return true;
      use('inset');
      return false;
    }
    attempt.close();
  }
  use(isRow ? 'row' : 'block');
  if (neighbour) stack(new Edits(scope), element, neighbour);
  return false;
}

/** Fits the theme to the page. Without the theme, it does nothing. */
export const placement: Feature = (nav, scope) => {
  const { element, article, tracker } = nav;
  const edits = new Edits(scope);
  let arrangement = scope.child();
  let arrangedFor = '';
  let sticks = false;

  const describe = (wanted: string): string =>
    [wanted, windowOf(element).innerWidth, element.parentElement?.clientWidth].join();

  tracker.surveyed.listen(scope, () => {
    const wanted = getWantedLayout(nav);
    if (!wanted) return;
    if (describe(wanted) !== arrangedFor) {
      nav.quietly(() => {
        arrangement.close();
        arrangement = scope.child();
        sticks = arrange(nav, arrangement, wanted);
      });
      if (sticks) stopAtEnd(arrangement, tracker, element, nav.rowsMoved);
      arrangedFor = describe(wanted);
    }
    const margin = getAmount(nav.settings.fixedMargin) ?? 0;
    const room = sticks ? findRoom(article, tracker.scroller.panel) : null;
    edits.setStyle(element, '--_sn-margin', margin === THEME_MARGIN ? '' : `${margin}px`);
    edits.setStyle(element, '--_sn-room', room ? `${room}px` : '');
  });
};
