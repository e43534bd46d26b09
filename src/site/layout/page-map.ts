// A page at one moment, as the boxes that matter to placing a nav in it. Plain data, in pixels.

import type { Range } from '../../support/numbers.js';

/** `x` counts across the window from the side on which lines start, and `y` down from its top. */
export interface Box {
  x: Range;
  y: Range;
}

export interface Obstacle extends Box {
  /**
   * `content` is text, a picture or a painted box. A `column` of the site's reaches as far down as
   * what is in it. A `band` is paint across the whole window, and `paint` is a line or a ground
   * that a nav may pass over. `pinned` is what the site pins.
   */
  kind: 'content' | 'column' | 'band' | 'paint' | 'pinned';
}

export interface PageMap {
  /** On the screen. */
  windowWidth: number;
  view: Box;
  /** The column that the headings and their paragraphs take. */
  text: Range;
  /** The width of a usual paragraph, which a site may keep narrower than its headings. */
  paragraph: number;
  /** The article's content box, across. */
  content: Range;
  /** The article, down. */
  article: Range;
  /** From the first heading to the last screen of the article. */
  core: Range;
  /** The edges of the cards and panels around the article, across. */
  seams: Range[];
  /** What lies outside the text's column. */
  obstacles: Obstacle[];
  /** The article's box and the site's own parts, which making room must not move. */
  fixtures: Map<Element, Box>;
}

export function spansMiddle(x: Range, text: Range): boolean {
  const middle = (text.start + text.end) / 2;
  return x.start < middle && x.end > middle;
}
