import { NavOptions, ScrollNav, Item, NavSettings, ScrollTarget, ScrollToOptions } from './core.js';
import './shared/find-scroller.js';
import './shared/guard.js';
import './shared/strategy.js';
import './shared/resolve.js';

type NavEventType = 'deactivating' | 'deactivated' | 'activating' | 'activated' | 'affixed' | 'unaffixed';

type Command = 'destroy' | 'refresh' | 'resetPos' | 'enable' | 'disable' | 'foldAll' | 'unfoldAll';
interface ScrollNavPlugin<Chain> {
    (options?: NavOptions): Chain;
    (method: Command): Chain;
    (method: 'instance'): ScrollNav | undefined;
    (method: 'current'): Item | null | undefined;
    (method: 'outline'): Item[] | undefined;
    (method: 'scrollTo', target: string | Element | JQuery): Promise<boolean>;
    (method: 'next' | 'prev'): Promise<boolean>;
    (method: 'option'): NavSettings;
    <Name extends keyof NavSettings>(method: 'option', name: Name): NavSettings[Name];
    <Name extends keyof NavSettings>(method: 'option', name: Name, value: NavSettings[Name]): Chain;
    (method: 'option', options: NavOptions): Chain;
    defaults: NavSettings;
    noConflict(): ScrollNavPlugin<Chain>;
}
type ScrollNavEvent = JQuery.TriggeredEvent & {
    context: ScrollNav;
};
declare global {
    interface JQuery<TElement = HTMLElement> {
        /** Builds a nav from the article's headings, and keeps it in step with the reader. */
        scrollNav: ScrollNavPlugin<this>;
        on(type: `${NavEventType}.scrollNav`, handler: (this: TElement, event: ScrollNavEvent, $marker: JQuery, $target: JQuery) => unknown): this;
    }
    interface JQueryStatic {
        scrollNav: {
            scrollTo(target: ScrollTarget, options?: ScrollToOptions): Promise<boolean>;
        };
    }
}

export type { ScrollNavEvent, ScrollNavPlugin };
