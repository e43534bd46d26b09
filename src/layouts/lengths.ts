import type { Nav } from '../nav/nav.js';
import { createElement } from '../support/tree.js';
import { sumLengths } from '../viewport/boxes.js';

/** These have no other effect on a nav. Only the first four may be negative. */
const SPARE = ['margin', 'padding'].flatMap((kind) =>
  ['top', 'right', 'bottom', 'left'].map((side) => `scroll-${kind}-${side}`),
);

/** Has the browser work out up to eight lengths, in any unit, as they are on the nav. */
export function resolveLengths({ element }: Nav, ...lengths: string[]): number[] {
  const properties = SPARE.slice(0, lengths.length);
  properties.forEach((name, index) => element.style.setProperty(name, lengths[index]));
  const pixels = properties.map((name) => sumLengths(element, name));
  for (const name of properties) element.style.removeProperty(name);
  return pixels;
}

/** How many times the usual size the reader wants text to be. */
export function measureTextScale(nav: Nav): number {
  const probe = createElement(nav.element, 'span');
  probe.style.cssText = 'display: none; font: medium serif !important; margin-top: 1rem !important';
  nav.element.append(probe);
  const [usual, root] = ['font-size', 'margin-top'].map((name) => sumLengths(probe, name) / 16);
  probe.remove();
  // Pages scale `rem` to anything, so only a large one is taken as the reader's doing.
  return Math.max(1, usual, root >= 1.5 ? root : 1);
}
