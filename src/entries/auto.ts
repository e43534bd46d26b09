import theme from 'bundled-theme';
import { startAuto } from '../auto/start.js';
import { aboveFloor } from '../support/browser-floor.js';

export * from './core.js';

if (typeof document !== 'undefined') aboveFloor(startAuto, () => {})(document.currentScript, theme);
