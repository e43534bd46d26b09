import { sumLengths, getContentHeight } from '../dom/box-model.js';
import { Edits } from '../dom/edits.js';
import { Scroller } from '../dom/scroller.js';
import { styleOf } from '../dom/tree.js';

/** The line, some way above the end of the content, on which a pinned element comes to stand. */
class Floor {
    #element;
    #edits;
    /** The scroll position at which the pinned element meets the floor. */
    #impact = Infinity;
    #placed = null;
    constructor(scope, element) {
        this.#element = element;
        this.#edits = new Edits(scope);
    }
    /** For an element that is pinned. */
    isHit(scroller, bottom) {
        const { position, start, limit } = this.#measure(scroller, bottom);
        this.#impact = position + limit - start;
        return start >= limit;
    }
    /** For an element on the floor. `false` means only that `isHit` must be asked again. */
    isStillHit(scroller, bottom) {
        return scroller.position >= this.#impact && this.#isInPlace(scroller, bottom);
    }
    /** Stands the element on the floor. Writes nothing if it is there already. */
    place(scroller, bottom) {
        if (this.#isInPlace(scroller, bottom))
            return;
        const element = this.#element;
        const { position } = scroller;
        // An element that hangs over the end would lengthen the content, and so lower its own floor.
        this.lift();
        const styles = styleOf(element).position === 'static' ? { position: 'relative' } : {};
        this.#write(styles);
        const { start, limit } = this.#measure(scroller, bottom);
        styles.top = `${sumLengths(element, 'top') + limit - start}px`;
        this.#write(styles);
        if (scroller.position !== position)
            scroller.position = position;
        this.#placed = { styles, signature: this.#measure(scroller, bottom).signature };
    }
    /** Takes the element off the floor, and returns what puts it back. */
    lift() {
        const placed = this.#placed;
        this.#placed = null;
        this.#edits.revert(this.#element);
        return () => {
            this.#placed = placed;
            if (placed)
                this.#write(placed.styles);
        };
    }
    #write(styles) {
        for (const [name, value] of Object.entries(styles)) {
            this.#edits.setStyle(this.#element, name, value);
        }
    }
    #isInPlace(scroller, bottom) {
        return this.#placed?.signature === this.#measure(scroller, bottom).signature;
    }
    #measure(scroller, bottom) {
        const element = this.#element;
        // An element that only follows a panel from outside has its floor in the page.
        const frame = scroller.source.contains(element)
            ? scroller
            : new Scroller(scroller.window, null, 'y');
        const start = frame.createRuler()(element)?.start ?? 0;
        const limit = frame.max + frame.size - bottom - getContentHeight(element);
        const signature = [start, limit, frame.size, frame.element.clientWidth].map(Math.round).join();
        return { position: scroller.position, start, limit, signature };
    }
}

export { Floor };
