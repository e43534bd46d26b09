import type { Feature } from '../nav.js';
import { address } from './address.js';
import { arrowKeys } from './arrow-keys.js';
import { clicks } from './clicks.js';
import { highlight } from './highlight.js';
import { inView } from './in-view.js';
import { pinning } from './pinning.js';
import { reveal } from './reveal.js';
import { spacing } from './spacing.js';
import { topLinks } from './top-links.js';

/** Features hear news in this order. Those that read layout come after those that write. */
export const features: readonly Feature[] = [
  topLinks,
  inView,
  highlight,
  spacing,
  pinning,
  reveal,
  clicks,
  arrowKeys,
  address,
];
