import { onResize } from './on-resize.js';
import type { Scope } from './scope.js';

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
  const check = (): void => {
    if (scope.closed || element.isConnected === (stay !== null)) return;
    stay?.close();
    stay = element.isConnected ? scope.child() : null;
    if (stay) start(stay);
  };
  onResize(scope, [element], check);
  check();
  return check;
}
