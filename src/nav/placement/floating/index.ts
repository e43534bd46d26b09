import { Edits } from '../../../support/edits.js';
import { isRightToLeft } from '../../../support/fallbacks.js';
import { getAmount } from '../../../support/guard.js';
import { lengthOf, overlaps, type Range } from '../../../support/numbers.js';
import { type Scope } from '../../../support/scope.js';
import { nextFrame } from '../../../support/timing.js';
import { lineageOf, styleOf, windowOf } from '../../../support/tree.js';
import { isDrawn } from '../../../viewport/skipped-content.js';
import type { Nav } from '../../nav.js';
import { HEADER_GAP } from '../../offset-line.js';
import { addModifier, keepingFocusInNav } from '../../parts.js';
import { followArticle } from '../follow-article.js';
import { createGauge, resolveLength } from '../gauge.js';
import { moveOutOfFlow } from '../home.js';
import { createRoundButton } from './button.js';
import { BUTTON_MARGIN, BUTTON_SIZE, type FloatingLayout, type Spot } from './choose.js';
import { createSpotSearch } from './search.js';
import { createStrip } from './strip.js';
import { watchSite } from './watch-site.js';

/** Above a page's text, and below nearly every menu and overlay. */
const LEAST_Z_INDEX = 9;

/** Makes the nav float beside or over the page until the scope closes. Returns a function that places it again. */
export function float(nav: Nav, scope: Scope): () => void {
  const { element, article } = nav;
  const edits = new Edits(scope);
  /** Pinned boxes that were only found by landing on them. */
  const found = new Set<Element>();
  /** What was pinned when the nav was last placed. */
  let pinned: Element[] = [];
  const search = createSpotSearch(nav, scope, () =>
    [...nav.offset.pinned, ...found].filter(isDrawn),
  );
  const follow = followArticle(nav, scope);
  let form:
    { layout: FloatingLayout; scope: Scope; fit?(height: number, room: Range): void } | undefined;

  moveOutOfFlow(nav);
  addModifier(nav, scope, 'floating');
  // Its rows are not laid out until it is known how wide they are, and whether they show.
  edits.setStyle(element, 'display', 'none');
  nav.floatsOver = article;
  nav.isAboveText = false;
  scope.defer(() => (nav.floatsOver = null));

  const takeForm = (layout: FloatingLayout): void => {
    form?.scope.close();
    const own = scope.child();
    edits.setAttribute(element, 'data-sn-layout', layout);
    form = { layout, scope: own, fit: layout === 'strip' ? createStrip(nav, own) : undefined };
    if (layout === 'button') createRoundButton(nav, own);
    if (layout === 'float') new Edits(own).setStyle(element, 'overflow', 'hidden auto');
  };

  const show = ({ layout, x, room, run, crossesBands }: Spot): void => {
    const { panel } = nav.tracker.scroller;
    const { width, boxOf } = createGauge(article);
    const isLeftward = isRightToLeft(article);
    const left = isLeftward ? width - x.end : x.start;
    const margin = Math.max(
      getAmount(nav.settings.fixedMargin) ?? 0,
      room.start && room.start + HEADER_GAP,
    );
    const rest = resolveLength(
      element,
      `var(--sn-top, ${panel ? room.start + HEADER_GAP : margin}px)`,
    );
    const top = layout === 'button' ? room.end - BUTTON_MARGIN - BUTTON_SIZE : rest;
    const spare = Math.min(
      room.end - top,
      panel?.clientHeight ?? Infinity,
      Math.max(lengthOf(run), 200),
    );
    const height = layout === 'button' ? BUTTON_SIZE : spare - 24;
    const holders = lineageOf(article);
    const zIndex = Math.max(
      LEAST_Z_INDEX,
      ...holders.map((it) => Number(styleOf(it).zIndex) + 1 || 0),
    );
    const { fontFamily } = styleOf(article);
    nav.floatsOver =
      layout === 'button'
        ? article
        : (holders.find((it) => overlaps(boxOf(it).x, x)) ?? article.ownerDocument.body);

    const isNew = form?.layout !== layout;
    if (isNew) keepingFocusInNav(nav, () => takeForm(layout));
    const zoom = element.parentElement?.currentCSSZoom ?? 1;
    edits.setAttribute(element, 'dir', isLeftward ? 'rtl' : 'ltr');
    edits.setAttribute(
      element,
      'data-sn-side',
      left + lengthOf(x) / 2 < width / 2 ? 'left' : 'right',
    );
    edits.toggleClass(element, `${nav.settings.className.trim()}--card`, crossesBands);
    const styles = {
      display: '',
      width: `${Math.floor(lengthOf(x) / zoom)}px`,
      'max-height': `${Math.floor(height / zoom)}px`,
      'z-index': `var(--sn-z, ${zIndex})`,
      '--_sn-font': fontFamily,
    };
    for (const [name, value] of Object.entries(styles)) edits.setStyle(element, name, value);
    form?.fit?.(height, room);
    // The button stops short of the article's end, as it does of the window's.
    const end = run.end - (layout === 'button' ? BUTTON_MARGIN : 0);
    follow({ left, top, height, room, run: { start: run.start, end }, inset: HEADER_GAP });
    if (isNew) nav.rowsMoved.send();
    pinned = nav.offset.pinned;
  };

  const place = (): void => {
    // Behind a modal dialog the page cannot be probed, and does not need the nav to move.
    if (form && article.ownerDocument.querySelector(':modal')?.contains(article) === false) return;
    if (form && windowOf(article).matchMedia('print').matches) return;
    moveOutOfFlow(nav);
    const wish = {
      width: resolveLength(element, 'var(--sn-width, 264px)'),
      gap: resolveLength(element, 'var(--sn-gap, 32px)'),
    };
    const spot = search(wish);
    if (!spot) return edits.setStyle(element, 'display', 'none');
    show(spot);
    checkSoon();
  };

  /** Looks under the nav as it now stands, and says whether anything pinned there is news. */
  const findCovered = (): boolean => {
    const { left, top, width, height } = element.getBoundingClientRect();
    const known = [...nav.offset.pinned, ...found];
    const points = height > 2 * BUTTON_SIZE ? [0.02, 0.5, 0.98] : [0.5];
    const covered = points
      .flatMap((share) =>
        article.ownerDocument.elementsFromPoint(left + width / 2, top + height * share),
      )
      .filter(
        (it) =>
          !element.contains(it) &&
          styleOf(it).position === 'fixed' &&
          !it.contains(article) &&
          !known.includes(it),
      );
    for (const it of covered) found.add(it);
    return covered.length > 0;
  };

  // Probing prepares a paint, after which unfolding the active branch would count as a layout shift.
  const checkSoon = nextFrame(scope, () => findCovered() && placeAgain());
  const placeAgain = (): void => {
    nav.offset.forget();
    nav.quietly(place);
    nav.placed.send();
  };
  nav.tracker.rested.listen(scope, () => {
    const now = nav.offset.pinned;
    if (now.length !== pinned.length || now.some((it, i) => it !== pinned[i]) || findCovered())
      placeAgain();
  });
  watchSite(nav, scope, placeAgain);
  return place;
}
