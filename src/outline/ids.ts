import { writeAttribute } from '../support/edits.js';
import type { Scope } from '../support/scope.js';
import { rootOf } from '../support/tree.js';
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

/** Ids lent to elements that have none. An element keeps its id until the scope closes. */
export class LentIds {
  #loans = new Map<Element, { id: string; original: string | null }>();

  constructor(scope: Scope) {
    scope.defer(() => {
      for (const element of this.#loans.keys()) this.#recall(element);
    });
  }

  /** Makes sure that each element has an id. An author's is kept. */
  lend(
    elements: readonly Element[],
    wish: (element: Element, index: number) => string = slugOf,
  ): void {
    for (const element of this.#loans.keys()) if (!element.isConnected) this.#recall(element);
    if (elements.length === 0) return;

    const takeId = createFreeIds(elements[0]);
    elements.forEach((element, index) => {
      if (element.id) return;
      const id = takeId(wish(element, index));
      this.#loans.set(element, { id, original: element.getAttribute('id') });
      element.id = id;
    });
  }

  #recall(element: Element): void {
    const loan = this.#loans.get(element);
    if (loan?.id === element.id) writeAttribute(element, 'id', loan.original);
    this.#loans.delete(element);
  }
}
