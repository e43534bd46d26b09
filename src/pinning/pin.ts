import type { Scope } from '../support/scope.js';
import { lineageOf, styleOf } from '../support/tree.js';
import { atRest } from '../viewport/boxes.js';
import { ScrollWatcher } from '../viewport/scroll-watcher.js';
import type { Scroller } from '../viewport/scroller.js';
import { keepingPosition } from './keep-position.js';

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
  #watcher: ScrollWatcher;
  #isPinned = false;
  #isPaused = false;
  /** The resting place, or `null` while the element has no box. */
  #rest: number | null = null;
  #surroundings = '';
  /** Set when pinning would leave the page too short to stay pinned. */
  #isBlocked = false;

  constructor(scope: Scope, options: PinOptions) {
    this.#options = options;
    this.#watcher = new ScrollWatcher(scope, {
      findScroller: () => options.findScroller(),
      content: [options.element],
      onScroll: () => this.#update(),
      onLayout: () => this.refresh(),
    });
    const view = this.#watcher.scroller.window;
    scope.listen(view, 'beforeprint', () => options.apply?.(false));
    scope.listen(view, 'afterprint', () => options.apply?.(this.#isPinned));
  }

  set paused(isPaused: boolean) {
    this.#isPaused = isPaused;
    this.refresh();
  }

  refresh(): void {
    this.#isBlocked = false;
    const { element, apply } = this.#options;
    if (!this.#isPinned || !/fixed|absolute/.test(styleOf(element).position)) {
      this.#measureRest();
    } else if (this.#describeSurroundings() !== this.#surroundings) {
      // Only putting it back shows where it would rest. That ends before the next paint.
      keepingPosition(this.#watcher.scroller, () => {
        apply?.(false);
        this.#measureRest();
        apply?.(true);
      });
      this.#surroundings = this.#describeSurroundings();
    }
    this.#update();
  }

  #isPast(): boolean {
    const { position } = this.#watcher.scroller;
    return this.#rest !== null && position > this.#rest - this.#options.getMargin();
  }

  #update(): void {
    const wasPinned = this.#isPinned;
    if (this.#isPaused || this.#isBlocked || this.#isPast() === wasPinned) return;

    // The page may have moved the resting place unseen, so look before acting on it.
    if (wasPinned) this.#apply(false);
    this.#measureRest();
    this.#isPinned = this.#isPast() && this.#tryPinning();
    if (this.#isPinned !== wasPinned) this.#options.onChange(this.#isPinned);
  }

  #tryPinning(): boolean {
    const { position } = this.#watcher.scroller;
    this.#apply(true);
    this.#surroundings = this.#describeSurroundings();
    if (this.#isPast()) return true;

    this.#options.apply?.(false);
    this.#watcher.scroller.position = position;
    this.#isBlocked = true;
    return false;
  }

  /** Leaving or joining the flow can make the browser scroll, even back over the threshold. */
  #apply(isPinned: boolean): void {
    const { scroller } = this.#watcher;
    const { position } = scroller;
    this.#options.apply?.(isPinned);
    if (this.#isPast() !== isPinned) scroller.position = position;
  }

  /** What the resting place of an element that is out of the flow depends on. */
  #describeSurroundings(): string {
    const { parentElement, previousElementSibling, nextElementSibling } = this.#options.element;
    const { scroller } = this.#watcher;
    const edges = [
      parentElement && scroller.locate(parentElement)?.start,
      previousElementSibling && scroller.locate(previousElementSibling)?.end,
      nextElementSibling && scroller.locate(nextElementSibling)?.start,
    ];
    const { innerWidth, innerHeight } = scroller.window;
    return [innerWidth, innerHeight, ...edges.map((edge) => Math.round(edge ?? 0))].join();
  }

  #measureRest(): void {
    const { element } = this.#options;
    const { scroller } = this.#watcher;
    const lineage = lineageOf(element);
    const carriers = scroller.panel ? lineage.slice(0, lineage.indexOf(scroller.panel)) : lineage;
    const start = atRest(carriers, () => scroller.createRuler()(element)?.start);
    // What is always fixed rests where it is drawn before any scrolling.
    const drift = carriers.some((it) => styleOf(it).position === 'fixed') ? scroller.position : 0;
    this.#rest = start === undefined ? null : start - drift;
  }
}
