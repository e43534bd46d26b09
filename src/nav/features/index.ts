import { containScroll } from '../../layouts/contain-scroll.js';
import { arrowKeys, type ArrowKeySettings } from '../../parts/arrow-keys/index.js';
import { breadcrumb, type BreadcrumbSettings } from '../../parts/breadcrumb/index.js';
import { filter, type FilterSettings } from '../../parts/filter/index.js';
import { fold, type FoldSettings } from '../../parts/fold/index.js';
import { preview, type PreviewSettings } from '../../parts/preview/index.js';
import { map, type MapSettings } from '../../parts/proportionate-spacing/index.js';
import { rail, type RailSettings } from '../../parts/rail/index.js';
import { address, type AddressSettings } from '../../parts/sync-hash/index.js';
import { longList } from '../../parts/theme/long-list.js';
import { scheme } from '../../parts/theme/match-page.js';
import { tooltips } from '../../parts/theme/tooltips.js';
import { topLinks, type TopLinkSettings } from '../../parts/top-links/index.js';
import { wrapLabels, type WrapLabelSettings } from '../../parts/wrap-labels/index.js';
import type { Scope } from '../../support/scope.js';
import { clicks } from '../clicks.js';
import type { Feature } from '../feature.js';
import { highlight } from '../highlight/index.js';
import type { Nav } from '../nav.js';
import type { PlacementSettings } from '../placement/form.js';
import { placement } from '../placement/index.js';
import { progress } from '../progress.js';

/** This is the one file that knows the features by name. */
const features: readonly Feature[] = [
  scheme,
  topLinks,
  highlight,
  fold,
  filter,
  longList,
  preview,
  breadcrumb,
  wrapLabels,
  tooltips,
  placement,
  map,
  rail,
  containScroll,
  progress,
  clicks,
  arrowKeys,
  address,
];

export type FeatureSettings = AddressSettings &
  FilterSettings &
  PlacementSettings &
  PreviewSettings &
  ArrowKeySettings &
  BreadcrumbSettings &
  WrapLabelSettings &
  FoldSettings &
  MapSettings &
  RailSettings &
  TopLinkSettings;

/** What all features declare of one kind, in one object. */
export function gather<All>(kind: 'defaults' | 'checks'): All {
  return Object.assign({}, ...features.map((feature) => feature[kind]));
}

export function startFeatures(nav: Nav<FeatureSettings>, scope: Scope): void {
  for (const feature of features) feature.start(nav, scope);
}
