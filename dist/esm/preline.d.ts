import { HSScrollspy } from './preline-non-auto.js';
export { HSScrollspyOptions, HSScrollspyRecord } from './preline-non-auto.js';
import './shared/types.js';

declare global {
    interface Window {
        HSScrollspy: typeof HSScrollspy & {
            noConflict(): typeof HSScrollspy;
        };
    }
}

export { HSScrollspy, HSScrollspy as default };
