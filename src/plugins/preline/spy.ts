import { onLinkClick } from '../../dom/clicks.js';
import { Edits } from '../../dom/edits.js';
import { findScroller } from '../../dom/find-scroller.js';
import { findLinkTarget } from '../../dom/fragments.js';
import type { Scope } from '../../dom/scope.js';
import { findElement, lineageOf } from '../../dom/tree.js';
import { Guide } from '../../engine/guide.js';
import { SightKeeper } from '../../engine/keep-in-sight.js';
import { Pairing, type Pairs } from '../../engine/pairing.js';
import { Tracker } from '../../engine/tracker.js';
import { NONE, lastReached, type Rule } from '../../model/layout.js';
import { strategies } from '../../model/strategies.js';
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

/** Each section that the nav links to, with the first link to it. */
export function findSections({ nav, parent }: Pick<SpyOptions, 'nav' | 'parent'>): Pairs {
  const holder = parent ? findElement(parent, nav) : null;
  const pairs = new Map<Element, Element[]>();
  for (const link of nav.querySelectorAll('[href]:not(use)')) {
    const section = findLinkTarget(link);
    if (section && !pairs.has(section) && holder?.contains(section) !== false) {
      pairs.set(section, [link]);
    }
  }
  return pairs;
}

/** The last section to have reached its line, unless it is a short closing section's turn. */
function createRule(ignoreScrollUp: boolean): Rule {
  return (layout) => {
    const reached = lastReached(layout);
    const closing = strategies.top(layout);
    if (closing > Math.max(0, reached)) return closing;
    return ignoreScrollUp ? NONE : reached;
  };
}

/** Keeps a nav's `active` link true to the page, and follows its clicks. */
export function spy(scope: Scope, options: SpyOptions): void {
  const { nav, ignoreScrollUp } = options;
  let firstSection: Element | undefined;
  const getOffset = (section: Element): number => readOffset(section) || readOffset(nav);
  const tracker = new Tracker(scope, {
    findScroller() {
      const holder = (firstSection && lineageOf(firstSection)[1]) ?? nav.ownerDocument.body;
      return findScroller(holder, 'y', options.parent);
    },
    getOffset,
    rule: createRule(ignoreScrollUp),
  });
  const findPairs = (): Pairs => findSections(options);
  const pairing = new Pairing(scope, tracker, { near: nav, selector: '[id], [href]', findPairs });
  pairing.changed.listen(scope, () => ([firstSection] = pairing.pairs.keys()));

  const edits = new Edits(scope);
  const keeper = new SightKeeper(scope, nav, () => firstSection);
  /** The active link and its group's. Until there is one, the markup's `active` stands. */
  let lit: Element[] | undefined;

  tracker.updated.listen(scope, ({ active, markers, across }) => {
    // Once a link is lit, Preline never goes back to none.
    const standIn = ignoreScrollUp ? markers[across.at(-1) ?? NONE] : lit && markers[0];
    const [link] = pairing.pairs.get(active ?? (standIn as Element)) ?? [];
    if (!link || link === lit?.[0]) return keeper.catchUp();

    const previous = lit ?? [...nav.querySelectorAll('[href].active')];
    const isNews = lit !== undefined || !previous.includes(link);
    const next = [link, link.closest('[data-hs-scrollspy-group]')?.querySelector('[href]') ?? link];
    lit = next;
    pairing.quietly(() => {
      for (const it of [...previous, ...next]) edits.toggleClass(it, 'active', next.includes(it));
    });
    for (const it of previous) if (!it.isConnected) edits.revert(it);
    keeper.show(link);
    if (isNews) options.afterScroll(link);
  });

  const holds = (element: Element | null): element is Element =>
    element !== null && pairing.pairs.has(element);
  const guide = new Guide(scope, tracker, { near: nav, getOffset, holds });
  let latestClick: Event;
  onLinkClick(scope, nav, (link, event) => {
    if (link.matches('[href="#"], [href="javascript:;"]')) return event.preventDefault();
    const section = findLinkTarget(link);
    if (section && !holds(section)) pairing.refresh();
    if (!holds(section)) return;
    event.preventDefault();
    latestClick = event;

    const go = (): unknown =>
      latestClick !== event || scope.closed || guide.followLink(link, section);
    const delay = options.beforeScroll() as PromiseLike<unknown> | undefined;
    if (typeof delay?.then === 'function') delay.then(go, console.error);
    else go();
  });

  pairing.refresh();
  if (!scope.closed) guide.followDeepLink();
}
