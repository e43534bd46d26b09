import type { Checks } from '../options/checks.js';
import type { Scope } from '../support/scope.js';
import type { Nav } from './nav.js';

/** One ability of the nav, with its options and its texts. It imports no other feature. */
export interface Feature<Settings = object, Texts = object> {
  defaults?: Settings;
  checks?: Checks<Settings>;
  labels?: Texts;
  /** Does nothing if the feature's option is off. Signals have phases, so features may start in any order. */
  start?(nav: Nav, scope: Scope): void;
}
