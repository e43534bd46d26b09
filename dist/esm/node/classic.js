export * from '../../cjs/classic.cjs';
