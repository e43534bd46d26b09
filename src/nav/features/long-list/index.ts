import { OVERLAYS } from '../../../outline/overlays.js';
import { Edits } from '../../../support/edits.js';
import { isRendered } from '../../../support/fallbacks.js';
import { searchLast } from '../../../support/numbers.js';
import { PageEdits } from '../../../support/page-edits.js';
import { OVERHEAR, type Scope } from '../../../support/scope.js';
import { nextFrame } from '../../../support/timing.js';
import { windowOf } from '../../../support/tree.js';
import type { Feature } from '../../feature.js';
import { pathTo } from '../../list.js';
import type { Nav } from '../../nav.js';
import { addModifier, getWantedLayout } from '../../parts.js';

/** A list with more entries than this, and more top-level rows than that, is long. */
const MANY_ENTRIES = 500;
const MANY_ROWS = 200;

/** With more entries than this, the article is made a layer of its own. */
const HUGE = 2000;

/** Rows come and go in groups of this many, so that most frames change none. */
const GROUP = 16;

/**
 * In a long themed list, lays out only the rows near the active one and near the part in sight.
 * Every row is still in the markup, and margins stand in for the height of the others.
 */
export const longList: Feature = { start };

function start(nav: Nav, scope: Scope): void {
  let thinning: Scope | undefined;
  let [isThemed, isFiltered] = [false, false];
  const review = (): void => {
    thinning?.close();
    const { entries, outline } = nav.list;
    const isLong = entries.length > MANY_ENTRIES && outline.length > MANY_ROWS;
    const isPlainList =
      !isFiltered && !nav.settings.proportionateSpacing && nav.settings.axis === 'y';
    // Only the theme is known to give every row one height, and the nav a scrollbar.
    if (isLong && isPlainList && isThemed) thinOut(nav, (thinning = scope.child()));
  };
  nav.placed.listen(scope, () => {
    const was = isThemed;
    isThemed = !['', 'row'].includes(getWantedLayout(nav));
    if (isThemed === was) return;
    review();
    if (isThemed && !nav.floatsOver && nav.list.entries.length > HUGE) isolateArticle(nav, scope);
  });
  nav.rendered.listen(scope, review);
  nav.filtered.listen(
    scope,
    (shown) => {
      const was = isFiltered;
      isFiltered = shown !== null;
      if (isFiltered !== was) review();
    },
    'list',
  );
}

/**
 * Otherwise Chromium checks the overflow of the whole article whenever a nav in the flow changes.
 * That would keep an overlay in the article below the site's own, so such an article is left alone.
 */
function isolateArticle({ article, element, quietly }: Nav, scope: Scope): void {
  if (article.contains(element) || article.querySelector(OVERLAYS)) return;
  quietly(() => new PageEdits(scope).setStyle(article, 'isolation', 'isolate'));
}

function thinOut(nav: Nav, scope: Scope): void {
  const { list, wrapper } = nav;
  const roots = list.entries.filter(({ parent }) => !parent);
  const indexes = new Map(roots.map((root, index) => [root, index]));
  const edits = new Edits(scope);
  let near: number[] = [];
  let described = '';
  let rowHeight = 30;
  /** The rows at the top of the part in sight and the active one, and how many rows that part holds. */
  let [seen, active, count] = [0, 0, 2 * GROUP];
  addModifier(nav, scope, 'long');

  const draw = (): void => {
    const toRange = (index: number): number[] => [
      Math.floor((index - count) / GROUP),
      Math.ceil((index + count) / GROUP),
    ];
    const ranges = [toRange(active), toRange(seen + count / 2)];
    if ([ranges, rowHeight].join() === described) return;
    described = [ranges, rowHeight].join();

    const groups = ranges.flatMap(([from, to]) =>
      Array.from({ length: (to - from) * GROUP }, (_, i) => from * GROUP + i),
    );
    const next = [...new Set([0, roots.length - 1, ...groups])]
      .filter((it) => it in roots)
      .sort((a, b) => a - b);
    const kept = new Set(next);
    for (const index of near) if (!kept.has(index)) edits.revert(roots[index].li);
    next.forEach((index, at) => {
      const skipped = index - (next[at - 1] ?? -1) - 1;
      edits.setAttribute(roots[index].li, 'data-sn-near', '');
      if (skipped || roots[index].li.style.marginTop)
        edits.setStyle(roots[index].li, 'margin-top', `${skipped * rowHeight}px`);
    });
    near = next;
  };

  /** Follows the list's own scrolling, and keeps the rows in sight where they are. */
  const followSight = (): void => {
    const box = wrapper.parentElement;
    if (!box || !isRendered(list.element)) return;
    const edge = Math.max(0, box.getBoundingClientRect().top);
    const topOf = (index: number): number => roots[index].li.getBoundingClientRect().top - edge;
    const above =
      near[
        Math.max(
          0,
          searchLast(near.length, (at) => topOf(near[at]) <= 0),
        )
      ];
    const { li, link } = roots[above];
    const lead = topOf(above);
    const beyond = Math.max(0, -lead - li.offsetHeight);
    rowHeight = link.getBoundingClientRect().height || rowHeight;
    count = Math.max(
      GROUP,
      Math.ceil(Math.min(box.clientHeight, windowOf(box).innerHeight) / rowHeight),
    );
    seen = above + Math.floor(beyond / rowHeight);
    const old = described;
    draw();
    // An open branch is taller than the margin that stood in for it.
    if (old !== described && beyond === 0) box.scrollTop += topOf(above) - lead;
  };

  const followActive = (): void => {
    active = indexes.get(pathTo(nav.active)[0]) ?? active;
    draw();
  };
  followActive();
  nav.activeChanged.listen(scope, followActive, 'list');
  nav.rowsMoved.listen(scope, nextFrame(scope, followSight));
  scope.listen(nav.element, 'scroll', followSight, OVERHEAR);
}
