import type { Nav } from '../nav/nav.js';
import { createElement } from '../support/tree.js';
import { sumLengths } from '../viewport/boxes.js';

/** Properties that take any length. Only the first four may be negative. */
const SPARE = ['margin', 'padding'].flatMap((kind) =>
  ['top', 'right', 'bottom', 'left'].map((side) => `scroll-${kind}-${side}`),
);

interface Lengths {
  pixels: number[];
  /** How many times the usual size the reader wants text to be. */
  textScale: number;
}

/** Has the browser work out up to eight lengths, in any unit, as they are in the nav. */
export function resolveLengths({ element }: Nav, ...lengths: string[]): Lengths {
  const probe = createElement(element, 'span');
  const text = probe.appendChild(createElement(element, 'span'));
  probe.style.cssText = 'display: none !important; font: inherit !important';
  text.style.cssText = 'font: medium serif !important; margin-top: 1rem !important';
  lengths.forEach((length, index) => probe.style.setProperty(SPARE[index], length, 'important'));
  element.append(probe);
  const pixels = lengths.map((_, index) => sumLengths(probe, SPARE[index]));
  const [usual, root] = ['font-size', 'margin-top'].map((name) => sumLengths(text, name) / 16);
  probe.remove();
  // Pages scale `rem` to anything, so only a large one is taken as the reader's doing.
  return { pixels, textScale: Math.max(1, usual, root >= 1.5 ? root : 1) };
}
