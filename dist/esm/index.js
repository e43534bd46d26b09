import $ from 'jquery';
import { installDocout } from './plugins/docout/index.js';
import { installTableOfContents } from './plugins/table-of-contents/index.js';
import './bootstrap3.js';
export { scrollTo } from './engine/scroll-to.js';
export { track } from './engine/track.js';
export { readOutline } from './nav/read-outline.js';
export { createScrollNav } from './nav/scroll-nav.js';
import './preline.js';
import './scroll-nav.js';
import './stalker.js';
export { HSScrollspy } from './plugins/preline/scrollspy.js';

if ($?.fn) {
    installDocout($);
    installTableOfContents($);
}
