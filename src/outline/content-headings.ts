// Tells the headings of a page's content from those of the site around it. The rules are about
// landmarks, boxes and the common words for them, and never about one theme.

import { groupBy } from '../support/fallbacks.js';
import { lineageOf, styleOf } from '../support/tree.js';
import { FEW, isDrawn } from '../viewport/skipped-content.js';
import { getFragment } from './fragments.js';
import { slugOf } from './ids.js';
import { tidy } from './label.js';

export const HEADINGS = 'h1, h2, h3, h4, h5, h6';

/** Boxes that are the content, or a part of it, by their own word. */
export const CONTENT = 'article, main, [role=main]';

const LANDMARKS =
  'nav, aside, footer, dialog, [popover], [role=banner], [role=navigation], [role=search], ' +
  '[role=complementary], [role=contentinfo], [role$=dialog], [role=doc-toc]';

const SITE_WORDS = /(side-?bar|(^|[\s_-])(hero|masthead|jumbotron|footer|navbar|modal))($|[\s_-])/i;
const SITE_IDS = /^(side-?bar|header|banner|hero|footer|nav|navigation|menu)$/i;

/** The headings under `root` that belong to its content, shown or not, in document order. */
export function findContentHeadings(root: Element): Element[] {
  const headings = [...root.querySelectorAll(HEADINGS)];
  const isSites = createSiteTest(root, headings);
  /** Whether each box around a heading is inside a part of the site. */
  const answers = new Map<Element, boolean>([[root, false]]);
  const isInSite = (box: Element): boolean => {
    if (!answers.has(box)) answers.set(box, isInSite(box.parentElement ?? root) || isSites(box));
    return answers.get(box) ?? false;
  };
  // One that is a pixel wide is there for screen readers alone.
  const isUnseen = (heading: Element): boolean =>
    headings.length <= FEW &&
    isDrawn(heading) &&
    styleOf(heading).position === 'absolute' &&
    heading.clientWidth <= 1;

  const content = headings.filter((it) => !isInSite(it.parentElement ?? root) && !isUnseen(it));
  if (isSiteName(content)) content.shift();
  const titleBox = findTitleBox(root, content);
  return titleBox
    ? content.filter((it) => it.localName === 'h1' || !titleBox.contains(it))
    : content;
}

function createSiteTest(root: Element, headings: readonly Element[]): (box: Element) => boolean {
  const lengths = new Map<Element, number>();
  const lengthOf = (box: Element): number => {
    if (!lengths.has(box)) lengths.set(box, measureText(box));
    return lengths.get(box) ?? 0;
  };
  const holdsMost = (box: Element): boolean =>
    (box.contains(headings[0]) && box.contains(headings[headings.length - 1])) ||
    box.querySelector('main, [role=main]') !== null ||
    lengthOf(box) > lengthOf(root) / 2;

  /** Each box's child that holds most of the text. */
  const columns = new Map<Element, Element | undefined>();
  const isBesideText = (box: Element): boolean => {
    const parent = box.parentElement ?? root;
    if (parent.children[20]) return false;
    if (!columns.has(parent)) {
      const mayHold = parent === root || columns.get(parent.parentElement ?? root) === parent;
      columns.set(parent, mayHold ? [box, ...parent.children].find(holdsMost) : undefined);
    }
    const column = columns.get(parent);
    if (!column || column === box) return false;
    const [own, text] = [box, column].map((it) => it.getBoundingClientRect());
    return (
      own.width > 0 &&
      own.width < text.width * 0.7 &&
      (own.right <= text.left + 1 || own.left >= text.right - 1)
    );
  };

  // Where each section has a header of its own, those are no banners.
  const outerHeaders = new Set(
    headings
      .map((it) => it.closest('header'))
      .filter((it) => it && !it.closest(`${CONTENT}, section`)),
  );
  const isBanner = (box: Element): boolean =>
    outerHeaders.has(box as HTMLElement) &&
    (outerHeaders.size < 3 || box.querySelector('h1, nav') !== null);

  // A section about footers has that word for its id too.
  const isNamedSo = (box: Element): boolean =>
    SITE_WORDS.test(box.getAttribute('class') ?? '') ||
    (SITE_IDS.test(box.id) && slugOf(box.querySelector(HEADINGS) ?? box) !== box.id.toLowerCase());

  return (box) => {
    if (isBesideText(box)) return true;
    if (box.matches(LANDMARKS) || isBanner(box)) return !box.querySelector('main, [role=main]');
    const seemsSo = isNamedSo(box) || (isDrawn(box) && styleOf(box).position === 'fixed');
    return seemsSo && !box.matches(CONTENT) && !holdsMost(box);
  };
}

function measureText(box: Element): number {
  if (box.matches('script, style')) return 0;
  const code = [...box.querySelectorAll('script, style')];
  return code.reduce((length, it) => length - it.textContent.length, box.textContent.length);
}

/** Whether the first heading is the site's name: a link to another page, unlike the title after it. */
function isSiteName([first, next]: readonly (Element | undefined)[]): boolean {
  const leadsAway = (heading: Element): boolean => {
    const link = heading.closest('a[href]') ?? heading.querySelector('a[href]');
    return (
      !!link &&
      getFragment(link.getAttribute('href'), link) === null &&
      tidy(link.textContent).includes(tidy(heading.textContent))
    );
  };
  return !!first && next?.localName === 'h1' && leadsAway(first) && !leadsAway(next);
}

/** The header or the hero around the page's title. Any other heading in it is a subtitle. */
function findTitleBox(root: Element, headings: readonly Element[]): Element | undefined {
  const [title, second] = headings.filter((it) => it.localName === 'h1');
  if (!title || second) return undefined;
  // A box with more than a few headings has sections of its own.
  const beyond = headings[headings.indexOf(title) + Math.min(3, headings.length >> 1)] ?? null;
  return lineageOf(title)
    .slice(1)
    .find((box) => {
      if (box.contains(root) || box.contains(beyond)) return false;
      return box.matches('header, hgroup') || styleOf(box).backgroundImage !== 'none';
    });
}

/** The tags to list, one for each level. A top rank with one heading is the page's title. */
export function pickLevels(headings: readonly Element[]): string[] {
  const byTag = groupBy(headings, (it) => it.localName);
  const tags = [...byTag.keys()].sort();
  const first = byTag.get(tags[0])?.length === 1 ? 1 : 0;
  return tags.slice(first, first + 3);
}
