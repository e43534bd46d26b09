// How an entry puts its plugins on a page: once, when jQuery is there, and not below the floor.

import { PROMISING, createStandIn, meetsFloor } from '../support/browser-floor.js';
import { shared } from '../support/shared.js';
import { LOAD_ORDER, afterLoad, hasOtherJQuery, warnUnused } from './unused.js';

export interface Installer {
  /** Tells it from the others. By default it is also the plugin's name in `$.fn`. */
  name: string;
  /** The names that it adds to `$.fn`. */
  plugins?: string[];
  /** The names that it adds to `$`. */
  statics?: string[];
  install($: JQueryStatic): void;
}

/** The names of what has been installed, for each jQuery and for the window. */
const getInstalled = shared('installed', () => new WeakMap<object, Set<string>>());

/** Runs `install` unless a script file has already put `name` on `host`. */
export function installOnce(host: object, name: string, install: () => void): void {
  const names = getInstalled().get(host) ?? new Set();
  if (names.has(name)) return;
  getInstalled().set(host, names.add(name));
  install();
}

/** Installs a jQuery plugin. For a script tag, `imported` is whatever `window.jQuery` was. */
export function installPlugin(imported: unknown, installer: Installer): void {
  let hasJQuery = false;
  whenJQuery(imported, ($) => {
    hasJQuery = true;
    installOnce($, installer.name, () =>
      meetsFloor() ? installer.install($) : installStandIns($, installer),
    );
  });
  if (hasJQuery || !meetsFloor()) return;
  afterLoad(() => {
    // The nav and Preline have uses on a page that has no jQuery at all.
    const isMissed = !getInstalled().has(window) || hasOtherJQuery(window);
    if (!hasJQuery && isMissed) warnUnused(installer.name, LOAD_ORDER);
  });
}

/** An element with the id `jQuery` is `window.jQuery` too. */
function isJQuery(value: unknown): value is JQueryStatic {
  return typeof value === 'function' && 'fn' in value;
}

function whenJQuery(imported: unknown, use: ($: JQueryStatic) => void): void {
  if (isJQuery(imported)) return use(imported);
  if (typeof document === 'undefined') return;

  // A script's `load` comes before the next script runs. Inline scripts send none.
  const types = ['load', 'readystatechange', 'DOMContentLoaded'];
  const look = (): void => {
    const { jQuery } = window as { jQuery?: unknown };
    if (!isJQuery(jQuery)) return;
    for (const type of types) document.removeEventListener(type, look, true);
    use(jQuery);
  };
  for (const type of types) document.addEventListener(type, look, true);
}

/** Fills the names that no original has, so that the page's calls do nothing and still chain. */
function installStandIns(
  $: JQueryStatic,
  { name, plugins = [name], statics = [] }: Installer,
): void {
  function plugin(this: JQuery, method?: unknown): unknown {
    if (PROMISING.includes(method)) return Promise.resolve(false);
    return method === 'instance' ? createStandIn() : this;
  }
  for (const key of plugins) Object($.fn)[key] ??= createStandIn(plugin);
  for (const key of statics) Object($)[key] ??= createStandIn();
}
