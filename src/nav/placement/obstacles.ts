import { CONTENT } from '../../site/content/site-parts.js';
import { lengthOf, overlaps, sample } from '../../support/numbers.js';
import { lineageOf, styleOf } from '../../support/tree.js';
import { isBoxless, isInvisible } from '../../site/layout/header.js';
import { overflowOf } from '../../viewport/scroller.js';
import { isDrawn } from '../../viewport/skipped-content.js';
import type { Nav } from '../nav.js';
import { spansMiddle } from './floating/choose.js';
import { createGauge, hasOwnText, paints, spills, type Box } from './gauge.js';
import type { Obstacle, PageMap } from './page-map.js';

/** The most elements to look at, and of one element's children. Long pages repeat themselves. */
const BUDGET = 1500;
const CHILDREN = 200;

const MEDIA = 'img, svg, video, canvas, iframe, object, embed, input, button, select, textarea';
const SITE_PARTS = 'header, footer, nav, [role=banner], [role=contentinfo]';
const NEVER_BANDS = 'pre, table, blockquote, h1, h2, h3, h4, h5, h6';

/** Adds to a map what lies outside its text's column, and what the site pins. */
export function addObstacles(
  map: PageMap,
  nav: Nav,
  panel: Element | null,
  pinned: readonly Element[],
): void {
  const { article } = nav;
  const { view, text, article: whole } = map;
  const { boxOf, contentOf, width } = createGauge(article);
  const holders = new Set([...lineageOf(article), ...lineageOf(nav.element).slice(1)]);
  const isFullWidth = ({ x }: Box): boolean => lengthOf(x) >= (panel?.clientWidth ?? width) - 2;
  const isInText = ({ x }: Box): boolean => x.start >= text.start - 1 && x.end <= text.end + 1;

  const add = (kind: Obstacle['kind'], element: Element, box: Box): void => {
    // What is outside a panel stays where it is while the panel scrolls.
    const isStill = panel && kind !== 'pinned' && !panel.contains(element);
    if (isStill && !overlaps(box.y, boxOf(panel).y)) return;
    map.obstacles.push({ kind, x: box.x, y: isStill ? whole : box.y });
    if (kind === 'band' || !article.contains(element)) map.fixtures.set(element, boxOf(element));
  };

  /** Notes an element if it is in the way, and says whether its children may be too. */
  const visit = (element: Element): boolean => {
    if (holders.has(element)) return true;
    if (element === nav.element || !isDrawn(element))
      return element !== nav.element && isBoxless(element);
    const box = boxOf(element);
    if (element.matches(SITE_PARTS) && !element.parentElement?.closest(`${CONTENT}, section`))
      map.fixtures.set(element, box);
    if (lengthOf(box.x) <= 1 || lengthOf(box.y) <= 1)
      return styleOf(element).overflow === 'visible';
    if (!overlaps(box.y, whole) && !panel) return false;
    // Notes in the start margin make no overflow, so where that margin may be used they are looked for.
    if (isInText(box) && !isFullWidth(box) && !spills(element))
      return (
        text.start > width - text.end + 1 &&
        element.childElementCount > 0 &&
        styleOf(element).overflowX === 'visible'
      );

    const style = styleOf(element);
    if (style.position === 'fixed' || style.visibility !== 'visible' || Number(style.zIndex) < 0)
      return false;
    if (style.position === 'sticky') {
      // Over the text it is a bar, which is the header's to report. Beside it, it may come to any height.
      if (overlaps(box.x, text) && !article.contains(element)) return false;
      if (!overlaps(box.x, text)) add('pinned', element, { x: box.x, y: view.y });
    }

    const [isMedia, isPainted] = [element.matches(MEDIA), paints(style)];
    const isBand =
      isFullWidth(box) &&
      lengthOf(box.y) > 24 &&
      (isMedia || isPainted) &&
      !element.matches(NEVER_BANDS);
    if (isBand) add('band', element, box);
    const isSideColumn =
      !overlaps(box.x, text) && (element.matches('aside, nav') || !!element.textContent.trim());
    const isWhole =
      isMedia ||
      isSideColumn ||
      (isPainted && !isBand) ||
      (style.overflowX !== 'visible' && overflowOf(element, 'x') > 1);
    if (isWhole) add('content', element, box);
    else if (hasOwnText(element)) add('content', element, { x: contentOf(element), y: box.y });
    else return true;
    if (spills(element))
      add('content', element, {
        x: { start: box.x.start, end: box.x.start + element.scrollWidth },
        y: box.y,
      });
    return false;
  };
  const queue: Element[] = [...holders].reverse();
  for (let index = 0; index < Math.min(queue.length, BUDGET); index++) {
    const element = queue[index];
    if (!visit(element)) continue;
    const children = [
      ...(element.shadowRoot?.children ?? []),
      ...sample(element.children, spills(element) ? BUDGET / 2 : CHILDREN),
    ];
    queue.push(...children.filter((it) => !holders.has(it)));
  }

  for (const element of pinned) {
    const box = boxOf(element);
    const { position, zIndex, bottom } = styleOf(element);
    if (position === 'sticky' && bottom !== 'auto') {
      const end = view.y.end - parseFloat(bottom);
      add('pinned', element, { x: box.x, y: { start: end - lengthOf(box.y), end } });
    }
    // What covers the whole text is a menu or a backdrop.
    const isBackdrop =
      Number(zIndex) < 0 || (spansMiddle(box.x, text) && lengthOf(box.y) > view.y.end / 2);
    if (isBackdrop || position === 'sticky') continue;
    // A back-to-top button waits unseen until the page scrolls.
    const isSmall = lengthOf(box.x) < 120 && lengthOf(box.y) < 120;
    if (lengthOf(box.y) > 1 && (isSmall || !isInvisible(element))) add('pinned', element, box);
  }
}
