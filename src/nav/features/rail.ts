import { Edits } from '../../dom/edits.js';
import { nextFrame } from '../../dom/timing.js';
import { RangeBar } from '../../engine/range-bar.js';
import type { Feature } from '../nav.js';
import { createPart, findShown, modifierOf } from '../parts.js';

/** Contained, or the browser would check the overflow of every row each time the bar moves. */
const TRACK = { position: 'absolute', inset: '0', contain: 'strict', pointerEvents: 'none' };

/** Draws a bar along the rows, over exactly the part of the article that is in view. */
export const rail: Feature = (nav, scope) => {
  if (!nav.settings.rail) return;
  const { tracker, list, wrapper } = nav;
  const track = wrapper.appendChild(createPart(nav, 'div', 'track', TRACK));
 const element = track.appendChild(createPart(nav, 'div', 'rail'));
 track.setAttribute('aria-hidden', 'true');
  wrapper.style.position = 'relative';
  new Edits(scope).toggleClass(nav.element, modifierOf(nav, 'rail'), true);

  const bar = new RangeBar(element, list.element, (it) => findShown(list.entryOf(it))?.link);
  const draw = (): void => {
    const { reading } = tracker;
    if (reading?.markers === tracker.boxed) bar.draw(reading);
  };
  const drawSoon = nextFrame(scope, draw);
  const remeasure = (): void => {
    bar.forget();
    drawSoon();
  };

  tracker.updated.listen(scope, draw);
  tracker.surveyed.listen(scope, () => bar.forget());
  // A page's own style may show or hide rows by their `active` class.
  nav.activeChanged.listen(scope, () => bar.forget());
  nav.rowsMoved.listen(scope, remeasure);
  scope.own(new ResizeObserver(remeasure)).observe(wrapper);
};
