import { guard } from './guard.js';

/** Collects whatever must be undone, and undoes it in reverse order. */
class Scope {
    #undos = new Set();
    #closed = false;
    get closed() {
        return this.#closed;
    }
    /** Runs `undo` when the scope closes, or at once if it has. */
    defer(undo) {
        if (this.#closed)
            undo();
        else
            this.#undos.add(undo);
    }
    /** A scope that closes with this one, or sooner. */
    child() {
        const child = new Scope();
        const close = () => child.close();
        child.defer(() => this.#undos.delete(close));
        this.defer(close);
        return child;
    }
    listen(target, types, handler, options) {
        for (const type of [types].flat()) {
            target.addEventListener(type, handler, options);
            this.defer(() => target.removeEventListener(type, handler, options));
        }
    }
    /** Disconnects an observer when the scope closes. */
    own(observer) {
        this.defer(() => observer.disconnect());
        return observer;
    }
    close() {
        if (this.#closed)
            return;
        this.#closed = true;
        const undos = [...this.#undos].reverse();
        this.#undos.clear();
        for (const undo of undos)
            guard(undo);
    }
}
/** For listeners that must hear an event first, whoever stops it, and never cancel it. */
const OVERHEAR = { capture: true, passive: true };

export { OVERHEAR, Scope };
