import { guard } from '../support/guard.js';
import { lineageOf, windowOf } from '../support/tree.js';

/** The namespaces by which a handler says whose event it wants. Plugins share names such as `affixed`. */
const FAMILIES = ['scrollNav', 'stalker', 'affix'] as const;

export type Family = (typeof FAMILIES)[number];

/**
 * Triggers an event that `.on('type')`, `.on('type.family')` and a page's own namespaces all hear,
 * but that a handler for another family does not. Says whether it may go ahead.
 */
export function trigger(
  $: JQueryStatic,
  element: Element,
  family: Family,
  type: string,
  context: object,
  args: unknown[] = [],
): boolean {
  const event = $.Event(type, { context });
  // An event with a namespace would skip handlers that have none. So it has none, and gets the
  // filter that jQuery makes from one. That was renamed in 1.12, and 1.8 needs `exclusive` too.
  const others = FAMILIES.filter((it) => it !== family).join('|');
  const filter = new RegExp(`^(?!.*(^|\\.)(${others})(\\.|$))`);
  const fixed = { rnamespace: filter, namespace_re: filter, exclusive: true };
  for (const [name, value] of Object.entries(fixed)) {
    Object.defineProperty(event, name, { get: () => value, set: () => {} });
  }
  guard(() => $(element).trigger(event, args));
  return !event.isDefaultPrevented();
}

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
