import type { Nav } from '../../nav/nav.js';
import type { Part } from '../../nav/part.js';
import * as is from '../../options/checks.js';
import { option } from '../../options/schema.js';
import { toFragment } from '../../outline/fragments.js';
import type { Scope } from '../../support/scope.js';
import { nextFrame } from '../../support/timing.js';
import { windowOf } from '../../support/tree.js';

const options = {
  /** Scrolling replaces the address's fragment. @default false */
  syncHash: option(false, is.flag),
};

/** Writes the active section to the address. */
export const syncHash: Part<typeof options> = { name: 'syncHash', options, start };

function start(nav: Nav, scope: Scope): void {
  const { tracker, navigator } = nav;

  keepPlace(nav, scope);
  let written: string | undefined;
  const sync = (): void => {
    const id = nav.active?.item.id ?? '';
    if (written !== undefined && id !== written) navigator.history.replace(toFragment(id));
    written = id;
  };
  const begin = (): void => tracker.updated.listen(scope, sync, 'read');
  if (!windowOf(nav.article).location.hash) return begin();

  // The fragment that the reader came by stands until they leave the section that it jumps to.
  nextFrame(scope, () => {
    sync();
    begin();
  })();
}

/** The part of the Navigation API that is used here. */
interface Navigation extends EventTarget {
  currentEntry: { key: string } | null;
}

/**
 * After a link within the page, Chromium's Back goes to the entry's fragment, if it has one, and
 * not to where the reader was. `syncHash` gives every entry one, so it has to make up for that.
 */
function keepPlace(nav: Nav, scope: Scope): void {
  const view = windowOf(nav.article);
  const { navigation } = view as Window & { navigation?: Navigation };
  if (!navigation) return;
  // eslint-disable-next-line floor/script -- Only reached where the Navigation API is.
  const getKey = (): string | undefined => navigation.currentEntry?.key;
  const places = new Map<string | undefined, number>();

  scope.listen<Event & { navigationType: string }>(navigation, 'navigate', (event) => {
    if (event.navigationType === 'push' && !nav.tracker.scroller.panel)
      places.set(getKey(), nav.tracker.scroller.position);
  });
  const restore = nextFrame(scope, () => {
    const key = getKey();
    const place = places.get(key);
    const { scroller } = nav.tracker;
    if (!places.delete(key) || place === undefined || place === scroller.position) return;
    nav.navigator.stop();
    scroller.position = place;
  });
  scope.listen(view, 'popstate', restore);
}
