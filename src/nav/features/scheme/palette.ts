import { sample } from '../../../support/numbers.js';
import { styleOf } from '../../../support/tree.js';
import type { Backdrop } from './backdrop.js';
import {
  BLACK,
  contrast,
  isGrey,
  makeReadable,
  readColor,
  WHITE,
  writeColor,
  type Color,
} from './color.js';

/** Enough for WCAG's 4.5 to be left on the tint of the active row. */
const READABLE = 5.6;

/** The theme's own colours on a light page and on a dark one. */
const LIGHT = { background: WHITE, muted: 'rgb(90 96 107)', accent: 'rgb(29 77 203)' };
const DARK = {
  background: readColor('rgb(22 24 29)'),
  muted: 'rgb(166 173 185)',
  accent: 'rgb(138 180 255)',
};

/**
 * The colours in which a floating nav differs from the theme, by private property: the site's own
 * link colour, and whatever it takes to be read on a branded background.
 */
export function getPalette(article: Element, backdrop: Backdrop): Record<string, string> {
  const usual = backdrop.isDark ? DARK : LIGHT;
  const background = backdrop.color ? readColor(backdrop.color) : usual.background;
  const links = [
    ...sample(article.querySelectorAll('p > a[href]:not([class*=btn], [class*=button])'), 3),
  ];
  const brand = links.map((link) => readColor(styleOf(link).color)).find((it) => !isGrey(it));
  const fit = (color: Color): string => writeColor(makeReadable(color, background, READABLE));
  const isMidTone = contrast(background, backdrop.isDark ? WHITE : BLACK) < 7;
  return {
    '--_sn-page-accent': fit(brand ?? readColor(usual.accent)),
    '--_sn-page-muted': fit(readColor(usual.muted)),
    '--_sn-page-text': isMidTone ? writeColor(backdrop.isDark ? WHITE : BLACK) : '',
    // A tint of the text's own colour would take away the little contrast that there is.
    '--_sn-page-tint': isMidTone ? (backdrop.isDark ? '#0003' : '#fff5') : '',
  };
}
