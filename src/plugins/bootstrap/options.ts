import * as is from '../../options/checks.js';
import type { Amount } from '../../support/guard.js';
import type { ElementSource } from '../../support/tree.js';
import type { ContainerSource } from '../../viewport/find-scroller.js';
import type { PluginOptions } from '../bridge.js';
import { toFinite, toPixels, type Converters } from '../old-values.js';
import { stickyChecks, stickyConverters, type StickySettings } from '../sticky-affix/options.js';

export interface ScrollSpySettings {
  /** What holds the navs. By default, every `.nav` in the page is spied. */
  target: ElementSource | null;
  /** A section is active from this many pixels before its top. @default 10 */
  offset: Amount;
}

/** A number of pixels, or a function of the element that gives one. */
export type AffixAmount = Amount<[$element: JQuery]>;

export interface AffixOffsets {
  /** How far the page scrolls before the element is pinned. */
  top?: AffixAmount | `${number}` | null;
  /** How far above the end of the page the element stops. */
  bottom?: AffixAmount | `${number}` | null;
}

export interface AffixSettings {
  /** A single value stands for both offsets. @default 0 */
  offset: AffixAmount | AffixOffsets;
  /** What scrolls. @default window */
  target: ContainerSource;
}

export type ScrollSpyOptions = PluginOptions<ScrollSpySettings>;
export type AffixOptions = PluginOptions<AffixSettings & StickySettings>;

export const scrollSpyChecks: is.Checks<ScrollSpySettings> = {
  target: is.element,
  offset: is.amount,
};

export const scrollSpyConverters: Converters<ScrollSpySettings> = {
  // It was pasted into a selector, where `true` or a number finds nothing.
  target: (value) => (value ? (typeof value === 'string' ? value : []) : null),
  offset: toPixels,
};

const isSide = (value: unknown): boolean => value == null || is.amount.accepts(is.toNumber(value));

/** Bootstrap only compares an offset, so one that is no number is never reached. */
const toSide = (value: unknown): unknown => (isSide(value) ? value : toFinite(value));

export const affixChecks: is.Checks<AffixSettings & StickySettings> = {
  offset: is.check('a number, a function, or { top, bottom } of those', (value) =>
    is.isRecord(value) ? [value.top, value.bottom].every(isSide) : value !== null && isSide(value),
  ),
  target: is.container,
  sticky: is.flag,
  ...stickyChecks,
};

export const affixConverters: Converters<AffixSettings & StickySettings> = {
  offset(value) {
    if (typeof value !== 'object') return toFinite(value) ?? {};
    const { top, bottom }: AffixOffsets = { ...value };
    return { top: toSide(top), bottom: toSide(bottom) };
  },
  target: (value) => (value && typeof value === 'string' ? value : window),
  ...stickyConverters,
};
