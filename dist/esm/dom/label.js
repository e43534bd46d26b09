import { rootOf, isElement, styleOf } from './tree.js';

const UNSPOKEN = 'script, style, template, noscript, rt, rp, annotation, annotation-xml, desc, ' +
    '[aria-hidden="true"], [hidden], [data-nav-ignore], [class*="top-link"], .MathJax_Preview';
const NAMED = '[aria-label], [aria-labelledby], img';
const PERMALINK_CLASS = /anchor|permalink|(hash|head(er|ing))-?link/i;
/** A heading's text as a screen reader would give it, without its permalink. */
function getLabel(heading) {
    return read(heading, true);
}
/** The same from the markup alone, for making ids. */
function getPlainText(heading) {
    return read(heading, false);
}
function tidy(text) {
    return text
        .replace(/\u200b/g, '')
        .replace(/\s+/g, ' ')
        .trim();
}
function read(heading, styled) {
    // Most headings are bare text, and asking for a text node makes the browser build an object for it.
    const isBare = !heading.firstElementChild && !heading.shadowRoot && !heading.matches(NAMED);
    if (isBare)
        return tidy(heading.textContent);
    const spoken = (permalinks) => tidy(readElement(heading, { styled, permalinks }));
    const text = spoken(false);
    if (text)
        return text;
    // Some generators put the whole heading inside its permalink.
    const whole = spoken(true);
    return isMark(whole) ? '' : whole;
}
function readElement(element, reading) {
    const name = getAssignedName(element);
    if (name)
        return name;
    if (element.localName === 'img')
        return element.getAttribute('alt') ?? '';
    const source = element.shadowRoot ?? element;
    const slotted = element.localName === 'slot' ? element.assignedNodes() : [];
    let text = '';
    if (slotted.length > 0)
        for (const node of slotted)
            text += readNode(node, reading);
    else
        for (let node = source.firstChild; node; node = node.nextSibling)
            text += readNode(node, reading);
    return text;
}
function readNode(node, reading) {
    if (!isElement(node))
        return node.nodeType === node.TEXT_NODE ? node.data : '';
    if (node.localName === 'br')
        return ' ';
    if (node.matches(UNSPOKEN))
        return '';
    if (isPermalink(node) && (!reading.permalinks || isMark(getWords(node))))
        return '';
    const { display = '', visibility = '' } = reading.styled ? styleOf(node) : {};
    if (display === 'none' && node.localName !== 'title')
        return '';
    // A heading that waits unseen for an animation still has its label.
    if (visibility === 'hidden' && styleOf(node.parentElement ?? node).visibility !== 'hidden')
        return '';
    const text = readElement(node, reading);
    const isBlock = /^(block|flex|grid)$/.test(display) && !node.closest('svg, math');
    return isBlock ? ` ${text} ` : text;
}
function getAssignedName(element) {
    const labels = element.getAttribute('aria-labelledby')?.split(/\s+/);
    const named = labels
        ?.map((id) => rootOf(element).getElementById(id)?.textContent ?? '')
        .join(' ');
    return named?.trim() || element.getAttribute('aria-label')?.trim();
}
function isMark(text) {
    return !/[\p{L}\p{N}]/u.test(text);
}
/** An element's text, apart from the titles of its icons. */
function getWords(node) {
    if (!isElement(node))
        return node.nodeType === node.TEXT_NODE ? node.data : '';
    if (node.localName === 'svg')
        return '';
    return node.getAttribute('alt') ?? [...node.childNodes].map(getWords).join('');
}
function isPermalink(element) {
    if (!element.matches('a[href*="#"], button'))
        return false;
    const words = getWords(element).trim();
    return isMark(words) || /^permalink$/i.test(words) || PERMALINK_CLASS.test(element.className);
}

export { getLabel, getPlainText, tidy };
