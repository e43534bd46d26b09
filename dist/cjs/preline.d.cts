import { HSScrollspy } from './preline-non-auto.cjs';
export { HSScrollspyOptions, HSScrollspyRecord } from './preline-non-auto.cjs';
import './shared/types.cjs';

declare global {
    interface Window {
        HSScrollspy: typeof HSScrollspy & {
            noConflict(): typeof HSScrollspy;
        };
    }
}

export { HSScrollspy, HSScrollspy as default };
