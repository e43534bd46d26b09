import { ROUNDING, type Range } from '../../support/numbers.js';
import type { Scope } from '../../support/scope.js';
import { Signal } from '../../support/signal.js';
import { later } from '../../support/timing.js';
import { triggerAt } from '../../tracking/layout.js';
import type { Snapshot, Tracker } from '../../tracking/tracker.js';

/** The longest that an update waits, in ms. */
const INTERVAL = 500;

/** This many scrolls with no rest between them are a drag or a fling, and not a jump. */
const STREAK = 4;

/**
 * A long scroll while the list is closed. The reader then sees only a small ring or an active tick, so
 * most work can wait: an update until the active section changes, and placing until the page rests.
 */
export class Fling {
  /** Sent now and then while it lasts, with the tracker up to date. */
  readonly beat = new Signal();

  #tracker: Tracker;
  #isClosed: () => boolean;
  #scrolls = 0;
  /** The positions at which the latest snapshot's pick still holds. */
  #calm: Range = { start: 0, end: 0 };
  #isUpdateOwed = false;

  constructor(scope: Scope, tracker: Tracker, isClosed: () => boolean) {
    this.#tracker = tracker;
    this.#isClosed = isClosed;
    let scrollsAtBeat = 0;
    const catchUp = (): unknown => this.#isUpdateOwed && tracker.update();
    const end = (): void => {
      this.#scrolls = scrollsAtBeat = 0;
      catchUp();
    };
    const beatLater: (delay: number) => void = later(scope, () => {
      // A page whose layout keeps moving never rests.
      if (this.#scrolls === scrollsAtBeat) this.#scrolls = 0;
      scrollsAtBeat = this.#scrolls;
      catchUp();
      this.beat.send();
      if (this.isUnderWay) beatLater(INTERVAL);
    });
    tracker.scrolled.listen(
      scope,
      () => ++this.#scrolls > STREAK && isClosed() && beatLater(INTERVAL),
    );
    tracker.rested.listen(scope, end, 'list');
    tracker.updated.listen(scope, (snapshot) => this.#noteCalm(snapshot), 'list');
  }

  get isUnderWay(): boolean {
    return this.#scrolls > STREAK && this.#isClosed();
  }

  /** Says whether this scroll's update can wait for the next beat. */
  putOffUpdate(): boolean {
    const position = this.isUnderWay ? this.#tracker.scroller.position : NaN;
    this.#isUpdateOwed = position > this.#calm.start && position < this.#calm.end;
    return this.#isUpdateOwed;
  }

  /** Returns a function that runs `work` now, or when the page rests. */
  sparing(scope: Scope, work: () => void): () => void {
    let isOwed = false;
    const run = (): void => {
      isOwed = this.isUnderWay;
      if (!isOwed) work();
    };
    this.#tracker.rested.listen(scope, () => isOwed && run(), 'place');
    return run;
  }

  #noteCalm({ layout, reached }: Snapshot): void {
    const { position, size, max, count } = layout;
    this.#isUpdateOwed = false;
    this.#calm = { start: 0, end: 0 };
    if (!this.isUnderWay || this.#tracker.scroller.pan > 0) return;
    const previous = reached < 0 ? 0 : triggerAt(layout, reached);
    // On the last screen, sections that cannot reach the line take turns.
    const next = reached + 1 < count ? Math.min(triggerAt(layout, reached + 1), max - size) : max;
    this.#calm = {
      start: Math.max(position - size, previous),
      end: Math.min(position + size, next - ROUNDING),
    };
  }
}
