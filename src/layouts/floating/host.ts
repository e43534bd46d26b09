import type { Nav } from '../../nav/nav.js';
import { rootOf, styleOf } from '../../support/tree.js';

/** Under any of these, what is fixed may scroll with the body. */
const TRAPS = [
  'transform',
  'translate',
  'perspective',
  'filter',
  'backdrop-filter',
  'will-change',
  'contain',
];

/** Puts the nav last in the page, where it changes no sibling's style and no box clips it. */
export function moveOutOfFlow({ element, article }: Nav): void {
  const { body, documentElement } = article.ownerDocument;
  const style = styleOf(body);
  const trapsFixed = TRAPS.some((it) => !/^(none|auto|normal|)$/.test(style.getPropertyValue(it)));
  const outer = trapsFixed ? documentElement : body;
  const root = rootOf(article);
  const host = article.closest('dialog') ?? ('host' in root ? root : outer);
  if (element.parentNode !== host) host.append(element);
}
