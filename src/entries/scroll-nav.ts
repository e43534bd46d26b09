import $ from 'jquery';
import { startMarkup } from '../plugins/markup.js';
import { installScrollNav, scrollNavMarkup } from '../plugins/scroll-nav/index.js';

export type { ScrollNavEvent, ScrollNavPlugin } from '../plugins/scroll-nav/index.js';

// A script tag may run on a page with no jQuery, where markup still works.
if ($?.fn) installScrollNav($);
startMarkup(scrollNavMarkup);
