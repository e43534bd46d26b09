export * from './bootstrap3.js';
export * from './core.js';
export * from './preline.js';
export * from './scroll-nav.js';
export * from './stalker.js';
export * from './toc.js';
