import type { Pace } from '../nav/start-in-steps.js';
import { guard } from '../support/guard.js';
import { later, nextFrame } from '../support/timing.js';

/** Runs each step in a task of its own, so that a slow phone can answer its reader between them. */
export const inShortTasks: Pace = (scope, steps) => {
  const waiting = scope.child();
  const runNext = (): void => {
    const step = steps.shift();
    if (steps.length === 0) waiting.close();
    if (step && !scope.closed) guard(step);
  };
  const finish = (): void => {
    while (steps.length > 0) runNext();
  };
  steps.forEach(() => later(waiting, runNext)(0));

  // What would have been done before the first paint, or before a jump to a fragment showed, still is.
  const isUrgent = location.hash !== '' || performance.getEntriesByType('paint').length === 0;
  nextFrame(waiting, isUrgent ? finish : nextFrame(waiting, finish))();
  return finish;
};
