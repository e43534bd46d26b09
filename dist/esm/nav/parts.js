import { createElement, styleOf } from '../dom/tree.js';
import { pathTo } from './list.js';

/** Makes a part of the nav. `style` is only what it cannot work without, as the theme is optional. */
function createPart(nav, tag, part, style) {
    const element = createElement(nav.element, tag, nav.classOf(part));
    Object.assign(element.style, style);
    return element;
}
/** The theme draws a button as an icon, so its text is its tooltip too. */
function createButton(nav, part, text = '') {
    const button = Object.assign(createPart(nav, 'button', part), { type: 'button' });
    if (text)
        button.textContent = button.title = text;
    return button;
}
/** The class that says a feature is on, such as `scroll-nav--map` for `map`. */
function modifierOf({ settings }, feature) {
    return `${settings.className.trim()}--${feature}`;
}
/** The value of `--sn-layout`. It is empty unless the theme styles this nav. */
function getWantedLayout({ element }) {
    return styleOf(element).getPropertyValue('--sn-layout').trim();
}
/** An entry if it shows, or else the folded ancestor that stands in for it. */
function findShown(entry) {
    return pathTo(entry).findLast(({ link }) => link.checkVisibility());
}
function writeText(element, text) {
    if (element.textContent !== text)
        element.textContent = text;
}

export { createButton, createPart, findShown, getWantedLayout, modifierOf, writeText };
