export * from '../../cjs/scroll-nav.cjs';
