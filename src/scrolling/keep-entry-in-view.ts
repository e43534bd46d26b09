import { clamp } from '../support/numbers.js';
import { OVERHEAR, type Scope } from '../support/scope.js';
import { later } from '../support/timing.js';
import { lineageOf, windowOf } from '../support/tree.js';
import { isPanel } from '../viewport/find-scroller.js';
import { Scroller } from '../viewport/scroller.js';

/** How long after the reader last moved a list it stays theirs, in ms. */
const YIELD = 1000;

/** Room kept around the entry, in pixels, so that its neighbours show too. */
const MARGIN = 48;

const HANDLING = ['wheel', 'touchmove', 'pointerdown', 'keydown'];

/** Keeps one entry in sight in a list that scrolls by itself. It never moves the content. */
export class EntryKeeper {
  #getContent: () => Element | undefined;
  #entry: Element | null = null;
  #panels: Element[] = [];
  #yieldUntil = 0;
  /** Whether the reader has moved the list since the entry was last shown. */
  #isReaders = false;
  #retry: (delay: number) => void;

  /** `getContent` gives any element of what is being read. Panels around it are left alone. */
  constructor(scope: Scope, near: Element, getContent: () => Element | undefined) {
    this.#getContent = getContent;
    this.#retry = later(scope, () => this.#bring());
    const noteHandling = (event: Event): void => {
      if (this.#panels.length === 0) return;
      // A drag or a fling goes on scrolling after its last input event.
      if (event.type === 'scroll' && performance.now() >= this.#yieldUntil) return;
      if (!this.#panels.some((panel) => event.composedPath().includes(panel))) return;
      this.#isReaders = true;
      this.#yieldUntil = event.type === 'click' ? 0 : performance.now() + YIELD;
    };
    scope.listen(windowOf(near), [...HANDLING, 'scroll', 'click'], noteHandling, OVERHEAR);
  }

  /** A list that the reader has moved stays where they left it, until there is another entry to show. */
  show(entry: Element | null): void {
    if (entry === this.#entry && this.#isReaders) return;
    this.#entry = entry;
    this.#bring();
  }

  #bring(): void {
    const entry = this.#entry;
    const wait = this.#yieldUntil - performance.now();
    if (!entry) return;
    if (wait > 0) return this.#retry(wait);
    this.#isReaders = false;

    const content = this.#getContent();
    const shared = new Set(content && lineageOf(content));
    const holders = lineageOf(entry)
      .slice(1)
      .filter((element) => !shared.has(element));
    this.#panels = [];
    for (const holder of holders) {
      for (const axis of ['y', 'x'] as const) {
        if (!isPanel(holder, axis)) continue;
        this.#panels.push(holder);
        bringIntoView(new Scroller(windowOf(holder), holder, axis), entry);
      }
    }
  }
}

function bringIntoView(scroller: Scroller, entry: Element): void {
  const range = scroller.createRuler()(entry);
  if (!range) return;
  const { position, size } = scroller;
  const margin = clamp((size - (range.end - range.start)) / 2, 0, MARGIN);
  const nearest = Math.min(range.start - margin, Math.max(position, range.end + margin - size));
  if (Math.abs(clamp(nearest, 0, scroller.max) - position) >= 1) scroller.position = nearest;
}
