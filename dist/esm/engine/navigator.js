import { disclose } from '../dom/disclosure.js';
import { moveFocus } from '../dom/focus.js';
import { findByFragment } from '../dom/fragments.js';
import { nextFrame } from '../dom/timing.js';
import { parseValue } from '../options/attributes.js';
import { size, number } from '../options/checks.js';
import { FragmentWriter } from './history.js';
import { travel } from './travel.js';

/** The `data-offset` and `data-speed` of a link. */
function readTrip(link) {
    return {
        offset: parseValue(link.getAttribute('data-offset') ?? '', number),
        speed: parseValue(link.getAttribute('data-speed') ?? '', size),
    };
}
/** Takes the reader to an element, and keeps a marker active from the start until they scroll on. */
class Navigator {
    #scope;
    #tracker;
    #options;
    #journey = null;
    #target = null;
    #history;
    constructor(scope, tracker, options) {
        this.#scope = scope;
        this.#tracker = tracker;
        this.#options = options;
    }
    /** Where the reader is going, or has gone and not left. */
    get destination() {
        return this.#journey?.closed ? null : this.#target;
    }
    get history() {
        return (this.#history ??= new FragmentWriter(this.#scope, this.#tracker.scroller.window));
    }
    /** `target` is an element, or `null` for the very start. Resolves to whether it was reached. */
    go(target, trip = {}) {
        const tracker = this.#tracker;
        const options = this.#options;
        // First, so that the entry being left remembers its own position.
        if (trip.fragment !== undefined && options.updateHistory)
            this.history.push(trip.fragment);
        if (target && disclose(target))
            tracker.refresh();
        if (trip.focus)
            moveFocus(this.#scope, trip.focus);
        // The new hold comes before the old one ends, or the section being passed would flash.
        const previous = this.#journey;
        const journey = (this.#journey = this.#scope.child());
        this.#target = target;
        const isMarker = target !== null && tracker.ordered.includes(target);
        if (isMarker)
            tracker.hold(journey, target);
        previous?.close();
        if (journey.closed)
            return Promise.resolve(false);
        const { scroller } = tracker;
        // A new layout may hand the content to another scroller.
        tracker.surveyed.listen(journey, () => tracker.scroller === scroller || journey.close());
        const aim = () => {
            if (!target)
                return 0;
            const start = scroller.locate(target)?.start;
            return start === undefined
                ? null
                : start - (trip.offset ?? options.getOffset(target, scroller));
        };
        return travel(journey, {
            scroller,
            aim,
            target: target ?? undefined,
            anchor: trip.anchor,
            scrolled: tracker.scrolled,
            speed: trip.speed ?? options.speed,
            easing: options.easing,
            isExempt: (event) => options.isExempt?.(event) ?? false,
            lingers: isMarker,
        });
    }
    stop() {
        this.#journey?.close();
    }
    /** Calls back with the element that the address names after Back, Forward or a native anchor. */
    followAddress(near, onTarget) {
        const view = this.#tracker.scroller.window;
        let fragment = '';
        // The browser scrolls to a place of its own around this event, so we go after it.
        const follow = nextFrame(this.#scope, () => {
            const target = findByFragment(fragment, near);
            if (target)
                onTarget(target);
        });
        this.#scope.listen(view, 'popstate', () => {
            // Read now, because `syncHash` may rewrite it when the browser scrolls.
            fragment = view.location.hash.slice(1);
            this.stop();
            follow();
        });
    }
}

export { Navigator, readTrip };
