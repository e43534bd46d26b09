import type { Scope } from './scope.js';

/** Work that can pause at each `yield`, so that a scheduler may spread it over short tasks. */
export type Steps<Result = void> = Generator<void, Result, void>;

export function runAtOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs the first step now and the rest later, until the scope closes. Returns a function that runs what is left at once. */
export type Scheduler = (scope: Scope, steps: Steps) => () => void;
