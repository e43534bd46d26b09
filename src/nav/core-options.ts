import type { EasingSource } from '../scrolling/easing.js';
import type { Amount } from '../support/guard.js';
import type { ElementSource } from '../support/tree.js';
import type { Strategy } from '../tracking/strategy-option.js';
import type { ContainerSource } from '../viewport/find-scroller.js';
import type { Axis } from '../viewport/scroller.js';
import type { Item, ItemData } from './sections/item.js';
import type { Labels } from './words/labels.js';

export const NAME = 'scrollNav';

type Hook = ((this: HTMLElement) => void) | null;

/** The options that belong to no part. */
export interface CoreSettings {
  /** The top-level headings, at any depth in the article, or `'auto'` to pick the levels. @default 'h2' */
  sections: string;
  /** The headings of the next level, a selector for each deeper level, or `'auto'`. @default false */
  subSections: string | readonly string[] | false;
  /** The nav's class, and the prefix of every other. @default 'scroll-nav' */
  className: string;
  /** @default true */
  showHeadline: boolean;
  /** The nav's title and accessible name. @default 'Scroll To' */
  headlineText: string;
  /** Add a first entry when content comes before the first heading. @default true */
  showTopLink: boolean;
  /** @default 'Top' */
  topLinkText: string;
  /** What the nav is placed by. By default, the article. */
  insertTarget: ElementSource | null;
  /** @default 'insertBefore' */
  insertLocation: 'insertBefore' | 'insertAfter' | 'prependTo' | 'appendTo';
  /** The nav has class `fixed` once its resting place is nearer the top than this. @default 40 */
  fixedMargin: Amount;
  /** Where the offset line runs. By default CSS `scroll-padding` plus `scroll-margin`, or else 40, and below a fixed header. */
  scrollOffset: Amount | null;
  /** @default true */
  animated: boolean;
  /** In ms. @default 500 */
  speed: number;
  /** @default 'swing' */
  easing: EasingSource;
  /** Go to the address's fragment at the start. @default true */
  scrollToHash: boolean;
  /** A click adds its fragment to the history. @default true */
  updateHistory: boolean;
  /** What scrolls. By default the article, its nearest scrolling ancestor, or the window. */
  container: ContainerSource | null;
  /** @default 'y' */
  axis: Axis;
  /** @default 'top' */
  strategy: Strategy<Item>;
  /** The least time between updates, in ms. @default 0 */
  throttle: number;
  /** Follow headings that are added, removed, shown, hidden or retitled. @default true */
  observe: boolean;
  /** Headings to leave out, or parts of the article whose headings to leave out. */
  ignore: string | null;
  /** Data in place of headings. */
  items: readonly ItemData[] | null;
  /** Names a wrapper, or a heading that has no id. */
  makeId: ((text: string, heading: HTMLElement, index: number) => string) | null;
  /** Decorates an entry when it is made or retitled. */
  renderLink: ((link: HTMLAnchorElement, item: Item) => void) | null;
  /** Entries show 1, 1.1, 1.2. @default false */
  numbered: boolean;
  /** The other texts that the nav shows or speaks. */
  labels: Partial<Labels>;
  onInit: Hook;
  onRender: Hook;
  onDestroy: Hook;
  onResetPos: Hook;
}

export const coreDefaults: CoreSettings = {
  sections: 'h2',
  subSections: false,
  className: 'scroll-nav',
  showHeadline: true,
  headlineText: 'Scroll To',
  showTopLink: true,
  topLinkText: 'Top',
  insertTarget: null,
  insertLocation: 'insertBefore',
  fixedMargin: 40,
  scrollOffset: null,
  animated: true,
  speed: 500,
  easing: 'swing',
  scrollToHash: true,
  updateHistory: true,
  container: null,
  axis: 'y',
  strategy: 'top',
  throttle: 0,
  observe: true,
  ignore: null,
  items: null,
  makeId: null,
  renderLink: null,
  numbered: false,
  labels: {},
  onInit: null,
  onRender: null,
  onDestroy: null,
  onResetPos: null,
};
