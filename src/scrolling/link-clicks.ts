import type { Scope } from '../support/scope.js';
import { isElement } from '../support/tree.js';

export function hasModifier(event: MouseEvent | KeyboardEvent): boolean {
  return event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
}

interface ClickOptions {
  selector?: string;
  /** Hear it whatever the page's handlers do, as an old plugin does that binds each link first. */
  isFirst?: boolean;
}

/** Hears plain clicks on links inside `root`. Those that open a tab or save a file stay the browser's. */
export function onLinkClick(
  scope: Scope,
  root: EventTarget,
  handler: (link: Element, event: MouseEvent) => void,
  { selector = '[href]', isFirst = false }: ClickOptions = {},
): void {
  const hear = (event: MouseEvent): void => {
    if (event.button > 0 || hasModifier(event) || (event.defaultPrevented && !isFirst)) return;
    const link = event
      .composedPath()
      .filter(isElement)
      .find((it) => it.matches(selector) && it.localName !== 'use');
    if (link && !link.matches('[download], [target]:not([target=""], [target="_self"])'))
      handler(link, event);
  };
  scope.listen(root, 'click', hear, { capture: isFirst });
}
