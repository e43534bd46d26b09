import { addModifier } from '../../nav/elements.js';
import type { Feature } from '../../nav/feature.js';
import * as is from '../../options/checks.js';

export interface WrapLabelSettings {
  /** Long labels wrap, and none is cut. @default false */
  wrapLabels: boolean;
}

/** Lets the theme give a label as many lines as it needs. */
export const wrapLabels: Feature<WrapLabelSettings> = {
  defaults: { wrapLabels: false },
  checks: { wrapLabels: is.flag },
  start(nav, scope) {
    if (nav.settings.wrapLabels) addModifier(nav, scope, 'wrap');
  },
};
