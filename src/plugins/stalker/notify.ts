import { guard } from '../../support/guard.js';
import { lineageOf, windowOf } from '../../support/tree.js';

export type NoticeType = 'scroll' | 'init' | 'destroying' | 'destroyed';

interface Dispatcher {
  dispatch(this: EventTarget, event: JQuery.Event): unknown;
}

const OURS = /(^|\.)stalker(\.|$)/;

/**
 * Sends an event up the tree to the handlers in the stalker's namespace, and to no others.
 * jQuery's `trigger` would also run every `onscroll` on the way, and then the element's `scroll()`.
 */
export function notify($: JQueryStatic, element: Element, type: NoticeType, context: object): void {
  // jQuery 1.12 renamed the filter.
  const filter = { namespace: 'stalker.toolkit', namespace_re: OURS, rnamespace: OURS };
  const event = $.Event(type, { ...filter, context, target: element });
  for (const listener of [...lineageOf(element), element.ownerDocument, windowOf(element)]) {
    if (event.isPropagationStopped()) return;
    guard(() => ($.event as unknown as Dispatcher).dispatch.call(listener, event));
  }
}
