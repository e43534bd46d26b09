import type { CoreSettings } from '../nav/core-options.js';
import { NavInstance, toArticle } from '../nav/instance.js';
import { Preset } from '../nav/preset.js';
import type { Given } from '../options/resolve.js';
import type { ElementSource } from '../support/tree.js';
import * as all from './all.js';

type Intersection<Union> = (Union extends unknown ? (it: Union) => void : never) extends (
  it: infer All,
) => void
  ? All
  : never;

type PartSettings = Intersection<NonNullable<(typeof all)[keyof typeof all]['defaults']>>;

export interface NavSettings extends CoreSettings, PartSettings {}

export type NavOptions = Given<NavSettings>;

/** One article's nav, as programs see it. */
export type ScrollNav = NavInstance<NavSettings>;

export const full = new Preset<NavSettings>(Object.values(all));

/** Builds a nav from an article's headings, and keeps it in step with the reader. */
export function createScrollNav(article: ElementSource, options?: NavOptions): ScrollNav {
  return NavInstance.create(toArticle(article), full, options);
}
