import * as is from '../../options/checks.js';
import { option, type SettingsOf } from '../../options/schema.js';
import type { Amount } from '../../support/guard.js';
import type { ElementSource } from '../../support/tree.js';
import type { ContainerSource } from '../../viewport/find-scroller.js';
import type { PluginOptions } from '../bridge.js';
import { toFinite, toPixels } from '../old-values.js';
import type { StickySettings } from '../sticky-affix/options.js';

export const scrollSpySchema = {
  /** What holds the navs. By default, every `.nav` in the page is spied. */
  target: option<ElementSource | null>(null, is.element, toNavHolder),
  /** A section is active from this many pixels before its top. @default 10 */
  offset: option<Amount>(10, is.amount, toPixels),
};

export type ScrollSpySettings = SettingsOf<typeof scrollSpySchema>;

/** A number of pixels, or a function of the element that gives one. */
export type AffixAmount = Amount<[$element: JQuery]>;

export interface AffixOffsets {
  /** How far the page scrolls before the element is pinned. */
  top?: AffixAmount | `${number}` | null;
  /** How far above the end of the page the element stops. */
  bottom?: AffixAmount | `${number}` | null;
}

export type AffixSettings = SettingsOf<typeof affixSchema>;
export type ScrollSpyOptions = PluginOptions<ScrollSpySettings>;
export type AffixOptions = PluginOptions<AffixSettings & StickySettings>;

/** It was pasted into a selector, where `true` or a number finds nothing. */
function toNavHolder(value: unknown): unknown {
  return value ? (typeof value === 'string' ? value : []) : null;
}

const isSide = (value: unknown): boolean => value == null || is.amount.accepts(is.toNumber(value));

/** Bootstrap only compares an offset, so one that is no number is never reached. */
const toSide = (value: unknown): unknown => (isSide(value) ? value : toFinite(value));

function toOffsets(value: unknown): unknown {
  if (typeof value !== 'object') return toFinite(value) ?? {};
  const { top, bottom }: AffixOffsets = { ...value };
  return { top: toSide(top), bottom: toSide(bottom) };
}

const offsets = is.check('a number, a function, or { top, bottom } of those', (value) =>
  is.isRecord(value) ? [value.top, value.bottom].every(isSide) : value !== null && isSide(value),
);

export const affixSchema = {
  /** A single value stands for both offsets. @default 0 */
  offset: option<AffixAmount | AffixOffsets>(0, offsets, toOffsets),
  /** What scrolls. @default window */
  target: option<ContainerSource>(globalThis.window, is.container, (value) =>
    value && typeof value === 'string' ? value : window,
  ),
};
