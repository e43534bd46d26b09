// Turbo, htmx and `innerHTML +=` copy a page with our classes and styles in it. So an element that
// we have changed says in an attribute how it was before, and a copy of it is changed back.

import { Edits, writeAttribute } from '../support/edits.js';
import { guard } from '../support/guard.js';
import type { Scope } from '../support/scope.js';
import { shared } from '../support/shared.js';
import { startMarkup } from './markup.js';

const MARK = 'data-sn-before';

/** Whether each class was there, and the value of each inline style. */
type Before = Record<string, boolean | string>;

/** A marked element that is not in here is a copy. */
const originals = shared('markedElements', () => new WeakMap<Element, Before>());

/** Edits that are taken back on a copy of the element too. */
export class MarkedEdits extends Edits {
  constructor(scope: Scope) {
    super(scope);
    document.querySelectorAll(`[${MARK}]`).forEach(restoreCopy);
  }

  override toggleClass(element: Element, names: string, on: boolean): void {
    restoreCopy(element);
    for (const name of names.match(/\S+/g) ?? []) {
      if (element.classList.contains(name) === on) continue;
      super.toggleClass(element, name, on);
      mark(element, { [name]: !on });
    }
  }

  override setStyle(element: HTMLElement, property: string, value: string): void {
    restoreCopy(element);
    const old = element.style.getPropertyValue(property);
    super.setStyle(element, property, value);
    mark(element, { [property]: old });
  }

  override revert(element: Element): void {
    super.revert(element);
    mark(element, {});
  }
}

/** Changes copies back as they join the page, even those on which no plugin is started again. */
export function restoreCopies(): void {
  startMarkup({ selector: `[${MARK}]`, start: (element) => void restoreCopy(element) });
}

/** Keeps the earliest value of each thing that still differs from it. */
function mark(element: Element, replaced: Before): void {
  const { classList, style } = element as HTMLElement;
  const changed = Object.entries({ ...replaced, ...originals().get(element) }).filter(
    ([name, old]) =>
      old !== (typeof old === 'string' ? style.getPropertyValue(name) : classList.contains(name)),
  );
  const before = Object.fromEntries(changed.sort());
  originals().set(element, before);
  writeAttribute(element, MARK, changed.length > 0 ? JSON.stringify(before) : null);
}

function restoreCopy(element: Element): void {
  const source = element.getAttribute(MARK);
  if (source === null || originals().has(element)) return;
  element.removeAttribute(MARK);
  guard(() => {
    for (const [name, old] of Object.entries(JSON.parse(source) as Before)) {
      if (typeof old === 'string') (element as HTMLElement).style.setProperty(name, old);
      else element.classList.toggle(name, old);
    }
  });
  for (const name of ['class', 'style']) {
    if (!element.getAttribute(name)) element.removeAttribute(name);
  }
}
