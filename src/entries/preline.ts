import { startMarkup } from '../plugins/markup.js';
import { installPreline, prelineMarkup } from '../plugins/preline/index.js';

// This brings the type of `window.HSScrollspy` into the published declarations.
export type {} from '../plugins/preline/index.js';
export * from './preline-non-auto.js';
export { default } from './preline-non-auto.js';

if (typeof window !== 'undefined') installPreline(window);
startMarkup(prelineMarkup);
