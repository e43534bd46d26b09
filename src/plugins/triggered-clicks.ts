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
    // A link that we leave alone is not followed, just as without us.
    const click = new Event('click', { bubbles: true, cancelable: true, composed: true });
    const cancel = (heard: Event): unknown => heard === click && click.preventDefault();
    window.addEventListener('click', cancel);
    link.dispatchEvent(click);
    window.removeEventListener('click', cancel);
    event.preventDefault();
    Object.assign($.event, { triggered: undefined });
    link.onclick = onclick;
  };
  $(window).on('click', forward);
  scope.defer(() => $(window).off('click', forward));
}
