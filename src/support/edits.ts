import type { Scope } from './scope.js';

type ListAttribute = 'class' | 'style';

interface Spelling {
  original: string | null;
  meaning: string;
  written: string | null;
}

const spellings = {
  class: new WeakMap<Element, Spelling>(),
  style: new WeakMap<Element, Spelling>(),
};

function meaningOf(element: Element, attribute: ListAttribute): string {
  const parts =
    attribute === 'class'
      ? [...element.classList]
      : (element as HTMLElement).style.cssText.split(';');
  return parts
    .map((part) => part.trim())
    .sort()
    .join();
}

/**
 * `classList` and `style` rewrite their attribute, and leave an empty one behind. So whenever an
 * edit brings back the attribute's first meaning, this brings back its first spelling too.
 */
function keepSpelling(element: Element, attribute: ListAttribute, edit: () => void): void {
  const current = element.getAttribute(attribute);
  let spelling = spellings[attribute].get(element);
  if (spelling?.written !== current) {
    spelling = { original: current, meaning: meaningOf(element, attribute), written: current };
    spellings[attribute].set(element, spelling);
  }
  edit();
  if (meaningOf(element, attribute) === spelling.meaning) {
    writeAttribute(element, attribute, spelling.original);
  }
  spelling.written = element.getAttribute(attribute);
}

/** Sets an attribute, or removes it for `null`. Writes nothing if it is already so. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (element.getAttribute(name) === value) return;
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** Adds or removes one class of the page's own element, with no record kept of it. */
export function writeClass(element: Element, name: string, on: boolean): void {
  if (element.classList.contains(name) === on) return;
  keepSpelling(element, 'class', () => element.classList.toggle(name, on));
}

function writeStyle(element: HTMLElement, property: string, value: string, priority = ''): void {
  if (element.style.getPropertyValue(property) === value) return;
  keepSpelling(element, 'style', () => element.style.setProperty(property, value, priority));
}

/** Changes to the page's own elements, which the scope takes back. The page's own changes stay. */
export class Edits {
  #undos = new Map<Element, Map<string, () => void>>();

  constructor(scope: Scope) {
    scope.defer(() => {
      for (const element of this.#undos.keys()) this.revert(element);
    });
  }

  /** `names` may hold several classes, with spaces between. */
  toggleClass(element: Element, names: string, on: boolean): void {
    for (const name of names.match(/\S+/g) ?? []) {
      const wasOn = element.classList.contains(name);
      if (wasOn === on) continue;
      this.#remember(element, `.${name}`, () => writeClass(element, name, wasOn));
      writeClass(element, name, on);
    }
  }

  /** An empty value removes the property. */
  setStyle(element: HTMLElement, property: string, value: string, priority = ''): void {
    this.#rememberStyle(element, property);
    writeStyle(element, property, value, priority);
  }

  /** Sets several in one write, since a site's mutation observer may do much work for each. */
  setStyles(element: HTMLElement, styles: Record<string, string>): void {
    const draft = element.ownerDocument.createElement('p').style;
    draft.cssText = element.style.cssText;
    for (const [property, value] of Object.entries(styles)) {
      this.#rememberStyle(element, property);
      draft.setProperty(property, value);
    }
    if (draft.cssText !== element.style.cssText)
      keepSpelling(element, 'style', () => (element.style.cssText = draft.cssText));
  }

  setAttribute(element: Element, name: string, value: string | null): void {
    const old = element.getAttribute(name);
    this.#remember(element, name, () => writeAttribute(element, name, old));
    writeAttribute(element, name, value);
  }

  /** Takes back the changes to one element now, and forgets it. */
  revert(element: Element): void {
    this.#undos.get(element)?.forEach((undo) => undo());
    this.#undos.delete(element);
  }

  /** Takes back the changes to elements that have left the page, so that they can be freed. */
  revertDetached(): void {
    for (const element of this.#undos.keys()) if (!element.isConnected) this.revert(element);
  }

  #rememberStyle(element: HTMLElement, property: string): void {
    const { style } = element;
    const old = [style.getPropertyValue(property), style.getPropertyPriority(property)] as const;
    this.#remember(element, `:${property}`, () => writeStyle(element, property, ...old));
  }

  #remember(element: Element, key: string, undo: () => void): void {
    const undos = this.#undos.get(element) ?? new Map<string, () => void>();
    if (!undos.has(key)) this.#undos.set(element, undos.set(key, undo));
  }
}
