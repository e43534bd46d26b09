import type { Scope } from './scope.js';
import { nextFrame } from './timing.js';

/**
 * Runs `start` whenever an element is in a document, with a scope that closes when it leaves.
 * Between times only the element's own observer is left, so nothing keeps it alive.
 */
export function whileConnected(
  scope: Scope,
  element: Element,
  start: (scope: Scope) => void,
): () => void {
  let stay: Scope | null = null;
  const isOutdated = (): boolean => element.isConnected !== (stay !== null);
  const check = (): void => {
    if (scope.closed || !isOutdated()) return;
    stay?.close();
    stay = element.isConnected ? scope.child() : null;
    if (stay) start(stay);
  };
  const checkSoon = nextFrame(scope, check);
  scope.own(new ResizeObserver(() => isOutdated() && checkSoon())).observe(element);
  check();
  return check;
}
