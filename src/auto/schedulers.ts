// Two ways to spread steps over short tasks, so that a slow phone can answer its reader between them.

import { onIdle } from '../support/fallbacks.js';
import { guard } from '../support/guard.js';
import { OVERHEAR, type Scope } from '../support/scope.js';
import type { Scheduler, Steps } from '../support/steps.js';
import { later, nextFrame } from '../support/timing.js';

/** Timers can be held back, so the steps are done by this frame whatever happens. */
const MOST_FRAMES = 4;

/** Timers are set this many at a time. In a chain, each would wait longer than the last. */
const TIMERS = 12;

/** An idle task takes no new step after this long, and a page that is never idle still has one this often, in ms. */
const SLICE = 4;
const LONGEST_WAIT = 100;

interface Task {
  /** Closes when there are no more steps. */
  running: Scope;
  step(): void;
  finish(): void;
}

function createTask(scope: Scope, steps: Steps): Task {
  const running = scope.child();
  // A step may run the page's code, which may ask for the finish.
  let isInStep = false;
  const step = (): void => {
    if (running.closed || isInStep) return;
    isInStep = true;
    if (guard(() => steps.next().done) ?? true) running.close();
    isInStep = false;
  };
  const finish = (): void => {
    while (!running.closed && !isInStep) step();
  };
  return { running, step, finish };
}

/** Takes each step as soon as it can, and is done by the time that the page has loaded. */
export const byLoad: Scheduler = (scope, steps) => {
  const { running, step, finish } = createTask(scope, steps);
  step();
  let timers = 0;
  const setTimers = (): void => {
    for (; timers < TIMERS; timers++) later(running, hearTimer)(0);
  };
  const hearTimer = (): void => {
    step();
    if (--timers === 0) setTimers();
  };
  setTimers();
  stepAheadOfLoad(running, step);

  // What would have been done before the first paint, or before a jump to a fragment showed, still is.
  const isUrgent = (): boolean => !!location.hash || !performance.getEntriesByType('paint')[0];
  let frames = 0;
  const countFrame: () => void = nextFrame(running, () =>
    ++frames < MOST_FRAMES && !isUrgent() ? countFrame() : finish(),
  );
  countFrame();
  // A page's scripts, and its reader, may take it that all is ready by then.
  running.listen(window, ['load', 'keydown', 'click'], finish, OVERHEAR);
  return finish;
};

/**
 * `load` often follows a deferred script in the same task, before any timer. But Chromium first
 * reports a picture's error, in a task of its own. One with no address fails with no request.
 */
function stepAheadOfLoad(running: Scope, step: () => void): void {
  const picture = document.createElement('img');
  const fail = (): unknown =>
    running.closed || document.readyState === 'complete' || (picture.src = '');
  running.listen(picture, 'error', () => {
    step();
    fail();
  });
  fail();
}

/** Takes steps when the browser has time, with no deadline. */
export const whenIdle: Scheduler = (scope, steps) => {
  const { running, step, finish } = createTask(scope, steps);
  const work = (): void => {
    const end = performance.now() + SLICE;
    do step();
    while (!running.closed && performance.now() < end);
    requestWork();
  };
  const requestWork = onIdle(running, LONGEST_WAIT, work);
  step();
  requestWork();
  // The reader is then waiting for a section.
  running.listen(window, 'hashchange', finish);
  return finish;
};
