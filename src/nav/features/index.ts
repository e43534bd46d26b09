import type { Feature } from '../feature.js';
import { placement, type PlacementSettings } from '../placement/index.js';
import { address, type AddressSettings } from './address/index.js';
import { arrowKeys, type ArrowKeySettings } from './arrow-keys/index.js';
import { breadcrumb, type BreadcrumbLabels, type BreadcrumbSettings } from './breadcrumb/index.js';
import { clicks } from './clicks/index.js';
import { drawer, type DrawerLabels, type DrawerSettings } from './drawer/index.js';
import { filter, type FilterLabels, type FilterSettings } from './filter/index.js';
import { fold, type FoldLabels, type FoldSettings } from './fold/index.js';
import { highlight } from './highlight/index.js';
import { longList } from './long-list/index.js';
import { map, type MapSettings } from './map/index.js';
import { preview, type PreviewSettings } from './preview/index.js';
import { progress } from './progress/index.js';
import { rail, type RailSettings } from './rail/index.js';
import { scheme } from './scheme/index.js';
import { tooltips } from './tooltips/index.js';
import { topLinks, type TopLinkLabels, type TopLinkSettings } from './top-links/index.js';

export const features: readonly Feature[] = [
  scheme,
  topLinks,
  highlight,
  fold,
  filter,
  longList,
  preview,
  breadcrumb,
  drawer,
  tooltips,
  placement,
  map,
  rail,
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
  DrawerSettings &
  FoldSettings &
  MapSettings &
  RailSettings &
  TopLinkSettings;

/** The texts that the nav shows or speaks. */
export type Labels = BreadcrumbLabels & DrawerLabels & FilterLabels & FoldLabels & TopLinkLabels;

/** What all features declare of one kind, in one object. */
export function gather<All>(kind: 'defaults' | 'checks' | 'labels'): All {
  return Object.assign({}, ...features.map((feature) => feature[kind]));
}
