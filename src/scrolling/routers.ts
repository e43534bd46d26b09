// Turbo and htmx take Back to any entry that holds their state for a visit to another page.

import { getAddress } from '../outline/fragments.js';
import type { Scope } from '../support/scope.js';

interface WithTurbo extends Window {
  Turbo?: { session?: { history?: { push(address: URL): void } } };
}

/** Adds a history entry with the present one's state. */
export function pushEntry(view: WithTurbo, address: string): void {
  const { history } = view;
  const { state } = history;
  const turbo = state?.turbo && view.Turbo?.session?.history;
  if (!turbo) return history.pushState(state, '', address);
  // Turbo restores positions in the browser's place, and keeps one for each entry that it has made.
  turbo.push(new URL(address));
  history.replaceState({ ...state, ...history.state }, '');
}

/** Within a page, htmx would swap in a copy of what already shows, and undo the browser's scroll. */
export function keepHtmxStill(scope: Scope, view: Window): void {
  let shown = getAddress(view, '');
  scope.listen(
    view,
    ['htmx:pushedIntoHistory', 'htmx:replacedInHistory', 'htmx:historyRestore'],
    () => (shown = getAddress(view, '')),
  );
  scope.listen(view, ['htmx:historyCacheHit', 'htmx:historyCacheMiss'], (event) => {
    if (shown === getAddress(view, '')) event.preventDefault();
  });
}
