import { writeAttribute } from '../support/edits.js';
import type { Scope } from '../support/scope.js';
import { rootOf } from '../support/tree.js';
import { getPage } from './fragments.js';
import { getPlainText } from './label.js';
import { createIdSource, slugify } from './slug.js';

/** The id that a heading would like. It may be taken. */
export function slugOf(heading: Element): string {
  return slugify(getPlainText(heading)) || 'section';
}

/** Hands out ids that nothing around `near` has, apart from elements that may give theirs up. */
export function createFreeIds(
  near: Element,
  mayGiveUp?: (holder: Element) => boolean,
): (wanted: string) => string {
  const root = rootOf(near);
  return createIdSource((id) => {
    const holder = root.getElementById(id);
    return holder !== null && !mayGiveUp?.(holder);
  });
}

/** Ids lent to elements that have none. An element keeps its id until the scope closes or the page changes. */
export class LentIds {
  #loans = new Map<Element, { id: string; original: string | null; text: string | null }>();
  /** The page that they were lent on. */
  #page = '';

  constructor(scope: Scope) {
    scope.defer(() => this.#recallAll());
  }

  /**
   * A router may keep a heading and give it the next page's text. Then all ids are taken back, to be
   * lent as on a fresh load. The address alone is no sign, since it may change before the text.
   */
  followPage(near: Element): void {
    const page = getPage(near);
    if (page === this.#page) return;
    const loans = [...this.#loans];
    if (loans.some(([it, { text }]) => !it.isConnected || it.textContent !== text))
      this.#recallAll();
    if (this.#loans.size === 0) this.#page = page;
  }

  /** Makes sure that each element has an id. An author's is kept. */
  lend(
    elements: readonly Element[],
    wish: (element: Element, index: number) => string = slugOf,
  ): void {
    if (elements.length > 0) this.followPage(elements[0]);
    for (const element of this.#loans.keys()) if (!element.isConnected) this.#recall(element);
    if (elements.length === 0) return;

    const takeId = createFreeIds(elements[0]);
    elements.forEach((element, index) => {
      if (element.id) return;
      const id = takeId(wish(element, index));
      this.#loans.set(element, {
        id,
        original: element.getAttribute('id'),
        text: element.textContent,
      });
      element.id = id;
    });
  }

  #recallAll(): void {
    for (const element of this.#loans.keys()) this.#recall(element);
  }

  #recall(element: Element): void {
    const loan = this.#loans.get(element);
    if (loan?.id === element.id) writeAttribute(element, 'id', loan.original);
    this.#loans.delete(element);
  }
}
