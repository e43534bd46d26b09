import { isRendered } from '../support/fallbacks.js';
import { createElement, styleOf } from '../support/tree.js';
import { pathTo, type Entry } from './list.js';
import type { Nav } from './nav.js';
import type { NavSettings } from './options.js';

/** Makes a part of the nav. `style` is only what it cannot work without, as the theme is optional. */
export function createPart<Tag extends keyof HTMLElementTagNameMap>(
  nav: Nav,
  tag: Tag,
  part: string,
  style?: Partial<CSSStyleDeclaration>,
): HTMLElementTagNameMap[Tag] {
  const element = createElement(nav.element, tag, nav.classOf(part));
  Object.assign(element.style, style);
  return element;
}

/** The theme draws a button as an icon, so its text is its tooltip too. */
export function createButton(nav: Nav, part: string, text = ''): HTMLButtonElement {
  const button = Object.assign(createPart(nav, 'button', part), { type: 'button' });
  if (text) button.textContent = button.title = text;
  return button;
}

/** The class that says a feature is on, such as `scroll-nav--map` for `map`. */
export function modifierOf({ settings }: Nav, feature: string): string {
  return `${settings.className.trim()}--${feature}`;
}

/** The value of `--sn-layout`. It is empty unless the theme styles this nav. */
export function getWantedLayout({ element }: Nav): string {
  return styleOf(element).getPropertyValue('--sn-layout').trim();
}

/** An entry if it shows, or else the folded ancestor that stands in for it. */
export function findShown(entry: Entry | null | undefined): Entry | undefined {
  return pathTo(entry).findLast(({ link }) => isRendered(link));
}

export function writeText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** The full name of one of the nav's classes, such as `scroll-nav__item` for `item`. */
export function classOf({ className }: NavSettings, part: string): string {
  return `${className.trim()}__${part}`;
}
