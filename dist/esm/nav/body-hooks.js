import { writeClass } from '../dom/edits.js';

/** Which hook each nav holds, by body. A hook stays until its last holder lets go. */
const holders = new WeakMap();
/** Sets a nav's hook on the body, in place of the one it had. Closing the scope lets go of it. */
function setBodyHook(scope, body, hook) {
    if (scope.closed && hook)
        return;
    const held = holders.get(body) ?? new Map();
    holders.set(body, held);
    const old = held.get(scope);
    if (hook) {
        held.set(scope, hook);
        writeClass(body, hook, true);
        if (!old)
            scope.defer(() => setBodyHook(scope, body, null));
    }
    else {
        held.delete(scope);
    }
    if (old && ![...held.values()].includes(old))
        writeClass(body, old, false);
}

export { setBodyHook };
