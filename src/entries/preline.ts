import { startMarkup } from '../plugins/markup.js';
import { installPreline, prelineMarkup } from '../plugins/preline/index.js';
import { installOnce } from '../plugins/start-up.js';
import { createStandIn, meetsFloor } from '../support/browser-floor.js';

// This brings the type of `window.HSScrollspy` into the published declarations.
export type {} from '../plugins/preline/index.js';
export * from './preline-non-auto.js';
export { default } from './preline-non-auto.js';

if (meetsFloor()) {
  installOnce(window, 'HSScrollspy', () => {
    installPreline(window);
    startMarkup(prelineMarkup);
  });
} else if (typeof window !== 'undefined') {
  window.HSScrollspy ??= createStandIn();
}
