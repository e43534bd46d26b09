import { Edits } from '../../../support/edits.js';
import type { Scope } from '../../../support/scope.js';
import { windowOf } from '../../../support/tree.js';
import type { Feature } from '../../feature.js';
import type { Nav } from '../../nav.js';
import { getWantedLayout } from '../../parts.js';
import { readBackdrop, watchBackdrop } from './backdrop.js';
import { findOutweighed } from './link-rules.js';
import { getPalette } from './palette.js';

/** Tells the theme about the page: whether it is light or dark, its colours, and its rules for links. */
export const scheme: Feature = { start };

function start(nav: Nav, scope: Scope): void {
  const { element, article, settings } = nav;
  const edits = new Edits(scope);
  const hasOpaqueParts =
    settings.drawer !== false ||
    settings.breadcrumb ||
    settings.filter !== false ||
    settings.preview ||
    settings.axis === 'x';
  let watching: Scope | undefined;
  let palette: Scope | undefined;
  let described = '';

  const match = (): void => {
    const backdrop = readBackdrop(nav.floatsOver ?? element.parentElement ?? article);
    const colors = {
      '--_sn-page': hasOpaqueParts || nav.floatsOver ? backdrop.color : '',
      ...(nav.floatsOver && getPalette(article, backdrop)),
    };
    edits.setAttribute(element, 'data-sn-scheme', backdrop.isDark ? 'dark' : null);
    if (JSON.stringify(colors) === described) return;
    described = JSON.stringify(colors);
    palette?.close();
    const own = new Edits((palette = scope.child()));
    for (const [name, value] of Object.entries(colors)) own.setStyle(element, name, value);
  };

  let host: Node | null = null;
  const review = (): void => {
    if (!getWantedLayout(nav)) return;
    match();
    if (host === element.parentNode) return;
    host = element.parentNode;
    watching?.close();
    watchBackdrop(
      (watching = scope.child()),
      nav.floatsOver ? article : (element.parentElement ?? article),
      match,
    );
    edits.setAttribute(element, 'data-sn-firm', null);
    nav.quietly(() =>
      edits.setAttribute(element, 'data-sn-firm', findOutweighed(nav).join(' ') || null),
    );
  };
  nav.placed.listen(scope, review);
  // The site's style sheets may come after an `async` script.
  scope.listen(windowOf(article), 'load', () => {
    host = null;
    review();
  });
}
