import { dropInArticles } from '../nav/drop-in.js';
import { connected } from '../nav/instance.js';
import type { Part } from '../nav/part.js';
import type { Preset } from '../nav/preset.js';
import { arrowKeys } from '../parts/arrow-keys/index.js';
import { proportionateSpacing } from '../parts/proportionate-spacing/index.js';
import { topLinks } from '../parts/top-links/index.js';
import { wrap } from '../parts/wrap/index.js';
import { shared } from '../support/shared.js';
import type { NavSettings } from './full.js';
import { createPartialPreset } from './partial.js';

/** The parts that other files on the page have. */
const getOffered = shared('offeredParts', (): Part[] => []);

/** What replaces scrollNav 2 on a site that styles the nav itself. */
export function createClassicPreset(): Preset<NavSettings> {
  const parts = [arrowKeys, proportionateSpacing, topLinks, wrap];
  return createPartialPreset(
    [...parts, ...getOffered()],
    (part) => `needs the part "${part}", which the classic file lacks. Load scrollnav-nav.min.js`,
  );
}

/** Has a file's parts serve the calls of the classic file, whichever of the two was loaded first. */
export function offerParts({ parts }: Preset<NavSettings>): void {
  if (getOffered().length === 0) getOffered().push(...parts);
  for (const nav of connected()) if (dropInArticles().has(nav.element)) nav.addParts?.(parts);
}
