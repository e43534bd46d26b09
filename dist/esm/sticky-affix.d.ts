export { b as AffixPlugin, c as StickyAffix, f as StickyAffixOptions } from './shared/sticky-affix.js';
import './shared/types.js';
import './shared/bridge.js';
