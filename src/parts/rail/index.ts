import { addModifier, createNavElement } from '../../nav/elements.js';
import { findShown } from '../../nav/list.js';
import type { Nav } from '../../nav/nav.js';
import type { Part } from '../../nav/part.js';
import { showProgress } from '../../nav/progress.js';
import * as is from '../../options/checks.js';
import { option } from '../../options/schema.js';
import { onResize } from '../../support/on-resize.js';
import type { Scope } from '../../support/scope.js';
import { nextFrame } from '../../support/timing.js';
import { RangeBar } from './range-bar.js';

const options = {
  /** Draw a bar over the part of the article in view. @default false */
  rail: option(false, is.flag),
};

/** Draws a bar along the rows, over exactly the part of the article that is in view. */
export const rail: Part<typeof options> = { name: 'rail', options, start };

function start(nav: Nav, scope: Scope): void {
  const { tracker, list, wrapper } = nav;
  const element = wrapper.appendChild(
    createNavElement(nav, 'div', 'rail', { pointerEvents: 'none' }),
  );
  element.setAttribute('aria-hidden', 'true');
  wrapper.style.position = 'relative';
  // On a layer of its own, the list is not checked for overflow each time the bar moves.
  list.element.style.position = 'relative';
  addModifier(nav, scope, 'rail');

  const bar = new RangeBar(element, list.element, (it) => findShown(list.entryOf(it))?.link);
  const draw = (): void => {
    const { snapshot } = tracker;
    if (snapshot?.markers === tracker.boxed && !nav.placement.isClosed?.()) bar.draw(snapshot);
  };
  const redraw = (): void => {
    bar.forget();
    draw();
  };

  tracker.updated.listen(scope, draw, 'read');
  // Filtered rows no longer stand for the whole article.
  nav.filtered.listen(scope, (shown) => (element.hidden = shown !== null));
  tracker.measured.listen(scope, () => bar.forget());
  // A page's own style may show or hide rows by their `active` class.
  nav.activeChanged.listen(scope, () => bar.forget());
  nav.rowsMoved.listen(scope, nextFrame(scope, redraw));
  onResize(scope, [wrapper], redraw);
  showProgress(nav, scope);
}
