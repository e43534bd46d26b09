import { readAttributes } from '../../options/attributes.js';
import * as is from '../../options/checks.js';
import type { Given } from '../../options/resolve.js';
import type { Amount } from '../../support/guard.js';
import type { PluginOptions } from '../bridge.js';

export const NAME = 'affix';

export const BREAKPOINTS = { sm: 576, md: 768, lg: 992, xl: 1200, xxl: 1400 };

export interface StickySettings {
  /** Whether to use `position: sticky`. `offsetTop` or `breakpoint` without `offset` implies it. */
  sticky: boolean;
  /** The room below the sticky element before this one, or below the view's edge. @default 0 */
  offsetTop: Amount<[$element: JQuery]>;
  /** The least window width at which the element sticks. */
  breakpoint: number | keyof typeof BREAKPOINTS | null;
}

export type StickyAffixOptions = PluginOptions<StickySettings>;

declare global {
  interface JQueryStatic {
    affix: { defaults: StickyAffixOptions };
  }
}

export const stickyDefaults = { offsetTop: 0, breakpoint: null };

export const stickyChecks = {
  offsetTop: is.amount,
  breakpoint: is.either(is.size, is.oneOf(...Object.keys(BREAKPOINTS))),
};

/** `data-affix-offset-top` and `data-affix-breakpoint`, which win over a call's options. */
export function readStickyAttributes(element: Element): Given<StickySettings> {
  return readAttributes(NAME, stickyChecks, element, 'data-affix-') as Given<StickySettings>;
}
