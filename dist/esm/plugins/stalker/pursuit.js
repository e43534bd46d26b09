import { onLinkClick } from '../../dom/clicks.js';
import { findScroller, isPanel } from '../../dom/find-scroller.js';
import { findLinkTarget } from '../../dom/fragments.js';
import { getAmount } from '../../dom/guard.js';
import { windowOf } from '../../dom/tree.js';
import { Guide } from '../../engine/guide.js';
import { SightKeeper } from '../../engine/keep-in-sight.js';
import { Pairing } from '../../engine/pairing.js';
import { toRule } from '../../engine/strategy.js';
import { Tracker } from '../../engine/tracker.js';
import { NONE } from '../../model/layout.js';
import { selector } from '../../options/checks.js';
import { Lights } from './lights.js';
import { Selection } from './selection.js';

/** A stalker at work: it lasts while its element is in the page and its options stay the same. */
class Pursuit {
    tracker;
    pairing;
    guide = null;
    #scope;
    #settings;
    #selection;
    #lights;
    /** One for each nav in which a marker has a target. */
    #keepers = [];
    /** Markers that a handler or a method has left otherwise than the page's position says. */
    #strays = new Set();
    /** Where the page was when a method last overruled it. That holds until it moves. */
    #overruledAt = null;
    #isEnabled = true;
    constructor(scope, element, settings, roster, emit) {
        const { axis, strategy } = settings;
        const getOffset = (marker) => getAmount(settings.threshold, marker) ?? 0;
        this.#scope = scope;
        this.#settings = settings;
        this.tracker = new Tracker(scope, {
            findScroller: () => findScroller(element, axis, isPanel(element, axis) ? element : windowOf(element)),
            getOffset,
            rule: strategy ? toRule(strategy, (i) => ({ element: this.tracker.boxed[i] })) : () => NONE,
            throttle: settings.throttle,
        });
        // The browser cannot say what matches a selector that only jQuery knows.
        const selectors = [settings.marker, settings.target]
            .filter((it) => typeof it === 'string')
            .map((it) => (selector.accepts(it) ? it : '*'));
        this.pairing = new Pairing(scope, this.tracker, {
            near: element,
            selector: (settings.observe && selectors.join()) || null,
            findPairs: () => roster.findPairs(element, settings),
        });
        this.#selection = new Selection(settings);
        this.#lights = new Lights(scope, settings, this.pairing, emit);
        this.tracker.updated.listen(scope, (reading) => this.#follow(reading));
        if (!settings.smooth)
            return;
        const holds = (marker) => this.#isEnabled && this.pairing.pairs.has(marker);
        this.guide = new Guide(scope, this.tracker, { near: element, getOffset, holds });
        // Any element can be a target, so the handler looks along the whole path of the click.
        onLinkClick(scope, element.ownerDocument, (_, event) => this.#followClick(event), 'a, html');
    }
    setEnabled(isEnabled) {
        if (this.#isEnabled === isEnabled)
            return;
        this.#isEnabled = isEnabled;
        this.tracker.paused = !isEnabled;
        if (!isEnabled)
            this.guide?.stop();
    }
    /** Activates or deactivates a marker until the page next moves. */
    overrule(marker, on) {
        if (!this.pairing.pairs.has(marker))
            return;
        const rivals = on && this.#settings.strategy ? this.#lights.markers : [];
        for (const it of [marker, ...rivals])
            this.#strays.add(it);
        this.#overruledAt = this.tracker.scroller.position;
        if (rivals.every((it) => it === marker || this.#lights.set(it, false))) {
            this.#lights.set(marker, on);
        }
    }
    #follow(reading) {
        const changed = this.#selection.update(reading);
        const hasMovedOn = (this.#overruledAt ?? reading.layout.position) !== reading.layout.position;
        // A change that a handler has prevented is not tried again on every frame.
        if (changed.length === 0 && !hasMovedOn)
            return;
        const due = [...new Set([...this.#strays, ...changed])];
        const leaving = due.filter((marker) => !this.#selection.has(marker)).reverse();
        const entering = due.filter((marker) => this.#selection.has(marker));
        this.#overruledAt = null;
        this.#strays = new Set();
        for (const marker of leaving)
            if (!this.#lights.set(marker, false))
                this.#strays.add(marker);
        const isBlocked = this.#settings.strategy !== null && this.#lights.markers.length > 0;
        for (const marker of entering) {
            if (isBlocked || !this.#lights.set(marker, true))
                this.#strays.add(marker);
        }
        this.#reveal(reading.active ?? reading.markers[reading.across.at(-1) ?? reading.reached]);
    }
    #reveal(marker) {
        if (!marker || this.#scope.closed)
            return;
        this.pairing.pairs.get(marker)?.forEach((target, index) => {
            this.#keepers[index] ??= new SightKeeper(this.#scope, target, () => this.tracker.boxed[0]);
            this.#keepers[index].show(target);
        });
    }
    #followClick(event) {
        if (!this.#isEnabled)
            return;
        for (const node of event.composedPath()) {
            const marker = this.pairing.markerOf(node);
            if (marker) {
                event.preventDefault();
                return this.guide?.followLink(node, marker);
            }
            // A link inside a target has a purpose of its own.
            if (node.localName === 'a' && !findLinkTarget(node))
                return;
        }
    }
}

export { Pursuit };
