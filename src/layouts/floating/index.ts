import { addModifier, keepingFocusInNav } from '../../nav/elements.js';
import { HEADER_GAP } from '../../nav/offset-line.js';
import type { Form, PlacedNav } from '../../nav/placement/form.js';
import { moveOutOfFlow } from '../../nav/placement/home.js';
import { createGauge } from '../../site/layout/gauge.js';
import { findPinnedUnder } from '../../site/layout/pinned-under.js';
import { Edits } from '../../support/edits.js';
import { isRightToLeft } from '../../support/fallbacks.js';
import { getAmount } from '../../support/guard.js';
import { lengthOf, overlaps } from '../../support/numbers.js';
import type { Scope } from '../../support/scope.js';
import { nextFrame } from '../../support/timing.js';
import { lineageOf, styleOf, windowOf } from '../../support/tree.js';
import { isDrawn } from '../../viewport/skipped-content.js';
import { followArticle } from '../follow-article.js';
import { createRoundButton } from './button.js';
import { readPreferences, type Wants } from './preferences.js';
import { createSlotSearch } from './search.js';
import { addSkipLink } from './skip-link.js';
import { BUTTON_MARGIN, type FloatingLayout, type Slot } from './slots.js';
import { createStrip } from './strip.js';
import { watchSite } from './watch-site.js';

/** Above a page's text, and below nearly every menu and overlay. */
const LEAST_Z_INDEX = 9;

/** The least room below a sidebar or a strip, in pixels. */
const FOOT = 24;

/** What one layout has in the page. */
interface Shape {
  layout: FloatingLayout;
  scope: Scope;
  fitStrip?: ReturnType<typeof createStrip>;
  stopButton?: ReturnType<typeof createRoundButton>;
}

/** Where to stand, as the page was at one scroll position. */
interface Choice {
  wants: Wants;
  slot: Slot | undefined;
  position: number;
}

