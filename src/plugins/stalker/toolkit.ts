// What pages that were written for Titon Toolkit use of it, besides the Stalker itself.

import { defaults } from './options.js';
import type { Stalker, StalkerOptions } from './stalker.js';

declare global {
  interface JQuery {
    /** Gives the first element's instance of a plugin, after calling a method of it if one is named. */
    toolkit(plugin: 'stalker', method?: string, args?: unknown): Stalker | null;
  }
}

interface WithToolkit {
  Toolkit?: { Stalker?: { options?: Record<string, unknown> } };
}

/** The defaults that the page keeps on Toolkit's own Stalker, less those that mean nothing here. */
export function readToolkitDefaults(): StalkerOptions {
  const options = (window as WithToolkit).Toolkit?.Stalker?.options ?? {};
  const names = ['target', 'marker', ...Object.keys(defaults)];
  const isSet = (name: string): boolean => (options[name] ?? '') !== '';
  return Object.fromEntries(names.filter(isSet).map((name) => [name, options[name]]));
}

/** Adds `$.fn.toolkit`, unless Toolkit has. */
export function provideToolkitMethod($: JQueryStatic): void {
  $.fn.toolkit ??= function (this: JQuery, plugin, method, args) {
    const instance = this.data(`toolkit.${plugin}`) ?? null;
    if (method) instance?.[method]?.(...$.makeArray(args as unknown[]));
    return instance;
  };
}
