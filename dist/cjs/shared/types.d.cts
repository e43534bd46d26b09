/** Options as a caller gives them: any may be left out or `undefined`. */
type Given<Options> = {
    [Name in keyof Options]?: Options[Name] | undefined;
};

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

/** An option that is a number, or a function that gives one. */
type Amount<Args extends unknown[] = []> = number | ((...args: Args) => number);

/** Anything that names an element: itself, a selector, or a list such as a jQuery object. */
type ElementSource = string | Element | ArrayLike<Element>;

type StrategyName = 'top' | 'center' | 'bottom' | 'most-visible';
/** How one section lies in the view, in pixels. */
interface Exposure {
    /** From the view's leading edge to the section's start. Negative once that has gone by. */
    distance: number;
    size: number;
    visible: number;
    /** The share of the section that shows, from 0 to 1. */
    ratio: number;
}

/** A section in view, as a strategy function sees it. */
type InView<Section> = Section & Exposure;
/** A built-in way to pick the active section, or a function that picks among those in view. */
type Strategy<Section = {
    element: Element;
}> = StrategyName | ((sections: InView<Section>[]) => {
    element: Element;
} | Element | null | undefined);

type Axis = 'x' | 'y';

/** Anything that names what scrolls. */
type ContainerSource = ElementSource | Window | Document | ArrayLike<Window | Document>;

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

/** The texts that the nav shows or speaks. */
interface Labels {
    /** The name of the breadcrumb. @default 'You are here' */
    breadcrumb: string;
    /** With no headline, the name of the dialog and of what opens it. @default 'Contents' */
    drawer: string;
    /** The button that closes the dialog. @default 'Close' */
    close: string;
    /** The filter's name and placeholder. @default 'Filter' */
    filter: string;
    /** `%` stands for the number. @default '% matches' */
    matches: string;
    /** @default '1 match' */
    oneMatch: string;
    /** @default 'No matches' */
    noMatch: string;
    /** The name of a fold button. `%` stands for its entry's text. @default 'Subsections of %' */
    toggle: string;
    /** @default 'Fold all' */
    foldAll: string;
    /** @default 'Unfold all' */
    unfoldAll: string;
    /** The text of a back-to-top link. @default 'Back to top' */
    topLink: string;
}

type Hook = ((this: HTMLElement) => void) | null;
/** The options that belong to no one feature. */
interface CoreSettings {
    /** Guess what is not given, and float. It only changes the defaults of other options. @default false */
    auto: boolean;
    /** The top-level headings, at any depth in the article, or `'auto'` to pick the levels. @default 'h2' */
    sections: string;
    /** Link to the id that the page already has for a heading. @default false */
    pageIds: boolean;
    /** The headings of the next level, a selector for each deeper level, or `'auto'`. @default false */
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
    /** An entry keeps its heading's code, emphasis, powers and maths. @default false */
    richLabels: boolean;
    /** Entries show 1, 1.1, 1.2. @default false */
    numbered: boolean;
    /** The language of the nav's own words, or `'auto'` for the article's. @default 'en' */
    lang: string;
    /** The other texts that the nav shows or speaks. */
    labels: Partial<Labels>;
    onInit: Hook;
    onRender: Hook;
    onDestroy: Hook;
    onResetPos: Hook;
}

/** Collects whatever must be undone, and undoes it in reverse order. */
declare class Scope {
    #private;
    get closed(): boolean;
    /** Runs `undo` when the scope closes, or at once if it has. */
    defer(undo: () => void): void;
    /** A scope that closes with this one, or sooner. */
    child(): Scope;
    listen<Type extends Event = Event>(target: EventTarget, types: string | readonly string[], handler: (event: Type) => void, options?: AddEventListenerOptions): void;
    /** Disconnects an observer when the scope closes. */
    own<Observer extends {
        disconnect(): void;
    }>(observer: Observer): Observer;
    close(): void;
}

type NavEventType = 'deactivating' | 'deactivated' | 'activating' | 'activated' | 'affixed' | 'unaffixed';

interface PlacementSettings {
    /** Whether the nav joins the page's layout, or floats and takes no part in it. @default 'flow' */
    place: 'flow' | 'float';
    /** The side that a floating nav tries first. @default 'end' */
    side: 'end' | 'start' | 'left' | 'right';
    /** Below this width in px, the nav is a top bar that opens the list in a dialog. @default false */
    drawer: number | false;
}

