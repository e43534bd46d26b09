import { Edits } from '../support/edits.js';
import { keepingFocus } from '../support/move.js';
import type { Scope } from '../support/scope.js';
import { createElement, rootOf, styleOf } from '../support/tree.js';
import { findShown } from './list.js';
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

/** The value of `--sn-layout`. It is empty unless the theme styles this nav. */
export function getWantedLayout({ element }: Nav): string {
  return styleOf(element).getPropertyValue('--sn-layout').trim();
}

const ranks = new WeakMap<Element, number>();

/** Puts a part above the list, and below those of a lower rank. */
export function addAboveList({ list }: Nav, part: Element, rank: number): void {
  const lower = [...(list.element.parentElement?.children ?? [])].find(
    (it) => (ranks.get(it) ?? 0) > rank,
  );
  ranks.set(part, rank);
  (lower ?? list.element).before(part);
}

/** Gives the nav a feature's class until the scope closes. */
export function addModifier(nav: Nav, scope: Scope, feature: string): void {
  new Edits(scope).toggleClass(nav.element, `${nav.settings.className.trim()}--${feature}`, true);
}

export function writeText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** The full name of one of the nav's classes, such as `scroll-nav__item` for `item`. */
export function classOf({ className }: NavSettings, part: string): string {
  return `${className.trim()}__${part}`;
}

/** Runs an edit that gives the nav another form. If the focus was in it, it still is. */
export function keepingFocusInNav(nav: Nav, edit: () => void): void {
  const { element } = nav;
  const hasFocus = (): boolean => element.contains(rootOf(element).activeElement);
  if (!hasFocus()) return edit();
  keepingFocus(element, edit);
  if (hasFocus()) return;
  const heir = findShown(nav.active)?.link ?? element.querySelector<HTMLElement>('a, button');
  heir?.focus({ preventScroll: true });
}
