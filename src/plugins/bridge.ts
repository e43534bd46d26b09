import type { Given } from '../options/resolve.js';
import type { Scope } from '../support/scope.js';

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

  function plugin(this: JQuery, ...args: unknown[]): unknown {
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
      plugins[name] = previous;
      return plugin;
    },
  });
}
