// No side effects: the page calls `HSScrollspy.autoInit()` or the constructor itself.

export { HSScrollspy, HSScrollspy as default } from '../plugins/preline/scrollspy.js';
export type { HSScrollspyOptions, HSScrollspyRecord } from '../plugins/preline/scrollspy.js';
