import { rootOf, styleOf } from '../../support/tree.js';
import { isDropIn } from '../drop-in.js';
import { getThemeLayout } from '../elements.js';
import type { Nav } from '../nav.js';

const POSITIONS = {
  insertBefore: 'beforebegin',
  insertAfter: 'afterend',
  prependTo: 'afterbegin',
  appendTo: 'beforeend',
} as const;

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

/** Puts the nav where `insertTarget` and `insertLocation` say. */
export function moveHome(nav: Nav): void {
  const {
    element,
    plan: { target },
    settings,
  } = nav;
  const position = POSITIONS[settings.insertLocation];
  if (target === target.ownerDocument.body) {
    target.insertAdjacentElement(/begin/.test(position) ? 'afterbegin' : 'beforeend', element);
    // Nothing should stand beside the body. But scrollNav 2 did, and a site's CSS may count on it.
    if (!isDropIn(nav) || getThemeLayout(nav)) return;
  }
  target.insertAdjacentElement(position, element);
}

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
