import { refuse, resolveOptions } from '../../options/resolve.js';
import { isElement } from '../../support/tree.js';
import { definePlugin } from '../bridge.js';
import { OutlineWriter } from '../outline-writer.js';
import { select } from '../selectors.js';
import { NAME, defaults, getChecks, type DocoutOptions, type DocoutSettings } from './options.js';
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
  }
}

const instances = new WeakMap<Element, Docout>();

function toContent(subject: HTMLElement | Document): HTMLElement {
  return isElement(subject) ? subject : subject.body;
}

export function installDocout($: JQueryStatic): void {
  const start = (element: HTMLElement, options?: unknown): void => {
    const content = toContent(element);
    const base = instances.get(content)?.options ?? defaults;
    const settings = resolveOptions(NAME, getChecks($), base, options, defaults);
    if (settings.replace && select($, settings.target, content)[0]?.contains(content)) {
      const takes = 'an element that does not hold the content, when "replace" is on';
      refuse(NAME, 'target', settings.target, { takes });
    }
    const instance = new OutlineWriter(instances, content, settings, (scope) =>
      writeOutline($, scope, content, settings),
    );
    if (settings.immediate) instance.generate();
  };

  definePlugin<Docout>($, {
    name: NAME,
    methods: ['generate', 'refresh', 'destroy'],
    find: (element) => instances.get(toContent(element)),
    start,
  });
}
