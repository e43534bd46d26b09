import type { Part } from '../../nav/part.js';
import * as is from '../../options/checks.js';
import { copyLabel } from './copy-label.js';

export interface RichLabelSettings {
  /** An entry keeps its heading's code, emphasis, powers and maths. @default false */
  richLabels: boolean;
}

export const richLabels: Part<RichLabelSettings> = {
  name: 'richLabels',
  defaults: { richLabels: false },
  checks: { richLabels: is.flag },
  hooks: { copyLabel },
};
