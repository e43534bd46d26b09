import { guard } from '../support/guard.js';
import { shared } from '../support/shared.js';
import { isElement } from '../support/tree.js';

/** One way to start a plugin from markup alone. */
export interface MarkupForm {
  /** The attribute whose coming or going starts or stops it. */
  attribute?: string;
  selector: string;
  /** Starts the plugin, and returns what stops it. A throw is logged, and the others still start. */
  start(element: HTMLElement): (() => void) | undefined;
}

interface RunningForm extends MarkupForm {
  /** The elements that have been tried, and what stops them. */
  started: Map<Element, (() => void) | undefined>;
}

/** After this many changes at once, one search of the page is cheaper than one of each change. */
const MANY_RECORDS = 100;

const forms = shared('markupForms', (): RunningForm[] => []);
const observer = shared('markupObserver', () => new MutationObserver(review));

/**
 * Starts a form of markup when the DOM is ready, and from then on as it is added and removed.
 * Where several script files have the same form, the first one runs it.
 */
export function startMarkup(form: MarkupForm): void {
  if (typeof document === 'undefined') return;
  if (document.readyState === 'loading') {
    document.addEventListener('DOMContentLoaded', () => startMarkup(form), { once: true });
    return;
  }
  if (forms().some(({ selector }) => selector === form.selector)) return;
  const running = { ...form, started: new Map() };
  forms().push(running);
  const attributeFilter = forms().flatMap(({ attribute }) => attribute ?? []);
  observer().observe(document, { subtree: true, childList: true, attributeFilter });
  startWithin(running, document.documentElement);
}

function review(records: MutationRecord[]): void {
  const roots =
    records.length > MANY_RECORDS
      ? [document.documentElement]
      : records
          .flatMap((it) => (it.type === 'attributes' ? [it.target] : [...it.addedNodes]))
          .filter(isElement);

  // All stop before any starts, so that swapped content gets the ids of the content it replaces.
  for (const { selector, started } of forms()) {
    for (const [element, stop] of started) {
      if (element.isConnected && element.matches(selector)) continue;
      started.delete(element);
      if (stop) guard(stop);
    }
  }
  for (const form of forms()) for (const root of roots) startWithin(form, root);
}

function startWithin({ selector, start, started }: RunningForm, root: Element): void {
  for (const element of [root, ...root.querySelectorAll(selector)]) {
    if (started.has(element) || !element.isConnected || !element.matches(selector)) continue;
    started.set(
      element,
      guard(() => start(element as HTMLElement)),
    );
  }
}
