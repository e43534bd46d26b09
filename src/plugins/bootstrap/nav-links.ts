import { Edits } from '../../dom/edits.js';
import { followClass } from '../../dom/follow-class.js';
import { findLinkTarget } from '../../dom/fragments.js';
import type { Scope } from '../../dom/scope.js';
import { lineageOf } from '../../dom/tree.js';

const LINKS = '.nav li > a';

const ACTIVE = 'active';

/** Where a link points, as Bootstrap reads it. */
export function addressOf(link: Element): string | null {
  return link.getAttribute('data-target') || link.getAttribute('href');
}

/** The links of a page's navs, the sections that they point to, and the items that are lit. */
export class NavLinks {
  /** For each section, in the order of the links, those that point to it. */
  bySection = new Map<Element, Element[]>();

  #scope: Scope;
  #edits: Edits;
  #links: Element[] = [];
  #lit: Element[] = [];
  #search?: Scope;
  #findActive: (() => Element[])[] = [];

  constructor(scope: Scope) {
    this.#scope = scope;
    this.#edits = new Edits(scope);
  }

  /** Reads the links inside some elements. They are followed until `stay` closes. */
  read(stay: Scope, roots: ParentNode[]): void {
    // Forgetting the items that have gone lets them be freed.
    for (const link of this.#links.filter((it) => !it.isConnected)) {
      for (const item of lineageOf(link)) this.#edits.revert(item);
    }
    const findLinks = (root: ParentNode): Element[] => [
      ...root.querySelectorAll(root.nodeType === 1 ? `:scope ${LINKS}` : LINKS),
    ];
    this.#links = roots.flatMap(findLinks);

    this.bySection = new Map();
    for (const link of this.#links) {
      const section = findLinkTarget(link, addressOf(link));
      if (section && !this.bySection.get(section)?.push(link)) this.bySection.set(section, [link]);
    }
    // A dropdown's toggle has `data-target="#"`, and is lit by its `href` all the same.
    for (const link of this.#links.filter((it) => it.hasAttribute('data-target'))) {
      const section = findLinkTarget(link);
      if (section) this.bySection.get(section)?.push(link);
    }

    this.#search?.close();
    const search = (this.#search = stay.child());
    this.#findActive = roots.map((root) => followClass(search, root, ACTIVE));
  }

  /** Lights these items alone. Whatever else holds a link goes dark, even if the page lit it. */
  light(items: Element[]): void {
    if (this.#scope.closed) return;
    const others = this.#findActive
      .flatMap((find) => find())
      .filter((it) => it.querySelector(LINKS));
    for (const item of [...this.#lit, ...others, ...items]) {
      this.#edits.toggleClass(item, ACTIVE, items.includes(item));
    }
    this.#lit = items;
  }
}
