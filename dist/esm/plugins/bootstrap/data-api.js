import { readAttributes } from '../../options/attributes.js';
import { startMarkup } from '../markup.js';

/** An element's `data-*` options. As in Bootstrap, what a script has set with `.data()` comes first. */
function readData($, plugin, checks, element) {
    const data = $.hasData(element) ? $.data(element) : {};
    const stored = Object.entries(checks)
        .filter(([name, check]) => check.accepts(data[name]))
        .map(([name]) => [name, data[name]]);
    return { ...readAttributes(plugin, checks, element), ...Object.fromEntries(stored) };
}
/**
 * Starts a form of markup once the DOM is ready and the page's `$(function)` handlers have run.
 * They are written to come before Bootstrap's data API, which waits for `load`: they bind events,
 * change defaults and give options of their own. `onLoaded` runs once that wait would be over.
 */
function startDataApi($, form, onLoaded) {
    let isStarted = false;
    const start = () => {
        if (isStarted)
            return;
        isStarted = true;
        startMarkup(form);
    };
    const afterReadyHandlers = () => {
        start();
        beforeLoad(onLoaded);
    };
    // jQuery 3 can run ready handlers after `load`, by when the instances must exist.
    beforeLoad(start);
    if (document.readyState !== 'loading')
        $(afterReadyHandlers);
    else
        document.addEventListener('DOMContentLoaded', () => $(afterReadyHandlers), { once: true });
}
/** Runs just ahead of every `load` handler, Bootstrap's included, or at once if it is too late. */
function beforeLoad(run) {
    if (document.readyState === 'complete')
        run();
    else
        document.addEventListener('readystatechange', () => beforeLoad(run), { once: true });
}

export { readData, startDataApi };
