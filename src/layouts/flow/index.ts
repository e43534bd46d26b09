import { getThemeLayout } from '../../nav/elements.js';
import { UNPLACED, type Nav } from '../../nav/nav.js';
import type { Part } from '../../nav/part.js';
import { moveHome } from '../../nav/placement/home.js';
import type { NavLayout } from '../../nav/placement/place.js';
import { findPinned } from '../../site/layout/header.js';
import { Edits } from '../../support/edits.js';
import type { Scope } from '../../support/scope.js';
import { createElement, windowOf } from '../../support/tree.js';
import { findScroller } from '../../viewport/find-scroller.js';
import type { Scroller } from '../../viewport/scroller.js';
import type { Survey } from '../fit.js';
import { keepReadingPlace, noteView } from '../reading-place.js';
import { surveyPage } from '../survey.js';
import type { Reads } from './layouts.js';
import { placeInFlow } from './place.js';

/** Fits the theme to the nav's place in the page: as a sidebar, a card or a row. */
export const flow: Part<object, Reads> = { name: 'flow', createLayout };

function createLayout(nav: Nav<Reads>, navScope: Scope): NavLayout {
  const { element, article, settings, tracker } = nav;
  const view = windowOf(article);
  const print = view.matchMedia('print');
  const getScroller = (): Scroller => findScroller(article, settings.axis, settings.container);
  const surveyAround = (ours: Element): Survey | null =>
    surveyPage(nav, { ours, scroller: getScroller(), pinned: findPinned(article, ours) });
  let untouched: Survey | null = null;

  const surveyWithoutNav = (): Survey | null => {
    const absence = navScope.child();
    new Edits(absence).setStyle(element, 'position', 'fixed');
    const survey = surveyAround(element);
    absence.close();
    return survey;
  };

  return {
    rank: 3,
    isWanted: () => true,

    describe() {
      const wanted = getThemeLayout(nav);
      if (!wanted) return '';
      const own = nav.placement.floatsOver ? null : element;
      const widths = [own, nav.plan.target.parentElement, article].map((it) => it?.offsetWidth);
      return [wanted, print.matches, view.innerWidth, !tracker.scroller.panel, ...widths].join();
    },

    // The page is still laid out as it was, so this is the cheapest time to see it without the nav.
    prepare() {
      const standIn = Object.assign(createElement(article, 'div', settings.className), {
        hidden: true,
      });
      standIn.style.display = 'none';
      moveHome(nav, standIn);
      if (getThemeLayout({ element: standIn })) {
        const restoreView = noteView(nav, getScroller());
        untouched = surveyAround(standIn);
        const first = navScope.child();
        nav.placed.listen(
          first,
          () => {
            first.close();
            untouched = null;
            restoreView();
          },
          'list',
        );
      }
      standIn.remove();
    },

    apply(scope, fallBack) {
      const wanted = getThemeLayout(nav);
      if (!wanted) return UNPLACED;
      keepReadingPlace(nav);
      scope.listen(print, 'change', () => tracker.refresh());
      // On paper the theme makes it a plain list, where it stands.
      const before = print.matches ? null : (untouched ?? surveyWithoutNav());
      // A hidden article is placed when it shows.
      if (!before) return UNPLACED;
      const attempt = scope.child();
      const inFlow = placeInFlow(nav, attempt, wanted, before);
      if (!inFlow) attempt.close();
      return inFlow ?? fallBack?.() ?? placeInFlow(nav, scope, 'block', before) ?? UNPLACED;
    },
  };
}
