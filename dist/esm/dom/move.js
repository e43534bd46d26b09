import { rootOf } from './tree.js';

/**
 * Moves a node. Where the browser can, frames in it do not reload and media keeps playing.
 * Turn `keepsState` off within content that is not drawn: Chromium would never draw it again.
 */
function moveNode(parent, node, before, keepsState = true) {
    const canKeep = keepsState && parent.isConnected && node.isConnected;
    if (canKeep && parent.moveBefore)
        parent.moveBefore(node, before);
    else
        parent.insertBefore(node, before);
}
/** Returns a function that makes each node it is given the parent's next child, moving it only if need be. */
function createFiller(parent, after = null, keepsState = true) {
    let previous = after;
    return (node) => {
        const expected = previous ? previous.nextSibling : parent.firstChild;
        if (node !== expected)
            moveNode(parent, node, expected, keepsState);
        previous = node;
    };
}
/** Runs `moves`, then gives the focus back to the element that lost it by being moved. */
function keepingFocus(near, moves) {
    const root = rootOf(near);
    const focused = root.activeElement;
    moves();
    if (focused?.isConnected && root.activeElement !== focused)
        focused.focus({ preventScroll: true });
}

export { createFiller, keepingFocus, moveNode };
