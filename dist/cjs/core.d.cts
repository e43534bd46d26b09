import { N as NavOptions, I as Item } from './shared/scroll-nav.cjs';
export { a as ItemData, L as Labels, b as NavSettings, S as ScrollNav, c as ScrollTarget, d as ScrollToOptions, e as createScrollNav, s as scrollTo } from './shared/scroll-nav.cjs';
import { C as ContainerSource } from './shared/find-scroller.cjs';
import { A as Amount, E as ElementSource } from './shared/guard.cjs';
import { A as Axis, S as Strategy } from './shared/strategy.cjs';
export { I as InView } from './shared/strategy.cjs';
import { G as Given } from './shared/resolve.cjs';

interface TrackSettings {
    /** What scrolls. By default, the first marker's nearest scrolling ancestor, or the window. */
    container: ContainerSource | null;
    /** @default 'y' */
    axis: Axis;
    /** Where the offset line runs. By default, CSS `scroll-padding` plus `scroll-margin`. */
    offset: Amount | null;
    /** @default 'top' */
    strategy: Strategy;
    /** The least time between updates, in ms. @default 0 */
    throttle: number;
    /** Called at the start if a marker is active, and whenever that changes. */
    onChange: ((active: Element | null, previous: Element | null) => void) | null;
}
type TrackOptions = Given<TrackSettings>;
interface Tracking {
    /** The active marker. */
    current(): Element | null;
    /** Reads the markers again, from the selector or list that was given. */
    refresh(): void;
    destroy(): void;
}
/** Says which of some elements the reader is in, and writes nothing to the page. */
declare function track(markers: ElementSource, options?: TrackOptions): Tracking;

type OutlineOptions = Pick<NavOptions, 'sections' | 'subSections' | 'ignore' | 'makeId' | 'items'>;
/**
 * An article's outline, for a nav that you draw yourself. Nothing is written to the page: a
 * heading with no id is reported with the one that `wrap: false` would give it.
 */
declare function readOutline(article: Element, options?: OutlineOptions): Item[];

export { Amount, Axis, ContainerSource, ElementSource, Item, NavOptions, Strategy, readOutline, track };
export type { OutlineOptions, TrackOptions, Tracking };
