import type { Edits } from '../support/edits.js';
import { lineageOf, styleOf } from '../support/tree.js';
import { hasOnlyOverhang } from '../viewport/find-scroller.js';
import type { Scroller } from '../viewport/scroller.js';

/**
 * A wrapper with `overflow: hidden` counts as a scroller, so nothing in it sticks to the window.
 * One that grows with its content looks the same with `overflow: clip`, which does not count.
 */
export function letStick(edits: Edits, scroller: Scroller, sticker: Element): void {
  const { body, documentElement } = scroller.window.document;
  for (const holder of lineageOf(sticker).slice(1) as HTMLElement[]) {
    if (holder === scroller.panel || holder === documentElement) return;
    const { overflowX, overflowY, display } = styleOf(holder);
    const isWindows = holder === body && styleOf(documentElement).overflow === 'visible';
    const grows =
      holder.offsetHeight > scroller.size &&
      (holder.scrollHeight <= holder.offsetHeight || hasOnlyOverhang(holder, 'y'));
    if (overflowX !== 'hidden' || isWindows || !grows) continue;
    edits.setStyle(holder, 'overflow-x', 'clip');
    edits.setStyle(holder, 'overflow-y', overflowY === 'hidden' ? 'clip' : 'visible');
    // These two come with `hidden`, but not with `clip`.
    if (display === 'block') edits.setStyle(holder, 'align-content', 'start');
    if (styleOf(holder).minWidth === 'auto') edits.setStyle(holder, 'min-width', '0px');
  }
}
