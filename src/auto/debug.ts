import { NAME } from '../nav/core-options.js';
import { latestRefusals } from '../nav/placement/place.js';
import type { Explanation } from './explain.js';

/** Prints why each heading is listed or not, and then `outcome`. */
export function printDetection({ article, headings }: Explanation, outcome: string): void {
  console.info(`${NAME}: the article is`, article);
  if (headings.length > 0) {
    console.table(
      headings.map(({ element, text, level, reason = '' }) => {
        return { heading: element.localName, text, level, reason };
      }),
    );
  }
  console.info(`${NAME}: ${outcome}.`);
}

/** A nav's layout, and why no better one fitted. */
export function describeLayout(nav: HTMLElement | null): string {
  if (!nav) return 'there is no nav, for the reason that the warning gives';
  const refusals = latestRefusals.get(nav) ?? [];
  const why = refusals.length > 0 ? `, since ${refusals.join('; ')}` : '';
  return `the layout is "${nav.dataset.snLayout ?? 'none'}"${why}`;
}
