import { isRecord } from '../options/checks.js';
import { defaultsOf, type Schema } from '../options/schema.js';
import { shared } from '../support/shared.js';

type Options = Record<string, unknown>;

let page: { shipped: Options; defaults: Options } = { shipped: {}, defaults: {} };

/** Gives the object that a page changes as `$.fn.scrollNav.defaults`. Each file with the plugin has the same one. */
export function openPageDefaults(schema: Schema): Options {
  const shipped = defaultsOf(schema);
  page = shared('pageDefaults', () => ({ shipped, defaults: { ...shipped } }))();
  return page.defaults;
}

/** The defaults that the page has changed. An object may have been changed in place. */
export function readPageDefaults(): Options {
  const isChanged = ([name, value]: [string, unknown]): boolean =>
    value !== page.shipped[name] || isRecord(value);
  return Object.fromEntries(Object.entries(page.defaults).filter(isChanged));
}
