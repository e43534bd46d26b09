import { element as elementCheck } from '../options/checks.js';
import { describe } from '../options/resolve.js';
import { findById } from '../outline/fragments.js';
import { isAtFragment } from '../scrolling/follow-address.js';
import { guard } from '../support/guard.js';
import { onResize } from '../support/on-resize.js';
import { dropReadCache } from '../support/read-cache.js';
import { Scope } from '../support/scope.js';
import { shared } from '../support/shared.js';
import { findElement, isElement, type ElementSource } from '../support/tree.js';
import { whileConnected } from '../support/while-connected.js';
import { setBodyHook, type BodyHook } from './body-hooks.js';
import { NAME } from './core-options.js';
import { reportFailure } from './failure.js';
import { startFeatures } from './features/index.js';
import type { Entry } from './list.js';
import { Nav, type Emit, type NavEventType } from './nav.js';
import type { NavOptions, NavSettings } from './options.js';
import { needsRebuild, noteReader } from './reconfigure.js';
import type { Item } from './sections/item.js';
import { Sections } from './sections/sections.js';
import { chooseWords, resolveSettings } from './settings.js';
import { canWait, startInSteps, type Pace } from './start-in-steps.js';

/** Passes an event on to another event system, and says whether it may go ahead. */
export type Relay = (
  instance: ScrollNav,
  type: NavEventType,
  marker?: Element,
  target?: Element,
) => boolean;

const instances = shared('navs', () => new WeakMap<Element, ScrollNav>());

/** The instances whose article is in a page. Others must stay collectable. */
export const connected = shared('connectedNavs', () => new Set<ScrollNav>());

/** By event system, so that a script that is loaded twice sends each event once. */
export const relays = shared('relays', () => new Map<object, Relay>());

/** One article's nav, as programs see it. */
export class ScrollNav {
  /** The article. */
  readonly element: HTMLElement;

  #scope = new Scope();
  #settings: NavSettings;
  /** The names of the options that the page has given. */
  #chosen = new Set<string>();
  /** While the article is in a page: how long that lasts, and its sections. */
  #stay: { scope: Scope; sections: Sections } | null = null;
  /** Lasts as long as one nav, or as one reason for having none. */
  #attempt: Scope | null = null;
  #nav: Nav<NavSettings> | null = null;
  #failure = '';
  #handover = new Map<object, unknown>();
  #checkConnection = (): void => {};
  /** Ends a start that is being made in steps. */
  #finishStart = (): void => {};
  #pace: Pace | undefined;
  #isEnabled = true;
  #isRebuilding = false;
  #hasInitialised = false;
  #hasRendered = false;

  private constructor(article: HTMLElement, options?: NavOptions, pace?: Pace) {
    this.element = article;
    this.#pace = pace;
    this.#settings = resolveSettings(options, undefined, this.#chosen);
  }

  /** An element's instance, if it has one. */
  static of(article: Element): ScrollNav | undefined {
    return instances().get(article);
  }

  /** Gives an article a nav. If it has one, that takes the options instead. `pace` is for the tag. */
  static create(article: HTMLElement, options?: NavOptions, pace?: Pace): ScrollNav {
    const existing = instances().get(article);
    if (existing) {
      if (options !== undefined) existing.option(options);
      return existing;
    }
    const instance = new ScrollNav(article, options, pace);
    instances().set(article, instance);
    instance.#start();
    return instance;
  }

  /** The `<nav>`, or `null` while there is none. */
  get nav(): HTMLElement | null {
    return this.#nav?.element ?? null;
  }

