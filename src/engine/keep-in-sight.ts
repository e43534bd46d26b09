import { isPanel } from '../dom/find-scroller.js';
import { OVERHEAR, type Scope } from '../dom/scope.js';
import { Scroller } from '../dom/scroller.js';
import { lineageOf, windowOf } from '../dom/tree.js';
import { clamp } from '../model/layout.js';

/** How long after the reader last moved a list it stays theirs, in ms. */
const YIELD = 1000;

/** Room kept around the entry, in pixels, so that its neighbours show too. */
const MARGIN = 48;

const HANDLING = ['wheel', 'touchmove', 'pointerdown', 'keydown'];

/** Keeps one entry in sight in a list that scrolls by itself. It never moves the content. */
export class SightKeeper {
  #getContent: () => Element | undefined;
  #entry: Element | null = null;
  #panels: Element[] = [];
  #yieldUntil = 0;
  #isOwed = false;

  /** `getContent` gives any element of what is being read. Panels around it are left alone. */
  constructor(scope: Scope, near: Element, getContent: () => Element | undefined) {
    this.#getContent = getContent;
    const noteHandling = (event: Event): void => {
      // A drag or a fling goes on scrolling after its last input event.
      if (event.type === 'scroll' && !this.#isYielding) return;
      const isInList = this.#panels.some((panel) => event.composedPath().includes(panel));
      if (isInList) this.#yieldUntil = performance.now() + YIELD;
    };
    scope.listen(windowOf(near), [...HANDLING, 'scroll'], noteHandling, OVERHEAR);
  }

  get #isYielding(): boolean {
    return performance.now() < this.#yieldUntil;
  }

  show(entry: Element | null): void {
    this.#entry = entry;
    this.#isOwed = true;
    this.catchUp();
  }

  /** Does what `show` had to put off while the reader was scrolling the list. */
  catchUp(): void {
    const entry = this.#entry;
    if (!this.#isOwed || !entry || this.#isYielding) return;
    this.#isOwed = false;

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
