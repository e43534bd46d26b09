export { scrollTo } from './engine/scroll-to.js';
export { track } from './engine/track.js';
export { readOutline } from './nav/read-outline.js';
export { createScrollNav } from './nav/scroll-nav.js';
