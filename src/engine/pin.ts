import { atRest } from '../dom/boxes.js';
import type { Scope } from '../dom/scope.js';
import type { Scroller } from '../dom/scroller.js';
import { lineageOf, styleOf } from '../dom/tree.js';
import { Monitor } from './monitor.js';

export interface PinOptions {
  element: Element;
  findScroller(): Scroller;
  /** The element is pinned once its resting place is nearer the view's edge than this. */
  getMargin(): number;
  /** Shows the state. It is also called to try one out, so it must do nothing else. */
  apply?(isPinned: boolean): void;
  onChange(isPinned: boolean): void;
}

/** Says when an element's resting place has scrolled by. */
export class Pin {
  #options: PinOptions;
  #monitor: Monitor;
  #isPinned = false;
  #isPaused = false;
  /** The resting place, or `null` while the element has no box. */
  #rest: number | null = null;
  /** Set when pinning would leave the page too short to stay pinned. */
  #isBlocked = false;

  constructor(scope: Scope, options: PinOptions) {
    this.#options = options;
    this.#monitor = new Monitor(scope, {
      findScroller: () => options.findScroller(),
      content: [options.element],
      onScroll: () => this.#update(),
      onLayout: () => this.refresh(),
    });
    const view = this.#monitor.scroller.window;
    scope.listen(view, 'beforeprint', () => options.apply?.(false));
    scope.listen(view, 'afterprint', () => options.apply?.(this.#isPinned));
  }

  set paused(isPaused: boolean) {
    this.#isPaused = isPaused;
    this.refresh();
  }

  refresh(): void {
    this.#isBlocked = false;
    this.#rest = this.#measureRest();
    this.#update();
  }

  #isPast(): boolean {
    const { position } = this.#monitor.scroller;
    return this.#rest !== null && position > this.#rest - this.#options.getMargin();
  }

  #update(): void {
    if (this.#isPaused || this.#isBlocked || this.#isPast() === this.#isPinned) return;
    // The page may have moved the resting place unseen, so look before acting on it.
    this.#rest = this.#measureRest();
    const isPinned = this.#isPast();
    if (isPinned === this.#isPinned) return;

    const { scroller } = this.#monitor;
    const { position } = scroller;
    this.#options.apply?.(isPinned);
    // Leaving or joining the flow can make the browser scroll back over the threshold.
    if (this.#isPast() !== isPinned) scroller.position = position;
    if (isPinned && !this.#isPast()) {
      this.#options.apply?.(false);
      scroller.position = position;
      this.#isBlocked = true;
      return;
    }
    this.#isPinned = isPinned;
    this.#options.onChange(isPinned);
  }

  #measureRest(): number | null {
    const { element } = this.#options;
    const { scroller } = this.#monitor;
    const isLifted = this.#isPinned && /fixed|absolute/.test(styleOf(element).position);
    const { position } = scroller;
    if (isLifted) this.#options.apply?.(false);

    const lineage = lineageOf(element);
    const carriers = scroller.panel ? lineage.slice(0, lineage.indexOf(scroller.panel)) : lineage;
    const start = atRest(carriers, () => scroller.createRuler()(element)?.start);
    // What is always fixed rests where it is drawn before any scrolling.
    const drift = carriers.some((it) => styleOf(it).position === 'fixed') ? scroller.position : 0;

    if (isLifted) {
      this.#options.apply?.(true);
      if (scroller.position !== position) scroller.position = position;
    }
    return start === undefined ? null : start - drift;
  }
}
