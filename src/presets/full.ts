import { core, type CoreSettings } from '../nav/core-options.js';
import { NavInstance, toArticle } from '../nav/instance.js';
import { Preset } from '../nav/preset.js';
import type { Given, SettingsOf } from '../options/schema.js';
import type { ElementSource } from '../support/tree.js';
import * as all from './all.js';

type Intersection<Union> = (Union extends unknown ? (it: Union) => void : never) extends (
  it: infer All,
) => void
  ? All
  : never;

type PartOptions = Intersection<NonNullable<(typeof all)[keyof typeof all]['options']>>;

export interface NavSettings extends CoreSettings, SettingsOf<PartOptions> {}

export type NavOptions = Given<NavSettings>;

/** One article's nav, as programs see it. */
export type ScrollNav = NavInstance<NavSettings>;

export const full = new Preset<NavSettings>([core, ...Object.values(all)]);

/** Builds a nav from an article's headings, and keeps it in step with the reader. */
export function createScrollNav(article: ElementSource, options?: NavOptions): ScrollNav {
  return NavInstance.create(toArticle(article), full, options);
}
