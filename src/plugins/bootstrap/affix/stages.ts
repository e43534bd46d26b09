import { keepingPosition } from '../../../pinning/keep-position.js';
import { Edits } from '../../../support/edits.js';
import { isRendered } from '../../../support/fallbacks.js';
import type { Scope } from '../../../support/scope.js';
import type { Scroller } from '../../../viewport/scroller.js';
import { BottomStop } from './bottom-stop.js';

/** At rest near the top of the page, pinned to the view, or stopped near the bottom. */
export type Stage = 'top' | 'pinned' | 'bottom';

export interface AffixStagesOptions {
  element: HTMLElement;
  /** The class that shows each stage. The page's CSS does the rest. */
  classes: Record<Stage, string>;
  /** The stage to carry on from, unannounced. */
  stage: Stage | null;
  /** The element is at the top up to this scroll position. `undefined` means never. */
  getTop(): number | undefined;
  /** The element stops this far from the end of the content. `undefined` means never. */
  getBottom(): number | undefined;
  /** With no top offset, whether the element stays at the bottom until the whole view has left it. */
  waitsForView: boolean;
  /** Asked before a change, which it may refuse. */
  mayEnter(stage: Stage): boolean;
  onEnter(stage: Stage): void;
}

/** Moves an element through its three stages, one at a time, whenever it is asked to look. */
export class AffixStages {
  stage: Stage | null;

  #scope: Scope;
  #options: AffixStagesOptions;
  #edits: Edits;
  #stop: BottomStop;
  /** How far back over the threshold the browser scrolled when the element left the flow. */
  #scrolledBack: number | null = null;
  /** The top offset as it was when the element left the top. */
  #restingTop: number | undefined;
  #isUpdating = false;

  constructor(scope: Scope, options: AffixStagesOptions) {
    this.#scope = scope;
    this.#options = options;
    this.#edits = new Edits(scope);
    this.#stop = new BottomStop(scope, options.element);
    this.stage = options.stage;
    if (this.stage) this.#show(this.stage);
  }

  update(scroller: Scroller): void {
    if (this.#isUpdating || this.#scope.closed || !isRendered(this.#options.element)) return;
    this.#isUpdating = true;
    try {
      this.#advance(scroller);
    } finally {
      this.#isUpdating = false;
    }
  }

  #advance(scroller: Scroller): void {
    const top = this.#options.getTop();
    const bottom = this.#options.getBottom();

    if (top !== undefined && this.#isAtTop(scroller, top)) {
      if (this.stage !== 'bottom' || this.#enter('pinned')) this.#enter('top');
      return;
    }
    if (this.stage === 'top') {
      if (!this.#enter('pinned')) return;
      const { position } = scroller;
      this.#restingTop = top;
      this.#scrolledBack =
        top !== undefined && position > 0 && position <= top ? top - position : null;
    }
    if (bottom === undefined || !this.#isAtBottom(scroller, bottom, top !== undefined)) {
      this.#enter('pinned');
    } else if (this.#enter('bottom')) {
      this.#stop.place(scroller, bottom);
    }
  }

  #isAtTop(scroller: Scroller, top: number): boolean {
    const { position } = scroller;
    if (position > top) {
      this.#scrolledBack = null;
      return false;
    }
    if (this.stage === 'top' || this.stage === null) return true;
    // Going back to the top for a scroll that pinning caused would start a flicker.
    if (this.#scrolledBack !== null && position >= top - this.#scrolledBack) return false;
    // So would a threshold that is read from the element itself, and moves with it.
    if (top === this.#restingTop) return true;
    return position <= (this.#tryOut('top', scroller, this.#options.getTop) ?? -Infinity);
  }

  #isAtBottom(scroller: Scroller, bottom: number, hasTop: boolean): boolean {
    const stop = this.#stop;
    if (this.stage === 'pinned') return stop.isHit(scroller, bottom);
    if (this.#options.waitsForView && !hasTop && scroller.position > scroller.max - bottom)
      return true;
    if (this.stage === 'bottom' && stop.isStillHit(scroller, bottom)) return true;
    return this.#tryOut('pinned', scroller, () => stop.isHit(scroller, bottom));
  }

  /** Says whether the element is now in that stage. */
  #enter(stage: Stage): boolean {
    if (stage === this.stage) return true;
    if (!this.#options.mayEnter(stage) || this.#scope.closed) return false;
    this.stage = stage;
    this.#show(stage);
    this.#options.onEnter(stage);
    return !this.#scope.closed;
  }

  /** Reads the page as it would be in another stage. */
  #tryOut<Result>(stage: Stage, scroller: Scroller, read: () => Result): Result {
    return keepingPosition(scroller, () => {
      const putBack = this.#stop.lift();
      this.#show(stage);
      const result = read();
      this.#show(this.stage);
      putBack();
      return result;
    });
  }

  #show(stage: Stage | null): void {
    const { element, classes } = this.#options;
    if (stage !== 'bottom') this.#stop.lift();
    for (const [it, name] of Object.entries(classes)) {
      this.#edits.toggleClass(element, name, it === stage);
    }
  }
}
