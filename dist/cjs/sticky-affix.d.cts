export { b as AffixPlugin, c as StickyAffix, f as StickyAffixOptions } from './shared/sticky-affix.cjs';
import './shared/types.cjs';
import './shared/bridge.cjs';
