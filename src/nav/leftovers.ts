// Turbo and htmx save a page as markup, and `innerHTML +=` copies it. The copy has all that we
// wrote, with nothing behind it. It is known by our classes, on elements that we did not make.

import { findLinkTarget } from '../outline/fragments.js';
import { Edits } from '../support/edits.js';
import { guard } from '../support/guard.js';
import { dissolve } from '../support/move.js';
import { shared } from '../support/shared.js';
import { rootOf } from '../support/tree.js';
import type { NavSettings } from './options.js';
import { classOf } from './parts.js';

const EDITED = 'data-sn-edited';

const live = shared('liveElements', () => new WeakSet<Node>());

/** Notes that we made an element, and that it is not a copy. */
export function markLive<Made extends Node>(element: Made): Made {
  live().add(element);
  return element;
}

/** Edits to the page's own elements that say in the markup what they replaced, so that a copy can be mended. */
export class PageEdits extends Edits {
  override setStyle(
    element: HTMLElement,
    property: string,
    value: string,
    priority?: string,
  ): void {
    const replaced = {
      [property]: element.style.getPropertyValue(property),
      ...readEdited(element),
    };
    this.setAttribute(markLive(element), EDITED, JSON.stringify(replaced));
    super.setStyle(element, property, value, priority);
  }
}

function readEdited(element: Element): Record<string, string> {
  return guard(() => JSON.parse(element.getAttribute(EDITED) ?? '{}')) ?? {};
}

/** Takes copies of an earlier nav's work out of the page. */
export function removeLeftovers(article: Element, settings: NavSettings): void {
  const select = (part: string): string =>
    `.${CSS.escape(classOf(settings, part).replace(/.*\s/, ''))}`;
  const findCopies = (root: ParentNode, selector: string): HTMLElement[] =>
    [...root.querySelectorAll<HTMLElement>(selector)].filter((it) => !live().has(it));

  for (const nav of findCopies(rootOf(article), 'nav[role=navigation]')) {
    const link = nav.querySelector(`${select('wrapper')} ${select('link')}`);
    // One that leads into another article is not ours to judge.
    if (link && article.contains(findLinkTarget(link) ?? article)) nav.remove();
  }
  for (const element of findCopies(rootOf(article), `[${EDITED}], ${select('spacer')}`)) {
    if (!element.hasAttribute(EDITED)) element.remove();
    for (const [name, value] of Object.entries(readEdited(element)))
      element.style.setProperty(name, value);
    if (!element.style.length) element.removeAttribute('style');
    element.removeAttribute(EDITED);
  }
  const wrappers = `:is(${select('section')}, ${select('sub-section')})[id]`;
  for (const copy of findCopies(
    article,
    `${wrappers}, ${select('top-link')}, ${select('anchor')}`,
  )) {
    if (copy.matches(wrappers)) dissolve(copy, false);
    else copy.remove();
  }
}
