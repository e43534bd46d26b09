import type { Schema, SettingsOf } from '../options/schema.js';
import type { Scope } from '../support/scope.js';
import type { Nav } from './nav.js';
import type { NavLayout } from './placement/place.js';
import type { SectionHooks } from './sections/hooks.js';
import type { WordHooks } from './words/words.js';

/** A nav as a part sees it. The part is in use, so its option is not `false`. */
export type NavWith<Options, Reads = object> = Nav<
  { [Name in keyof Options]: Exclude<SettingsOf<Options>[Name], false> } & Reads
>;

/**
 * One ability of the nav, with its options. The core is handed its parts and imports none. Nor does
 * a part import another: `Reads` names the options of others that it looks at.
 */
export interface Part<Options = object, Reads = object> {
  /** The name of its option, if it has one. */
  name: string;
  options?: Options;
  /** Whether it only holds the options of a part that was not handed in. */
  isStandIn?: boolean;
  /** By default a part is in use unless its option is `false`. */
  isUsed?(): boolean;
  /** Gives options the values that follow from others. `chosen` names those that the page has set. */
  adjust?(settings: Record<string, unknown>, chosen: ReadonlySet<string>, schema: Schema): void;
  /** Takes over steps in the reading of the article. */
  hooks?: SectionHooks & WordHooks;
  /** Called before the nav is in the page. Signals have phases, so parts may start in any order. */
  start?(nav: NavWith<Options, Reads>, scope: Scope): void;
  /** Offers a way for the nav to stand in the page. */
  createLayout?(nav: NavWith<Options, Reads>, scope: Scope): NavLayout;
}
