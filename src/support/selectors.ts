import { shared } from './shared.js';

export interface SelectorEngine {
  /** Finds what a selector names inside a root, or throws if it is not a selector. */
  find(root: ParentNode, selector: string): Element[];
  /** Makes a selector that names just these elements. */
  toSelector(elements: Element | ArrayLike<Element>): string;
}

const engines = shared('selectorEngines', (): SelectorEngine[] => []);

/** A pseudo-class, an attribute, a leading combinator, or a name that starts with a digit. */
const MAY_BE_EXTENDED = /[:[]|^\s*[>+~]\s*[\w.#*]|[#.]\d/;

/** Makes more selectors known. Old pages use those that only jQuery has, such as `:visible`. */
export function addSelectorEngine(engine: SelectorEngine): void {
  engines().push(engine);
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
  if (engine && !isCssSelector(selector)) return engine.find(root, selector);
  return [...root.querySelectorAll(selector)];
}

export function isSelector(value: unknown): value is string {
  if (typeof value !== 'string') return false;
  if (isCssSelector(value)) return true;
  try {
    // Other engines forgive stray combinators, which are mistakes. And unless a selector is part of
    // a list, they stop reading it once nothing can match.
    return MAY_BE_EXTENDED.test(value) && !!queryAll(document.createElement('p'), `${value},*`);
  } catch {
    return false;
  }
}

/** Lets elements stand where a selector is wanted, if there is an engine to find them again. */
export function toSelector(elements: Element | ArrayLike<Element>): string | undefined {
  return engines()[0]?.toSelector(elements);
}
