import { guard } from '../../dom/guard.js';
import { lineageOf, windowOf } from '../../dom/tree.js';

const OURS = /(^|\.)stalker(\.|$)/;
/**
 * Sends an event up the tree to the handlers in the stalker's namespace, and to no others.
 * jQuery's `trigger` would also run every `onscroll` on the way, and then the element's `scroll()`.
 */
function notify($, element, type, context) {
    // jQuery 1.12 renamed the filter.
    const filter = { namespace: 'stalker.toolkit', namespace_re: OURS, rnamespace: OURS };
    const event = $.Event(type, { ...filter, context, target: element });
    for (const listener of [...lineageOf(element), element.ownerDocument, windowOf(element)]) {
        if (event.isPropagationStopped())
            return;
        guard(() => $.event.dispatch.call(listener, event));
    }
}

export { notify };
