import type { Checks } from '../options/checks.js';
import type { Scope } from '../support/scope.js';
import type { Nav } from './nav.js';

/**
 * One ability of the nav, with its options. It imports no other feature: `Reads` names the options
 * of others that it looks at.
 */
export interface Feature<Settings = object, Reads = object> {
  defaults?: Settings;
  checks?: Checks<Settings>;
  /** Does nothing if the feature's option is off. Signals have phases, so features may start in any order. */
  start(nav: Nav<Settings & Reads>, scope: Scope): void;
}
