import { findLinkTarget } from '../../outline/fragments.js';
import { EntryKeeper } from '../../scrolling/keep-entry-in-view.js';
import { onLinkClick } from '../../scrolling/link-clicks.js';
import { Navigator } from '../../scrolling/navigator.js';
import { Edits } from '../../support/edits.js';
import { NONE } from '../../support/numbers.js';
import type { Scope } from '../../support/scope.js';
import { findElement, lineageOf } from '../../support/tree.js';
import { lastReached, type Layout } from '../../tracking/layout.js';
import { LinkedSections, type Pairs } from '../../tracking/linked-sections.js';
import { strategies } from '../../tracking/strategies.js';
import { Tracker } from '../../tracking/tracker.js';
import { findScroller } from '../../viewport/find-scroller.js';
import { readOffset } from './offset.js';

export interface SpyOptions {
  nav: HTMLElement;
  /** A selector for what scrolls. */
  parent: string | null;
  ignoreScrollUp: boolean;
  /** Announces a scroll. A promise that it returns delays that scroll. */
  beforeScroll(): unknown;
  afterScroll(link: Element): void;
}

/** Keeps a nav's `active` link true to the page, and follows its clicks. */
export function spy(scope: Scope, options: SpyOptions): void {
  const { nav, parent } = options;
  const getOffset = (section: Element): number => readOffset(section) || readOffset(nav);
  let holder: Element = nav.ownerDocument.documentElement;
  const tracker = new Tracker(scope, {
    findScroller: () => findScroller(holder, 'y', parent),
    getOffset,
    pick: pickClosing,
  });
  const linked = new LinkedSections(scope, tracker, {
    near: nav,
    selector: '[id], [href]',
    findPairs: () => findSections(nav, parent),
  });
  linked.changed.listen(scope, () => {
    const [first] = linked.pairs.keys();
    holder = (first && lineageOf(first)[1]) ?? holder;
  });
  const navigator = new Navigator(scope, tracker, {
    near: nav,
    getOffset,
    returnsInPanel: true,
    holds: (element) => linked.pairs.has(element),
  });

  highlight(scope, tracker, linked, options);
  followClicks(scope, navigator, linked, options);
  linked.refresh();
  if (!scope.closed) navigator.followDeepLink();
}

/** The short closing section whose turn it is, if any. */
function pickClosing(layout: Layout): number {
  const picked = strategies.top(layout);
  return picked > Math.max(0, lastReached(layout)) ? picked : NONE;
}

function highlight(
  scope: Scope,
  tracker: Tracker,
  linked: LinkedSections,
  options: SpyOptions,
): void {
  const edits = new Edits(scope);
  const keeper = new EntryKeeper(scope, options.nav, () => tracker.boxed[0]);
  /** The active link and its group's. Until there is one, the markup's `active` stands. */
  let current: Element[] | undefined;
  linked.changed.listen(scope, () => edits.revertDetached());

  tracker.updated.listen(scope, ({ active, markers, reached, across }) => {
    // Once a link is active, Preline never goes back to none.
    const last = current ? Math.max(0, reached) : reached;
    const index = options.ignoreScrollUp ? (across.at(-1) ?? NONE) : last;
    const [link] = linked.pairs.get(active ?? markers[index]) ?? [];
    if (!link || link === current?.[0]) return;

    const previous = current ?? [...options.nav.querySelectorAll('[href].active')];
    const isNews = current !== undefined || !previous.includes(link);
    const next = [link, link.closest('[data-hs-scrollspy-group]')?.querySelector('[href]') ?? link];
    current = next;
    linked.quietly(() => {
      for (const it of [...previous, ...next]) edits.toggleClass(it, 'active', next.includes(it));
    });
    keeper.show(link);
    if (isNews) options.afterScroll(link);
  });
}

function followClicks(
  scope: Scope,
  navigator: Navigator,
  linked: LinkedSections,
  options: SpyOptions,
): void {
  let latest: Event;
  const follow = (link: Element, event: MouseEvent): void => {
    if (link.matches('[href="#"], [href="javascript:;"]')) return event.preventDefault();
    const section = findLinkTarget(link);
    // It may have arrived within this frame.
    if (section && !linked.pairs.has(section)) linked.refresh();
    if (!section || !linked.pairs.has(section)) return;
    latest = event;

    const go = (): void => {
      if (latest === event && !scope.closed) navigator.followLink(link, section, event);
    };
    const delay = options.beforeScroll() as PromiseLike<unknown> | undefined;
    if (typeof delay?.then !== 'function') return go();
    event.preventDefault();
    delay.then(go, console.error);
  };
  onLinkClick(scope, options.nav, follow, { isFirst: true });
}

/** Each section that a nav links to, with the first link to it. `parent` selects what holds them. */
export function findSections(nav: Element, parent: string | null): Pairs {
  const holder = parent ? findElement(parent, nav) : null;
  const pairs = new Map<Element, Element[]>();
  // An icon's `<use>` has an `href` too.
  for (const link of nav.querySelectorAll('[href]:not(use)')) {
    const section = findLinkTarget(link);
    if (section && !pairs.has(section) && holder?.contains(section) !== false) {
      pairs.set(section, [link]);
    }
  }
  return pairs;
}
