import { onResize } from '../dom/resize.js';
import { rootOf } from '../dom/tree.js';
import { watchContent } from '../dom/watch-content.js';
import { anchorToHeadings } from './anchors.js';
import { setBodyHook } from './body-hooks.js';
import { Mount } from './mount.js';
import { makePlan } from './plan.js';
import { isSwayedByWrappers, NAME, getSelectors } from './settings.js';
import { Wrappers } from './wrappers.js';

/** The options that shape wrappers and ids. A change to any other leaves the article alone. */
const ANCHORING = ['wrap', 'items', 'sectionElem', 'className', 'makeId'];
/** Keeps an article that is in a page either with a nav, or marked as failed until it can have one. */
class Builder {
    #scope;
    #article;
    #settings;
    #owner;
    #watching;
    #quietly;
    #anchoring = null;
    #anchors = null;
    /** The scope of the mount, or of the wait for one. */
    #phase = null;
    #mount = null;
    #failure = '';
    constructor(scope, article, settings, owner) {
        this.#scope = scope;
        this.#article = article;
        this.#settings = settings;
        this.#owner = owner;
        this.#watching = scope.child();
        this.#quietly = this.#watchSections();
        this.#setHook('sn-loading');
    }
    get nav() {
        return this.#mount?.nav ?? null;
    }
    /** Builds the nav again, with other options. */
    configure(settings) {
        this.#watching.close();
        this.#nextPhase();
        if (ANCHORING.some((name) => settings[name] !== this.#settings[name]))
            this.#dropAnchors();
        this.#settings = settings;
        this.#watching = this.#scope.child();
        this.#quietly = this.#watchSections();
        this.sync();
    }
    /** Reads the article again, and makes, updates or removes the nav to match. */
    sync() {
        if (this.#scope.closed)
            return;
        if (isSwayedByWrappers(this.#settings))
            this.#quietly(() => this.#anchors?.lift?.());
        const plan = makePlan(this.#article, this.#settings, {
            isNav: (node) => this.#isNav(node),
            isWrapper: (node) => this.#anchors?.isWrapper(node) ?? false,
        });
        if (typeof plan === 'string')
            return this.#fail(plan);
        const mount = this.#mount;
        if (!mount)
            return this.#build(plan);
        this.#quietly(() => mount.adopt(plan));
        mount.measure();
    }
    #build(plan) {
        const anchors = (this.#anchors ??= this.#createAnchors());
        const scope = this.#nextPhase();
        const mount = (this.#mount = new Mount(scope, this.#article, this.#settings, anchors));
        this.#quietly(() => mount.adopt(plan));
        if (scope.closed)
            return;
        // Pages lay themselves out by this hook, so it goes on before anything is measured.
        this.#setHook('sn-active');
        const nav = mount.start({ emit: this.#owner.emit, quietly: this.#quietly });
        // A router may replace what the nav was put in, and the nav with it.
        if (this.#settings.observe)
            onResize(scope, [mount.element], () => mount.isOrphaned && this.sync());
        mount.measure();
        if (!scope.closed)
            this.#owner.onRender(nav, scope);
    }
    #fail(cause) {
        if (cause === this.#failure)
            return;
        const scope = this.#nextPhase();
        this.#dropAnchors();
        this.#failure = cause;
        this.#setHook('sn-failed');
        console.warn(`${NAME}: ${cause}, so there is no nav for`, this.#article);
        const { observe, insertTarget, container } = this.#settings;
        if (!observe)
            return;
        const retry = () => this.sync();
        // A style rule may be what hides the headings.
        onResize(scope, [this.#article], retry);
        const selector = [insertTarget, container].filter((it) => typeof it === 'string').join();
        if (selector)
            watchContent(scope, rootOf(this.#article), { selector }, retry);
    }
    #nextPhase() {
        this.#quietly(() => this.#phase?.close());
        this.#mount = null;
        this.#failure = '';
        return (this.#phase = this.#scope.child());
    }
    #createAnchors() {
        const scope = (this.#anchoring = this.#scope.child());
        const settings = this.#settings;
        return settings.wrap && !settings.items
            ? new Wrappers(scope, this.#article, settings, (node) => this.#isNav(node))
            : anchorToHeadings(scope, this.#article, settings);
    }
    #dropAnchors() {
        this.#quietly(() => this.#anchoring?.close());
        this.#anchors = null;
    }
    #isNav(node) {
        return this.#mount?.element === node;
    }
    #setHook(hook) {
        setBodyHook(this.#scope, this.#article.ownerDocument.body, hook);
    }
    #watchSections() {
        const settings = this.#settings;
        if (!settings.observe)
            return (edit) => edit();
        const swayed = isSwayedByWrappers(settings) ? ['h1, h2, h3, h4, h5, h6'] : [];
        const watch = {
            selector: settings.items ? '[id]' : [...getSelectors(settings), ...swayed].join(),
            isKnown: (element) => this.nav?.list.entryOf(element) !== undefined,
            isOurs: (element) => this.#mount?.element.contains(element) ?? false,
        };
        return watchContent(this.#watching, this.#article, watch, () => this.sync());
    }
}

export { Builder };
