import { OVERHEAR, type Scope } from '../support/scope.js';
import { throttle } from '../support/timing.js';
import type { Scroller } from './scroller.js';
import { watchSizes } from './watch-layout.js';

export interface ScrollWatcherOptions {
  /** Asked again after each layout change: a panel may only scroll once it is full, or on wide screens. */
  findScroller(): Scroller;
  /** Elements whose size matters, besides the scroller's. */
  content: readonly Element[];
  /** The least time between two `onScroll` calls, in ms. */
  throttle?: number;
  onScroll(): void;
  onLayout(): void;
}

/** Knows when to update. This is where the engine listens to scrolling. */
export class ScrollWatcher {
  #scope: Scope;
  #options: ScrollWatcherOptions;
  #scroller: Scroller;
  #binding: Scope;

  constructor(scope: Scope, options: ScrollWatcherOptions) {
    this.#scope = scope;
    this.#options = options;
    this.#scroller = options.findScroller();
    this.#binding = this.#bind();
  }

  get scroller(): Scroller {
    return this.#scroller;
  }

  /** Moves to another scroller, if the layout has made another one the right one. */
  relocate(): void {
    const found = this.#options.findScroller();
    if (found.source === this.#scroller.source && found.side === this.#scroller.side) return;
    this.#binding.close();
    this.#scroller = found;
    this.#binding = this.#bind();
  }

  #bind(): Scope {
    const scope = this.#scope.child();
    const options = this.#options;
    const scroller = this.#scroller;
    const onScroll = throttle(scope, options.throttle ?? 0, () => options.onScroll());

    const onLayout = (): void => {
      this.relocate();
      options.onLayout();
    };
    const hear = ({ target }: Event): void => {
      if (target === scroller.source || target === scroller.window) onScroll();
      // A panel of fixed height can fill up with no change of size to tell us.
      else if (target === options.findScroller().source) onLayout();
    };

    // Capturing puts us ahead of the page's own handlers, which then find the classes right.
    scope.listen(scroller.panel ?? scroller.window, 'scroll', hear, OVERHEAR);
    const { visualViewport } = scroller.window;
    if (visualViewport && !scroller.panel) scope.listen(visualViewport, 'scroll', onScroll);
    watchSizes(scope, scroller, options.content, onLayout);
    return scope;
  }
}
