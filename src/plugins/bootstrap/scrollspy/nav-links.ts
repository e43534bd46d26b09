import { findLinkTarget } from '../../../outline/fragments.js';
import { Edits } from '../../../support/edits.js';
import type { Scope } from '../../../support/scope.js';
import type { Pairs } from '../../../tracking/linked-sections.js';

export const LINKS = '.nav li > a';

const ACTIVE = 'active';

/** Where a link points, as Bootstrap reads it. */
export function addressOf(link: Element): string | null {
  return link.getAttribute('data-target') || link.getAttribute('href');
}

/** Each section that a link inside `roots` points to, with all its links. */
export function findPairs(roots: ParentNode[]): Pairs {
  const links = roots.flatMap((root) => [
    ...root.querySelectorAll(root.nodeType === 1 ? `:scope ${LINKS}` : LINKS),
  ]);
  const pairs = new Map<Element, Element[]>();
  for (const link of links) {
    const section = findLinkTarget(link, addressOf(link));
    if (section) pairs.set(section, [...(pairs.get(section) ?? []), link]);
  }
  // A dropdown's toggle has `data-target="#"`, and is matched by its `href` all the same.
  for (const link of links.filter((it) => it.hasAttribute('data-target'))) {
    const section = findLinkTarget(link);
    if (section) pairs.get(section)?.push(link);
  }
  return pairs;
}

/** Writes `active` on the items of a page's navs. */
export class ActiveItems {
  #edits: Edits;
  #active: Element[] = [];
  #search?: Scope;
  #findActive: (() => Element[])[] = [];

  constructor(scope: Scope) {
    this.#edits = new Edits(scope);
  }

  /** Says what holds the navs, from now until `scope` closes. */
  setRoots(scope: Scope, roots: ParentNode[]): void {
    this.#search?.close();
    const search = (this.#search = scope.child());
    this.#findActive = roots.map((root) => watchClass(search, root, ACTIVE));
    this.#edits.revertDetached();
    this.#active = this.#active.filter((item) => item.isConnected);
  }

  /** Makes these items active. Whatever else holds a link loses the class, even if the page gave it. */
  show(items: Element[]): void {
    const others = this.#findActive
      .flatMap((find) => find())
      .filter((it) => it.querySelector(LINKS));
    for (const item of [...this.#active, ...others, ...items]) {
      this.#edits.toggleClass(item, ACTIVE, items.includes(item));
    }
    this.#active = items;
  }
}

/**
 * Returns a function that gives the elements inside `root` that have a class. It searches only
 * after elements come or go, so asking on every frame costs the same at any page length.
 */
function watchClass(scope: Scope, root: ParentNode, name: string): () => Element[] {
  let holders: Set<Element> | null = null;
  const review = (records: MutationRecord[]): void => {
    for (const { type, target } of records) {
      if (type === 'childList') holders = null;
      else if (target !== root && (target as Element).classList.contains(name))
        holders?.add(target as Element);
      else holders?.delete(target as Element);
    }
  };
  const observer = scope.own(new MutationObserver(review));
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ['class'] });

  return () => {
    review(observer.takeRecords());
    return [...(holders ??= new Set(root.querySelectorAll(`.${name}`)))];
  };
}
