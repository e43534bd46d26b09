import * as is from '../../../options/checks.js';
import { letStick } from '../../../pinning/let-stick.js';
import { Edits } from '../../../support/edits.js';
import { keepingFocus } from '../../../support/move.js';
import type { Scope } from '../../../support/scope.js';
import { rootOf, styleOf, windowOf } from '../../../support/tree.js';
import { measureHeader } from '../../../viewport/page-header.js';
import type { Feature } from '../../feature.js';
import type { Nav } from '../../nav.js';
import { findShown, modifierOf } from '../../parts.js';
import { createDrawer } from './bar.js';

const STUCK = {
  position: 'sticky',
  top: 'var(--sn-bar-top, var(--_sn-header, 0px))',
  'z-index': 'var(--sn-z, 100)',
};

/** A bar can stick over the article only if it stands just above it, in the same column. */
function isWellPlaced({ element, article, tracker }: Nav): boolean {
  const { display, flexDirection } = styleOf(element.parentElement ?? element);
  const isColumn = display.endsWith('flex') ? flexDirection === 'column' : !/grid/.test(display);
  const { panel, axis } = tracker.scroller;
  if (axis === 'x') return true;
  return element.nextElementSibling === article && isColumn && panel !== article;
}

function moveIntoArticle({ element, article, quietly }: Nav, scope: Scope): void {
  const home = element.ownerDocument.createComment('');
  quietly(() => {
    element.before(home);
    article.prepend(element);
  });
  scope.defer(() => quietly(() => home.replaceWith(element)));
}

function becomeBar(nav: Nav, scope: Scope): void {
  const { element, tracker } = nav;
  const edits = new Edits(scope);
  if (!isWellPlaced(nav)) moveIntoArticle(nav, scope);
  edits.toggleClass(element, modifierOf(nav, 'drawer'), true);
  for (const [property, value] of Object.entries(STUCK)) edits.setStyle(element, property, value);
  const bar = createDrawer(nav, scope);

  tracker.measured.listen(scope, () => {
    // A modal dialog hides the page's header from measurement.
    if (!element.ownerDocument.querySelector(':modal')) {
      const header = measureHeader(tracker.scroller, element);
      edits.setStyle(element, '--_sn-header', header ? `${header}px` : '');
    }
    nav.quietly(() => letStick(edits, tracker.scroller, element));
    const reach = bar.offsetHeight + (parseFloat(styleOf(element).top) || 0);
    nav.cover = tracker.scroller.axis === 'y' ? reach : 0;
  });
  scope.defer(() => (nav.cover = 0));
}

export interface DrawerSettings {
  /** Below this width in px, the nav is a top bar that opens the list in a dialog. @default false */
  drawer: number | false;
}

export interface DrawerLabels {
  /** The name of the dialog, and the bar's text with no headline. @default 'Contents' */
  drawer: string;
  /** The button that closes the dialog. @default 'Close' */
  close: string;
}

/** On a narrow screen, makes the nav a top bar that opens the list in a dialog. */
export const drawer: Feature<DrawerSettings, DrawerLabels> = {
  defaults: { drawer: false },
  checks: { drawer: is.either(is.size, is.oneOf(false)) },
  labels: { drawer: 'Contents', close: 'Close' },
  start,
};

function start(nav: Nav, scope: Scope): void {
  const { element, settings } = nav;
  if (settings.drawer === false) return;
  const narrow = windowOf(element).matchMedia(`screen and (width < ${settings.drawer}px)`);
  let mode: Scope | undefined;

  const adapt = (): void => {
    mode?.close();
    if (narrow.matches) becomeBar(nav, (mode = scope.child()));
  };
  adapt();

  scope.listen(narrow, 'change', () => {
    const hadFocus = element.contains(rootOf(element).activeElement);
    keepingFocus(element, adapt);
    if (hadFocus && !element.contains(rootOf(element).activeElement)) {
      const heir = findShown(nav.active)?.link ?? element.querySelector<HTMLElement>('a, button');
      heir?.focus({ preventScroll: true });
    }
    nav.tracker.refresh();
  });
}
