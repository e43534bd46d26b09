import type { Edits } from '../../support/edits.js';
import { clamp, type Range } from '../../support/numbers.js';
import { spaceOut } from './space-out.js';

export interface Label {
  /** The element that is placed. */
  box: HTMLElement;
  /** The part of it that must not overlap another label. */
  face: Element;
  /** Where its section starts in the content. */
  start: number;
  /** The index of the label whose box holds this one, if any. */
  parent?: number;
}

/**
 * Places labels along a track as their sections lie along the content. Their holder must be
 * positioned. `getLength` is asked once they are out of the flow. Returns the length they take.
 */
export function spreadLabels(
  edits: Edits,
  labels: readonly Label[],
  content: Range,
  getLength: () => number,
): number {
  for (const { box } of labels) edits.setStyle(box, 'position', 'absolute');

  const length = getLength();
  const extent = Math.max(1, content.end - content.start);
  const shares = labels.map(({ start }) => clamp((start - content.start) / extent, 0, 1));
  const sizes = labels.map(({ face }) => Math.ceil(face.getBoundingClientRect().height));
  const places = spaceOut(shares, sizes, length).map(Math.round);

  labels.forEach(({ box, parent }, index) => {
    edits.setStyle(box, 'top', `${places[index] - (parent === undefined ? 0 : places[parent])}px`);
  });
  return Math.max(length, (places.at(-1) ?? 0) + (sizes.at(-1) ?? 0));
}
