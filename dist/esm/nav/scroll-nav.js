import { findByFragment } from '../dom/fragments.js';
import { guard } from '../dom/guard.js';
import { whileConnected } from '../dom/presence.js';
import { Scope } from '../dom/scope.js';
import { findElement, isElement } from '../dom/tree.js';
import { element } from '../options/checks.js';
import { describe } from '../options/resolve.js';
import { Builder } from './builder.js';
import { followDeepLink } from './deep-link.js';
import { toDestination } from './locate.js';
import { needsRebuild, noteReader } from './reconfigure.js';
import { resolveSettings, NAME } from './settings.js';

const instances = new WeakMap();
/** The instances whose article is in a page. Others must stay collectable. */
const connected = new Set();
const relays = new Set();
/** One article's nav, as programs see it. */
class ScrollNav {
    /** The article. */
    element;
    #scope = new Scope();
    #settings;
    #builder = null;
    #checkConnection = () => { };
    #isEnabled = true;
    #isRebuilding = false;
    #hasInitialised = false;
    #hasRendered = false;
    constructor(article, settings) {
        this.element = article;
        this.#settings = settings;
    }
    /** An element's instance, if it has one. */
    static of(article) {
        return instances.get(article);
    }
    /** Gives an article a nav. If it has one, that takes the options instead. */
    static create(article, options) {
        const existing = instances.get(article);
        if (existing) {
            if (options !== undefined)
                existing.option(options);
            return existing;
        }
        const instance = new ScrollNav(article, resolveSettings(options));
        instances.set(article, instance);
        instance.#start();
        return instance;
    }
    /** The `<nav>`, or `null` while there is none. */
    get nav() {
        return this.#nav?.element ?? null;
    }
    /** Removes the nav, and gives the article back as it was. */
    destroy() {
        if (this.#scope.closed)
            return;
        instances.delete(this.element);
        this.#scope.close();
        this.#callHook('onDestroy');
    }
    /** Reads the headings again. Only needed with `observe: false`. */
    refresh() {
        const builder = this.#builder;
        this.#checkConnection();
        builder?.sync();
    }
    /** Measures again. */
    resetPos() {
        if (this.#scope.closed)
            return;
        this.#nav?.tracker.refresh();
        this.#callHook('onResetPos');
    }
    option(...args) {
        const [first, value] = args;
        if (first === undefined)
            return { ...this.#settings };
        if (typeof first === 'string' && args.length === 1)
            return this.#settings[first];
        this.#configure(typeof first === 'string' ? { [first]: value } : first);
        return undefined;
    }
    enable() {
        this.#setEnabled(true);
    }
    /** Leaves the nav as it is, and clicks and keys to the browser, until `enable`. */
    disable() {
        this.#setEnabled(false);
    }
    /** The deepest active item. */
    current() {
        return this.#nav?.active?.item ?? null;
    }
    /** The top-level items. */
    outline() {
        return [...(this.#nav?.list.outline ?? [])];
    }
    /** Goes to an id or an element. Resolves to `true` on arrival, `false` if interrupted or not found. */
    scrollTo(target) {
        if (typeof target !== 'string' && !element.accepts(target)) {
            throw new TypeError(`${NAME}: scrollTo got ${describe(target)}, but takes an id or an element.`);
        }
        const nav = this.#nav;
        const element$1 = typeof target === 'string'
            ? (findByFragment(target, this.element) ??
                findByFragment(target.replace(/^#/, ''), this.element))
            : findElement(target, this.element);
        return nav && element$1 ? nav.go(toDestination(nav, element$1)) : Promise.resolve(false);
    }
    /** Goes to the next top-level section. */
    next() {
        return this.#step(1);
    }
    /** Goes to the previous top-level section. */
    prev() {
        return this.#step(-1);
    }
    foldAll() {
        this.#nav?.foldRequested.send(true);
    }
    unfoldAll() {
        this.#nav?.foldRequested.send(false);
    }
    get #nav() {
        return this.#builder?.nav ?? null;
    }
    #start() {
        this.#checkConnection = whileConnected(this.#scope, this.element, (scope) => {
            const builder = new Builder(scope, this.element, this.#settings, {
                emit: (type, entry) => this.#emit(type, entry),
                onRender: (nav, navScope) => {
                    if (!this.#hasRendered && this.#settings.scrollToHash)
                        followDeepLink(nav, navScope);
                    this.#hasRendered = true;
                    nav.setEnabled(this.#isEnabled);
                    this.#callHook('onRender');
                },
            });
            this.#builder = builder;
            connected.add(this);
            scope.defer(() => {
                this.#builder = null;
                connected.delete(this);
            });
            if (!this.#hasInitialised) {
                this.#hasInitialised = true;
                this.#callHook('onInit');
            }
            builder.sync();
        });
    }
    #configure(given) {
        const next = resolveSettings(given, this.#settings);
        const old = this.#nav;
        if (old && !needsRebuild(this.#settings, next, given ?? {})) {
            Object.assign(this.#settings, next);
            return old.tracker.refresh();
        }
        // The page hears only of what the new nav has changed, not of it starting from nothing.
        const restoreReader = old && noteReader(old);
        const wasFixed = old?.element.matches('.fixed') ?? false;
        this.#settings = next;
        this.#isRebuilding = true;
        this.#builder?.configure(next);
        if (this.#nav)
            restoreReader?.(this.#nav);
        this.#isRebuilding = false;
        const active = this.#nav?.active;
        if (active?.marker !== old?.active?.marker) {
            if (old?.active)
                this.#emit('deactivated', old.active);
            if (active)
                this.#emit('activated', active);
        }
        if ((this.nav?.matches('.fixed') ?? false) !== wasFixed)
            this.#emit(wasFixed ? 'unaffixed' : 'affixed');
    }
    #setEnabled(isEnabled) {
        this.#isEnabled = isEnabled;
        this.#nav?.setEnabled(isEnabled);
    }
    #step(direction) {
        const entry = this.#nav?.findNeighbour(direction);
        return entry ? this.scrollTo(entry.marker) : Promise.resolve(false);
    }
    #callHook(name) {
        guard(() => this.#settings[name]?.call(this.element));
    }
    #emit(type, entry) {
        if (this.#isRebuilding)
            return true;
        const init = { bubbles: true, cancelable: type.endsWith('ing'), detail: entry?.item ?? null };
        let isAllowed = this.element.dispatchEvent(new CustomEvent(`scrollnav:${type}`, init));
        for (const relay of relays) {
            if (guard(() => relay(this, type, entry?.item.element, entry?.link)) === false)
                isAllowed = false;
        }
        return isAllowed;
    }
}
/** Builds a nav from an article's headings, and keeps it in step with the reader. */
function createScrollNav(article, options) {
    const element$1 = element.accepts(article)
        ? findElement(article, document.documentElement)
        : null;
    if (!isElement(element$1)) {
        throw new TypeError(`${NAME}: got ${describe(article)} as the article, but takes an element in the page.`);
    }
    return ScrollNav.create(element$1, options);
}

export { ScrollNav, connected, createScrollNav, relays };
