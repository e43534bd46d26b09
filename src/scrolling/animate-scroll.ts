import { guard } from '../support/guard.js';
import { clamp } from '../support/numbers.js';
import { OVERHEAR, type Scope } from '../support/scope.js';
import { shared } from '../support/shared.js';
import type { Signal } from '../support/signal.js';
import { nextFrame } from '../support/timing.js';
import type { Scroller } from '../viewport/scroller.js';
import { areAnimationsOff, type Easing } from './easing.js';
import { keepAim, type Destination } from './keep-aim.js';

/** The events by which a reader takes over. */
export const TAKEOVER = ['wheel', 'touchstart', 'keydown', 'pointerdown', 'mousedown'];

export interface Journey {
  scroller: Scroller;
  /** The position to reach, or `null` if it is gone. Asked each frame, because layout moves. */
  aim(): number | null;
  /** The element that `aim` measures, if any. */
  target?: Element;
  /** The element that the address names, if the browser may be on its way there too. */
  anchor?: Element;
  /** Early news of each scroll, if there is any to be had. */
  scrolled?: Signal;
  speed: number;
  easing: Easing;
  cancelOn?: readonly string[];
  /** For events that look like a takeover, but that the caller will handle. */
  isExempt?(event: Event): boolean;
  /** Whether the scope stays open after arrival for as long as the reader does not scroll. */
  lingers?: boolean;
}

/** Two journeys would fight over one scroller, so the later one ends the earlier. */
const underWay = shared('underWay', () => ({
  x: new WeakMap<Node, Scope>(),
  y: new WeakMap<Node, Scope>(),
}));

/**
 * Scrolls to a position, and resolves to whether it arrived. The journey lasts as long as its
 * scope: closing the scope stops it, and it closes the scope when it is over.
 */
export function animateScroll(scope: Scope, journey: Journey): Promise<boolean> {
  const { scroller, target, easing } = journey;
  const journeys = underWay()[scroller.axis];
  journeys.get(scroller.source)?.close();
  journeys.set(scroller.source, scope);
  scope.defer(() => journeys.delete(scroller.source));

  const destination: Destination = {
    scroller,
    target,
    anchor: journey.anchor,
    scrolled: journey.scrolled,
    locate() {
      const position = journey.aim();
      return position === null ? null : clamp(position, 0, scroller.max);
    },
    onTakeover(listening, handler) {
      const hear = (event: Event): unknown => journey.isExempt?.(event) || handler();
      listening.listen(scroller.window, journey.cancelOn ?? TAKEOVER, hear, OVERHEAR);
    },
  };

  const isInstant =
    areAnimationsOff() || scroller.window.matchMedia('(prefers-reduced-motion: reduce)').matches;
  const duration = isInstant || scroller.window.document.hidden ? 0 : journey.speed;
  const origin = scroller.position;
  const startTime = performance.now();

  return new Promise((resolve) => {
    const flight = scope.child();
    scope.defer(() => resolve(false));
    destination.onTakeover(flight, () => scope.close());

    const step = (): void => {
      const goal = destination.locate();
      if (goal === null) return scope.close();

      const time = duration > 0 ? (performance.now() - startTime) / duration : 1;
      if (time < 1 && Math.abs(goal - origin) >= 1) {
        scroller.position = origin + (goal - origin) * (guard(() => easing(time)) ?? time);
        return nextStep();
      }
      scroller.position = goal;
      flight.close();
      resolve(true);
      keepAim(scope, destination, journey.lingers ?? false);
    };
    const nextStep = nextFrame(flight, step);
    if (!scope.closed) step();
  });
}
