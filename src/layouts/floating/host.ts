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

/** What a floating nav stands last in, where it changes no sibling's style and no box clips it. */
export function findHost(article: Element): ParentNode {
  const root = rootOf(article);
  return article.closest('dialog') ?? ('host' in root ? root : article.ownerDocument.body);
}

export function moveOutOfFlow({ element, article }: Nav): void {
  const { body, documentElement } = article.ownerDocument;
  const style = styleOf(body);
  const trapsFixed = TRAPS.some((it) => !/^(none|auto|normal|)$/.test(style.getPropertyValue(it)));
  const usual = findHost(article);
  const host = usual === body && trapsFixed ? documentElement : usual;
  if (element.parentNode !== host) host.append(element);
}
