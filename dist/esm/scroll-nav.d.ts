export { createScrollNav, scrollTo } from './core.js';
export { ScrollNavEvent, ScrollNavPlugin } from './classic.js';
import './shared/types.js';
import './shared/bridge.js';
