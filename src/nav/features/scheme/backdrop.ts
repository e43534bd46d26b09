import { OVERHEAR, type Scope } from '../../../support/scope.js';
import { nextFrame } from '../../../support/timing.js';
import { lineageOf, styleOf, windowOf } from '../../../support/tree.js';
import { readShade } from './color.js';

export interface Backdrop {
  isDark: boolean;
  /** The colour behind the element, or an empty string if it is not one plain colour. */
  color: string;
}

/** What the page paints behind an element. Where that is not known, the colour of its text tells. */
export function readBackdrop(element: Element): Backdrop {
  const holders = lineageOf(element).slice(1);
  for (const holder of holders) {
    const { backgroundColor, backgroundImage } = styleOf(holder);
    const { lightness, alpha } = readShade(backgroundColor);
    if (alpha > 0.5) return { isDark: lightness < 0.5, color: alpha === 1 ? backgroundColor : '' };
    if (backgroundImage !== 'none') break;
  }
  return { isDark: readShade(styleOf(holders[0] ?? element).color).lightness > 0.6, color: '' };
}

/** Calls back when the page may have switched between light and dark. */
export function watchBackdrop(scope: Scope, element: Element, onChange: () => void): void {
  const view = windowOf(element);
  const report = nextFrame(scope, onChange);
  const observer = scope.own(new MutationObserver(report));
  for (const holder of lineageOf(element).slice(1)) observer.observe(holder, { attributes: true });
  observer.observe(view.document.head, { attributes: true, childList: true, subtree: true });
  scope.listen(view.matchMedia('(prefers-color-scheme: dark)'), 'change', report);
  // A switch can be a checkbox and a style rule, and colours can fade to their new value.
  scope.listen(view, 'change', report, OVERHEAR);
  const hearFade = ({ target }: Event): unknown => (target as Node).contains(element) && report();
  scope.listen(view.document, 'transitionend', hearFade, OVERHEAR);
}
