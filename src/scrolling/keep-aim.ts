import { OVERHEAR, type Scope } from '../support/scope.js';
import type { Signal } from '../support/signal.js';
import { debounce, nextFrame } from '../support/timing.js';
import { locateAnchor } from '../viewport/scroll-gap.js';
import type { Scroller } from '../viewport/scroller.js';
import { watchPlace, watchSizes } from '../viewport/watch-layout.js';

export interface Destination {
  scroller: Scroller;
  target: Element | undefined;
  anchor: Element | undefined;
  scrolled: Signal | undefined;
  /** The position at which the target is on its line, or `null` if it is gone. */
  locate(): number | null;
  onTakeover(scope: Scope, handler: () => void): void;
}

/** How long after arrival, the last correction or the page's load the aim is still kept, in ms. */
const GRACE = 1500;

/** Less than this, in pixels, is rounding. */
const STILL = 0.75;

/**
 * Keeps a journey's target on its line just after arrival, while images load and skipped content
 * is laid out. Closes the scope when the reader scrolls or, unless it lingers, when the time is up.
 */
export function keepAim(scope: Scope, destination: Destination, lingers: boolean): void {
  const { scroller, target } = destination;
  const page = scroller.window.document;
  const aiming = scope.child();
  let watch = aiming.child();
  let last = { position: scroller.position, goal: NaN };
  let isLoading = page.readyState !== 'complete';

  /**
   * Until the page has loaded, the browser makes its own jump to the fragment or the saved position.
   * The one to the fragment can come later still, or be smooth. It leads from our line to its own.
   */
  const isNativeJump = (goal: number): boolean => {
    const { anchor } = destination;
    const native = anchor ? locateAnchor(scroller, anchor) : NaN;
    if (Number.isNaN(native)) return false;
    if (isLoading) return true;
    return (
      scroller.position >= Math.min(goal, native) - 1 &&
      scroller.position <= Math.max(goal, native) + 1
    );
  };

  const stopAiming = (): void => (lingers ? aiming : scope).close();
  const extendGrace = debounce(aiming, GRACE, () => isLoading || stopAiming());

  const review = (): void => {
    const goal = destination.locate();
    if (goal === null) return scope.close();

    const error = Math.abs(scroller.position - goal);
    const shift = Math.abs(goal - last.goal);
    const hasScrolled = Math.abs(scroller.position - last.position) > STILL;
    if (!hasScrolled && shift <= STILL) return;

    // When layout moves, the browser scrolls too, to keep something in the view still.
    const isAnchoring = shift > STILL && error <= Math.max(shift, scroller.size);
    const isBrowsers = isAnchoring || (!aiming.closed && isNativeJump(goal));
    if (hasScrolled && error > STILL && !isBrowsers && !Number.isNaN(shift)) return scope.close();

    if (!aiming.closed) aimAt(goal);
    last = { position: scroller.position, goal };
  };

  const aimAt = (goal: number): void => {
    if (Math.abs(scroller.position - goal) > STILL) scroller.position = goal;
    extendGrace();
    watch.close();
    watch = aiming.child();
    if (target) watchPlace(watch, scroller, target, review);
  };

  scope.listen(
    scroller.source,
    'scroll',
    ({ target }) => target === scroller.source && review(),
    OVERHEAR,
  );
  // Hearing of a scroll before anyone answers it, we cannot mistake their answer for its cause.
  destination.scrolled?.listen(scope, review);
  destination.onTakeover(aiming, stopAiming);
  watchSizes(aiming, scroller, [], review);
  if (isLoading) {
    const finishLoading = nextFrame(aiming, () => {
      review();
      isLoading = false;
      extendGrace();
    });
    aiming.listen(scroller.window, 'load', finishLoading);
  }
  review();
}
