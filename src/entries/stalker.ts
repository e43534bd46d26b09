import $ from 'jquery';
import { installStalker } from '../plugins/stalker/index.js';

export type { StalkerEvent, StalkerPlugin } from '../plugins/stalker/index.js';
export type { StalkerOptions, StalkerSettings } from '../plugins/stalker/options.js';
export type { Stalker } from '../plugins/stalker/stalker.js';

if ($?.fn) installStalker($);
