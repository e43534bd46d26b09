import type { Part } from '../../nav/part.js';
import * as is from '../../options/checks.js';
import { option } from '../../options/schema.js';
import { copyLabel } from './copy-label.js';

const options = {
  /** An entry keeps its heading's code, emphasis, powers and maths. @default false */
  richLabels: option(false, is.flag),
};

export const richLabels: Part<typeof options> = {
  name: 'richLabels',
  options,
  hooks: { copyLabel },
};
