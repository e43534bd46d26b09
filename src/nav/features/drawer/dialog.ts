import { onLinkClick } from '../../../scrolling/link-clicks.js';
import type { Scope } from '../../../support/scope.js';
import { windowOf } from '../../../support/tree.js';
import { findShown } from '../../list.js';
import type { Nav } from '../../nav.js';
import { createButton, createPart } from '../../parts.js';
import { getSeenArea } from '../../placement/gauge.js';

/** Puts the list in a dialog until the scope closes. A press in `handle` opens it. */
export function createDialog(nav: Nav, scope: Scope, opener: HTMLElement, handle = opener): void {
  const { element, wrapper, labels } = nav;
  const closer = createButton(nav, 'close', labels.close);
  const dialog = createPart(nav, 'dialog', 'dialog');
  const reportState = (): void => opener.setAttribute('aria-expanded', String(dialog.open));
  const close = (): void => {
    if (!dialog.open) return;
    dialog.close();
    reportState();
  };

  opener.setAttribute('aria-haspopup', 'dialog');
  dialog.setAttribute('aria-label', labels.drawer);
  reportState();
  dialog.append(closer, wrapper);
  element.append(dialog);
  scope.defer(() => {
    close();
    dialog.replaceWith(wrapper);
  });

  scope.listen(handle, 'click', () => {
    // The dialog gives the focus back on closing, and Safari does not focus a button on a click.
    opener.focus({ preventScroll: true });
    fitToView(dialog);
    dialog.showModal();
    reportState();
    nav.rowsMoved.send();
    const link = findShown(nav.active)?.link;
    link?.focus({ preventScroll: true });
    if (link)
      dialog.scrollTop +=
        link.getBoundingClientRect().top -
        dialog.getBoundingClientRect().top -
        dialog.clientHeight / 2;
  });
  scope.listen<MouseEvent>(dialog, 'click', ({ target, offsetX: x, offsetY: y }) => {
    const isOutside = x < 0 || y < 0 || x > dialog.offsetWidth || y > dialog.offsetHeight;
    if (target === closer || (target === dialog && isOutside)) close();
  });
  scope.listen(dialog, 'close', reportState);
  // The phone has turned, or its keyboard has come or gone.
  const { visualViewport } = windowOf(element);
  if (visualViewport)
    scope.listen(visualViewport, ['resize', 'scroll'], () => dialog.open && fitToView(dialog));
  // Before the journey starts, since nothing behind a modal dialog can take the focus.
  onLinkClick(scope, dialog, close);
  nav.leaving.listen(scope, close);
}

/** A page that is too wide for a phone is larger than what the reader sees of it. */
function fitToView(dialog: HTMLElement): void {
  const zoom = dialog.parentElement?.currentCSSZoom ?? 1;
  const { left, top, right, bottom, width, height } = getSeenArea(windowOf(dialog));
  const [x, y, farX, farY] = [left, top, right, bottom].map((it) => `${it / zoom}px`);
  dialog.style.inset = `${y} calc(100% - ${farX}) calc(100% - ${farY}) ${x}`;
  dialog.style.maxWidth = `${width / zoom}px`;
  dialog.style.setProperty('--_sn-seen-height', `${height / zoom}px`);
}
