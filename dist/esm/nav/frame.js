import { createElement } from '../dom/tree.js';
import { List } from './list.js';
import { classOf } from './settings.js';

const POSITIONS = {
    insertBefore: 'beforebegin',
    insertAfter: 'afterend',
    prependTo: 'afterbegin',
    appendTo: 'beforeend',
};
function createFrame(article, settings) {
    const { className, headlineText, showHeadline } = settings;
    const element = createElement(article, 'nav', className);
    const wrapper = element.appendChild(createElement(article, 'div', classOf(settings, 'wrapper')));
    const list = new List(article, settings);
    // Old style sheets select on the role.
    element.setAttribute('role', 'navigation');
    if (headlineText)
        element.setAttribute('aria-label', headlineText);
    if (showHeadline)
        wrapper.append(createElement(article, 'span', classOf(settings, 'heading'), headlineText));
    wrapper.append(list.element);
    return { element, wrapper, list };
}
function insertFrame({ element }, target, { insertLocation }) {
    let position = POSITIONS[insertLocation];
    // Nothing may stand beside the body, so the nav goes just inside it.
    if (target === target.ownerDocument.body) {
        position = /begin/.test(position) ? 'afterbegin' : 'beforeend';
    }
    target.insertAdjacentElement(position, element);
}

export { createFrame, insertFrame };
