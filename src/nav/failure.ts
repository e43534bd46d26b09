import { watchContent } from '../outline/watch-content.js';
import { onResize } from '../support/on-resize.js';
import type { Scope } from '../support/scope.js';
import { rootOf } from '../support/tree.js';
import { NAME, type CoreSettings } from './core-options.js';

/** Marks the page as having no nav for an article, and asks for another try when that may have changed. */
export function reportFailure(
  scope: Scope,
  article: Element,
  settings: CoreSettings,
  cause: string,
  retry: () => void,
): void {
  console.warn(`${NAME}: ${cause}, so there is no nav for`, article);
  const { observe, insertTarget, container } = settings;
  if (!observe) return;
  // A style rule may be what hides the headings.
  onResize(scope, [article], retry);
  const selector = [insertTarget, container].filter((it) => typeof it === 'string').join();
  if (selector) watchContent(scope, rootOf(article), { selector }, retry);
}
