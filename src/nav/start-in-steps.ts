import { Edits } from '../support/edits.js';
import { OVERHEAR, type Scope } from '../support/scope.js';
import { getThemeLayout } from './elements.js';
import { startFeatures } from './features/index.js';
import type { Nav } from './nav.js';
import type { NavSettings } from './options.js';

/**
 * Runs steps in tasks of their own until the scope closes. A step may put more at the head of the
 * queue. Returns a function that runs whatever is left at once.
 */
export type Pace = (scope: Scope, queue: (() => void)[]) => () => void;

/** Whether a nav can appear late. In the flow, the text would move when it did. */
export function canWait({ place, drawer }: NavSettings): boolean {
  return place === 'float' && drawer === false;
}

/**
 * Puts a nav and its links in the page now, and leaves the rest of its start for later: styling,
 * placing and measuring. Nothing shows until `complete` is called. Returns a function that ends the wait.
 */
export function startInSteps(
  nav: Nav<NavSettings>,
  scope: Scope,
  pace: Pace,
  complete: () => void,
): () => void {
  const { element, article } = nav;
  const unlit = scope.child();
  // Placement takes the attribute off.
  element.hidden = true;
  new Edits(unlit).setStyle(element, 'visibility', 'hidden');
  nav.quietly(() => article.ownerDocument.body.append(element));
  nav.take(nav.plan);

  const runErrand = (): void => {
    nav.errands.shift()?.();
    if (nav.errands.length > 0) queue.unshift(runErrand);
  };
  const queue: (() => void)[] = [
    // The first question about a style pays for the theme's arrival.
    () => getThemeLayout(nav),
    () => startFeatures(nav, scope),
    runErrand,
    () => nav.rendered.send(),
    () => {
      unlit.close();
      complete();
    },
  ];
  const finish = pace(scope, queue);
  unlit.listen(element, 'click', finish, OVERHEAR);
  return finish;
}
