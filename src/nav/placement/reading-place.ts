import { Scope } from '../../support/scope.js';
import { nextFrame } from '../../support/timing.js';
import { windowOf } from '../../support/tree.js';
import { sectionAt, triggerAt } from '../../tracking/layout.js';
import { Nav } from '../nav.js';

/**
 * Keeps the reader's place when a resize turns the themed nav from a sidebar into a card or a bar,
 * or back. Browsers keep it through a plain resize, but give up when positioning changes too.
 */
export function keepReadingPlace(nav: Nav, scope: Scope): void {
  const { element, tracker } = nav;
  const view = windowOf(element);
  let place: { marker: Element; share: number; form: string; width: number } | null = null;

  const restore = nextFrame(scope, () => {
    if (!place) return;
    tracker.refresh();
    const { reading, scroller } = tracker;
    const index = place && reading ? reading.markers.indexOf(place.marker) : -1;
    if (place && reading && index >= 0 && place.form !== element.dataset.snLayout) {
      const { start, end } = sectionAt(reading.layout, index);
      scroller.position = triggerAt(reading.layout, index) + place.share * (end - start);
    }
    place = null;
    tracker.update();
  });

  tracker.updated.listen(scope, ({ layout, markers, reached, sight }) => {
    const form = element.dataset.snLayout;
    if (!form) return;
    const width = view.innerWidth;
    if (place && place.width !== width) return restore();
    const isReading = sight?.first === reached && layout.position > 0;
    place = isReading ? { marker: markers[reached], share: sight.from, form, width } : null;
  });
}
