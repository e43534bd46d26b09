import { getBox, atRest } from './boxes.js';
import { styleOf } from './tree.js';

const AXES = {
    y: {
        side: 'top',
        size: 'height',
        client: 'clientHeight',
        offset: 'offsetHeight',
        scroll: 'scrollHeight',
    },
    x: {
        side: 'left',
        size: 'width',
        client: 'clientWidth',
        offset: 'offsetWidth',
        scroll: 'scrollWidth',
    },
};
/** How much longer an element's content is than its box. */
function overflowOf(element, axis) {
    return element[AXES[axis].scroll] - element[AXES[axis].client];
}
/**
 * A window or a panel, along one axis. Positions count from where reading starts, in the
 * scroller's own pixels, whatever the writing direction and however it is scaled.
 */
class Scroller {
    axis;
    window;
    /** The element that scrolls, or `null` when the window does. */
    panel;
    /** The edge at which reading starts. */
    side;
    /** The panel, or the element that reports the window's sizes. */
    element;
    /** Whether the browser counts from the bottom, as in a `column-reverse` panel. */
    #isUpended;
    constructor(view, panel, axis) {
        const { documentElement, body, scrollingElement } = view.document;
        const style = styleOf(panel ?? body ?? documentElement);
        const isLeftward = style.writingMode.endsWith('-rl') || style.direction === 'rtl';
        this.axis = axis;
        this.window = view;
        this.panel = panel;
        this.side = axis === 'x' && isLeftward ? 'right' : AXES[axis].side;
        this.element = panel ?? scrollingElement ?? documentElement;
        this.#isUpended =
            !!panel &&
                axis === 'y' &&
                style.display.endsWith('flex') &&
                style.flexDirection === 'column-reverse';
    }
    /** What sends this scroller's `scroll` events. */
    get source() {
        return this.panel ?? this.window.document;
    }
    get size() {
        return this.element[AXES[this.axis].client];
    }
    get max() {
        return Math.max(0, overflowOf(this.element, this.axis));
    }
    get position() {
        if (this.axis === 'y')
            return (this.panel?.scrollTop ?? this.window.scrollY) + this.#origin;
        return (this.panel?.scrollLeft ?? this.window.scrollX) * this.#direction;
    }
    /** Jumps, even where CSS asks for smooth scrolling. */
    set position(position) {
        const native = (position - this.#origin) * this.#direction;
        (this.panel ?? this.window).scrollTo({ [AXES[this.axis].side]: native, behavior: 'instant' });
    }
    /** A ruler for the layout and position of this moment. Make a new one after either changes. */
    createRuler() {
        const { side, position, panel } = this;
        const { size } = AXES[this.axis];
        const { edge, scale } = this.#getView();
        return (element) => {
            if (element === panel)
                return { start: 0, end: this.max + this.size };
            const box = getBox(element);
            if (!box)
                return null;
            const start = position + ((box[side] - edge) * this.#direction) / scale;
            return { start, end: start + box[size] / scale };
        };
    }
    /** Where an element lies in the content, or would if it were not sticky. */
    locate(element) {
        return atRest([element], () => this.createRuler()(element));
    }
    get #origin() {
        return this.#isUpended ? this.max : 0;
    }
    get #direction() {
        return this.side === 'right' ? -1 : 1;
    }
    /** Where the view's leading edge is on the screen, and how much the content is magnified. */
    #getView() {
        const { panel, axis } = this;
        const inset = this.side === 'right' ? this.size : 0;
        if (!panel)
            return { edge: inset, scale: 1 };
        const box = panel.getBoundingClientRect();
        const drawn = box[AXES[axis].size];
        const laidOut = panel[AXES[axis].offset];
        // The laid-out size is rounded, so a difference under a pixel is not a scale.
        const scale = Math.abs(drawn - laidOut) >= 1 && drawn > 0 ? drawn / laidOut : 1;
        const border = axis === 'y' ? panel.clientTop : panel.clientLeft;
        return { edge: box[AXES[axis].side] + (border + inset) * scale, scale };
    }
}

export { Scroller, overflowOf };
