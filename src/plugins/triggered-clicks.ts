import type { Scope } from '../support/scope.js';

/**
 * `$(element).trigger('click')` runs jQuery's handlers and then sends a DOM event, unless the
 * element is a link. This sends it for our links too.
 */
export function forwardTriggeredClicks(
  $: JQueryStatic,
  scope: Scope,
  isOurLink: (link: Element) => boolean,
): void {
  const forward = (event: JQuery.TriggeredEvent): void => {
    const link = event.target as HTMLElement;
    if (!('isTrigger' in event) || event.isDefaultPrevented()) return;
    if (link.localName !== 'a' || !isOurLink(link)) return;

    // As jQuery does, keep the handlers that have just run from hearing it again.
    const { onclick } = link;
    link.onclick = null;
    Object.assign($.event, { triggered: 'click' });
    // The browser follows a link only for a `MouseEvent`.
    const init = { bubbles: true, cancelable: true, composed: true };
    if (!link.dispatchEvent(new Event('click', init))) event.preventDefault();
    Object.assign($.event, { triggered: undefined });
    link.onclick = onclick;
  };
  $(window).on('click', forward);
  scope.defer(() => $(window).off('click', forward));
}
