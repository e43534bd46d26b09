import { guard } from './guard.js';

/** Collects whatever must be undone, and undoes it in reverse order. */
export class Scope {
  #undos = new Set<() => void>();
  #closed = false;

  get closed(): boolean {
    return this.#closed;
  }

  /** Runs `undo` when the scope closes, or at once if it has. */
  defer(undo: () => void): void {
    if (this.#closed) undo();
    else this.#undos.add(undo);
  }

  /** A scope that closes with this one, or sooner. */
  child(): Scope {
    const child = new Scope();
    const close = (): void => child.close();
    child.defer(() => this.#undos.delete(close));
    this.defer(close);
    return child;
  }

  listen<Type extends Event = Event>(
    target: EventTarget,
    types: string | readonly string[],
    handler: (event: Type) => void,
    options?: AddEventListenerOptions,
  ): void {
    for (const type of [types].flat()) {
      target.addEventListener(type, handler as EventListener, options);
      this.defer(() => target.removeEventListener(type, handler as EventListener, options));
    }
  }

  /** Disconnects an observer when the scope closes. */
  own<Observer extends { disconnect(): void }>(observer: Observer): Observer {
    this.defer(() => observer.disconnect());
    return observer;
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    const undos = [...this.#undos].reverse();
    this.#undos.clear();
    for (const undo of undos) guard(undo);
  }
}

/** For listeners that must hear an event first, whoever stops it, and never cancel it. */
export const OVERHEAR: AddEventListenerOptions = { capture: true, passive: true };
