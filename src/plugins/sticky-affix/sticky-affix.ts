import { getAmount } from '../../support/guard.js';
import { Scope } from '../../support/scope.js';
import { nextFrame } from '../../support/timing.js';
import { whileConnected } from '../../support/while-connected.js';
import { storeInstance } from '../bridge.js';
import { trigger } from '../events.js';
import { BREAKPOINTS, NAME, type StickySettings } from './options.js';
import { restack, stick } from './sticky-stack.js';

/** Affixes an element with `position: sticky`, below the sticky elements before it. */
export class StickyAffix {
  /** A change takes effect on the next `checkPosition`. */
  options: StickySettings;
  $element: JQuery;
  /** Whether the element is stuck to the view. */
  affixed = false;

  #scope = new Scope();
  #checkSoon = nextFrame(this.#scope, () => this.checkPosition());
  #checkPresence?: () => void;

  constructor($: JQueryStatic, element: HTMLElement, options: StickySettings) {
    const announce = (type: string): boolean => trigger($, element, NAME, type, this);
    let hasStarted = false;
    this.options = options;
    this.$element = $(element);
    storeInstance($, this.#scope, element, 'bs.affix', this);

    this.#checkPresence = whileConnected(this.#scope, element, (scope) => {
      stick(scope, {
        element,
        getGap: () => getAmount(this.options.offsetTop, this.$element) ?? 0,
        getLeastWidth: () => {
          const { breakpoint } = this.options;
          return typeof breakpoint === 'string' ? BREAKPOINTS[breakpoint] : (breakpoint ?? 0);
        },
        onChange: (isStuck) => {
          this.affixed = isStuck;
          if (hasStarted) announce(isStuck ? 'affixed' : 'unaffixed');
        },
      });
      scope.defer(() => (this.affixed = false));
      restack();
    });

    // `init` finds the styles set, and still comes before any other event.
    announce('init');
    hasStarted = true;
    if (this.affixed) announce('affixed');
  }

  /** Measures the stack again, now. */
  checkPosition(): void {
    this.#checkPresence?.();
    restack();
  }

  /** Does so once the handlers of the current event have run. */
  checkPositionWithEventLoop(): void {
    this.#checkSoon();
  }

  destroy(): void {
    this.#scope.close();
  }
}
