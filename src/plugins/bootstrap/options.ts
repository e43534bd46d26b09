import * as is from '../../options/checks.js';
import type { Amount } from '../../support/guard.js';
import type { ElementSource } from '../../support/tree.js';
import type { ContainerSource } from '../../viewport/find-scroller.js';
import type { PluginOptions } from '../bridge.js';
import { stickyChecks, type StickySettings } from '../sticky-affix/options.js';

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
  // To Bootstrap, an empty target is the whole page.
  target: is.check(is.element.takes, (value) => value === '' || is.element.accepts(value)),
  offset: is.amount,
};

const isOffset = (value: unknown): boolean => is.amount.accepts(is.toNumber(value));

// To Bootstrap, a side that is empty, `false` or NaN has no offset.
export const affixChecks: is.Checks<AffixSettings & StickySettings> = {
  offset: is.check('a number, a function, or { top, bottom } of those', (value) =>
    is.isRecord(value)
      ? [value.top, value.bottom].every((it) => !it || isOffset(it))
      : isOffset(value),
  ),
  target: is.container,
  sticky: is.flag,
  ...stickyChecks,
};