interface AddressSettings {
    /** Scrolling replaces the address's fragment. @default false */
    syncHash: boolean;
}

interface ArrowKeySettings {
    /** Arrow keys go to the next and previous top-level section. @default false */
    arrowKeys: boolean;
}

interface BreadcrumbSettings {
    /** Show the active path as links. @default false */
    breadcrumb: boolean;
}

interface FilterSettings {
    /** Add a field that narrows the list: `true`, or the least number of entries that gets one. @default false */
    filter: boolean | number;
}

interface FoldSettings {
    /** How many levels are open at first, or `'auto'` for the active branch only. @default false */
    fold: number | 'auto' | false;
}

interface MapSettings {
    /** Place entries along the nav as their headings lie along the article. @default false */
    proportionateSpacing: boolean;
}

interface PreviewSettings {
    /** Show a section's first lines beside its entry, on hover or keyboard focus. @default false */
    preview: boolean;
}

interface RailSettings {
    /** Draw a bar over the part of the article in view. @default false */
    rail: boolean;
}

interface TopLinkSettings {
    /** Put a back-to-top link in each heading, with this text if one is given. @default false */
    topLinks: boolean | string;
}

interface WrapLabelSettings {
    /** Long labels wrap, and none is cut. @default false */
    wrapLabels: boolean;
}

type FeatureSettings = AddressSettings & FilterSettings & PlacementSettings & PreviewSettings & ArrowKeySettings & BreadcrumbSettings & WrapLabelSettings & FoldSettings & MapSettings & RailSettings & TopLinkSettings;

interface NavSettings extends CoreSettings, FeatureSettings {
}
type NavOptions = Given<NavSettings>;

type AutoOptions = NavOptions & {
    /** The article, if it is not to be guessed. */
    article?: ElementSource | null | undefined;
    /** Print why each heading is listed or not, and why the nav has its layout. @default false */
    debug?: boolean | undefined;
};

/** What became of one heading. */
interface Verdict {
    element: Element;
    text: string;
    /** How deep its entry is, counting from 1, or `null` if it has none. */
    level: number | null;
    /** The rule that left it out. */
    reason?: string;
}
interface Explanation {
    article: HTMLElement | null;
    /** Every heading, in document order. */
    headings: Verdict[];
}
/** Why the guess came out as it did. It changes nothing. */
declare function explain(root?: ParentNode): Explanation;

type OutlineOptions = Pick<NavOptions, 'sections' | 'subSections' | 'ignore' | 'makeId' | 'items' | 'pageIds' | 'auto'>;
/**
 * An article's outline, for a nav that you draw yourself. Nothing is written to the page: a
 * heading with no id is reported with the one that `wrap: false` would give it.
 */
declare function readOutline(article: Element, options?: OutlineOptions): Item[];

/**
 * Runs steps in tasks of their own until the scope closes. A step may put more at the head of the
 * queue. Returns a function that runs whatever is left at once.
 */
type Pace = (scope: Scope, queue: (() => void)[]) => () => void;

/** One article's nav, as programs see it. */
declare class ScrollNav {
    #private;
    /** The article. */
    readonly element: HTMLElement;
    private constructor();
    /** An element's instance, if it has one. */
    static of(article: Element): ScrollNav | undefined;
    /** Gives an article a nav. If it has one, that takes the options instead. `pace` is for the tag. */
    static create(article: HTMLElement, options?: NavOptions, pace?: Pace): ScrollNav;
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

/** The element that holds a page's content, or `null` if no heading of the content shows. */
declare function findArticle(root?: ParentNode): HTMLElement | null;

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

export { ScrollNav as S, createScrollNav as k, explain as l, findArticle as m, Scope as o, readOutline as r, scrollTo as s, track as t };
export type { Amount as A, ContainerSource as C, ElementSource as E, Given as G, InView as I, Labels as L, NavOptions as N, OutlineOptions as O, TrackOptions as T, Verdict as V, Axis as a, Explanation as b, Item as c, ItemData as d, NavSettings as e, ScrollTarget as f, ScrollToOptions as g, Strategy as h, Tracking as i, AutoOptions as j, NavEventType as n };
