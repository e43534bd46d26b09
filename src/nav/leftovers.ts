// Turbo and htmx save a page as markup, and `innerHTML +=` copies it. The copy has all that we
// wrote, with nothing behind it. It is known by our classes, on elements that we did not make.

import { findLinkTarget } from '../outline/fragments.js';
import { dissolve } from '../support/move.js';
import { restoreCopies } from '../support/page-edits.js';
import { dropReadCache } from '../support/read-cache.js';
import { shared } from '../support/shared.js';
import { rootOf } from '../support/tree.js';
import { classOf, type CoreSettings } from './core-options.js';

const live = shared('liveElements', () => new WeakSet<Node>());

/** Notes that we made an element, and that it is not a copy. */
export function markLive<Made extends Node>(element: Made): Made {
  live().add(element);
  return element;
}

export function unmarkLive(element: Node): void {
  live().delete(element);
}

export function isLive(node: Node): boolean {
  return live().has(node);
}

/** Takes copies of an earlier nav's work out of the page. */
export function removeLeftovers(article: Element, settings: CoreSettings): void {
  const select = (part: string): string =>
    `.${CSS.escape(classOf(settings, part).replace(/.*\s/, ''))}`;
  const findCopies = (root: ParentNode, selector: string): HTMLElement[] =>
    [...root.querySelectorAll<HTMLElement>(selector)].filter((it) => !isLive(it));

  for (const nav of findCopies(rootOf(article), 'nav[role=navigation]')) {
    const link = nav.querySelector(`${select('wrapper')} ${select('link')}`);
    // One that leads into another article is not ours to judge.
    if (link && article.contains(findLinkTarget(link) ?? article)) nav.remove();
  }
  restoreCopies(rootOf(article));
  for (const copy of findCopies(rootOf(article), `${select('spacer')}, ${select('skip')}`))
    copy.remove();
  const wrappers = `:is(${select('section')}, ${select('sub-section')})[id]`;
  const added = `${wrappers}, ${select('top-link')}, ${select('anchor')}`;
  for (const copy of findCopies(article, added)) {
    dropReadCache();
    if (copy.matches(wrappers)) dissolve(copy, false);
    else copy.remove();
  }
}
