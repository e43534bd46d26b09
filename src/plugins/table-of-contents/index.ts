import * as is from '../../options/checks.js';
import { describe, refuse } from '../../options/resolve.js';
import { defaultsOf } from '../../options/schema.js';
import { Scope } from '../../support/scope.js';
import { findElements, isElement, type ElementSource } from '../../support/tree.js';
import { definePlugin } from '../bridge.js';
import { addJQuerySelectors } from '../jquery-selectors.js';
import { resolveOldOptions } from '../old-values.js';
import { OutlineWriter } from '../outline-writer.js';
import {
  NAME,
  schema,
  type TableOfContentsOptions,
  type TableOfContentsSettings,
} from './options.js';
import { writeContents } from './write.js';

export type TableOfContents = OutlineWriter<TableOfContentsSettings>;

type ContentsScope = ElementSource | Document | ArrayLike<Document>;

export interface TableOfContentsPlugin<Chain> {
  (method: 'instance'): TableOfContents | undefined;
  (method: 'refresh' | 'destroy'): Chain;
  (scope?: ContentsScope | null, options?: TableOfContentsOptions): Chain;
  (options: TableOfContentsOptions): Chain;
  noConflict(): TableOfContentsPlugin<Chain>;
}

declare global {
  interface JQuery {
    /** Fills the container with links to the headings in `scope`, which is the body by default. */
    tableOfContents: TableOfContentsPlugin<this>;
  }
  interface JQueryStatic {
    TableOfContents: {
      new (
        container: ElementSource,
        scope?: ContentsScope | null,
        options?: TableOfContentsOptions,
      ): TableOfContents;
      defaultOptions: TableOfContentsSettings;
    };
  }
}

const instances = new WeakMap<Element, TableOfContents>();

/** A bare word is a scope if it is a tag, and otherwise a method, right or wrong. */
function isMethod(word: string): boolean {
  if (!/^[a-z][\w-]*$/i.test(word) || document.querySelector(word)) return false;
  return word.includes('-') || document.createElement(word) instanceof HTMLUnknownElement;
}

/** The outermost of the elements that a scope names. A document stands for its body. */
function findRoots($: JQueryStatic, source: ContentsScope, container: Element): Element[] {
  const { body } = container.ownerDocument;
  const named = typeof source === 'string' ? findElements(source, container) : $(source).toArray();
  const roots: Element[] = [];
  // `add` puts them in document order, where an element follows the one around it.
  for (const element of $<Element>()
    .add(named.map((it) => (isElement(it) ? it : body)))
    .toArray()) {
    if (!roots.at(-1)?.contains(element)) roots.push(element);
  }
  return roots;
}

export function installTableOfContents($: JQueryStatic): void {
  addJQuerySelectors($);

  const start = (container: HTMLElement, first?: unknown, second?: unknown): TableOfContents => {
    const hasNoScope = is.isRecord(first) && !is.container.accepts(first);
    const [source, options] = hasNoScope ? [null, first] : [first, second];
    if (source && !is.container.accepts(source)) refuse(NAME, 'scope', source, is.element);
    const settings = resolveOldOptions(NAME, schema, options, $.TableOfContents.defaultOptions);

    instances.get(container)?.destroy();
    const lifetime = new Scope();
    const instance = new OutlineWriter(lifetime, container, settings, (scope) => {
      const roots = findRoots($, (source as ContentsScope) ?? container.ownerDocument, container);
      if (roots.length > 0) writeContents(scope, container, roots, settings);
      else console.warn(`${NAME}: found no scope ${describe(source)} for`, container);
    });
    instances.set(container, instance);
    lifetime.defer(() => instances.delete(container));
    instance.generate();
    return instance;
  };

  function Constructor(container: ElementSource, scope?: unknown, options?: unknown): unknown {
    if (!is.element.accepts(container)) refuse(NAME, 'container', container, is.element);
    const containers = findElements(container, document.documentElement) as HTMLElement[];
    return containers.map((it) => start(it, scope, options))[0];
  }
  Constructor.defaultOptions = defaultsOf(schema);
  Object.assign($, { TableOfContents: Constructor });

  definePlugin<TableOfContents>($, {
    name: NAME,
    methods: ['refresh', 'destroy'],
    isMethod,
    find: (container) => instances.get(container),
    start,
  });
}
