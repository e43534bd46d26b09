import { startMarkup } from './plugins/markup.js';
import { installPreline, prelineMarkup } from './plugins/preline/index.js';
export { HSScrollspy, HSScrollspy as default } from './plugins/preline/scrollspy.js';

if (typeof window !== 'undefined')
    installPreline(window);
startMarkup(prelineMarkup);
