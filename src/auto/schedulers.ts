import type { Pace } from '../nav/start-in-steps.js';
import { guard } from '../support/guard.js';
import { OVERHEAR } from '../support/scope.js';
import { later, nextFrame } from '../support/timing.js';

/** Timers can be held back, so the steps are done by this frame whatever happens. */
const MOST_FRAMES = 4;

/** Runs each step in a task of its own, so that a slow phone can answer its reader between them. */
export const inShortTasks: Pace = (scope, queue) => {
  const waiting = scope.child();
  let timers = 0;
  const runNext = (): void => {
    const step = queue.shift();
    if (step && !scope.closed) guard(step);
    if (queue.length === 0) waiting.close();
  };
  const finish = (): void => {
    while (queue.length > 0) runNext();
  };
  // Every step has its timer from the start. In a chain, each would wait longer than the last.
  const setTimers = (): void => {
    for (; timers < queue.length; timers++) later(waiting, hearTimer)(0);
  };
  const hearTimer = (): void => {
    timers--;
    runNext();
    setTimers();
  };
  setTimers();

  // What would have been done before the first paint, or before a jump to a fragment showed, still is.
  const isUrgent = location.hash !== '' || performance.getEntriesByType('paint').length === 0;
  let frames = isUrgent ? 1 : MOST_FRAMES;
  const countFrame: () => void = nextFrame(waiting, () => (--frames > 0 ? countFrame() : finish()));
  countFrame();
  // A page's scripts, and its reader, may take it that all is ready by then.
  waiting.listen(window, ['load', 'keydown'], finish, OVERHEAR);
  return finish;
};
