import { cached, withReadCache } from '../../support/read-cache.js';
import { shared } from '../../support/shared.js';
import { runAtOnce, type Steps } from '../../support/steps.js';
import { detectContent, type Detection } from './detect.js';

/** Where each article that was detected was looked for. */
const getRoots = shared('articleRoots', () => new WeakMap<Element, ParentNode>());

/** By whether the root is itself the article. */
const getResults = cached<ParentNode, Map<boolean, Detection>>(() => new Map());

function* detectOnce(root: ParentNode, isArticle: boolean): Steps<Detection> {
  const results = getResults(root);
  const detection = results.get(isArticle) ?? (yield* detectContent(root, isArticle));
  results.set(isArticle, detection);
  return detection;
}

/** Detects the content of a whole page, or of a part of one. */
export function* detectInPage(root: ParentNode): Steps<Detection> {
  const detection = yield* detectOnce(root, false);
  if (detection.article) getRoots().set(detection.article, root);
  return detection;
}

/** Detects an article's sections. One that was itself detected is judged with the page around it. */
export function* detectInArticle(article: Element): Steps<Detection> {
  const root = getRoots().get(article);
  const whole = root && (yield* detectOnce(root, false));
  return whole?.article === article ? whole : yield* detectOnce(article, true);
}

/** The element that holds a page's content, or `null` if no heading of the content shows. */
export function findArticle(root: ParentNode = document): HTMLElement | null {
  return withReadCache(() => runAtOnce(detectInPage(root))).article;
}

export function wasDetected(article: Element): boolean {
  return getRoots().has(article);
}
