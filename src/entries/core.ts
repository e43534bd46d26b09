// No jQuery and no side effects: this entry loads in Node too.

export { scrollTo } from '../engine/scroll-to.js';
export { track } from '../engine/track.js';
export { readOutline } from '../nav/read-outline.js';
export { createScrollNav } from '../nav/scroll-nav.js';

export type { ContainerSource } from '../dom/find-scroller.js';
export type { Amount } from '../dom/guard.js';
export type { Axis } from '../dom/scroller.js';
export type { ElementSource } from '../dom/tree.js';
export type { ScrollTarget, ScrollToOptions } from '../engine/scroll-to.js';
export type { InView, Strategy } from '../engine/strategy.js';
export type { TrackOptions, Tracking } from '../engine/track.js';
export type { Item, ItemData } from '../nav/item.js';
export type { Labels } from '../nav/labels.js';
export type { NavOptions, NavSettings } from '../nav/options.js';
export type { OutlineOptions } from '../nav/read-outline.js';
export type { ScrollNav } from '../nav/scroll-nav.js';
