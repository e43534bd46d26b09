import $ from 'jquery';
import { installStalker } from '../plugins/stalker/index.js';
import { installPlugin } from '../plugins/start-up.js';

export type { StalkerEvent, StalkerPlugin } from '../plugins/stalker/index.js';
export type { Stalker, StalkerOptions, StalkerSettings } from '../plugins/stalker/stalker.js';

installPlugin($, { name: 'stalker', plugins: ['stalker', 'toolkit'], install: installStalker });
