import { shared } from '../../support/shared.js';
import { guessContent, type Guess } from './guess.js';

/** Where each article that was guessed was looked for. */
const getRoots = shared('articleRoots', () => new WeakMap<Element, ParentNode>());

/** While `guessingOnce` runs, the guesses so far. */
let known: Map<ParentNode, Guess> | null = null;

/** Runs code that asks about one page several times, and changes none of its content. */
export function guessingOnce<Result>(run: () => Result): Result {
  const outer = known;
  known ??= new Map();
  try {
    return run();
  } finally {
    known = outer;
  }
}

function guess(root: ParentNode, isArticle: boolean): Guess {
  const result = known?.get(root) ?? guessContent(root, isArticle);
  known?.set(root, result);
  return result;
}

/** The guess for a whole page, or for a part of one. */
export function guessPage(root: ParentNode): Guess {
  const result = guess(root, false);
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
  const whole = root && guess(root, false);
  return whole?.article === article ? whole : guess(article, true);
}

export function wasGuessed(article: Element): boolean {
  return getRoots().has(article);
}
