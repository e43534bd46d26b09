import * as is from '../../options/checks.js';
import { option, type SettingsOf } from '../../options/schema.js';
import { clamp } from '../../support/numbers.js';
import type { PluginOptions } from '../bridge.js';
import { toFinite } from '../old-values.js';

export const schema = {
  /** The first level of heading to list: 2 for `h2`. @default 1 */
  startLevel: option(1, is.oneOf(1, 2, 3, 4, 5, 6), (value) => {
    // It was a place in the list of levels, and one before the first counted from the end.
    const index = Math.trunc((toFinite(value) ?? 1) - 1);
    return clamp(index < 0 ? index + 6 : index, 0, 5) + 1;
  }),
  /** How many levels to list. @default 3 */
  depth: option(
    3,
    is.check(
      'a whole number, 1 or more',
      (it) => Number.isInteger(it) && Number(it) > 0,
      is.toNumber,
    ),
    (value) => Math.max(Math.trunc(toFinite(value) ?? 1), 1),
  ),
  /** The class of a flat link. `%` stands for its depth, from 1. @default 'toc-depth-%' */
  levelClass: option('toc-depth-%', is.text, String),
  /** A link's content, as HTML. `%` stands for the heading's text. @default '%' */
  levelText: option('%', is.text),
  /** Puts a back-to-top link in each heading: `true`, or its content as HTML. @default false */
  topLinks: option<boolean | string>(false, is.either(is.flag, is.text), (value) =>
    value === null ? value : String(value),
  ),
  /** @default 'toc-top-link' */
  topLinkClass: option('toc-top-link', is.text, String),
  /** The id that the body gets for those links, if it has none. @default 'toc-top' */
  topBodyId: option(
    'toc-top',
    is.check('an id', (it) => typeof it === 'string' && it !== ''),
    () => 'toc-top',
  ),
  /** Places flat links along the container as their headings lie along the scope. @default false */
  proportionateSpacing: option(false, is.flag, (value) => value === true),
};

export type TableOfContentsSettings = SettingsOf<typeof schema>;

export type TableOfContentsOptions = PluginOptions<TableOfContentsSettings>;

export const NAME = 'tableOfContents';
