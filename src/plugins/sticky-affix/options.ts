import * as is from '../../options/checks.js';
import { option, type SettingsOf } from '../../options/schema.js';
import type { Amount } from '../../support/guard.js';
import type { PluginOptions } from '../bridge.js';
import { readData } from '../element-data.js';
import { toPixels } from '../old-values.js';

export const NAME = 'affix';

export const BREAKPOINTS = { sm: 576, md: 768, lg: 992, xl: 1200, xxl: 1400 };

export const stickySchema = {
  /** The room below the sticky element before this one, or below the view's edge. @default 0 */
  offsetTop: option<Amount<[$element: JQuery]>>(0, is.amount, toPixels),
  /** The least window width at which the element sticks. */
  breakpoint: option<number | keyof typeof BREAKPOINTS | null>(
    null,
    is.either(is.size, is.oneOf(...Object.keys(BREAKPOINTS))),
    // Under a name that it did not know, the element stuck at every width.
    () => null,
  ),
};

export interface StickySettings extends SettingsOf<typeof stickySchema> {
  /** Whether to use `position: sticky`. `offsetTop` or `breakpoint` without `offset` implies it. */
  sticky: boolean;
}

export type StickyAffixOptions = PluginOptions<StickySettings>;

declare global {
  interface JQueryStatic {
    affix: { defaults: StickyAffixOptions };
  }
}

/** `data-affix-offset-top` and `data-affix-breakpoint`, which win over a call's options. */
export function readStickyAttributes($: JQueryStatic, element: HTMLElement): object {
  const { affixOffsetTop: offsetTop, affixBreakpoint: breakpoint } = readData($, element);
  return {
    ...(offsetTop !== undefined && { offsetTop }),
    ...(breakpoint !== undefined && { breakpoint }),
  };
}
