import { keepingPosition } from '../../../pinning/keep-position.js';
import type { Edits } from '../../../support/edits.js';
import { PageEdits } from '../../../support/page-edits.js';
import type { Scope } from '../../../support/scope.js';
import { styleOf } from '../../../support/tree.js';
import { sumLengths } from '../../../viewport/boxes.js';
import { Scroller } from '../../../viewport/scroller.js';
import { getContentHeight } from '../box-model.js';

interface Measurement {
  position: number;
  /** Where the element starts. */
  start: number;
  /** Where it would start if it stood on the stop. */
  limit: number;
  /** Differs whenever the layout has changed in a way that matters to an element on the stop. */
  signature: string;
}

/** The line, some way above the end of the content, on which a pinned element comes to stand. */
export class BottomStop {
  #element: HTMLElement;
  #edits: Edits;
  /** The scroll position at which the pinned element meets the stop. */
  #meetsAt = Infinity;
  #placed: { styles: Record<string, string>; signature: string } | null = null;

  constructor(scope: Scope, element: HTMLElement) {
    this.#element = element;
    this.#edits = new PageEdits(scope);
  }

  /** For an element that is pinned. */
  isHit(scroller: Scroller, bottom: number): boolean {
    const { position, start, limit } = this.#measure(scroller, bottom);
    this.#meetsAt = position + limit - start;
    return start >= limit;
  }

  /** For an element on the stop. `false` means only that `isHit` must be asked again. */
  isStillHit(scroller: Scroller, bottom: number): boolean {
    return scroller.position >= this.#meetsAt && this.#isInPlace(scroller, bottom);
  }

  /** Stands the element on the stop. Writes nothing if it is there already. */
  place(scroller: Scroller, bottom: number): void {
    if (this.#isInPlace(scroller, bottom)) return;
    const element = this.#element;
    const styles: Record<string, string> = {};
    keepingPosition(scroller, () => {
      // An element that hangs over the end would lengthen the content, and so lower its own stop.
      this.lift();
      if (styleOf(element).position === 'static') styles.position = 'relative';
      this.#write(styles);
      const { start, limit } = this.#measure(scroller, bottom);
      styles.top = `${sumLengths(element, 'top') + limit - start}px`;
      this.#write(styles);
    });
    this.#placed = { styles, signature: this.#measure(scroller, bottom).signature };
  }

  /** Takes the element off the stop, and returns what puts it back. */
  lift(): () => void {
    const placed = this.#placed;
    this.#placed = null;
    this.#edits.revert(this.#element);
    return () => {
      this.#placed = placed;
      if (placed) this.#write(placed.styles);
    };
  }

  #write(styles: Record<string, string>): void {
    for (const [name, value] of Object.entries(styles)) {
      this.#edits.setStyle(this.#element, name, value);
    }
  }

  #isInPlace(scroller: Scroller, bottom: number): boolean {
    return this.#placed?.signature === this.#measure(scroller, bottom).signature;
  }

  #measure(scroller: Scroller, bottom: number): Measurement {
    const element = this.#element;
    // An element that only follows a panel from outside has its stop in the page.
    const frame = scroller.source.contains(element)
      ? scroller
      : new Scroller(scroller.window, null, 'y');
    const start = frame.createRuler()(element)?.start ?? 0;
    const limit = frame.max + frame.size - bottom - getContentHeight(element);
    const signature = [start, limit, frame.size, frame.element.clientWidth].map(Math.round).join();
    return { position: scroller.position, start, limit, signature };
  }
}
