import type { Nav } from '../nav/nav.js';
import { createElement } from '../support/tree.js';
import { sumLengths } from '../viewport/boxes.js';

/** Properties that take any length. Only the first four may be negative. */
const SPARE = ['margin', 'padding'].flatMap((kind) =>
  ['top', 'right', 'bottom', 'left'].map((side) => `scroll-${kind}-${side}`),
);

/** Reads computed lengths from a hidden element in the nav, so that the nav itself is not restyled. */
function probe({ element }: Nav, styles: string, properties: readonly string[]): number[] {
  const span = createElement(element, 'span');
  span.style.cssText = `display: none; ${styles}`.replaceAll(';', '!important;');
  element.append(span);
  const pixels = properties.map((name) => sumLengths(span, name));
  span.remove();
  return pixels;
}

/** Has the browser work out up to eight lengths, in any unit, as they are on the nav. */
export function resolveLengths(nav: Nav, ...lengths: string[]): number[] {
  const styles = lengths.map((length, index) => `${SPARE[index]}: ${length};`).join('');
  return probe(nav, `font: inherit; ${styles}`, SPARE.slice(0, lengths.length));
}

/** How many times the usual size the reader wants text to be. */
export function measureTextScale(nav: Nav): number {
  const sizes = probe(nav, 'font: medium serif; margin-top: 1rem;', ['font-size', 'margin-top']);
  const [usual, root] = sizes.map((it) => it / 16);
  // Pages scale `rem` to anything, so only a large one is taken as the reader's doing.
  return Math.max(1, usual, root >= 1.5 ? root : 1);
}
