// Turbo, htmx and `innerHTML +=` copy a page with our inline styles in it. So an element that we
// have styled says in an attribute how it was before, and a copy of it is changed back.

import { Edits, writeAttribute } from './edits.js';
import { guard } from './guard.js';
import { shared } from './shared.js';

const MARK = 'data-sn-before';

type Styles = Record<string, string>;

/** A marked element that is not in here is a copy. */
const originals = shared('markedElements', () => new WeakMap<Element, Styles>());

/** Edits whose styles are taken back on a copy of the element too. */
export class PageEdits extends Edits {
  override setStyle(
    element: HTMLElement,
    property: string,
    value: string,
    priority?: string,
  ): void {
    restoreCopy(element);
    const old = element.style.getPropertyValue(property);
    super.setStyle(element, property, value, priority);
    mark(element, { [property]: old });
  }

  override revert(element: Element): void {
    super.revert(element);
    restoreCopy(element as HTMLElement);
    mark(element as HTMLElement, {});
  }
}

/** Changes back every copy under `root`. */
export function restoreCopies(root: ParentNode): void {
  root.querySelectorAll<HTMLElement>(`[${MARK}]`).forEach(restoreCopy);
}

/** Keeps the earliest value of each property that still differs from it. */
function mark(element: HTMLElement, replaced: Styles): void {
  const changed = Object.entries({ ...replaced, ...originals().get(element) }).filter(
    ([name, old]) => old !== element.style.getPropertyValue(name),
  );
  const before = Object.fromEntries(changed.sort());
  originals().set(element, before);
  writeAttribute(element, MARK, changed.length > 0 ? JSON.stringify(before) : null);
}

function restoreCopy(element: HTMLElement): void {
  const source = element.getAttribute(MARK);
  if (source === null || originals().has(element)) return;
  element.removeAttribute(MARK);
  const before = guard(() => JSON.parse(source) as Styles);
  for (const [name, old] of Object.entries(before ?? {})) element.style.setProperty(name, old);
  if (!element.getAttribute('style')) element.removeAttribute('style');
}
