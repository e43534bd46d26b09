import { OVERHEAR } from '../dom/scope.js';
import { throttle } from '../dom/timing.js';
import { watchSizes } from '../dom/watch-layout.js';

/** Knows when to update. This is where the engine listens to scrolling. */
class Monitor {
    #scope;
    #options;
    #scroller;
    #binding;
    constructor(scope, options) {
        this.#scope = scope;
        this.#options = options;
        this.#scroller = options.findScroller();
        this.#binding = this.#bind();
    }
    get scroller() {
        return this.#scroller;
    }
    /** Moves to another scroller, if the layout has made another one the right one. */
    relocate() {
        const found = this.#options.findScroller();
        if (found.source === this.#scroller.source && found.side === this.#scroller.side)
            return;
        this.#binding.close();
        this.#scroller = found;
        this.#binding = this.#bind();
    }
    #bind() {
        const scope = this.#scope.child();
        const options = this.#options;
        const scroller = this.#scroller;
        const onScroll = throttle(scope, options.throttle ?? 0, () => options.onScroll());
        const onLayout = () => {
            this.relocate();
            options.onLayout();
        };
        const hear = ({ target }) => {
            if (target === scroller.source || target === scroller.window)
                onScroll();
            // A panel of fixed height can fill up with no change of size to tell us.
            else if (target === options.findScroller().source)
                onLayout();
        };
        // Capturing puts us ahead of the page's own handlers, which then find the classes right.
        scope.listen(scroller.panel ?? scroller.window, 'scroll', hear, OVERHEAR);
        watchSizes(scope, scroller, options.content, onLayout);
        return scope;
    }
}

export { Monitor };
