// Below the browser floor we start nothing, so a page works as it would without us.

/** Whether the browser has what we use with no fallback. `browserslist` names the oldest that do. */
export function meetsFloor(): boolean {
  const needed = [
    Array.prototype.at,
    Array.prototype.findLast,
    Object.hasOwn,
    String.prototype.replaceAll,
    globalThis.IntersectionObserver,
    globalThis.MutationObserver,
    globalThis.ResizeObserver,
    globalThis.HTMLDialogElement?.prototype.showModal,
    globalThis.Element?.prototype.animate,
    globalThis.Element?.prototype.replaceChildren,
  ];
  return needed.every(Boolean) && CSS.supports('selector(:modal)');
}

/** The methods, of a nav and of its jQuery plugin, that give a promise of arriving. */
export const PROMISING: unknown[] = ['scrollTo', 'next', 'prev'];

/**
 * Stands in for an instance, a class or a set of defaults, so that the page's own script runs on.
 * It can be called and constructed, and each of its properties is another stand-in.
 */
export function createStandIn<Real>(call?: (...args: never[]) => unknown): Real {
  return new Proxy(call ?? function () {}, {
    apply: (_, self, args) => (call ? Reflect.apply(call, self, args) : createStandIn()),
    construct: () => createStandIn(),
    get(target, key) {
      if (key === Symbol.toPrimitive) return () => '';
      if (key === Symbol.iterator) return () => [].values();
      if (PROMISING.includes(key)) return async () => false;
      // Awaiting something with a `then` that never answers would stop the page's script.
      if (key === 'then') return undefined;
      return Reflect.get(target, key) ?? createStandIn();
    },
  }) as Real;
}

/** Gives `run` as it is at the floor. Below it, `instead` is called. */
export function aboveFloor<Run extends (...args: never[]) => unknown>(
  run: Run,
  instead: () => ReturnType<Run> = createStandIn,
): Run {
  return ((...args) => (meetsFloor() ? run(...args) : instead())) as Run;
}
