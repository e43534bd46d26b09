import { shared } from './shared.js';

/** Finds what a selector names inside a root, or throws if it is not a selector. */
export type SelectorEngine = (root: ParentNode, selector: string) => Element[];

const engines = shared('selectorEngines', () => new Set<SelectorEngine>());

/** Makes more selectors known. Old pages use those that only jQuery has, such as `:visible`. */
export function addSelectorEngine(engine: SelectorEngine): void {
  engines().add(engine);
}

export function isCssSelector(selector: string): boolean {
  try {
    // The parser forgives an open bracket at the very end, which would swallow a selector joined on.
    document.createDocumentFragment().querySelector(`${selector},*`);
    return true;
  } catch {
    return false;
  }
}

/** The elements inside `root` that a user's selector names, in document order. */
export function queryAll(root: ParentNode, selector: string): Element[] {
  const [engine] = engines();
  if (engine && !isCssSelector(selector)) return engine(root, selector);
  return [...root.querySelectorAll(selector)];
}

export function isSelector(value: unknown): value is string {
  if (typeof value !== 'string') return false;
  if (isCssSelector(value)) return true;
  try {
    // Other engines forgive stray combinators too, which are mistakes.
    return engines().size > 0 && /[:[]/.test(value) && !!queryAll(document, value);
  } catch {
    return false;
  }
}
