import { guard } from '../dom/guard.js';
import { OVERHEAR } from '../dom/scope.js';
import { nextFrame } from '../dom/timing.js';
import { clamp } from '../model/layout.js';
import { stay } from './stay.js';

/** The events by which a reader takes over. */
const TAKEOVER = ['wheel', 'touchstart', 'keydown', 'pointerdown', 'mousedown'];
/** Two journeys would fight over one scroller, so the later one ends the earlier. */
const underWay = { x: new WeakMap(), y: new WeakMap() };
/**
 * Scrolls to a position, and resolves to whether it arrived. The journey lasts as long as its
 * scope: closing the scope stops it, and it closes the scope when it is over.
 */
function travel(scope, journey) {
    const { scroller, target, easing } = journey;
    const journeys = underWay[scroller.axis];
    journeys.get(scroller.source)?.close();
    journeys.set(scroller.source, scope);
    scope.defer(() => journeys.delete(scroller.source));
    const destination = {
        scroller,
        target,
        anchor: journey.anchor,
        scrolled: journey.scrolled,
        locate() {
            const position = journey.aim();
            return position === null ? null : clamp(position, 0, scroller.max);
        },
        onTakeover(listening, handler) {
            const hear = (event) => journey.isExempt?.(event) || handler();
            listening.listen(scroller.window, journey.cancelOn ?? TAKEOVER, hear, OVERHEAR);
        },
    };
    const isInstant = scroller.window.matchMedia('(prefers-reduced-motion: reduce)').matches;
    const duration = isInstant || scroller.window.document.hidden ? 0 : journey.speed;
    const origin = scroller.position;
    const startTime = performance.now();
    return new Promise((resolve) => {
        const flight = scope.child();
        scope.defer(() => resolve(false));
        destination.onTakeover(flight, () => scope.close());
        const step = () => {
            const goal = destination.locate();
            if (goal === null)
                return scope.close();
            const time = duration > 0 ? (performance.now() - startTime) / duration : 1;
            if (time < 1 && Math.abs(goal - origin) >= 1) {
                scroller.position = origin + (goal - origin) * (guard(() => easing(time)) ?? time);
                return nextStep();
            }
            scroller.position = goal;
            flight.close();
            resolve(true);
            stay(scope, destination, journey.lingers ?? false);
        };
        const nextStep = nextFrame(flight, step);
        if (!scope.closed)
            step();
    });
}

export { TAKEOVER, travel };
