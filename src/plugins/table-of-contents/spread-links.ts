import { spreadLabels } from '../../outline/spacing/spread-labels.js';
import { Edits } from '../../support/edits.js';
import type { Scope } from '../../support/scope.js';
import { styleOf } from '../../support/tree.js';
import { findScroller } from '../../viewport/find-scroller.js';
import { watchSizes } from '../../viewport/watch-layout.js';

/** Keeps links placed along their holder's height as their headings lie along `content`. */
export function spreadLinks(
  scope: Scope,
  holder: HTMLElement,
  links: ReadonlyMap<HTMLElement, Element>,
  content: readonly Element[],
): void {
  const edits = new Edits(scope);
  if (styleOf(holder).position === 'static') edits.setStyle(holder, 'position', 'relative');

  const arrange = (): void => {
    const ruler = findScroller(content[0], 'y').createRuler();
    const ranges = content.flatMap((element) => ruler(element) ?? []);
    if (ranges.length === 0) return;
    const whole = { start: ranges[0].start, end: ranges[ranges.length - 1].end };

    let { start } = whole;
    const labels = [...links].map(([link, heading]) => {
      start = ruler(heading)?.start ?? start;
      return { box: link, face: link, start };
    });
    spreadLabels(edits, labels, whole, () => holder.clientHeight);
  };
  watchSizes(scope, findScroller(content[0], 'y'), [holder, ...content], arrange);
  arrange();
}
