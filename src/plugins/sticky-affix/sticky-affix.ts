import { getAmount } from '../../support/guard.js';
import { nextFrame } from '../../support/timing.js';
import { Host, type Subject } from '../bootstrap/host.js';
import { BREAKPOINTS, type StickySettings } from '../bootstrap/options.js';
import { trigger } from '../events.js';
import { restack, stick } from './sticky-stack.js';

/** Affixes an element with `position: sticky`, below the sticky elements before it. */
export class StickyAffix {
  /** A change takes effect on the next `checkPosition`. */
  options: StickySettings;
  $element: JQuery;
  /** Whether the element is stuck to the view. */
  affixed = false;

  #host: Host;
  #checkSoon: () => void;

  constructor($: JQueryStatic, subject: Subject, options: StickySettings) {
    const host = (this.#host = new Host($, subject, 'bs.affix', this));
    const { element } = host;
    const announce = (type: string): boolean => trigger($, element, 'affix', type, this);
    this.options = options;
    this.$element = $(element);
    this.#checkSoon = nextFrame(host.scope, () => this.checkPosition());

    announce('init');
    host.run((scope) => {
      stick(scope, {
        element,
        getGap: () => getAmount(this.options.offsetTop, this.$element) ?? 0,
        getLeastWidth: () => {
          const { breakpoint } = this.options;
          return typeof breakpoint === 'string' ? BREAKPOINTS[breakpoint] : (breakpoint ?? 0);
        },
        onChange: (isStuck) => {
          this.affixed = isStuck;
          announce(isStuck ? 'affixed' : 'unaffixed');
        },
      });
      scope.defer(() => (this.affixed = false));
      restack();
    });
  }

  /** Measures the stack again, now. */
  checkPosition(): void {
    this.#host.checkPresence();
    restack();
  }

  /** Does so once the handlers of the current event have run. */
  checkPositionWithEventLoop(): void {
    this.#checkSoon();
  }

  destroy(): void {
    this.#host.scope.close();
  }
}
