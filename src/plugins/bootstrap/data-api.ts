import { startMarkup, type MarkupForm } from '../markup.js';

/**
 * Starts a form of markup once the DOM is ready and the page's `$(function)` handlers have run.
 * They are written to come before Bootstrap's data API, which waits for `load`: they bind events,
 * change defaults and give options of their own. `onLoaded` runs once that wait would be over.
 */
export function startDataApi($: JQueryStatic, form: MarkupForm, onLoaded: () => void): void {
  let isStarted = false;
  const start = (): void => {
    if (isStarted) return;
    isStarted = true;
    startMarkup(form);
  };
  const afterReadyHandlers = (): void => {
    start();
    beforeLoad(onLoaded);
  };

  // jQuery 3 can run ready handlers after `load`, by when the instances must exist.
  beforeLoad(start);
  if (document.readyState !== 'loading') $(afterReadyHandlers);
  else document.addEventListener('DOMContentLoaded', () => $(afterReadyHandlers), { once: true });
}

/** Runs just ahead of every `load` handler, Bootstrap's included, or at once if it is too late. */
function beforeLoad(run: () => void): void {
  if (document.readyState === 'complete') run();
  else document.addEventListener('readystatechange', () => beforeLoad(run), { once: true });
}
