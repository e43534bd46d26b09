import { Edits } from '../dom/edits.js';
import { Floor } from './floor.js';

/** Moves an element through its three stages, one at a time, whenever it is asked to look. */
class Affixer {
    stage;
    #scope;
    #options;
    #edits;
    #floor;
    /** How far back over the threshold the browser scrolled when the element left the flow. */
    #recoil = null;
    /** The top offset as it was when the element left the top. */
    #restingTop;
    #isUpdating = false;
    constructor(scope, options) {
        this.#scope = scope;
        this.#options = options;
        this.#edits = new Edits(scope);
        this.#floor = new Floor(scope, options.element);
        this.stage = options.stage;
        if (this.stage)
            this.#show(this.stage);
    }
    update(scroller) {
        if (this.#isUpdating || this.#scope.closed || !this.#options.element.checkVisibility())
            return;
        this.#isUpdating = true;
        try {
            this.#advance(scroller);
        }
        finally {
            this.#isUpdating = false;
        }
    }
    #advance(scroller) {
        const top = this.#options.getTop();
        const bottom = this.#options.getBottom();
        if (top !== undefined && this.#isAtTop(scroller, top)) {
            if (this.stage !== 'bottom' || this.#enter('pinned'))
                this.#enter('top');
            return;
        }
        if (this.stage === 'top') {
            if (!this.#enter('pinned'))
                return;
            const { position } = scroller;
            this.#restingTop = top;
            this.#recoil = top !== undefined && position > 0 && position <= top ? top - position : null;
        }
        if (bottom === undefined || !this.#isAtBottom(scroller, bottom, top !== undefined)) {
            this.#enter('pinned');
        }
        else if (this.#enter('bottom')) {
            this.#floor.place(scroller, bottom);
        }
    }
    #isAtTop(scroller, top) {
        const { position } = scroller;
        if (position > top) {
            this.#recoil = null;
            return false;
        }
        if (this.stage === 'top' || this.stage === null)
            return true;
        // Going back to the top for a scroll that pinning caused would start a flicker.
        if (this.#recoil !== null && position >= top - this.#recoil)
            return false;
        // So would a threshold that is read from the element itself, and moves with it.
        if (top === this.#restingTop)
            return true;
        return position <= (this.#tryOut('top', scroller, this.#options.getTop) ?? -Infinity);
    }
    #isAtBottom(scroller, bottom, hasTop) {
        const floor = this.#floor;
        if (this.stage === 'pinned')
            return floor.isHit(scroller, bottom);
        // With no top offset, Bootstrap lets go only once the whole view has left the bottom part.
        if (!hasTop && scroller.position > scroller.max - bottom)
            return true;
        if (this.stage === 'bottom' && floor.isStillHit(scroller, bottom))
            return true;
        return this.#tryOut('pinned', scroller, () => floor.isHit(scroller, bottom));
    }
    /** Says whether the element is now in that stage. */
    #enter(stage) {
        if (stage === this.stage)
            return true;
        if (!this.#options.mayEnter(stage) || this.#scope.closed)
            return false;
        this.stage = stage;
        this.#show(stage);
        this.#options.onEnter(stage);
        return !this.#scope.closed;
    }
    /** Reads the page as it would be in another stage. */
    #tryOut(stage, scroller, read) {
        const { position } = scroller;
        const putBack = this.#floor.lift();
        this.#show(stage);
        const result = read();
        this.#show(this.stage);
        putBack();
        if (scroller.position !== position)
            scroller.position = position;
        return result;
    }
    #show(stage) {
        const { element, classes } = this.#options;
        if (stage !== 'bottom')
            this.#floor.lift();
        for (const [it, name] of Object.entries(classes)) {
            this.#edits.toggleClass(element, name, it === stage);
        }
    }
}

export { Affixer };
