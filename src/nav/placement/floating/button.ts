import type { Scope } from '../../../support/scope.js';
import { createDialog } from '../../features/drawer/dialog.js';
import type { Nav } from '../../nav.js';
import { createButton } from '../../parts.js';
import { BUTTON_SIZE } from './choose.js';

/** Shows the nav as a round button that opens the list in a dialog, until the scope closes. */
export function createRoundButton(nav: Nav, scope: Scope): void {
  const name = nav.settings.headlineText || nav.labels.drawer;
  const button = createButton(nav, 'open');
  button.setAttribute('aria-label', (button.title = name));
  // For a page without the theme, which draws an icon in its place.
  button.textContent = '\u2261';
  Object.assign(button.style, { width: `${BUTTON_SIZE}px`, height: `${BUTTON_SIZE}px` });
  button.style.setProperty('--sn-progress', 'inherit');
  nav.element.append(button);
  scope.defer(() => button.remove());
  createDialog(nav, scope, button);
}
