import type { Scope } from '../../support/scope.js';
import type { Steps } from '../../support/steps.js';
import { windowOf } from '../../support/tree.js';
import { keepingFocusInNav } from '../elements.js';
import { UNPLACED, type Nav, type Placement } from '../nav.js';
import { keepFixedClass } from './fixed-class.js';
import { moveHome } from './home.js';

/** One way for the nav to stand in the page. With none that is wanted, the site's CSS places it. */
export interface NavLayout {
  /** Of the layouts that are wanted, the lowest has its way. */
  rank: number;
  /** Whether it takes the nav out of the flow. Another that does not fit falls back on this one. */
  floats?: boolean;
  isWanted(): boolean;
  /** All that its choices depend on. Trying layouts lays the page out, so it is applied again only when this changes. */
  describe?(): string;
  /** A last look at the page before the article is edited. */
  prepare?(): void;
  /** Places the nav until the scope closes. */
  apply(scope: Scope, fallBack?: () => Placement): Placement;
}

/** For each `<nav>`, why no better layout fitted. */
export const latestRefusals = new WeakMap<Element, string[]>();

/** Puts a nav in the page, and keeps it in the layout that is wanted. */
export class Placer {
  #nav: Nav;
  #layouts: NavLayout[];
  #layout: NavLayout | undefined;
  #applied: Scope | undefined;
  #appliedFor = '';

  constructor(nav: Nav, layouts: NavLayout[]) {
    this.#nav = nav;
    this.#layouts = layouts.sort((a, b) => a.rank - b.rank);
    nav.quietly(() => this.#wanted?.prepare?.());
    keepFixedClass(nav, nav.scope);
  }

  /** Places it for the first time. Its markers are to be measured next. */
  *insert(isSpread: boolean): Steps {
    const nav = this.#nav;
    const { scope, tracker } = nav;
    const list = nav.list.element;
    // The rows would be styled and laid out for each layout that is tried.
    list.hidden = true;
    nav.quietly(() => this.#apply());
    yield;
    const { placement, article } = nav;
    const describeView = (): unknown =>
      isSpread && JSON.stringify([innerWidth, innerHeight, article.getBoundingClientRect()]);
    const fittedTo = describeView();
    if (placement.fitInSteps) yield* placement.fitInSteps();
    else nav.quietly(() => placement.fit?.());
    yield;
    this.#appliedFor = this.#describe();
    nav.placed.send();
    list.hidden = false;
    yield;

    const review = tracker.deferring(
      scope,
      () => tracker.fling?.isUnderWay,
      () => nav.quietly(() => this.#review()),
    );
    let isFirst = true;
    const reviewIfStale = (): void => {
      // The page may have moved between two steps.
      if (!isFirst || describeView() !== fittedTo) review();
      isFirst = false;
    };
    tracker.measured.listen(scope, reviewIfStale, 'place');
  }

  get #wanted(): NavLayout | undefined {
    return this.#layouts.find((it) => it.isWanted());
  }

  #describe(): string {
    return [this.#wanted?.rank, this.#wanted?.describe?.()].join();
  }

  #review(): void {
    const nav = this.#nav;
    // Only a bar, or a nav that floats for want of room, must go home to be printed.
    if (this.#layout === this.#wanted && windowOf(nav.article).matchMedia('print').matches) return;
    if (nav.element.isConnected && this.#describe() === this.#appliedFor) {
      nav.placement.fit?.();
    } else {
      keepingFocusInNav(nav, () => {
        this.#apply();
        nav.placement.fit?.();
      });
      this.#appliedFor = this.#describe();
    }
    nav.placed.send();
  }

  #apply(): void {
    const nav = this.#nav;
    const { floatsOver, cover } = nav.placement;
    const isHome = nav.element.isConnected && !floatsOver && cover === undefined;
    this.#applied?.close();
    const scope = (this.#applied = nav.scope.child());
    const layout = (this.#layout = this.#wanted);
    const floating = this.#layouts.find(({ floats }) => floats);
    if (!isHome && !layout?.floats) moveHome(nav);
    const fallBack = floating && (() => (this.#layout = floating).apply(scope));
    nav.setPlacement(layout?.apply(scope, fallBack) ?? UNPLACED);
    scope.defer(() => nav.setPlacement(UNPLACED));
  }
}
