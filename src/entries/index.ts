export * from './core.js';
export * from './scroll-nav.js';
