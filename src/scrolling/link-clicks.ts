import type { Scope } from '../support/scope.js';
import { isElement } from '../support/tree.js';

export function hasModifier(event: MouseEvent | KeyboardEvent): boolean {
  return event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
}

type LinkHandler = (link: Element, event: MouseEvent) => void;

/** The link of a plain click. Those that open a tab or save a file stay the browser's. */
function findClickedLink(event: MouseEvent, selector: string): Element | undefined {
  if (event.button > 0 || hasModifier(event)) return undefined;
  const link = event
    .composedPath()
    .filter(isElement)
    .find((it) => it.matches(selector) && it.localName !== 'use');
  return link?.matches('[download], [target]:not([target=""], [target="_self"])')
    ? undefined
    : link;
}

/** Hears plain clicks on links inside `root`, unless the page has prevented them. */
export function onLinkClick(
  scope: Scope,
  root: EventTarget,
  handler: LinkHandler,
  selector = '[href]',
): void {
  scope.listen<MouseEvent>(root, 'click', (event) => {
    const link = !event.defaultPrevented && findClickedLink(event, selector);
    if (link) handler(link, event);
  });
}

/** Hears them whatever the page's handlers do, as an old plugin does that binds each link first. */
export function onEveryLinkClick(scope: Scope, root: EventTarget, handler: LinkHandler): void {
  const hear = (event: MouseEvent): void => {
    const link = findClickedLink(event, '[href]');
    if (link) handler(link, event);
  };
  scope.listen(root, 'click', hear, { capture: true });
}
