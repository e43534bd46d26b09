import type { Feature } from '../nav.js';
import { address } from './address.js';
import { arrowKeys } from './arrow-keys.js';
import { breadcrumb } from './breadcrumb.js';
import { clicks } from './clicks.js';
import { drawer } from './drawer.js';
import { fold } from './fold.js';
import { highlight } from './highlight.js';
import { inView } from './in-view.js';
import { pinning } from './pinning.js';
import { placement } from './placement.js';
import { progress } from './progress.js';
import { rail } from './rail.js';
import { readingPlace } from './reading-place.js';
import { reveal } from './reveal.js';
import { scheme } from './scheme.js';
import { spacing } from './spacing.js';
import { tooltips } from './tooltips.js';
import { topLinks } from './top-links.js';

/** Features hear news in this order. Those that read layout come after those that write. */
export const features: readonly Feature[] = [
  scheme,
  topLinks,
  inView,
  highlight,
  fold,
  breadcrumb,
  drawer,
  tooltips,
  placement,
  spacing,
  pinning,
  readingPlace,
  reveal,
  rail,
  progress,
  clicks,
  arrowKeys,
  address,
];
