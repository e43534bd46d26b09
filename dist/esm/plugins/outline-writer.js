import { Scope } from '../dom/scope.js';

/** The instance of a plugin that only writes a list of headings. */
class OutlineWriter {
    element;
    options;
    #scope = new Scope();
    #run = this.#scope.child();
    #write;
    /** Takes the place of the instance that the element has in `instances`, if any. */
    constructor(instances, element, options, write) {
        this.element = element;
        this.options = options;
        this.#write = write;
        instances.get(element)?.destroy();
        instances.set(element, this);
        this.#scope.defer(() => instances.delete(element));
    }
    /** Writes the list, in place of the one that was written before. */
    generate() {
        this.#run.close();
        this.#run = this.#scope.child();
        if (!this.#run.closed)
            this.#write(this.#run);
    }
    /** The same as `generate`, by the name that the other plugins use. */
    refresh() {
        this.generate();
    }
    /** Removes the list, and gives the page back as it was. */
    destroy() {
        this.#scope.close();
    }
}

export { OutlineWriter };
