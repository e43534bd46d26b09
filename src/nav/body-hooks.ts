import { writeClass } from '../support/edits.js';
import type { Scope } from '../support/scope.js';
import { shared } from '../support/shared.js';

export type BodyHook = 'sn-loading' | 'sn-active' | 'sn-failed';

/** Which hook each nav holds, by body. A hook stays until its last holder lets go. */
const holders = shared('bodyHooks', () => new WeakMap<Element, Map<Scope, BodyHook>>());

/** Sets a nav's hook on the body, in place of the one it had. Closing the scope lets go of it. */
export function setBodyHook(scope: Scope, body: Element, hook: BodyHook | null): void {
  if (scope.closed && hook) return;
  const held = holders().get(body) ?? new Map<Scope, BodyHook>();
  holders().set(body, held);
  const old = held.get(scope);
  if (hook) {
    held.set(scope, hook);
    writeClass(body, hook, true);
    if (!old) scope.defer(() => setBodyHook(scope, body, null));
  } else {
    held.delete(scope);
  }
  if (old && ![...held.values()].includes(old)) writeClass(body, old, false);
}
