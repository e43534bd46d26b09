import { getAmount, guard } from '../../dom/guard.js';
import { nextFrame } from '../../dom/timing.js';
import { Affixer } from '../../engine/affixer.js';
import { Monitor } from '../../engine/monitor.js';
import { Host } from './host.js';
import { toNumber } from './options.js';

const CLASSES = { pinned: 'affix', top: 'affix-top', bottom: 'affix-bottom' };
/** Gives an element the three classes and six events of Bootstrap 3's Affix. */
class Affix {
    /** A change of `offset` takes effect on the next check. */
    options;
    $element;
    $target;
    #host;
    #affixer;
    #checkSoon;
    constructor($, subject, options, affixed = null) {
        const host = (this.#host = new Host($, subject, 'bs.affix', this));
        this.options = options;
        this.$element = $(host.element);
        this.$target = $(this.#findScroller().panel ?? window);
        this.#checkSoon = nextFrame(host.scope, () => this.checkPosition());
        this.#affixer = new Affixer(host.scope, {
            element: host.element,
            classes: CLASSES,
            stage: affixed === false ? 'pinned' : affixed,
            getTop: () => this.#getOffset('top'),
            getBottom: () => this.#getOffset('bottom'),
            mayEnter: (stage) => this.#announce('affix', stage),
            onEnter: (stage) => this.#announce('affixed', stage),
        });
        host.run((scope) => this.#watch(scope));
    }
    get affixed() {
        const { stage } = this.#affixer;
        return stage !== 'pinned' && stage;
    }
    /** Pages set this to `null`, to have the next check announce the state afresh. */
    set affixed(affixed) {
        this.#affixer.stage = affixed === false ? 'pinned' : affixed;
    }
    /** Brings the state up to date, now. */
    checkPosition() {
        this.#affixer.update(this.#findScroller());
    }
    /** Does so once the handlers of the current event have run. */
    checkPositionWithEventLoop() {
        this.#checkSoon();
    }
    destroy() {
        this.#host.scope.close();
    }
    #watch(scope) {
        const host = this.#host;
        const check = () => isWanted() && this.checkPosition();
        const { scroller } = new Monitor(scope, {
            findScroller: () => this.#findScroller(),
            content: [host.element],
            onScroll: check,
            onLayout: check,
        });
        const isWanted = host.bindScroll(scope, scroller, () => this.checkPosition());
        // A click may change what an offset function gives.
        host.bind(scope, scroller, 'click', () => this.checkPositionWithEventLoop());
        this.checkPosition();
    }
    #findScroller() {
        return this.#host.findScroller(this.options.target);
    }
    #getOffset(side) {
        const { offset } = this.options;
        const amount = typeof offset === 'object' ? offset[side] : offset;
        // Bootstrap's manual has functions store their answer on `this`, the offsets object.
        return getAmount(() => toNumber(typeof amount === 'function' ? amount.call(offset, this.$element) : amount) ?? NaN);
    }
    /** Says whether the event may go ahead. */
    #announce(verb, stage) {
        const event = this.#host.$.Event(`${CLASSES[stage].replace('affix', verb)}.bs.affix`);
        guard(() => this.$element.trigger(event));
        return !event.isDefaultPrevented();
    }
}

export { Affix, CLASSES };
