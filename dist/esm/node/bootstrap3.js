export * from '../../cjs/bootstrap3.cjs';
