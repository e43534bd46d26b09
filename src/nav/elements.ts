import { hasModifier } from '../scrolling/link-clicks.js';
import { Edits } from '../support/edits.js';
import { isRendered } from '../support/fallbacks.js';
import { keepingFocus } from '../support/move.js';
import { OVERHEAR, type Scope } from '../support/scope.js';
import { createElement, rootOf, styleOf } from '../support/tree.js';
import { findShown } from './list.js';
import type { Nav } from './nav.js';
import type { Word } from './words/words.js';

/** Makes an element of the nav. `style` is only what it cannot work without, as the theme is optional. */
export function createNavElement<Tag extends keyof HTMLElementTagNameMap>(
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
export function createButton(nav: Nav, part: string, word?: Word): HTMLButtonElement {
  const button = Object.assign(createNavElement(nav, 'button', part), { type: 'button' });
  if (word) button.textContent = button.title = nav.words.sayIn(button, word);
  return button;
}

/** The value of `--sn-layout`. It is empty unless the theme styles this nav. */
export function getThemeLayout({ element }: { element: Element }): string {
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

/** Gives the nav a part's class until the scope closes. */
export function addModifier(nav: Nav, scope: Scope, name: string): void {
  new Edits(scope).toggleClass(nav.element, `${nav.settings.className.trim()}--${name}`, true);
}

/** Gives an element one of the nav's words as its accessible name, and returns that. */
export function giveName(nav: Nav, element: Element, word: Word): string {
  const name = nav.words.sayIn(element, word);
  element.setAttribute('aria-label', name);
  return name;
}

export function writeText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Runs an edit that gives the nav another form. If the focus was in it, it still is. */
export function keepingFocusInNav(nav: Nav, edit: () => void): void {
  const { element } = nav;
  const hasFocus = (): boolean => element.contains(rootOf(element).activeElement);
  if (!hasFocus()) return edit();
  keepingFocus(element, edit);
  if (!hasFocus()) focusNav(nav);
}

/** Focuses the active entry if it shows, or else whatever comes first in the nav. */
export function focusNav({ active, element }: Nav): void {
  const first =
    findShown(active)?.link ??
    [...element.querySelectorAll<HTMLElement>('a, button')].find((it) => isRendered(it));
  first?.focus({ preventScroll: true });
}

/** Hears a click on an entry before the site's own scripts do, which may take it over. */
export function onEntryClick(nav: Nav, scope: Scope, handler: () => void): void {
  const hear = (event: MouseEvent): void => {
    if ((event.target as Element).closest('a[href]') && !hasModifier(event)) handler();
  };
  scope.listen(nav.wrapper, 'click', hear, OVERHEAR);
}
