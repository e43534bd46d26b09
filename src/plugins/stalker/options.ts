import * as is from '../../options/checks.js';
import { resolveOptions } from '../../options/resolve.js';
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
export const defaults: Options<unknown> = {
  targetBy: 'href',
  markBy: 'id',
  threshold: 50,
  throttle: 50,
  onlyWithin: true,
  strategy: null,
  axis: 'y',
  activeClass: 'is-active',
  nestedClass: null,
  smooth: false,
  observe: true,
  responsive: null,
  onActivating: null,
  onActivated: null,
  onDeactivating: null,
  onDeactivated: null,
  onScroll: null,
  onInit: null,
  onDestroying: null,
  onDestroyed: null,
};

const checks: is.Checks<Settings> = {
  target: is.element,
  marker: is.element,
  targetBy: is.either(is.text, is.callback),
  markBy: is.text,
  threshold: coerced(is.amount, Number),
  throttle: coerced(is.size, (value) => Math.max(Number(value) || 0, 0)),
  onlyWithin: coerced(is.flag, Boolean),
  strategy: strategyCheck,
  axis: is.axis,
  activeClass: is.text,
  nestedClass: is.text,
  smooth: is.flag,
  observe: is.flag,
  responsive: is.check('named sets of options', (sets) => is.isRecord(sets) || Array.isArray(sets)),
  onActivating: is.callback,
  onActivated: is.callback,
  onDeactivating: is.callback,
  onDeactivated: is.callback,
  onScroll: is.callback,
  onInit: is.callback,
  onDestroying: is.callback,
  onDestroyed: is.callback,
};

export function resolveSettings<Self>(base: Options<Self>, given: unknown): Settings<Self> {
  const resolve = (under: Options<Self>, over: unknown): Settings<Self> =>
    resolveOptions<Options<Self>>(
      NAME,
      checks,
      under,
      over,
      defaults as Options<Self>,
    ) as Settings<Self>;

  let settings = resolve(base, given);
  for (const { breakpoint, ...set } of Object.values(settings.responsive ?? {})) {
    // A mistake shows at any width of window.
    const applied = resolve(settings, set);
    if (matchMedia(breakpoint).matches) settings = applied;
  }
  return settings;
}
