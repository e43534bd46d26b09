import { Edits } from '../../support/edits.js';
import type { Scope } from '../../support/scope.js';
import type { Nav } from '../nav.js';

/**
 * Calls `arrange` when the nav is first rendered, and whenever its markers are measured again.
 * Until the first call the nav stays out of the layout, so that the article is laid out once.
 */
export function scheduleArranging(
  nav: Nav,
  scope: Scope,
  arrange: () => void,
  adoptForm: () => void,
): void {
  const waiting = scope.child();
  const absence = waiting.child();
  const { element } = nav;
  element.hidden = true;
  absence.defer(() => (element.hidden = false));
  new Edits(absence).setStyle(element, 'display', 'none');
  /** Whether nothing has happened since the first arrangement. */
  let isFresh = false;

  // The first time comes before the markers are measured, and before the rows are styled.
  const arrangeFirst = (): void => {
    nav.list.element.hidden = true;
    waiting.close();
    nav.quietly(arrange);
    nav.list.element.hidden = false;
    isFresh = true;
  };
  const arrangeSparingly = nav.fling.sparing(scope, () => nav.quietly(arrange));
  const arrangeAgain = (): void => {
    if (!isFresh) arrangeSparingly();
    isFresh = false;
  };
  nav.errands.push(() => {
    absence.close();
    nav.quietly(adoptForm);
  });
  nav.rendered.listen(waiting, arrangeFirst, 'place');
  nav.tracker.measured.listen(scope, arrangeAgain, 'place');
}
