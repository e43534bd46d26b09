export * from '../../cjs/stalker.cjs';
