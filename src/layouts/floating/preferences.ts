import type { PlacedNav } from '../../nav/placement/form.js';
import { isRightToLeft } from '../../support/fallbacks.js';
import { windowOf } from '../../support/tree.js';
import { getMagnification } from '../../viewport/seen-area.js';
import { measureTextScale, resolveLengths } from '../lengths.js';
import type { Preferences } from './slots.js';

/** What the page, the reader and the device ask of a floating nav. Lengths are in pixels. */
export interface Wants extends Preferences {
  /** What a notch or a rounded corner takes from each side of the view. */
  insets: { start: number; end: number; bottom: number };
  /** Whether it may stand in a column of the site's. One that floats only for want of room does not. */
  sharesColumns: boolean;
  /** `--sn-top`, if the page sets it. */
  top: number | undefined;
}

const UNSET = -99999;

export function readPreferences(nav: PlacedNav): Wants {
  const { article, settings } = nav;
  const textScale = measureTextScale(nav);
  const [top, width, gap, left, right, bottom] = resolveLengths(
    nav,
    `var(--sn-top, ${UNSET}px)`,
    `var(--sn-width, ${264 * textScale}px)`,
    'var(--sn-gap, 32px)',
    ...['left', 'right', 'bottom'].map((side) => `env(safe-area-inset-${side}, 0px)`),
  );
  const isLeftward = isRightToLeft(article);
  return {
    width,
    gap,
    textScale,
    sharesColumns: settings.place === 'float',
    top: top === UNSET ? undefined : top,
    isEndSide: ['end', isLeftward ? 'left' : 'right'].includes(settings.side),
    magnification: getMagnification(windowOf(article)),
    insets: isLeftward ? { start: right, end: left, bottom } : { start: left, end: right, bottom },
  };
}
