export { Affix, AffixOptions, AffixPlugin, ScrollSpy, ScrollSpyOptions, ScrollSpyPlugin, StickyAffix } from './bootstrap3.js';
export { I as Item, a as ItemData, L as Labels, N as NavOptions, b as NavSettings, S as ScrollNav, c as ScrollTarget, d as ScrollToOptions, e as createScrollNav, s as scrollTo } from './shared/scroll-nav.js';
export { OutlineOptions, TrackOptions, Tracking, readOutline, track } from './core.js';
export { C as ContainerSource } from './shared/find-scroller.js';
import { E as ElementSource } from './shared/guard.js';
export { A as Amount } from './shared/guard.js';
export { A as Axis, I as InView, S as Strategy } from './shared/strategy.js';
import './preline.js';
export { HSScrollspy, HSScrollspyOptions, HSScrollspyRecord } from './preline-non-auto.js';
export { ScrollNavEvent, ScrollNavPlugin } from './scroll-nav.js';
export { Stalker, StalkerEvent, StalkerOptions, StalkerPlugin, StalkerSettings } from './stalker.js';
import { G as Given } from './shared/resolve.js';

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

/** The instance of a plugin that only writes a list of headings. */
declare class OutlineWriter<Settings> {
    #private;
    readonly element: HTMLElement;
    readonly options: Settings;
    /** Takes the place of the instance that the element has in `instances`, if any. */
    constructor(instances: WeakMap<Element, OutlineWriter<Settings>>, element: HTMLElement, options: Settings, write: (scope: Scope) => void);
    /** Writes the list, in place of the one that was written before. */
    generate(): void;
    /** The same as `generate`, by the name that the other plugins use. */
    refresh(): void;
    /** Removes the list, and gives the page back as it was. */
    destroy(): void;
}

/** Makes one part of the outline. If it gives no element, the usual one is made. */
type Maker<Args extends unknown[]> = ((...args: Args) => JQuery | Element | undefined) | null;
interface DocoutSettings {
    /** Where the outline goes. @default 'body' */
    target: ElementSource;
    /** Whether the outline replaces the target's content, or comes before it. @default false */
    replace: boolean;
    /** One selector for each level. By default, `h1` to `h6`. */
    elements: readonly string[];
    /** @default 'docout-root-wrap' */
    rootClass: string;
    /** @default 'docout-child-wrap' */
    childClass: string;
    /** With `false`, nothing is written until `generate` is called. @default true */
    immediate: boolean;
    gntLink: Maker<[$heading: JQuery]>;
    gntLinkWrap: Maker<[$heading: JQuery]>;
    gntRootWrap: Maker<[rootClass: string]>;
    /** `level` counts from 0. */
    gntChildWrap: Maker<[childClass: string, level: number]>;
    /** Names a heading that has no id. By default, `docout-<index>`. */
    gntId: (($heading: JQuery, index: number) => string) | null;
}
type DocoutOptions = Given<DocoutSettings>;

type Docout = OutlineWriter<DocoutSettings>;
interface DocoutPlugin<Chain> {
    (options?: DocoutOptions): Chain;
    (method: 'generate' | 'refresh' | 'destroy'): Chain;
    (method: 'instance'): Docout | undefined;
    noConflict(): DocoutPlugin<Chain>;
}
declare global {
    interface JQuery {
        /** Writes an outline of the content's headings, as nested lists. */
        docout: DocoutPlugin<this>;
    }
}

interface TableOfContentsSettings {
    /** The first level of heading to list: 2 for `h2`. @default 1 */
    startLevel: number;
    /** How many levels to list. @default 3 */
    depth: number;
    /** The class of a flat link. `%` stands for its depth, from 1. @default 'toc-depth-%' */
    levelClass: string;
    /** A link's content, as HTML. `%` stands for the heading's text. @default '%' */
    levelText: string;
    /** Puts a back-to-top link in each heading: `true`, or its content as HTML. @default false */
    topLinks: boolean | string;
    /** @default 'toc-top-link' */
    topLinkClass: string;
    /** The id that the body gets for those links, if it has none. @default 'toc-top' */
    topBodyId: string;
    /** Places flat links along the container as their headings lie along the scope. @default false */
    proportionateSpacing: boolean;
}
type TableOfContentsOptions = Given<TableOfContentsSettings>;

type TableOfContents = OutlineWriter<TableOfContentsSettings>;
type ContentsScope = ElementSource | Document | ArrayLike<Document>;
interface TableOfContentsPlugin<Chain> {
    (method: 'instance'): TableOfContents | undefined;
    (method: 'refresh' | 'destroy'): Chain;
    (scope?: ContentsScope | null, options?: TableOfContentsOptions): Chain;
    (options: TableOfContentsOptions): Chain;
    noConflict(): TableOfContentsPlugin<Chain>;
}
declare global {
    interface JQuery {
        /** Fills the container with links to the headings in `scope`, which is the body by default. */
        tableOfContents: TableOfContentsPlugin<this>;
    }
    interface JQueryStatic {
        TableOfContents: {
            defaultOptions: TableOfContentsSettings;
        };
    }
}

export { ElementSource };
export type { Docout, DocoutOptions, DocoutPlugin, TableOfContents, TableOfContentsOptions, TableOfContentsPlugin };
