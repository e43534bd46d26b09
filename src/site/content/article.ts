import { withReadCache, cached } from '../../support/read-cache.js';
import { shared } from '../../support/shared.js';
import { detectContent, type Detection } from './detect.js';

/** Where each article that was guessed was looked for. */
const getRoots = shared('articleRoots', () => new WeakMap<Element, ParentNode>());

const guessAround = cached((root: ParentNode) => detectContent(root, false));
const guessWithin = cached((article: Element) => detectContent(article, true));

/** The guess for a whole page, or for a part of one. */
export function detectInPage(root: ParentNode): Detection {
  const result = withReadCache(() => guessAround(root));
  if (result.article) getRoots().set(result.article, root);
  return result;
}

/** The element that holds a page's content, or `null` if no heading of the content shows. */
export function findArticle(root: ParentNode = document): HTMLElement | null {
  return detectInPage(root).article;
}

/** The guess for an article. One that was itself guessed is judged with the page around it. */
export function detectInArticle(article: Element): Detection {
  const root = getRoots().get(article);
  return withReadCache(() => {
    const whole = root && guessAround(root);
    return whole?.article === article ? whole : guessWithin(article);
  });
}

export function wasDetected(article: Element): boolean {
  return getRoots().has(article);
}
