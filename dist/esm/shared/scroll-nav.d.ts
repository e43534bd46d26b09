import { C as ContainerSource } from './find-scroller.js';
import { E as ElementSource, A as Amount } from './guard.js';
import { A as Axis, S as Strategy } from './strategy.js';
import { G as Given } from './resolve.js';

/** Maps the share of time gone, from 0 to 1, to the share of distance covered. */
type Easing = (t: number) => number;
declare const easings: {
    linear: (t: number) => number;
    swing: (t: number) => number;
    easeIn: (t: number) => number;
    easeOut: (t: number) => number;
    easeInOut: (t: number) => number;
};
type EasingName = keyof typeof easings;

/** A built-in name, a name that jQuery knows, or a function. */
type EasingSource = EasingName | (string & {}) | Easing;

interface Point {
    top?: number;
    left?: number;
}
type ScrollTarget = ElementSource | number | Point;
interface ScrollSettings {
    /** What scrolls. By default, the target's nearest scrolling ancestor, or the window. */
    container: ContainerSource | null;
    /** How far before the target to stop. By default, CSS `scroll-padding` plus `scroll-margin`. */
    offset: Amount | null;
    /** In ms. @default 500 */
    speed: number;
    /** @default 'swing' */
    easing: EasingSource;
    /** @default 'y' */
    axis: Axis;
    /** The events that interrupt the scroll. By default a wheel, touch, key or press; `false` for none. */
    cancelOn: string | readonly string[] | false;
}
type ScrollToOptions = Given<ScrollSettings>;
/** Scrolls to a target. Resolves to `true` on arrival, and `false` if interrupted or there is no such element. */
declare function scrollTo(target: ScrollTarget, options?: ScrollToOptions): Promise<boolean>;

/** One entry of the outline. */
interface Item {
    id: string;
    text: string;
    /** How deep it is in the outline, counting from 1. */
    level: number;
    /** What the entry links to: the section's wrapper, or its heading when nothing is wrapped. */
    element: Element;
    children: Item[];
}
/** An entry given as data: nested with `children`, or flat with `level`. */
interface ItemData {
    id: string;
    text: string;
    level?: number;
    children?: readonly ItemData[];
}

interface Labels {
    /** The text of a back-to-top link. @default 'Back to top' */
    topLink: string;
    /** The name of a fold button. `%` stands for its entry's text. @default 'Subsections of %' */
    toggle: string;
    /** @default 'Fold all' */
    foldAll: string;
    /** @default 'Unfold all' */
    unfoldAll: string;
    /** The name of the breadcrumb. @default 'You are here' */
    breadcrumb: string;
    /** The name of the drawer's dialog, and the bar's text with no headline. @default 'Contents' */
    drawer: string;
    /** The button that closes the drawer. @default 'Close' */
    close: string;
}

type Hook = ((this: HTMLElement) => void) | null;
interface NavSettings {
    /** The top-level headings, at any depth in the article. @default 'h2' */
    sections: string;
    /** The headings of the next level, or a selector for each deeper level. @default false */
    subSections: string | readonly string[] | false;
    /** Wrap each section and link to the wrapper, or move nothing and link to the heading. @default true */
    wrap: boolean;
    /** The tag of a top-level wrapper. @default 'section' */
    sectionElem: string;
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
    /** Where the offset line runs. By default CSS `scroll-padding` plus `scroll-margin`, or else 40. */
    scrollOffset: Amount | null;
    /** @default true */
    animated: boolean;
    /** In ms. @default 500 */
    speed: number;
    /** @default 'swing' */
    easing: EasingSource;
    /** Arrow keys go to the next and previous top-level section. @default false */
    arrowKeys: boolean;
    /** Go to the address's fragment at the start. @default true */
    scrollToHash: boolean;
    /** A click adds its fragment to the history. @default true */
    updateHistory: boolean;
    /** Scrolling replaces the address's fragment. @default false */
    syncHash: boolean;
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
    /** Put a back-to-top link in each heading, with this text if one is given. @default false */
    topLinks: boolean | string;
    /** Place entries along the nav as their headings lie along the article. @default false */
    proportionateSpacing: boolean;
    /** How many levels are open at first, or `'auto'` for the active branch only. @default false */
    fold: number | 'auto' | false;
    /** Draw a bar over the part of the article in view. @default false */
    rail: boolean;
    /** Show the active path as links. @default false */
    breadcrumb: boolean;
    /** Below this width in px, the nav is a top bar that opens the list in a dialog. @default false */
    drawer: number | false;
    /** The other texts that the nav shows or speaks. */
    labels: Partial<Labels>;
    onInit: Hook;
    onRender: Hook;
    onDestroy: Hook;
    onResetPos: Hook;
}
type NavOptions = Given<NavSettings>;

/** One article's nav, as programs see it. */
declare class ScrollNav {
    #private;
    /** The article. */
    readonly element: HTMLElement;
    private constructor();
    /** An element's instance, if it has one. */
    static of(article: Element): ScrollNav | undefined;
    /** Gives an article a nav. If it has one, that takes the options instead. */
    static create(article: HTMLElement, options?: NavOptions): ScrollNav;
    /** The `<nav>`, or `null` while there is none. */
    get nav(): HTMLElement | null;
    /** Removes the nav, and gives the article back as it was. */
    destroy(): void;
    /** Reads the headings again. Only needed with `observe: false`. */
    refresh(): void;
    /** Measures again. */
    resetPos(): void;
    /** Gets all options, gets one, sets one, or sets several. */
    option(): NavSettings;
    option<Name extends keyof NavSettings>(name: Name): NavSettings[Name];
    option<Name extends keyof NavSettings>(name: Name, value: NavSettings[Name]): void;
    option(options: NavOptions): void;
    enable(): void;
    /** Leaves the nav as it is, and clicks and keys to the browser, until `enable`. */
    disable(): void;
    /** The deepest active item. */
    current(): Item | null;
    /** The top-level items. */
    outline(): Item[];
    /** Goes to an id or an element. Resolves to `true` on arrival, `false` if interrupted or not found. */
    scrollTo(target: ElementSource): Promise<boolean>;
    /** Goes to the next top-level section. */
    next(): Promise<boolean>;
    /** Goes to the previous top-level section. */
    prev(): Promise<boolean>;
    foldAll(): void;
    unfoldAll(): void;
}
/** Builds a nav from an article's headings, and keeps it in step with the reader. */
declare function createScrollNav(article: ElementSource, options?: NavOptions): ScrollNav;

export { ScrollNav as S, createScrollNav as e, scrollTo as s };
export type { Item as I, Labels as L, NavOptions as N, ItemData as a, NavSettings as b, ScrollTarget as c, ScrollToOptions as d };
