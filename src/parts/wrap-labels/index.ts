import { addModifier } from '../../nav/elements.js';
import type { Part } from '../../nav/part.js';
import * as is from '../../options/checks.js';

export interface WrapLabelSettings {
  /** Long labels wrap, and none is cut. @default false */
  wrapLabels: boolean;
}

/** Lets the theme give a label as many lines as it needs. */
export const wrapLabels: Part<WrapLabelSettings> = {
  name: 'wrapLabels',
  defaults: { wrapLabels: false },
  checks: { wrapLabels: is.flag },
  start: (nav, scope) => addModifier(nav, scope, 'wrap'),
};
