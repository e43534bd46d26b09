import { getFragment } from '../fragments.js';
import { tidy } from './heading-text.js';

/** The link that a whole heading is, if it is one. */
export function findWholeLink(heading: Element): HTMLAnchorElement | undefined {
  const link = heading.closest('a[href]') ?? heading.querySelector('a[href]');
  const isWhole = link && tidy(link.textContent).includes(tidy(heading.textContent));
  return isWhole ? (link as HTMLAnchorElement) : undefined;
}

export function leavesPage(link: Element): boolean {
  return getFragment(link.getAttribute('href'), link) === null;
}

/** Whether a heading is a link to another page. */
export function leadsAway(heading: Element): boolean {
  const link = findWholeLink(heading);
  return !!link && leavesPage(link);
}
