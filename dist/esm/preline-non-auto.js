export { HSScrollspy, HSScrollspy as default } from './plugins/preline/scrollspy.js';
