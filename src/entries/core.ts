// No jQuery and no side effects: this entry loads in Node too.

export { scrollTo } from '../scrolling/scroll-to.js';
export { track } from '../tracking/track.js';
export { readOutline } from '../nav/sections/read-outline.js';
export { createScrollNav } from '../nav/scroll-nav.js';

export type { ContainerSource } from '../viewport/find-scroller.js';
export type { Amount } from '../support/guard.js';
export type { Axis } from '../viewport/scroller.js';
export type { ElementSource } from '../support/tree.js';
export type { ScrollTarget, ScrollToOptions } from '../scrolling/scroll-to.js';
export type { InView, Strategy } from '../tracking/strategy-option.js';
export type { TrackOptions, Tracking } from '../tracking/track.js';
export type { Item, ItemData } from '../nav/sections/item.js';
export type { Labels } from '../nav/labels.js';
export type { NavOptions, NavSettings } from '../nav/options.js';
export type { OutlineOptions } from '../nav/sections/read-outline.js';
export type { ScrollNav } from '../nav/scroll-nav.js';
