import type { Scope } from '../../support/scope.js';
import type { Feature } from '../feature.js';
import type { Nav } from '../nav.js';
import type { PlacementSettings } from '../placement/form.js';
import { placement } from '../placement/index.js';
import { address, type AddressSettings } from './address/index.js';
import { arrowKeys, type ArrowKeySettings } from './arrow-keys/index.js';
import { breadcrumb, type BreadcrumbSettings } from './breadcrumb/index.js';
import { clicks } from './clicks/index.js';
import { containScroll } from './contain-scroll/index.js';
import { filter, type FilterSettings } from './filter/index.js';
import { fold, type FoldSettings } from './fold/index.js';
import { highlight } from './highlight/index.js';
import { longList } from './long-list/index.js';
import { map, type MapSettings } from './map/index.js';
import { preview, type PreviewSettings } from './preview/index.js';
import { progress } from './progress/index.js';
import { rail, type RailSettings } from './rail/index.js';
import { scheme } from './scheme/index.js';
import { tooltips } from './tooltips/index.js';
import { topLinks, type TopLinkSettings } from './top-links/index.js';
import { wrapLabels, type WrapLabelSettings } from './wrap-labels/index.js';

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
