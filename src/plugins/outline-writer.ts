import type { Scope } from '../support/scope.js';

/** The instance of a plugin that only writes a list of headings. */
export class OutlineWriter<Settings> {
  readonly element: HTMLElement;
  readonly options: Settings;

  #scope: Scope;
  #run?: Scope;
  #write: (scope: Scope) => void;

  /** It lasts as long as `scope`, which `destroy` closes. */
  constructor(
    scope: Scope,
    element: HTMLElement,
    options: Settings,
    write: (scope: Scope) => void,
  ) {
    this.element = element;
    this.options = options;
    this.#scope = scope;
    this.#write = write;
  }

  /** The same as `options`, by the name that docout uses. */
  get settings(): Settings {
    return this.options;
  }

  /** Writes the list, in place of the one that was written before. */
  generate(): void {
    this.#run?.close();
    this.#run = this.#scope.child();
    if (!this.#run.closed) this.#write(this.#run);
  }

  /** The same as `generate`, by the name that the other plugins use. */
  refresh(): void {
    this.generate();
  }

  /** Removes the list, and gives the page back as it was. */
  destroy(): void {
    this.#scope.close();
  }
}

/** Empties an element until the scope closes. */
export function putContentAside(scope: Scope, element: Element): void {
  const content = element.ownerDocument.createDocumentFragment();
  while (element.firstChild) content.append(element.firstChild);
  scope.defer(() => element.prepend(content));
}
