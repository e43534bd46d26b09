import { addModifier } from '../../nav/elements.js';
import type { Part } from '../../nav/part.js';
import * as is from '../../options/checks.js';
import { option } from '../../options/schema.js';

const options = {
  /** Long labels wrap, and none is cut. @default false */
  wrapLabels: option(false, is.flag),
};

/** Lets the theme give a label as many lines as it needs. */
export const wrapLabels: Part<typeof options> = {
  name: 'wrapLabels',
  options,
  start: (nav, scope) => addModifier(nav, scope, 'wrap'),
};
