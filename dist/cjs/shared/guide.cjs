/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var tracker = require('./tracker.cjs');
var keepInSight = require('./keep-in-sight.cjs');

/** Takes the reader to the markers of a nav that the page already has: by link, deep link or Back. */
class Guide {
    #tracker;
    #navigator;
    #options;
    constructor(scope, tracker, options) {
        this.#tracker = tracker;
        this.#options = options;
        this.#navigator = new keepInSight.Navigator(scope, tracker, {
            speed: 500,
            easing: keepInSight.easings.swing,
            updateHistory: true,
            getOffset: options.getOffset,
        });
        this.#navigator.followAddress(options.near, (marker) => {
            if (!options.holds(marker))
                return;
            // If the browser has jumped there, only the offset is left to put right.
            const speed = isAtAnchor(tracker.scroller, marker) ? 0 : undefined;
            void this.#navigator.go(marker, { speed, anchor: marker });
        });
    }
    followLink(link, marker) {
        const fragment = tracker.getFragment(link.getAttribute('href'), link) || tracker.toFragment(marker.id) || undefined;
        void this.#navigator.go(marker, { ...keepInSight.readTrip(link), fragment, focus: marker });
    }
    /** Adds the offset to the browser's own jump to the fragment. A reader who is elsewhere stays there. */
    followDeepLink() {
        const { scroller } = this.#tracker;
        const { location, document, performance } = scroller.window;
        const marker = tracker.findByFragment(location.hash.slice(1), this.#options.near);
        if (!marker || !this.#options.holds(marker))
            return;
        const [visit] = performance.getEntriesByType('navigation');
        const isArriving = document.readyState !== 'complete' && visit?.type === 'navigate';
        if (!isArriving && !isAtAnchor(scroller, marker))
            return;
        void this.#navigator.go(marker, { speed: 0, anchor: marker });
    }
    stop() {
        this.#navigator.stop();
    }
}
/** Whether a scroller is where a native anchor to the element would leave it. */
function isAtAnchor(scroller, element) {
    const start = scroller.locate(element)?.start ?? NaN;
    const place = tracker.clamp(start - keepInSight.getScrollGap(scroller, [element]), 0, scroller.max);
    return Math.abs(place - scroller.position) < 2;
}

exports.Guide = Guide;
