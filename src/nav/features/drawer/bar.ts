import { onLinkClick } from '../../../scrolling/link-clicks.js';
import { isRightToLeft } from '../../../support/fallbacks.js';
import type { Scope } from '../../../support/scope.js';
import type { Nav } from '../../nav.js';
import { createButton, createPart, findShown, writeText } from '../../parts.js';

function createBar(nav: Nav, scope: Scope, opener: HTMLElement): HTMLElement {
  const bar = createPart(nav, 'div', 'bar', { background: 'var(--_sn-background, Canvas)' });
  const current = opener.appendChild(createPart(nav, 'span', 'current'));
  const progress = createPart(nav, 'div', 'progress', {
    borderTop: '2px solid',
    width: '100%',
    transform: 'scaleX(var(--sn-progress))',
    transformOrigin: isRightToLeft(nav.element) ? 'right' : 'left',
  });
  bar.append(opener, progress);
  // The theme stops it being inherited unasked.
  for (const { style } of [bar, progress]) style.setProperty('--sn-progress', 'inherit');

  const name = (): void =>
    writeText(current, nav.active?.item.text ?? (nav.settings.headlineText || nav.labels.drawer));
  name();
  nav.activeChanged.listen(scope, name);
  return bar;
}

/** Puts the list in a dialog until the scope closes, and gives the bar that opens it. */
export function createDrawer(nav: Nav, scope: Scope): HTMLElement {
  const { element, wrapper, labels } = nav;
  const opener = createButton(nav, 'open');
  const closer = createButton(nav, 'close', labels.close);
  const bar = createBar(nav, scope, opener);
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
  element.append(bar, dialog);
  scope.defer(() => {
    close();
    bar.remove();
    dialog.replaceWith(wrapper);
  });

  scope.listen(bar, 'click', () => {
    // The dialog gives the focus back on closing, and Safari does not focus a button on a click.
    opener.focus({ preventScroll: true });
    dialog.showModal();
    reportState();
    nav.rowsMoved.send();
    const link = findShown(nav.active)?.link;
    link?.focus({ preventScroll: true });
    link?.scrollIntoView({ block: 'center', behavior: 'instant' });
  });
  scope.listen<MouseEvent>(dialog, 'click', ({ target, offsetX: x, offsetY: y }) => {
    const isOutside = x < 0 || y < 0 || x > dialog.offsetWidth || y > dialog.offsetHeight;
    if (target === closer || (target === dialog && isOutside)) close();
  });
  scope.listen(dialog, 'close', reportState);
  // Before the journey starts, since nothing behind a modal dialog can take the focus.
  onLinkClick(scope, dialog, close);
  nav.leaving.listen(scope, close);
  return bar;
}
