import type { Checks } from '../options/checks.js';
import type { Scope } from '../support/scope.js';
import type { CoreSettings } from './core-options.js';
import type { Nav } from './nav.js';
import type { NavLayout } from './placement/place.js';
import type { SectionHooks } from './sections/hooks.js';
import type { WordHooks } from './words/words.js';

/** The settings of a part that is in use. */
type InUse<Settings> = { [Name in keyof Settings]: Exclude<Settings[Name], false> };

/**
 * One ability of the nav, with its options. The core is handed its parts and imports none. Nor does
 * a part import another: `Reads` names the options of others that it looks at.
 */
export interface Part<Settings = object, Reads = object> {
  /** The name of its option, if it has one. */
  name: string;
  defaults?: Settings;
  checks?: Checks<Settings>;
  /** Whether it only holds the options of a part that was not handed in. */
  isStandIn?: boolean;
  /** By default a part is in use unless its option is `false`. */
  isUsed?(): boolean;
  /** Gives options the values that follow from others. */
  adjust?(settings: CoreSettings & Settings & Reads, context: OptionContext): void;
  /** Takes over steps in the reading of the article. */
  hooks?: SectionHooks & WordHooks;
  /** Called before the nav is in the page. Signals have phases, so parts may start in any order. */
  start?(nav: Nav<InUse<Settings> & Reads>, scope: Scope): void;
  /** Offers a way for the nav to stand in the page. */
  createLayout?(nav: Nav<InUse<Settings> & Reads>, scope: Scope): NavLayout;
}

export interface OptionContext {
  /** The defaults before any page has changed them. */
  shipped: object;
  /** Whether the page has set an option, by a call or as a default. */
  isChosen(name: string): boolean;
}
