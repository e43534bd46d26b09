import { findByFragment } from '../outline/fragments.js';
import type { Scope } from '../support/scope.js';
import { windowOf } from '../support/tree.js';
import type { Nav } from './nav.js';
import { toDestination } from './sections/to-destination.js';

/** Jumps to the address's fragment: now, or when its section arrives, if the reader has not moved by then. */
export function followDeepLink(nav: Nav, scope: Scope): void {
  const { article, tracker } = nav;
  const view = windowOf(article);
  const fragment = view.location.hash.slice(1);
  if (!fragment) return;

  const waiting = scope.child();
  const origin = tracker.scroller.position;
  const attempt = (): void => {
    const target = findByFragment(fragment, article);
    const hasMovedOn =
      tracker.scroller.position !== origin || view.location.hash.slice(1) !== fragment;
    if (target || hasMovedOn) waiting.close();
    if (!target || hasMovedOn || !nav.holds(target)) return;

    // A panel that is itself out of view must come into it, as it would for a native anchor.
    if (tracker.scroller.panel)
      target.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    void nav.go(toDestination(nav, target), { speed: 0, anchor: target });
  };
  nav.rendered.listen(waiting, attempt);
  attempt();
}
