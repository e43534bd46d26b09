import { Scope } from '../support/scope.js';

/** The instance of a plugin that only writes a list of headings. */
export class OutlineWriter<Settings> {
  readonly element: HTMLElement;
  readonly options: Settings;

  #scope = new Scope();
  #run = this.#scope.child();
  #write: (scope: Scope) => void;

  /** Takes the place of the instance that the element has in `instances`, if any. */
  constructor(
    instances: WeakMap<Element, OutlineWriter<Settings>>,
    element: HTMLElement,
    options: Settings,
    write: (scope: Scope) => void,
  ) {
    this.element = element;
    this.options = options;
    this.#write = write;
    instances.get(element)?.destroy();
    instances.set(element, this);
    this.#scope.defer(() => instances.delete(element));
  }

  /** Writes the list, in place of the one that was written before. */
  generate(): void {
    this.#run.close();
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
