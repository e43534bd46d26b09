import $ from 'jquery';
import { startMarkup } from '../plugins/markup.js';
import { installScrollNav, scrollNavMarkup } from '../plugins/scroll-nav/index.js';
import { installOnce, installPlugin } from '../plugins/start-up.js';
import { meetsFloor } from '../support/browser-floor.js';

export { createScrollNav, scrollTo } from './core.js';
export type { ScrollNavEvent, ScrollNavPlugin } from '../plugins/scroll-nav/index.js';

installPlugin($, { name: 'scrollNav', statics: ['scrollNav'], install: installScrollNav });
// A script tag may run on a page with no jQuery, where markup still works.
if (meetsFloor()) installOnce(window, 'scrollNav', () => startMarkup(scrollNavMarkup));