/** Makes the nav float beside or over the page until the scope closes. */
export function float(nav: PlacedNav, scope: Scope): Form {
  const { element, article } = nav;
  const edits = new Edits(scope);
  /** Pinned boxes that were only found by landing on them. */
  const found = new Set<Element>();
  /** What was pinned when the nav was last placed. */
  let pinned: Element[] = [];
  const search = createSlotSearch(nav, scope, () =>
    [...nav.offset.pinned, ...found].filter(isDrawn),
  );
  const follow = followArticle(nav, scope);
  let shape: Shape | undefined;
  let shown: Shape | undefined;

  addModifier(nav, scope, 'floating');
  // Its rows are not laid out until it is known how wide they are, and whether they show.
  edits.setStyle(element, 'display', 'none');

  const takeShape = (layout: FloatingLayout): void => {
    shape?.scope.close();
    const own = scope.child();
    edits.setAttribute(element, 'data-sn-layout', layout);
    shape = { layout, scope: own };
    if (layout === 'strip') shape.fitStrip = createStrip(nav, own);
    if (layout === 'button') shape.stopButton = createRoundButton(nav, own);
    if (layout === 'float') new Edits(own).setStyle(element, 'overflow', 'hidden auto');
  };

  /** Where the nav rests down the view, and the most height that it may have there. */
  const findRest = ({ layout, x, room, run }: Slot, wants: Wants): [number, number] => {
    const size = lengthOf(x);
    if (layout === 'button') return [room.end - BUTTON_MARGIN * wants.magnification - size, size];
    const { panel } = nav.tracker.scroller;
    const margin = Math.max(
      getAmount(nav.settings.fixedMargin) ?? 0,
      room.start && room.start + HEADER_GAP,
    );
    const top = wants.top ?? (panel ? room.start + HEADER_GAP : margin);
    const spare = [room.end - top, panel?.clientHeight ?? Infinity, Math.max(lengthOf(run), 200)];
    return [top, Math.min(...spare) - FOOT];
  };

  const show = (slot: Slot, wants: Wants): void => {
    const { layout, x, room, run } = slot;
    const { width, boxOf } = createGauge(article);
    const isLeftward = isRightToLeft(article);
    const left = isLeftward ? width - x.end : x.start;
    const [top, height] = findRest(slot, wants);
    const holders = lineageOf(article);
    const zIndex = Math.max(
      LEAST_Z_INDEX,
      ...holders.map((it) => Number(styleOf(it).zIndex) + 1 || 0),
    );
    const { fontFamily } = styleOf(nav.plan.paragraphs?.[0] ?? article);
    const isButton = layout === 'button';
    form.floatsOver = isButton
      ? article
      : (holders.find((it) => overlaps(boxOf(it).x, x)) ?? article.ownerDocument.body);

    if (shape?.layout !== layout) keepingFocusInNav(nav, () => takeShape(layout));
    const scale = isButton ? wants.magnification : 1;
    // The button stops short of the article's end, as it does of the window's.
    const stop = new DOMRect(left, run.end - BUTTON_MARGIN * scale - height, height, height);
    const end = shape?.stopButton?.(stop) ?? run.end;
    const zoom = (element.parentElement?.currentCSSZoom ?? 1) * scale;
    edits.setAttribute(element, 'dir', isLeftward ? 'rtl' : 'ltr');
    edits.setAttribute(
      element,
      'data-sn-side',
      left + lengthOf(x) / 2 < width / 2 ? 'left' : 'right',
    );
    edits.toggleClass(element, `${nav.settings.className.trim()}--card`, slot.crossesPaint);
    const styles = {
      display: '',
      width: `${Math.floor(lengthOf(x) / zoom + 0.01)}px`,
      'max-height': `${Math.floor(height / zoom + 0.01)}px`,
      'z-index': `var(--sn-z, ${zIndex})`,
      scale: scale > 1 ? String(scale) : '',
      'transform-origin': scale > 1 ? '0 0' : '',
      '--_sn-font': fontFamily,
      '--_sn-scale': wants.textScale > 1 ? String(wants.textScale) : '',
    };
    for (const [name, value] of Object.entries(styles)) edits.setStyle(element, name, value);
    shape?.fitStrip?.(height, room);
    follow({ left, top, height, room, run: { start: run.start, end }, inset: HEADER_GAP });
    if (shown !== shape) nav.rowsMoved.send();
    shown = shape;
    pinned = nav.offset.pinned;
  };

  const read = (): Choice => {
    moveOutOfFlow(nav);
    const wants = readPreferences(nav);
    return { wants, slot: search(wants), position: nav.tracker.scroller.position };
  };
  let ahead: Choice | undefined;

  const fit = (): void => {
    // Behind a modal dialog the page cannot be probed, and does not need the nav to move.
    if (shown && article.ownerDocument.querySelector(':modal')?.contains(article) === false) return;
    if (shown && windowOf(article).matchMedia('print').matches) return;
    const { slot, wants } = ahead?.position === nav.tracker.scroller.position ? ahead : read();
    ahead = undefined;
    if (!slot) return edits.setStyle(element, 'display', 'none');
    show(slot, wants);
    checkSoon();
  };
  const isClosed = (): boolean =>
    shape?.layout !== 'float' && !element.classList.contains('is-open');
  const form = { fit, isClosed, floatsOver: article as Element, isAboveText: false };

  /** Looks under the nav as it now stands, and says whether anything pinned there is news. */
  const findCovered = (): boolean => {
    const known = [...nav.offset.pinned, ...found];
    const covered = findPinnedUnder(element, article).filter((it) => !known.includes(it));
    for (const it of covered) found.add(it);
    return covered.length > 0;
  };

  // Probing prepares a paint, after which unfolding the active branch would count as a layout shift.
  const checkSoon = nextFrame(scope, () => findCovered() && placeAgain());
  const placeAgain = (): void => {
    nav.offset.forget();
    nav.quietly(fit);
    nav.placed.send();
  };
  nav.tracker.rested.listen(scope, () => {
    const now = nav.offset.pinned;
    if (now.length !== pinned.length || now.some((it, i) => it !== pinned[i]) || findCovered())
      placeAgain();
  });
  nav.errands.push(
    () => nav.offset.pinned,
    () => nav.quietly(() => (ahead = read())),
    () => ahead?.slot && takeShape(ahead.slot.layout),
  );
  addSkipLink(nav, scope);
  watchSite(nav, scope, nav.fling.sparing(scope, placeAgain));
  return form;
}
