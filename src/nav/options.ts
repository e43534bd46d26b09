import type { Given } from '../options/resolve.js';
import { coreDefaults, type CoreSettings } from './core-options.js';
import { gather, type FeatureSettings } from './features/index.js';

export interface NavSettings extends CoreSettings, FeatureSettings {}

export type NavOptions = Given<NavSettings>;

/** Pages may change these, through `$.fn.scrollNav.defaults`. */
export const defaults: NavSettings = { ...gather<FeatureSettings>('defaults'), ...coreDefaults };
