import { resolveOptions } from '../../options/resolve.js';
import { isElement, type ElementSource } from '../../support/tree.js';
import { definePlugin } from '../bridge.js';
import type { ChangeType } from './active-markers.js';
import type { NoticeType } from './notify.js';
import { NAME, defaults, getChecks, type StalkerOptions, type StalkerSettings } from './options.js';
import { Stalker } from './stalker.js';

export interface StalkerPlugin<Chain> {
  (options?: StalkerOptions): Chain;
  (method: 'refresh' | 'enable' | 'disable' | 'destroy'): Chain;
  (method: 'activate' | 'deactivate' | 'remove', marker: ElementSource): Chain;
  (method: 'add', marker: ElementSource, target?: ElementSource): Chain;
  (method: 'instance'): Stalker | undefined;
  defaults: StalkerOptions;
  noConflict(): StalkerPlugin<Chain>;
}

export type StalkerEvent = JQuery.TriggeredEvent & { context: Stalker };

declare global {
  interface JQuery<TElement = HTMLElement> {
    /** Marks the entries of a nav that the page already has, as their sections scroll by. */
    stalker: StalkerPlugin<this>;
    on(
      type: `${ChangeType}${'.toolkit' | ''}.stalker`,
      handler: (this: TElement, event: StalkerEvent, $marker: JQuery, $target: JQuery) => unknown,
    ): this;
    on(
      type: `${NoticeType}${'.toolkit' | ''}.stalker`,
      handler: (this: TElement, event: StalkerEvent) => unknown,
    ): this;
  }
}

const DATA_KEY = 'toolkit.stalker';

/** jQuery drops an element's data when it removes the element, so the data is only a copy of this. */
const instances = new WeakMap<object, Stalker>();

export function installStalker($: JQueryStatic): void {
  const resolve = (base: StalkerOptions, given: unknown): StalkerSettings =>
    resolveOptions(NAME, getChecks($), base, given, defaults) as StalkerSettings;

  const start = (element: HTMLElement, options?: unknown): void => {
    const existing = instances.get(element);
    if (existing) {
      if (options !== undefined) existing.start(resolve(existing.options, options));
      return;
    }
    const settings = resolve({ ...defaults, ...plugin.defaults }, options);
    // `$(window)` and `$(document)` stand for the whole page, and hear its events as they bubble.
    const host = isElement(element) ? element : document.documentElement;
    const instance = new Stalker($, host, settings, () => {
      instances.delete(element);
      $.removeData(element, DATA_KEY);
    });
    instances.set(element, instance);
    $.data(element, DATA_KEY, instance);
    instance.start();
  };

  definePlugin<Stalker>($, {
    name: NAME,
    methods: ['activate', 'deactivate', 'add', 'remove', 'refresh', 'enable', 'disable', 'destroy'],
    find: (element) => instances.get(element),
    start,
    statics: { defaults: { ...defaults } },
  });
  const plugin = $.fn.stalker;
}
