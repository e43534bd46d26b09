import type { Feature } from '../nav.js';
import { pinning } from '../placement/fixed-class.js';
import { placement } from '../placement/index.js';
import { readingPlace } from '../placement/reading-place.js';
import { address } from './address/index.js';
import { arrowKeys } from './arrow-keys/index.js';
import { breadcrumb } from './breadcrumb/index.js';
import { clicks } from './clicks.js';
import { drawer } from './drawer/index.js';
import { fold } from './fold/index.js';
import { inView } from './highlight/in-view.js';
import { highlight } from './highlight/index.js';
import { reveal } from './highlight/reveal.js';
import { spacing } from './map/index.js';
import { progress } from './progress/index.js';
import { rail } from './rail/index.js';
import { scheme } from './scheme/index.js';
import { tooltips } from './tooltips/index.js';
import { topLinks } from './top-links/index.js';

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
