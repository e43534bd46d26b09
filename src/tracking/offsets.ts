import type { Range } from '../support/numbers.js';
import { atRest, isSticky } from '../viewport/boxes.js';
import { overflowOf, type Ruler, type Scroller } from '../viewport/scroller.js';
import { askIfFew, isDrawn } from '../viewport/skipped-content.js';
import type { Layout, Span } from './layout.js';
import { linkEnclosing } from './overlap.js';

interface Cached extends Span {
  /** The pass in which this was last measured. */
  pass: number;
}

/** Boxes far from the view are measured less exactly, so a smaller difference is not a move. */
const NOISE = 2;

/**
 * Where the markers are. Only `measureAll` visits them all, to learn their order and which have a
 * box. In between, dropping the cache is one assignment, and a marker is measured again only
 * when a search asks for it. So a page whose layout keeps moving costs no more for being long.
 */
export class Offsets {
  /** Every marker, in visual order. One with no box follows the marker given before it. */
  ordered: readonly Element[] = [];
  /** The markers that have a box, in visual order. Every index is into this list. */
  boxed: readonly Element[] = [];
  /** For each marker, the one around it. */
  enclosing: readonly number[] = [];
  /** Set when a marker is found away from its cached place, or without its box. */
  surprise: 'moved' | 'gone' | null = null;

  #getOffset: (marker: Element) => number;
  #cache: Cached[] = [];
  #lastOffset: number | null = null;
  #pass = 0;
  #validFrom = 0;
  #ruler: Ruler = () => null;
  #scroller: Scroller | undefined;

  constructor(getOffset: (marker: Element) => number) {
    this.#getOffset = getOffset;
  }

  measureAll(scroller: Scroller, markers: readonly Element[]): void {
    const ranges = measureAtRest(scroller, markers);
    let key = -Infinity;
    const keys = ranges.map((range) => (key = range ? Math.round(range.start) : key));
    const order = [...markers.keys()].sort((a, b) => (keys[a] === keys[b] ? 0 : keys[a] - keys[b]));

    const boxed: Element[] = [];
    this.#cache = [];
    for (const index of order) {
      const range = ranges[index];
      if (!range) continue;
      boxed.push(markers[index]);
      this.#cache.push({ start: range.start, end: range.end, offset: 0, pass: -1 });
    }
    this.boxed = boxed;
    this.ordered = order.map((index) => markers[index]);
    this.enclosing = linkEnclosing(this.#cache);
    this.surprise = null;
  }

  /** Starts a pass: reads the scroller, and gives a layout that holds until the next write. */
  read(scroller: Scroller, content: Element | undefined): Layout {
    const { position, max, size, pan } = scroller;
    this.#scroller = scroller;
    this.#pass++;
    this.#ruler = scroller.createRuler();
    const range = content && this.#ruler(content);
    // Content can spill out of its box, as it does under `height: 100%`.
    const spill = content && content !== scroller.element ? overflowOf(content, scroller.axis) : 0;
    return {
      position: position + pan,
      max: max + pan,
      size: size - pan,
      end: range ? range.end + Math.max(0, spill) : max + size,
      count: this.boxed.length,
      spanAt: (index) => {
        if (this.#cache[index].pass < this.#validFrom) this.#measure(index);
        return this.#cache[index];
      },
    };
  }

  invalidate(): void {
    this.#validFrom = this.#pass + 1;
  }

  /** Checks some markers against the page. If one is not as cached, drops the cache and says so. */
  confirm(indexes: readonly number[]): boolean {
    return indexes.every((index, rank) => {
      const cached = this.#cache[index];
      if (cached.pass === this.#pass) return true;

      const marker = this.boxed[index];
      // An offset seldom changes for one marker alone, so the first one speaks for the rest.
      const hasSameOffset = rank > 0 || this.#readOffset(marker) === cached.offset;
      if (hasSameOffset && getDrift(cached, this.#ruler(marker)) < 0.1) return true;

      this.#measure(index);
      const drift = getDrift(cached, this.#cache[index]);
      // A sticky marker is away from its cached place on the screen, but not at rest.
      if (hasSameOffset && drift < 0.1) return true;
      this.invalidate();
      return false;
    });
  }

  /** An offset may come from a marker's style, so one that is skipped borrows the last one read. */
  #readOffset(marker: Element): number {
    if (this.#lastOffset === null || isDrawn(marker)) this.#lastOffset = this.#getOffset(marker);
    return this.#lastOffset;
  }

  #measure(index: number): void {
    const marker = this.boxed[index];
    const range = atRest(this.#scroller?.listCarriers(marker) ?? [], () => this.#ruler(marker));
    if (!range) this.surprise = 'gone';
    else if (getDrift(this.#cache[index], range) > NOISE) this.surprise ??= 'moved';
    const { start, end } = range ?? this.#cache[index];
    this.#cache[index] = { start, end, offset: this.#readOffset(marker), pass: this.#pass };
  }
}

function measureAtRest(scroller: Scroller, markers: readonly Element[]): (Range | null)[] {
  const measure = (): (Range | null)[] => markers.map(scroller.createRuler());
  askIfFew(markers);
  const ranges = measure();
  // Only a marker that the view has reached can be stuck, which spares most of them the question.
  const edge = scroller.position + scroller.size;
  const reached = markers.filter((_, index) => (ranges[index]?.start ?? edge) < edge);
  const sticky = [...new Set(reached.flatMap((it) => scroller.listCarriers(it)))].filter(isSticky);
  return sticky.length > 0 ? atRest(sticky, measure) : ranges;
}

function getDrift(cached: Range, live: Range | null): number {
  return live
    ? Math.max(Math.abs(live.start - cached.start), Math.abs(live.end - cached.end))
    : Infinity;
}
