export * from './bootstrap3.js';
export * from './core.js';
export * from './scroll-nav.js';
