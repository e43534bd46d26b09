import { lengthOf, sample } from '../../../support/numbers.js';
import type { Scope } from '../../../support/scope.js';
import { windowOf } from '../../../support/tree.js';
import { overflowOf } from '../../../viewport/scroller.js';
import type { Nav } from '../../nav.js';
import { mapPage, narrowsParagraphs, type PageMap } from '../page-map.js';
import { noteView } from '../reading-place.js';
import {
  findButton,
  findPadding,
  findSidebar,
  findStrip,
  LEAST_PADDED_TEXT,
  type Spot,
  type Wish,
} from './choose.js';
import { isUnmoved, padArticle } from './padding.js';

/** Returns a function that finds the best spot for a floating nav, and makes room for it if that does no harm. */
export function createSpotSearch(
  nav: Nav,
  scope: Scope,
  getPinned: () => Element[],
): (wish: Wish) => Spot | undefined {
  const { article, tracker } = nav;
  let padding: Scope | null = null;
  /** The widths for which padding was last tried. Trying lays the article out, so it is done once. */
  let triedFor = '';

  const measure = (): PageMap | null => {
    const page = mapPage(nav, tracker.scroller, getPinned());
    if (page && !tracker.scroller.panel) page.view.y.start = nav.offset.header;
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

  const tryPadding = (page: PageMap, wish: Wish): Spot | undefined => {
    const amount = findPadding(page, wish);
    if (!amount || triedFor === describe()) return undefined;
    triedFor = describe();
    const overflow = overflowOf(tracker.scroller.element, 'x');
    restoreView ??= noteView(nav, tracker.scroller);
    padArticle(nav, (padding = scope.child()), amount);
    const after = measure();
    const isHarmless =
      after &&
      lengthOf(after.text) >= LEAST_PADDED_TEXT - 0.5 &&
      !narrowsParagraphs(page, after, LEAST_PADDED_TEXT) &&
      isUnmoved(page, article) &&
      overflowOf(tracker.scroller.element, 'x') <= overflow;
    const spot = isHarmless ? findSidebar(after, wish) : undefined;
    if (!spot) unpad();
    return spot;
  };

  return (wish) => {
    const padded = padding && triedFor === describe() && measure();
    const kept = padded && findSidebar(padded, wish);
    if (kept) return kept;

    if (padding) triedFor = '';
    unpad();
    const page = measure();
    const spot =
      page &&
      (findSidebar(page, wish) ?? tryPadding(page, wish) ?? findStrip(page) ?? findButton(page));
    restoreView?.();
    restoreView = undefined;
    return spot ?? undefined;
  };
}
