import { becomeBar } from '../../layouts/drawer/index.js';
import { float } from '../../layouts/floating/index.js';
import { measureSurroundings, type Surroundings } from '../../layouts/flow/harm.js';
import { placeInFlow } from '../../layouts/flow/index.js';
import { keepReadingPlace, noteView } from '../../layouts/reading-place.js';
import * as is from '../../options/checks.js';
import { Edits } from '../../support/edits.js';
import type { Scope } from '../../support/scope.js';
import { windowOf } from '../../support/tree.js';
import { findScroller } from '../../viewport/find-scroller.js';
import type { Scroller } from '../../viewport/scroller.js';
import { getThemeLayout, keepingFocusInNav } from '../elements.js';
import type { Feature } from '../feature.js';
import { UNPLACED } from '../nav.js';
import { keepFixedClass } from './fixed-class.js';
import type { Form, PlacedNav, PlacementSettings } from './form.js';
import { moveHome, moveOutOfFlow } from './home.js';
import { scheduleArranging } from './schedule.js';

/** Puts the nav in the page: as the drawer's bar, in the flow, or floating. */
export const placement: Feature<PlacementSettings, { proportionateSpacing: boolean }> = {
  defaults: { place: 'flow', side: 'end', drawer: false },
  checks: {
    place: is.oneOf('flow', 'float'),
    side: is.oneOf('end', 'start', 'left', 'right'),
    drawer: is.either(is.size, is.oneOf(false)),
  },
  start,
};

function start(nav: PlacedNav, scope: Scope): void {
  const { element, article, settings, tracker } = nav;
  const view = windowOf(article);
  const narrow =
    settings.drawer === false
      ? null
      : view.matchMedia(`screen and (max-width: ${settings.drawer - 0.02}px)`);
  const print = view.matchMedia('print');
  const floats = settings.place === 'float';
  let form: Scope | null = null;
  let taken: Form | null = null;
  let arrangedFor = '';
  let isBar = false;

  /** Trying layouts lays the page out, so it is done again only when this changes. */
  const describe = (): string => {
    const wanted = floats || narrow?.matches ? '' : getThemeLayout(nav);
    if (!wanted) return [narrow?.matches].join();
    const boxes = [
      nav.placement.floatsOver ? null : element,
      nav.plan.target.parentElement,
      article,
    ];
    return [
      wanted,
      print.matches,
      view.innerWidth,
      tracker.scroller.panel === null,
      ...boxes.map((it) => it?.offsetWidth),
    ].join();
  };

  const getScroller = (): Scroller => findScroller(article, settings.axis, settings.container);

  const measureWithout = (): Surroundings | null => {
    const absence = scope.child();
    new Edits(absence).setStyle(element, 'position', 'fixed');
    const surroundings = measureSurroundings(nav, getScroller());
    absence.close();
    return surroundings;
  };

  const takeForm = (own: Scope): Form | null => {
    if (narrow?.matches) return becomeBar(nav, own);
    if (floats) return float(nav, own);
    const wanted = getThemeLayout(nav);
    // On paper the theme makes it a plain list, where it stands.
    if (!wanted || print.matches) return null;
    const before = untouched ?? measureWithout();
    // A hidden article is placed when it shows.
    if (!before) return null;
    const attempt = own.child();
    const inFlow = placeInFlow(nav, attempt, wanted, before);
    if (!inFlow) attempt.close();
    return inFlow ?? float(nav, own);
  };

  const adoptForm = (): Form | null => {
    taken = takeForm((form = scope.child()));
    nav.setPlacement(taken ?? UNPLACED);
    form.defer(() => nav.setPlacement(UNPLACED));
    if (floats) arrangedFor = describe();
    return taken;
  };

  const arrange = (): void => {
    // Only a bar, or a nav that floats for want of room, must go home to be printed.
    if (form && print.matches && !isBar && (floats || !nav.placement.floatsOver)) return;
    if (form && element.isConnected && describe() === arrangedFor) {
      taken?.fit();
      return nav.placed.send();
    }
    keepingFocusInNav(nav, () => {
      const isHome = element.isConnected && !nav.placement.floatsOver && !isBar;
      form?.close();
      isBar = narrow?.matches ?? false;
      // Wrapping may have put a section's start between the nav and a target in the article.
      const isHomeStale = !form && nav.plan.target !== article && article.contains(nav.plan.target);
      if ((isBar || !floats) && (!isHome || isHomeStale || floats)) moveHome(nav);
      adoptForm()?.fit();
    });
    restoreView?.();
    untouched = restoreView = null;
    arrangedFor = describe();
    nav.placed.send();
  };

  scheduleArranging(nav, scope, arrange, adoptForm);
  nav.quietly(() => (floats ? moveOutOfFlow(nav) : moveHome(nav)));
  // The page is still laid out as it was, so this is the cheapest time to see it without the nav.
  const isFitted = !floats && getThemeLayout(nav) !== '';
  let restoreView = isFitted && !narrow?.matches ? noteView(nav, getScroller()) : null;
  let untouched = restoreView ? measureSurroundings(nav, getScroller()) : null;

  if (narrow) scope.listen(narrow, 'change', () => tracker.refresh());
  if (isFitted) scope.listen(print, 'change', () => tracker.refresh());
  keepFixedClass(nav, scope);
  keepReadingPlace(nav, scope);
}
