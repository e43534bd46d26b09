import type { Feature } from '../../nav.js';
import { listenToArrows } from './keys.js';

export const arrowKeys: Feature = (nav, scope) => {
  if (!nav.settings.arrowKeys) return;

  listenToArrows(scope, {
    home: [nav.article, nav.element],
    getScroller: () => nav.tracker.scroller,
    isShowing: () => nav.enabled && Boolean(nav.active ?? nav.tracker.reading?.sight),
    step(direction) {
      const entry = nav.findNeighbour(direction);
      if (entry) void nav.go(entry.marker, { focus: entry.item.element });
      // With nowhere to go, the key scrolls the page as usual.
      else nav.navigator.stop();
      return entry !== undefined;
    },
  });
};
