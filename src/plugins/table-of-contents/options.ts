import * as is from '../../options/checks.js';
import { clamp } from '../../support/numbers.js';
import type { PluginOptions } from '../bridge.js';
import { toFinite, type Converters } from '../old-values.js';

export interface TableOfContentsSettings {
  /** The first level of heading to list: 2 for `h2`. @default 1 */
  startLevel: number;
  /** How many levels to list. @default 3 */
  depth: number;
  /** The class of a flat link. `%` stands for its depth, from 1. @default 'toc-depth-%' */
  levelClass: string;
  /** A link's content, as HTML. `%` stands for the heading's text. @default '%' */
  levelText: string;
  /** Puts a back-to-top link in each heading: `true`, or its content as HTML. @default false */
  topLinks: boolean | string;
  /** @default 'toc-top-link' */
  topLinkClass: string;
  /** The id that the body gets for those links, if it has none. @default 'toc-top' */
  topBodyId: string;
  /** Places flat links along the container as their headings lie along the scope. @default false */
  proportionateSpacing: boolean;
}

export type TableOfContentsOptions = PluginOptions<TableOfContentsSettings>;

export const NAME = 'tableOfContents';

export const defaults: TableOfContentsSettings = {
  startLevel: 1,
  depth: 3,
  levelClass: 'toc-depth-%',
  levelText: '%',
  topLinks: false,
  topLinkClass: 'toc-top-link',
  topBodyId: 'toc-top',
  proportionateSpacing: false,
};

export const checks: is.Checks<TableOfContentsSettings> = {
  startLevel: is.oneOf(1, 2, 3, 4, 5, 6),
  depth: is.check(
    'a whole number, 1 or more',
    (it) => Number.isInteger(it) && Number(it) > 0,
    is.toNumber,
  ),
  levelClass: is.text,
  levelText: is.text,
  topLinks: is.either(is.flag, is.text),
  topLinkClass: is.text,
  topBodyId: is.check('an id', (it) => typeof it === 'string' && it !== ''),
  proportionateSpacing: is.flag,
};

export const converters: Converters<TableOfContentsSettings> = {
  // It was a place in the list of levels, and one before the first counted from the end.
  startLevel(value) {
    const index = Math.trunc((toFinite(value) ?? 1) - 1);
    return clamp(index < 0 ? index + 6 : index, 0, 5) + 1;
  },
  depth: (value) => Math.max(Math.trunc(toFinite(value) ?? 1), 1),
  levelClass: String,
  topLinks: (value) => (value === null ? value : String(value)),
  topLinkClass: String,
  topBodyId: () => defaults.topBodyId,
  // Only `true` itself turned it on.
  proportionateSpacing: () => false,
};