  /** Removes the nav, and gives the article back as it was. */
  destroy(): void {
    if (this.#scope.closed) return;
    instances().delete(this.element);
    this.#scope.close();
    this.#callHook('onDestroy');
  }

  /** Reads the headings again. Only needed with `observe: false`. */
  refresh(): void {
    const stay = this.#stay;
    this.#checkConnection();
    if (stay === this.#stay) this.#sync();
  }

  /** Measures again. */
  resetPos(): void {
    if (this.#scope.closed) return;
    this.#started?.tracker.refresh();
    this.#callHook('onResetPos');
  }

  /** Gets all options, gets one, sets one, or sets several. */
  option(): NavSettings;
  option<Name extends keyof NavSettings>(name: Name): NavSettings[Name];
  option<Name extends keyof NavSettings>(name: Name, value: NavSettings[Name]): void;
  option(options: NavOptions): void;
  option(...args: [(keyof NavSettings | NavOptions)?, unknown?]): unknown {
    const [first, value] = args;
    if (first === undefined) return { ...this.#settings };
    if (typeof first === 'string' && args.length === 1) return this.#settings[first];

    this.#configure(typeof first === 'string' ? { [first]: value } : first);
    return undefined;
  }

  enable(): void {
    this.#setEnabled(true);
  }

  /** Leaves the nav as it is, and clicks and keys to the browser, until `enable`. */
  disable(): void {
    this.#setEnabled(false);
  }

  /** The deepest active item. */
  current(): Item | null {
    return this.#started?.active?.item ?? null;
  }

  /** The top-level items. */
  outline(): Item[] {
    return [...(this.#nav?.list.outline ?? [])];
  }

  /** Goes to an id or an element. Resolves to `true` on arrival, `false` if interrupted or not found. */
  scrollTo(target: ElementSource): Promise<boolean> {
    if (typeof target !== 'string' && !elementCheck.accepts(target)) {
      throw new TypeError(
        `${NAME}: scrollTo got ${describe(target)}, but takes an id or an element.`,
      );
    }
    const nav = this.#started;
    const element =
      typeof target === 'string'
        ? findById(target, this.element)
        : findElement(target, this.element);
    return nav && element ? nav.navigator.go(element) : Promise.resolve(false);
  }

  /** Goes to the next top-level section. */
  next(): Promise<boolean> {
    return this.#step(1);
  }

  /** Goes to the previous top-level section. */
  prev(): Promise<boolean> {
    return this.#step(-1);
  }

  foldAll(): void {
    this.#started?.foldRequested.send(true);
  }

  unfoldAll(): void {
    this.#started?.foldRequested.send(false);
  }

  /** The nav, with all of its start done. */
  get #started(): Nav<NavSettings> | null {
    this.#finishStart();
    return this.#nav;
  }

  #start(): void {
    this.#checkConnection = whileConnected(this.#scope, this.element, (scope) => {
      this.#stay = {
        scope,
        sections: new Sections(scope, this.element, this.#settings, () => this.#sync()),
      };
      connected().add(this);
      scope.defer(() => {
        this.#stay = null;
        connected().delete(this);
      });
      // Under the tag only a hook could see this class, and the page would be styled again for it.
      if (!this.#pace || this.#settings.onInit) this.#setBodyHook('sn-loading');
      if (!this.#hasInitialised) {
        this.#hasInitialised = true;
        this.#callHook('onInit');
      }
      this.#sync();
    });
  }

  /** Reads the article again, and makes, updates or removes the nav to match. */
  #sync(): void {
    this.#finishStart();
    if (!this.#stay || this.#stay.scope.closed) return;
    const { scope: stay, sections } = this.#stay;
    const settings = this.#settings;
    const words = chooseWords(this.element, settings, this.#chosen);
    // A router may keep the article's box for a page in another language.
    if (this.#nav?.words.equals(words) === false) return this.#rebuild(settings);
    const plan = sections.plan(words.get('lead'));
    dropReadCache();
    if (plan === this.#failure) return;
    const old = this.#nav;
    if (old && typeof plan !== 'string') {
      old.take(plan);
      return old.measure();
    }

    // Asked first, because the nav may move the text.
    const wasAtAnchor = !this.#hasRendered && isAtFragment(this.element);
    this.#endAttempt();
    if (typeof plan === 'string') sections.release();
    else sections.prepare();
    const scope = (this.#attempt = stay.child());
    scope.defer(() => {
      this.#nav = null;
      this.#failure = '';
    });
    // Pages lay themselves out by this hook, so it goes on before anything is measured.
    this.#setBodyHook(typeof plan === 'string' ? 'sn-failed' : 'sn-active');
    if (typeof plan === 'string') {
      this.#failure = plan;
      return reportFailure(scope, this.element, settings, plan, () => this.#sync());
    }

    const emit: Emit = (type, entry) => this.#emit(type, entry);
    const nav = (this.#nav = new Nav(scope, sections, settings, {
      emit,
      handover: this.#handover,
      plan,
      words,
    }));
    const complete = (): void => {
      // A router may replace what the nav was put in, and the nav with it.
      if (settings.observe) onResize(scope, [nav.element], () => nav.isOrphaned && this.#sync());
      nav.measure();
      if (scope.closed) return;
      if (!this.#hasRendered && settings.scrollToHash) nav.navigator.followDeepLink(wasAtAnchor);
      this.#hasRendered = true;
      nav.setEnabled(this.#isEnabled);
      this.#callHook('onRender');
    };
    const pace = this.#hasRendered ? undefined : this.#pace;
    if (pace && canWait(settings)) {
      this.#finishStart = startInSteps(nav, scope, pace, complete);
    } else {
      startFeatures(nav, scope);
      nav.take(plan);
      complete();
    }
  }

  #endAttempt(): void {
    this.#stay?.sections.quietly(() => this.#attempt?.close());
  }

  #setBodyHook(hook: BodyHook): void {
    if (this.#stay) setBodyHook(this.#stay.scope, this.element.ownerDocument.body, hook);
  }

  #configure(given: NavOptions): void {
    const next = resolveSettings(given, this.#settings, this.#chosen);
    const nav = this.#started;
    const words = chooseWords(this.element, next, this.#chosen);
    if (!nav?.words.equals(words) || needsRebuild(this.#settings, next, given ?? {}))
      return this.#rebuild(next);
    Object.assign(this.#settings, next);
    nav.tracker.refresh();
  }

  #rebuild(next: NavSettings): void {
    const old = this.#nav;
    // The page hears only of what the new nav has changed, not of it starting from nothing.
    const restoreReader = old && noteReader(old);
    const wasFixed = old?.element.matches('.fixed') ?? false;
    this.#settings = next;
    this.#isRebuilding = true;
    this.#endAttempt();
    this.#stay?.sections.configure(next);
    this.#sync();
    if (this.#nav) restoreReader?.(this.#nav);
    this.#isRebuilding = false;

    const active = this.#nav?.active;
    if (active?.marker !== old?.active?.marker) {
      if (old?.active) this.#emit('deactivated', old.active);
      if (active) this.#emit('activated', active);
    }
    if ((this.nav?.matches('.fixed') ?? false) !== wasFixed)
      this.#emit(wasFixed ? 'unaffixed' : 'affixed');
  }

  #setEnabled(isEnabled: boolean): void {
    this.#isEnabled = isEnabled;
    this.#started?.setEnabled(isEnabled);
  }

  #step(direction: 1 | -1): Promise<boolean> {
    const entry = this.#started?.findNeighbour(direction);
    return entry ? this.scrollTo(entry.marker) : Promise.resolve(false);
  }

  #callHook(name: 'onInit' | 'onRender' | 'onDestroy' | 'onResetPos'): void {
    const hook = this.#settings[name];
    if (!hook) return;
    dropReadCache();
    guard(() => hook.call(this.element));
  }

  #emit(type: NavEventType, entry?: Entry): boolean {
    if (this.#isRebuilding) return true;
    const init = { bubbles: true, cancelable: type.endsWith('ing'), detail: entry?.item ?? null };
    let isAllowed = this.element.dispatchEvent(new CustomEvent(`scrollnav:${type}`, init));
    for (const relay of relays().values()) {
      if (guard(() => relay(this, type, entry?.item.element, entry?.link)) === false)
        isAllowed = false;
    }
    return isAllowed;
  }
}

/** Builds a nav from an article's headings, and keeps it in step with the reader. */
export function createScrollNav(article: ElementSource, options?: NavOptions): ScrollNav {
  const element = elementCheck.accepts(article)
    ? findElement(article, document.documentElement)
    : null;
  if (!isElement(element)) {
    throw new TypeError(
      `${NAME}: got ${describe(article)} as the article, but takes an element in the page.`,
    );
  }
  return ScrollNav.create(element as HTMLElement, options);
}
