import { findPinned, measureHeader } from '../site/layout/header.js';
import { getAmount } from '../support/guard.js';
import type { Scope } from '../support/scope.js';
import type { Tracker } from '../tracking/tracker.js';
import { getScrollGap, hasScrollPadding } from '../viewport/scroll-gap.js';
import type { CoreSettings } from './core-options.js';
import type { List } from './list.js';

const DEFAULT_OFFSET = 40;

/** How many times after a scroll the site's pinned boxes are looked for, which gives its scripts time to act. */
const SEARCHES = 10;

/** The least room between a header or a bar and what is below it, in pixels. */
export const HEADER_GAP = 16;

/** What the line needs to know of its nav. */
interface Owner {
  readonly article: Element;
  readonly element: Element;
  readonly settings: CoreSettings;
  readonly list: List;
  readonly tracker: Tracker;
  readonly placement: { readonly cover?: number };
}

/** Where a nav's headings land, and become active. */
export class OffsetLine {
  #nav: Owner;
  /** The site's own pinned boxes, or `null` when they must be looked for again. */
  #pinned: Element[] | null = null;
  /** The header's reach, or `null` when it must be measured again. */
  #header: number | null = null;
  #searches = SEARCHES;

  constructor(scope: Scope, nav: Owner) {
    const { tracker } = nav;
    this.#nav = nav;
    tracker.scrolled.listen(
      scope,
      () => {
        this.#header = null;
        this.#searches = SEARCHES;
      },
      'list',
    );
    tracker.measured.listen(scope, () => this.forget(), 'list');
    // Many sites pin their header only once the page has scrolled.
    const review = (): void => {
      const old = this.#header;
      this.forget();
      if (old !== null && old !== this.header) tracker.update();
    };
    tracker.rested.listen(scope, review, 'list');
  }

  get pinned(): Element[] {
    const { article, element } = this.#nav;
    return (this.#pinned ??= findPinned(article, element));
  }

  /** How far into the view the site's own header reaches. */
  get header(): number {
    return (this.#header ??= measureHeader(
      this.#nav.tracker.scroller,
      this.#nav.article,
      this.pinned,
    ));
  }

  get(target: Element): number {
    const wanted = getAmount(this.#nav.settings.scrollOffset) ?? this.#getDefault(target);
    return Math.max(wanted, (this.#nav.placement.cover ?? -Infinity) + HEADER_GAP);
  }

  /** The same for a scroll under way, which can make a header come, go or shrink. */
  aimAt(target: Element): number {
    // The aim is taken in every frame, and a site only pins something new when the page scrolls.
    if (this.#searches-- > 0) this.#pinned = null;
    this.#header = null;
    return this.get(target);
  }

  /** Has the site's pinned boxes looked for again. */
  forget(): void {
    this.#pinned = this.#header = null;
  }

  #getDefault(target: Element): number {
    const { list, tracker } = this.#nav;
    const section = list.entryOf(target)?.item.element ?? target;
    const gap = getScrollGap(tracker.scroller, section === target ? [target] : [target, section]);
    const styled = gap !== 0 || hasScrollPadding(tracker.scroller) ? gap : DEFAULT_OFFSET;
    return this.header > Math.max(0, styled) ? this.header + HEADER_GAP : styled;
  }
}
