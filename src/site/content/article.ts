import { readingOnce, remembered } from '../../support/reading.js';
import { shared } from '../../support/shared.js';
import { guessContent, type Guess } from './guess.js';

/** Where each article that was guessed was looked for. */
const getRoots = shared('articleRoots', () => new WeakMap<Element, ParentNode>());

const guessAround = remembered((root: ParentNode) => guessContent(root, false));
const guessWithin = remembered((article: Element) => guessContent(article, true));

/** The guess for a whole page, or for a part of one. */
export function guessPage(root: ParentNode): Guess {
  const result = readingOnce(() => guessAround(root));
  if (result.article) getRoots().set(result.article, root);
  return result;
}

/** The element that holds a page's content, or `null` if no heading of the content shows. */
export function findArticle(root: ParentNode = document): HTMLElement | null {
  return guessPage(root).article;
}

/** The guess for an article. One that was itself guessed is judged with the page around it. */
export function guessArticle(article: Element): Guess {
  const root = getRoots().get(article);
  return readingOnce(() => {
    const whole = root && guessAround(root);
    return whole?.article === article ? whole : guessWithin(article);
  });
}

export function wasGuessed(article: Element): boolean {
  return getRoots().has(article);
}
