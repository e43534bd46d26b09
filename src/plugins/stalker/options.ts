import * as is from '../../options/checks.js';
import { resolveOptions } from '../../options/resolve.js';
import { defaultsOf, option } from '../../options/schema.js';
import type { Amount } from '../../support/guard.js';
import type { ElementSource } from '../../support/tree.js';
import { strategyCheck, type Strategy } from '../../tracking/strategy-option.js';
import type { Axis } from '../../viewport/scroller.js';
import type { PluginOptions } from '../bridge.js';
import { coerced } from '../old-values.js';

/** Returning `false` from `onActivating` or `onDeactivating` stops that change. */
type ChangeHook<Self> = ((this: Self, $marker: JQuery, $target: JQuery) => unknown) | null;
type Hook<Self> = ((this: Self) => unknown) | null;

/** `Self` is what `this` is in a callback. */
export interface Settings<Self = never> {
  /** The entries of the nav, anywhere in the page. Required. */
  target: ElementSource;
  /** The parts of the content that they stand for. Required. */
  marker: ElementSource;
  /** The attribute by which a target names its marker, or a function that gives the name or the marker. @default 'href' */
  targetBy:
    | string
    | ((this: HTMLElement, target: HTMLElement) => ElementSource | number | null | undefined);
  /** The attribute that holds a marker's name. @default 'id' */
  markBy: string;
  /** How far before its top a marker becomes active, in pixels. @default 50 */
  threshold: Amount<[marker: Element]>;
  /** The least time between updates, in ms. @default 50 */
  throttle: number;
  /** With `false`, a marker stays active once it is passed. @default true */
  onlyWithin: boolean;
  /** Makes one marker active at a time, and lets each reach to the next. */
  strategy: Strategy | null;
  /** @default 'y' */
  axis: Axis;
  /** The class of an active marker's targets. @default 'is-active' */
  activeClass: string;
  /** A class for the `li`s around those targets. */
  nestedClass: string | null;
  /** Whether a click on a target scrolls smoothly to its marker. @default false */
  smooth: boolean;
  /** Whether to follow markers and targets that come and go. @default true */
  observe: boolean;
  /** Named sets of options. Each applies if its media query matches at the time of the call. */
  responsive: Record<string, Options<Self> & { breakpoint: string }> | null;
  onActivating: ChangeHook<Self>;
  onActivated: ChangeHook<Self>;
  onDeactivating: ChangeHook<Self>;
  onDeactivated: ChangeHook<Self>;
  onScroll: Hook<Self>;
  onInit: Hook<Self>;
  onDestroying: Hook<Self>;
  onDestroyed: Hook<Self>;
}

export type Options<Self = never> = PluginOptions<Settings<Self>>;

export const NAME = 'stalker';

/** The two that are required have none. */
const schema = {
  target: option(undefined, is.element),
  marker: option(undefined, is.element),
  targetBy: option('href', is.either(is.text, is.callback)),
  markBy: option('id', is.text),
  threshold: option(50, coerced(is.amount, Number)),
  throttle: option(
    50,
    coerced(is.size, (value) => Math.max(Number(value) || 0, 0)),
  ),
  onlyWithin: option(true, coerced(is.flag, Boolean)),
  strategy: option(null, strategyCheck),
  axis: option('y', is.axis),
  activeClass: option('is-active', is.text),
  nestedClass: option(null, is.text),
  smooth: option(false, is.flag),
  observe: option(true, is.flag),
  responsive: option(
    null,
    is.check('named sets of options', (sets) => is.isRecord(sets) || Array.isArray(sets)),
  ),
  onActivating: option(null, is.callback),
  onActivated: option(null, is.callback),
  onDeactivating: option(null, is.callback),
  onDeactivated: option(null, is.callback),
  onScroll: option(null, is.callback),
  onInit: option(null, is.callback),
  onDestroying: option(null, is.callback),
  onDestroyed: option(null, is.callback),
};

export const defaults = defaultsOf(schema) as Options<unknown>;

export function resolveSettings<Self>(base: Options<Self>, given: unknown): Settings<Self> {
  const resolve = (under: Options<Self>, over: unknown): Settings<Self> =>
    resolveOptions(NAME, schema, over, under) as unknown as Settings<Self>;

  let settings = resolve(base, given);
  for (const { breakpoint, ...set } of Object.values(settings.responsive ?? {})) {
    // A mistake shows at any width of window.
    const applied = resolve(settings, set);
    if (matchMedia(breakpoint).matches) settings = applied;
  }
  return settings;
}
