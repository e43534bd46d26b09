import { clamp, searchLast, type Range } from '../../support/numbers.js';
import { styleOf, windowOf } from '../../support/tree.js';
import { sectionAt } from '../../tracking/layout.js';
import type { Snapshot } from '../../tracking/tracker.js';
import { Scroller, type Axis } from '../../viewport/scroller.js';

/** The bar's length before it is scaled. A single pixel would be rounded under zoom. */
const LENGTH = 100;

/** In a very long section the bar is still this long, in pixels, so that it can be seen. */
const SHORTEST = 4;

const LINE = 'var(--sn-rail-width, 3px) solid var(--_sn-accent, var(--sn-accent, currentColor))';

const SHAPES = {
  y: { inset: '0 auto auto', width: '', height: `${LENGTH}px`, borderInlineStart: LINE },
  x: { inset: 'auto auto 0', width: `${LENGTH}px`, height: '', borderBottom: LINE },
};

/** A row's stretch of the list, and the markers that it stands for: several, if it is folded. */
interface Slot extends Range {
  first: number;
  last: number;
}

/** Moves a bar along a list by transform. It measures a row only when an end of the bar enters it. */
export class RangeBar {
  #bar: HTMLElement;
  #list: Element;
  #findRow: (marker: Element) => Element | undefined;
  #axis: Axis | null = null;
  /** The bar's parent, which is what rows are measured against. */
  #track: Scroller | null = null;
  /** Where the bar's two ends last were. */
  #slots: (Slot | undefined)[] = [];
  #transform = '';

  constructor(bar: HTMLElement, list: Element, findRow: (marker: Element) => Element | undefined) {
    this.#bar = bar;
    this.#list = list;
    this.#findRow = findRow;
  }

  /** Call when rows may have moved. */
  forget(): void {
    this.#track = null;
    this.#slots = [];
  }

  draw(snapshot: Snapshot): void {
    const { sight } = snapshot;
    const track = (this.#track ??= this.#findTrack());
    const start = sight ? this.#place(snapshot, track, 0, sight.first, sight.from) : 0;
    const end = sight ? this.#place(snapshot, track, 1, sight.last, sight.to) : 0;

    const axis = track.axis.toUpperCase();
    const length = end > 0 ? Math.max(SHORTEST, end - start) : 0;
    const from = Math.max(0, (start + end - length) / 2);
    const shift = track.side === 'right' ? LENGTH - from - length : from;
    const scale = length / LENGTH;
    const transform = `translate${axis}(${shift.toFixed(2)}px) scale${axis}(${scale.toFixed(4)})`;
    if (transform !== this.#transform) this.#bar.style.transform = this.#transform = transform;
  }

  #findTrack(): Scroller {
    const bar = this.#bar;
    const { display, flexDirection } = styleOf(this.#list);
    const axis = display.endsWith('flex') && flexDirection === 'row' ? 'x' : 'y';
    if (axis !== this.#axis) {
      Object.assign(bar.style, { position: 'absolute', border: '' }, SHAPES[axis], {
        insetInlineStart: '0',
        transformOrigin: '0 0',
        willChange: 'transform',
      });
    }
    this.#axis = axis;
    return new Scroller(windowOf(bar), bar.parentElement, axis);
  }

  /** Where along the list a point lies that is `share` of the way through a section. */
  #place(snapshot: Snapshot, track: Scroller, side: number, index: number, share: number): number {
    let slot = this.#slots[side];
    if (!slot || index < slot.first || index > slot.last)
      slot = this.#slots[side] = this.#measure(snapshot, track, index);

    const { layout } = snapshot;
    const section = sectionAt(layout, index);
    const point = section.start + share * (section.end - section.start);
    const { start } = sectionAt(layout, slot.first);
    const { end } = sectionAt(layout, slot.last);
    return slot.start + clamp((point - start) / (end - start || 1), 0, 1) * (slot.end - slot.start);
  }

  #measure({ markers }: Snapshot, track: Scroller, index: number): Slot {
    const rowAt = (at: number): Element | undefined => this.#findRow(markers[at]);
    const row = rowAt(index);
    // With the list hidden, nothing needs measuring until it shows.
    if (!row) return { first: 0, last: markers.length - 1, start: 0, end: 0 };

    const first = searchLast(markers.length, (at) => at < index && rowAt(at) !== row) + 1;
    const last = searchLast(markers.length, (at) => at <= index || rowAt(at) === row);
    const ruler = track.createRuler();
    const next = rowAt(last + 1);
    const start = ruler(row)?.start ?? 0;
    const end = next ? ruler(next)?.start : ruler(track.axis === 'y' ? this.#list : row)?.end;
    return { first, last, start, end: end ?? start };
  }
}
