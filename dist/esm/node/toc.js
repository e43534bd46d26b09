export * from '../../cjs/toc.cjs';
