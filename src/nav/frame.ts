import { createElement } from '../support/tree.js';
import { List } from './list.js';
import type { NavSettings } from './options.js';
import { classOf } from './parts.js';

/** The nav's own elements. */
export interface Frame {
  element: HTMLElement;
  wrapper: HTMLElement;
  list: List;
}

const POSITIONS = {
  insertBefore: 'beforebegin',
  insertAfter: 'afterend',
  prependTo: 'afterbegin',
  appendTo: 'beforeend',
} as const;

export function createFrame(article: Element, settings: NavSettings): Frame {
  const { className, headlineText, showHeadline } = settings;
  const element = createElement(article, 'nav', className);
  const wrapper = element.appendChild(createElement(article, 'div', classOf(settings, 'wrapper')));
  const list = new List(article, settings);
  // Old style sheets select on the role.
  element.setAttribute('role', 'navigation');
  if (headlineText) element.setAttribute('aria-label', headlineText);
  if (showHeadline)
    wrapper.append(createElement(article, 'span', classOf(settings, 'heading'), headlineText));
  wrapper.append(list.element);
  return { element, wrapper, list };
}

export function insertFrame(
  { element }: Frame,
  target: Element,
  { insertLocation }: NavSettings,
): void {
  let position: InsertPosition = POSITIONS[insertLocation];
  // Nothing may stand beside the body, so the nav goes just inside it.
  if (target === target.ownerDocument.body) {
    position = /begin/.test(position) ? 'afterbegin' : 'beforeend';
  }
  target.insertAdjacentElement(position, element);
}
