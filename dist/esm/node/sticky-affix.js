export * from '../../cjs/sticky-affix.cjs';
