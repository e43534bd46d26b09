import * as is from '../../options/checks.js';
import type { Given } from '../../options/resolve.js';
import type { Amount } from '../../support/guard.js';
import type { ElementSource } from '../../support/tree.js';
import type { ContainerSource } from '../../viewport/find-scroller.js';
import { orJQuerySelector } from '../selectors.js';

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
  top?: AffixAmount | null;
  /** How far above the end of the page the element stops. */
  bottom?: AffixAmount | null;
}

export const BREAKPOINTS = { sm: 576, md: 768, lg: 992, xl: 1200, xxl: 1400 };

export interface AffixSettings {
  /** A single value stands for both offsets. @default 0 */
  offset: AffixAmount | AffixOffsets;
  /** What scrolls. @default window */
  target: ContainerSource;
}

export interface StickySettings {
  /** Whether to use `position: sticky`. `offsetTop` or `breakpoint` without `offset` implies it. */
  sticky: boolean;
  /** The room below the sticky element before this one, or below the view's edge. @default 0 */
  offsetTop: AffixAmount;
  /** The least window width at which the element sticks. */
  breakpoint: number | keyof typeof BREAKPOINTS | null;
}

export type ScrollSpyOptions = Given<ScrollSpySettings>;
export type AffixOptions = Given<AffixSettings & StickySettings>;

/** Bootstrap also takes an empty target, and an id that CSS does not, such as `#1st`. */
const isLooseTarget = (value: unknown): boolean =>
  typeof value === 'string' && /^(#[\w-]+)?$/.test(value);

export function getScrollSpyChecks($: JQueryStatic): is.Checks<ScrollSpySettings> {
  const { takes, accepts } = orJQuerySelector($, is.element);
  const target = is.check(takes, (value) => accepts(value) || isLooseTarget(value));
  return { target, offset: is.amount };
}

/** Bootstrap does arithmetic on an offset, so a number in a string works. */
export function toNumber<Value>(value: Value): Value | number {
  return typeof value === 'string' && value.trim() ? Number(value) : value;
}

const isOffset = (value: unknown): boolean => is.amount.accepts(toNumber(value));

// To Bootstrap, a side that is empty, `false` or NaN has no offset.
export const affixChecks: is.Checks<AffixSettings & StickySettings> = {
  offset: is.check('a number, a function, or { top, bottom } of those', (value) =>
    is.isRecord(value)
      ? [value.top, value.bottom].every((it) => !it || isOffset(it))
      : isOffset(value),
  ),
  target: is.container,
  sticky: is.flag,
  offsetTop: is.amount,
  breakpoint: is.either(is.size, is.oneOf(...Object.keys(BREAKPOINTS))),
};
