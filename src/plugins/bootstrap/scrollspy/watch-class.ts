import type { Scope } from '../../../support/scope.js';

/**
 * Returns a function that gives the elements inside `root` that have a class. It searches only
 * after elements come or go, so asking on every frame costs the same at any page length.
 */
export function watchClass(scope: Scope, root: ParentNode, name: string): () => Element[] {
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
