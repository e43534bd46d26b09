import { guard } from './guard.js';

/** One kind of news. A listener that throws does not keep it from the others. */
class Signal {
    #listeners = new Set();
    listen(scope, listener) {
        this.#listeners.add(listener);
        scope.defer(() => this.#listeners.delete(listener));
    }
    send(...args) {
        for (const listener of this.#listeners)
            guard(() => listener(...args));
    }
}

export { Signal };
