// `instanceof` fails for nodes from another frame.
function isElement(value) {
    return value?.nodeType === 1;
}
function isWindow(value) {
    return value != null && value.window === value;
}
function windowOf(node) {
    return node.ownerDocument?.defaultView ?? window;
}
function styleOf(element) {
    return getComputedStyle(element);
}
/** The document or shadow root in which an element's ids count. */
function rootOf(element) {
    return element.isConnected
        ? element.getRootNode()
        : element.ownerDocument;
}
/** An element and its ancestors as they are drawn: through slots and out of shadow roots. */
function lineageOf(element) {
    const lineage = [];
    let next = element;
    while (next) {
        lineage.push(next);
        next = next.assignedSlot ?? next.parentElement ?? next.parentNode?.host;
    }
    return lineage;
}
/** A selector is tried in the shadow root of `near`, if it has one, and then in its document. */
function findElements(source, near) {
    if (typeof source !== 'string')
        return isElement(source) ? [source] : Array.from(source);
    const root = rootOf(near).querySelector(source) ? rootOf(near) : near.ownerDocument;
    return [...root.querySelectorAll(source)];
}
function findElement(source, near) {
    return findElements(source, near)[0] ?? null;
}
function createElement(near, tag, className, text) {
    const element = near.ownerDocument.createElement(tag);
    if (className)
        element.className = className;
    if (text)
        element.textContent = text;
    return element;
}

export { createElement, findElement, findElements, isElement, isWindow, lineageOf, rootOf, styleOf, windowOf };
