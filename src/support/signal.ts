import { guard } from './guard.js';
import type { Scope } from './scope.js';

/**
 * When a listener hears news. The list is brought up to date, the page is written to, the nav is
 * placed, its parts are fitted to that place, and only then is the result read.
 */
const PHASES = ['list', 'write', 'place', 'fit', 'read'] as const;

export type Phase = (typeof PHASES)[number];

/** One kind of news. A listener that throws does not keep it from the others. */
export class Signal<Args extends unknown[] = []> {
  #phases = PHASES.map(() => new Set<(...args: Args) => void>());

  listen(scope: Scope, listener: (...args: Args) => void, phase: Phase = 'write'): void {
    const listeners = this.#phases[PHASES.indexOf(phase)];
    listeners.add(listener);
    scope.defer(() => listeners.delete(listener));
  }

  send(...args: Args): void {
    for (const listeners of this.#phases) {
      for (const listener of listeners) guard(() => listener(...args));
    }
  }
}
