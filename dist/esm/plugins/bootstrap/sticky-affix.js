import { getAmount } from '../../dom/guard.js';
import { nextFrame } from '../../dom/timing.js';
import { stick, restack } from '../../engine/stack.js';
import { trigger } from '../events.js';
import { Host } from './host.js';
import { BREAKPOINTS } from './options.js';

/** Affixes an element with `position: sticky`, below the sticky elements before it. */
class StickyAffix {
    /** A change takes effect on the next `checkPosition`. */
    options;
    $element;
    /** Whether the element is stuck to the view. */
    affixed = false;
    #host;
    #checkSoon;
    constructor($, subject, options) {
        const host = (this.#host = new Host($, subject, 'bs.affix', this));
        const { element } = host;
        const announce = (type) => trigger($, element, 'affix', type, this);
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
    checkPosition() {
        this.#host.checkPresence();
        restack();
    }
    /** Does so once the handlers of the current event have run. */
    checkPositionWithEventLoop() {
        this.#checkSoon();
    }
    destroy() {
        this.#host.scope.close();
    }
}

export { StickyAffix };
