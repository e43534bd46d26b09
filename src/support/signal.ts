import { guard } from './guard.js';
import type { Scope } from './scope.js';

/** One kind of news. A listener that throws does not keep it from the others. */
export class Signal<Args extends unknown[] = []> {
  #listeners = new Set<(...args: Args) => void>();

  listen(scope: Scope, listener: (...args: Args) => void): void {
    this.#listeners.add(listener);
    scope.defer(() => this.#listeners.delete(listener));
  }

  send(...args: Args): void {
    for (const listener of this.#listeners) guard(() => listener(...args));
  }
}
