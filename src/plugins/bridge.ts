import type { Given } from '../options/schema.js';
import type { Scope } from '../support/scope.js';
import { shared } from '../support/shared.js';
import type { BootstrapPlugin } from './bootstrap/version.js';
import { afterLoad, LOAD_ORDER, warnUnused } from './unused.js';

/** Options as a jQuery plugin takes them: a number may be in a string. */
export type PluginOptions<Settings> = Given<{
  [Name in keyof Settings]: Settings[Name] | (number extends Settings[Name] ? `${number}` : never);
}>;

/** What the bridge needs to know to make a jQuery plugin of a class. */
export interface PluginSpec<Instance extends object> {
  name: string;
  /** The methods that `$(el).plugin('name')` may call, besides `instance`. */
  methods: readonly (keyof Instance & string)[];
  /** Those whose answer is `undefined`, not the chain, when there is no instance to ask. */
  getters?: readonly (keyof Instance & string)[];
  find(element: HTMLElement): Instance | undefined;
  /** The elements that a method reaches when it is called on `$.fn` itself. */
  findAll?(): HTMLElement[];
  /** Starts the plugin on an element, or passes new options to the instance that it has. */
  start(element: HTMLElement, ...args: unknown[]): void;
  /** Whether calling a method starts the plugin first, as Bootstrap's do. */
  startsOnCall?: boolean;
  /** Whether a first argument that is a string names a method. By default it always does. */
  isMethod?(first: string): boolean;
  /** Properties of the `$.fn` function. */
  statics?: object;
}

type Methods = Record<string, (...args: unknown[]) => unknown>;

const ourPlugins = shared('plugins', () => new Set<unknown>());

/** Whether a plugin is one that ours was meant to replace. Bootstrap 4 and later keep their own. */
function isOriginal(plugin: BootstrapPlugin | undefined): boolean {
  return !!plugin && !ourPlugins().has(plugin) && (plugin.Constructor?.VERSION ?? '3') < '4';
}

/** Keeps an instance in an element's jQuery data until the scope closes. */
export function storeInstance(
  $: JQueryStatic,
  scope: Scope,
  owner: object,
  key: string,
  instance: object,
): void {
  $.data(owner, key, instance);
  scope.defer(() => $.data(owner, key) === instance && $.removeData(owner as Element, key));
}

/** Adds a plugin to `$.fn`. It chains, throws on an unknown method, and has `noConflict`. */
export function definePlugin<Instance extends object>(
  $: JQueryStatic,
  spec: PluginSpec<Instance>,
): void {
  const { name } = spec;
  const known: readonly string[] = [...spec.methods, 'instance'];
  const getters: readonly string[] = [...(spec.getters ?? []), 'instance'];
  let isUsed = false;

  function plugin(this: JQuery, ...args: unknown[]): unknown {
    isUsed = true;
    const [method, ...rest] = args;
    if (typeof method !== 'string' || spec.isMethod?.(method) === false) {
      return this.each((_, element) => spec.start(element, ...args));
    }
    if (!known.includes(method)) {
      throw new Error(
        `${name}: there is no method "${method}". The methods are ${known.join(', ')}.`,
      );
    }

    let answer: unknown;
    for (const element of (this === $.fn && spec.findAll?.()) || this.toArray()) {
      const isStarter = spec.startsOnCall && method !== 'instance' && method !== 'destroy';
      if (isStarter && !spec.find(element)) spec.start(element);
      const instance = spec.find(element);
      const result =
        method === 'instance' ? instance : (instance as Methods | undefined)?.[method](...rest);
      if (answer === undefined) answer = result;
    }
    return answer === undefined && !getters.includes(method) ? this : answer;
  }

  const plugins = $.fn as unknown as Record<string, unknown>;
  const previous = plugins[name];
  plugins[name] = Object.assign(plugin, spec.statics, {
    noConflict() {
      isUsed = true;
      plugins[name] = previous;
      return plugin;
    },
  });

  ourPlugins().add(plugin);
  afterLoad(() => {
    // A later script may have brought the original back, on this jQuery or on another.
    const { fn = plugins } = (window as { jQuery?: { fn?: typeof plugins } }).jQuery ?? {};
    if (!isUsed && isOriginal(fn[name] as BootstrapPlugin)) warnUnused(name, LOAD_ORDER);
  });
}
