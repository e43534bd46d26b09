import { shared } from '../support/shared.js';
import type { Nav } from './nav.js';

/** The articles on which `$.fn.scrollNav` has been called. */
export const dropInArticles = shared('dropInArticles', () => new WeakSet<Element>());

/** Whether a nav stands in for scrollNav 2's, on a page that may rely on that plugin's ways. */
export function isDropIn({ article, settings }: Nav<{ auto?: boolean }>): boolean {
  return dropInArticles().has(article) && !settings.auto;
}
