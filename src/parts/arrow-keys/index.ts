import type { Nav } from '../../nav/nav.js';
import type { Part } from '../../nav/part.js';
import * as is from '../../options/checks.js';
import { option } from '../../options/schema.js';
import type { Scope } from '../../support/scope.js';
import { getDirection, listenToArrows } from './keys.js';

const options = {
  /** Arrow keys go to the next and previous top-level section. @default false */
  arrowKeys: option(false, is.flag),
};

export const arrowKeys: Part<typeof options> = { name: 'arrowKeys', options, start };

function start(nav: Nav, scope: Scope): void {
  nav.exempt((event) => getDirection(event, nav.tracker.scroller) !== null);
  listenToArrows(scope, {
    home: [nav.article, nav.element],
    getScroller: () => nav.tracker.scroller,
    isShowing: () => nav.enabled && Boolean(nav.active ?? nav.tracker.snapshot?.sight),
    step(direction) {
      const entry = nav.findNeighbour(direction);
      if (entry) void nav.navigator.go(entry.marker, { focus: entry.item.element });
      // With nowhere to go, the key scrolls the page as usual.
      else nav.navigator.stop();
      return entry !== undefined;
    },
  });
}
