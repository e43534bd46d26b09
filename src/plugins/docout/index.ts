import { refuse } from '../../options/resolve.js';
import { Scope } from '../../support/scope.js';
import { findElements, isElement } from '../../support/tree.js';
import { definePlugin, storeInstance } from '../bridge.js';
import { addJQuerySelectors } from '../jquery-selectors.js';
import { resolveOldOptions } from '../old-values.js';
import { OutlineWriter } from '../outline-writer.js';
import { NAME, schema, type DocoutOptions, type DocoutSettings } from './options.js';
import { writeOutline } from './write.js';

export type Docout = OutlineWriter<DocoutSettings>;

export interface DocoutPlugin<Chain> {
  (options?: DocoutOptions): Chain;
  (method: 'generate' | 'refresh' | 'destroy'): Chain;
  (method: 'instance'): Docout | undefined;
  noConflict(): DocoutPlugin<Chain>;
}

declare global {
  interface JQuery {
    /** Writes an outline of the content's headings, as nested lists. */
    docout: DocoutPlugin<this>;
    data(key: 'plugin_docout'): Docout | undefined;
  }
}

const instances = new WeakMap<Element, Docout>();

function toContent(subject: HTMLElement | Document): HTMLElement {
  return isElement(subject) ? subject : subject.body;
}

export function installDocout($: JQueryStatic): void {
  addJQuerySelectors($);
  const start = (element: HTMLElement, options?: unknown): void => {
    const content = toContent(element);
    const settings = resolveOldOptions(NAME, schema, options, instances.get(content)?.options);
    const holdsContent = (target: Element): boolean => target.contains(content);
    if (settings.replace && findElements(settings.target, content).some(holdsContent)) {
      const takes = 'an element that does not hold the content, when "replace" is on';
      refuse(NAME, 'target', settings.target, { takes });
    }
    instances.get(content)?.destroy();
    const scope = new Scope();
    const instance = new OutlineWriter(scope, content, settings, (run) =>
      writeOutline($, run, content, settings),
    );
    instances.set(content, instance);
    scope.defer(() => instances.delete(content));
    storeInstance($, scope, element, 'plugin_docout', instance);
    if (settings.immediate) instance.generate();
  };

  definePlugin<Docout>($, {
    name: NAME,
    methods: ['generate', 'refresh', 'destroy'],
    find: (element) => instances.get(toContent(element)),
    start,
  });
}
