import type { Nav } from '../../nav/nav.js';
import { describeScene } from '../../nav/placement/form.js';
import { mapPage } from '../../site/layout/map-page.js';
import { narrowsParagraphs, type PageMap } from '../../site/layout/page-map.js';
import { lengthOf, sample } from '../../support/numbers.js';
import type { Scope } from '../../support/scope.js';
import { windowOf } from '../../support/tree.js';
import { overflowOf } from '../../viewport/scroller.js';
import { noteView } from '../reading-place.js';
import { isUnmoved, padArticle } from './padding.js';
import type { Wants } from './preferences.js';
import {
  findButton,
  findPaddedSidebar,
  findPadding,
  findSidebar,
  findStrip,
  LEAST_PADDED_TEXT,
  LEAST_STRIP_WINDOW,
  type Slot,
} from './slots.js';

/** Text that a phone shrinks by more than this is too small to read. */
const MOST_MAGNIFICATION = 1.3;

/** For each floating `<nav>`, why no better layout fitted. */
export const latestRefusals = new WeakMap<Element, string[]>();

/** Returns a function that finds the best slot for a floating nav, and makes room for it if that does no harm. */
export function createSlotSearch(
  nav: Nav,
  scope: Scope,
  getPinned: () => Element[],
): (preferences: Wants) => Slot | undefined {
  const { article, tracker } = nav;
  let padding: Scope | null = null;
  /** The widths for which padding was last tried. Trying lays the article out, so it is done once. */
  let triedFor = '';

  const measure = ({ isEndSide, insets }: Wants): PageMap | null => {
    const scene = describeScene(nav, tracker.scroller, getPinned());
    const page = mapPage({ ...scene, wantsStart: !isEndSide });
    if (!page) return null;
    const { x, y } = page.view;
    page.view = {
      x: { start: x.start + insets.start, end: x.end - insets.end },
      y: { start: tracker.scroller.panel ? 0 : nav.offset.header, end: y.end - insets.bottom },
    };
    return page;
  };
  const describe = (): string => {
    const holder = article.parentElement ?? article;
    const boxes = [
      holder,
      article,
      ...sample(holder.children, 6).filter((it) => it !== nav.element),
    ];
    return [
      windowOf(article).innerWidth,
      ...boxes.map((it) => it.clientWidth).filter(Boolean),
    ].join();
  };
  /** Set before the padding changes, for as long as one search lasts. */
  let restoreView: (() => void) | undefined;
  const unpad = (): void => {
    if (padding) restoreView ??= noteView(nav, tracker.scroller);
    padding?.close();
    padding = null;
  };

  /** Gives a slot, or why there is none. */
  const tryPadding = (page: PageMap, preferences: Wants): Slot | string => {
    const amount = findPadding(page, preferences);
    if (!amount)
      return `the text is ${Math.round(lengthOf(page.text))}px wide, and cannot spare padding`;
    const harm = 'padding would narrow the text, or move parts of the site';
    if (triedFor === describe()) return harm;
    triedFor = describe();
    const overflow = overflowOf(tracker.scroller.element, 'x');
    restoreView ??= noteView(nav, tracker.scroller);
    const pad = (length: number): PageMap | null => {
      unpad();
      padArticle(nav, (padding = scope.child()), length, preferences.isEndSide ? 'end' : 'start');
      return measure(preferences);
    };
    let padded = pad(amount);
    // Prose that shares its row may still spare enough for a narrower sidebar.
    const lack = Math.ceil(LEAST_PADDED_TEXT - (padded?.paragraph ?? 0));
    if (padded && lack < amount && narrowsParagraphs(page, padded, LEAST_PADDED_TEXT))
      padded = pad(amount - lack);
    const isHarmless = (after: PageMap): boolean =>
      lengthOf(after.text) >= LEAST_PADDED_TEXT - 0.5 &&
      !narrowsParagraphs(page, after, LEAST_PADDED_TEXT) &&
      isUnmoved(page, article) &&
      overflowOf(tracker.scroller.element, 'x') <= overflow;
    const slot = padded && isHarmless(padded) ? findPaddedSidebar(padded, preferences) : undefined;
    if (!slot) unpad();
    return slot ?? harm;
  };

  const choose = (page: PageMap, preferences: Wants, refusals: string[]): Slot => {
    if (preferences.magnification > MOST_MAGNIFICATION) {
      refusals.push('the phone shows the page too small');
      return findButton(page, preferences);
    }
    // Padding moves the text, but a sidebar far down the page is missed for longer.
    const findBelow = (depth: number): Slot | undefined =>
      preferences.sharesColumns ? findSidebar(page, preferences, depth) : undefined;
    const free = findSidebar(page, preferences) ?? findBelow(1.5 * page.view.y.end);
    const padded = free ?? tryPadding(page, preferences);
    if (typeof padded !== 'string') return padded;
    const low = findBelow(Infinity);
    if (low) return low;

    refusals.push('no margin beside the text is free and wide enough for the sidebar', padded);
    const strip = findStrip(page, preferences);
    if (strip) return strip;
    const isNarrow = page.windowWidth < LEAST_STRIP_WINDOW;
    refusals.push(
      isNarrow ? 'the window is too narrow for the strip' : 'no gutter is free for the strip',
    );
    return findButton(page, preferences);
  };

  return (preferences) => {
    const padded = padding && triedFor === describe() && measure(preferences);
    const kept = padded && findPaddedSidebar(padded, preferences);
    if (kept) return kept;

    if (padding) triedFor = '';
    unpad();
    const page = measure(preferences);
    const refusals: string[] = [];
    latestRefusals.set(nav.element, refusals);
    const slot = page && choose(page, preferences, refusals);
    restoreView?.();
    restoreView = undefined;
    return slot ?? undefined;
  };
}
