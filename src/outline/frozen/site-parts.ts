// The parts of a site around its content. The tests are about landmarks, boxes and the common
// words for them, and never about one theme. Ids depend on their answers: see `guess.ts`.

import { leadsAway } from '../../site/content/links.js';
import { cached } from '../../support/read-cache.js';
import { lineageOf, styleOf } from '../../support/tree.js';
import { FEW, isDrawn } from '../../viewport/skipped-content.js';
import { HEADINGS } from '../headings.js';
import { slugOf } from '../ids.js';

/** Boxes that are the content, or a part of it, by their own word. */
export const CONTENT = 'article, main, [role=main]';

export const LANDMARKS =
  'nav, aside, footer, dialog, [popover], [role=banner], [role=navigation], [role=search], ' +
  '[role=complementary], [role=contentinfo], [role$=dialog], [role=doc-toc]';

const SITE_WORDS = /(side-?bar|(^|[\s_-])(hero|masthead|jumbotron|footer|navbar|modal))($|[\s_-])/i;
const SITE_IDS = /^(side-?bar|header|banner|hero|footer|nav|navigation|menu)$/i;

export type SitePart = 'column' | 'landmark' | 'named' | 'fixed';

/** Returns a function that says in which part of the site, if any, one of `root`'s headings is. */
export function createPartFinder(
  root: Element,
  headings: readonly Element[],
): (heading: Element) => SitePart | undefined {
  const classify = createClassifier(root, headings);
  const answers = new Map<Element, SitePart | undefined>([[root, undefined]]);
  const findAround = ({ parentElement }: Element): SitePart | undefined => {
    const box = parentElement ?? root;
    if (!answers.has(box)) answers.set(box, findAround(box) ?? classify(box));
    return answers.get(box);
  };
  return findAround;
}

/** A section about footers has that word for its id too. */
export const isNamedAsSite = cached(
  (box: Element): boolean =>
    SITE_WORDS.test(box.getAttribute('class') ?? '') ||
    (SITE_IDS.test(box.id) && slugOf(box.querySelector(HEADINGS) ?? box) !== box.id.toLowerCase()),
);

const positionOf = cached((box: Element) => (isDrawn(box) ? styleOf(box).position : ''));

const measureText = cached((box: Element): number => {
  if (box.matches('script, style')) return 0;
  const code = [...box.querySelectorAll('script, style')];
  return code.reduce((length, it) => length - it.textContent.length, box.textContent.length);
});

function createClassifier(
  root: Element,
  headings: readonly Element[],
): (box: Element) => SitePart | undefined {
  const holdsMain = (box: Element): boolean => box.querySelector('main, [role=main]') !== null;
  const holdsMost = (box: Element): boolean =>
    (box.contains(headings[0]) && box.contains(headings[headings.length - 1])) ||
    holdsMain(box) ||
    measureText(box) > measureText(root) / 2;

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

  return (box) => {
    if (isBesideText(box)) return 'column';
    if (box.matches(LANDMARKS) || isBanner(box)) return holdsMain(box) ? undefined : 'landmark';
    const isNamed = isNamedAsSite(box);
    const seemsSo = isNamed || positionOf(box) === 'fixed';
    if (!seemsSo || box.matches(CONTENT) || holdsMost(box)) return undefined;
    return isNamed ? 'named' : 'fixed';
  };
}

/** A heading that is a pixel wide is there for screen readers alone. */
export function isUnseen(heading: Element, count: number): boolean {
  return count <= FEW && positionOf(heading) === 'absolute' && heading.clientWidth <= 1;
}

/** The first heading, if it is a link to another page, unlike the title after it. */
export function findSiteName([first, next]: readonly (Element | undefined)[]): Element | undefined {
  return first && next?.localName === 'h1' && leadsAway(first) && !leadsAway(next)
    ? first
    : undefined;
}

/** The header or the hero around the page's only `h1`. */
export function findTitleBox(root: Element, headings: readonly Element[]): Element | undefined {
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
