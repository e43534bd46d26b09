import { addSelectorEngine } from '../support/selectors.js';

/** Lets every option that takes a selector take jQuery's, such as `:visible`, or a collection. */
export function addJQuerySelectors($: JQueryStatic): void {
  let count = 0;
  addSelectorEngine({
    find: (root, selector) => $(root).find(selector).toArray(),
    toSelector(elements) {
      const name = `given-elements-${++count}`;
      const members = new WeakSet($(elements as Element).toArray());
      Object.assign($.expr.pseudos, { [name]: (element: Element) => members.has(element) });
      return `:${name}`;
    },
  });
}
