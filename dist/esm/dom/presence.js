import { onResize } from './resize.js';

/**
 * Runs `start` whenever an element is in a document, with a scope that closes when it leaves.
 * Between times only the element's own observer is left, so nothing keeps it alive.
 */
function whileConnected(scope, element, start) {
    let stay = null;
    const check = () => {
        if (scope.closed || element.isConnected === (stay !== null))
            return;
        stay?.close();
        stay = element.isConnected ? scope.child() : null;
        if (stay)
            start(stay);
    };
    onResize(scope, [element], check);
    check();
    return check;
}

export { whileConnected };
