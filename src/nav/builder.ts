import { watchContent, type Quietly } from '../outline/watch-content.js';
import { onResize } from '../support/on-resize.js';
import type { Scope } from '../support/scope.js';
import { rootOf } from '../support/tree.js';
import { setBodyHook, type BodyHook } from './body-hooks.js';
import { Mount } from './mount.js';
import type { Emit, Nav } from './nav.js';
import type { NavSettings } from './options.js';
import { anchorToHeadings, type Anchors } from './sections/anchors.js';
import { makePlan, type Plan } from './sections/plan.js';
import { Wrappers } from './sections/wrappers.js';
import { NAME, getSelectors, isSwayedByWrappers } from './settings.js';

export interface Owner {
  emit: Emit;
  /** Called when a nav has been made and measured. */
  onRender(nav: Nav, scope: Scope): void;
}

/** The options that shape wrappers and ids. A change to any other leaves the article alone. */
const ANCHORING = ['wrap', 'items', 'sectionElem', 'className', 'makeId'] as const;

/** Keeps an article that is in a page either with a nav, or marked as failed until it can have one. */
export class Builder {
  #scope: Scope;
  #article: HTMLElement;
  #settings: NavSettings;
  #owner: Owner;
  #watching: Scope;
  #quietly: Quietly;
  #anchoring: Scope | null = null;
  #anchors: Anchors | null = null;
  /** The scope of the mount, or of the wait for one. */
  #phase: Scope | null = null;
  #mount: Mount | null = null;
  #failure = '';

  constructor(scope: Scope, article: HTMLElement, settings: NavSettings, owner: Owner) {
    this.#scope = scope;
    this.#article = article;
    this.#settings = settings;
    this.#owner = owner;
    this.#watching = scope.child();
    this.#quietly = this.#watchSections();
    this.#setHook('sn-loading');
  }

  get nav(): Nav | null {
    return this.#mount?.nav ?? null;
  }

  /** Builds the nav again, with other options. */
  configure(settings: NavSettings): void {
    this.#watching.close();
    this.#nextPhase();
    if (ANCHORING.some((name) => settings[name] !== this.#settings[name])) this.#dropAnchors();
    this.#settings = settings;
    this.#watching = this.#scope.child();
    this.#quietly = this.#watchSections();
    this.sync();
  }

  /** Reads the article again, and makes, updates or removes the nav to match. */
  sync(): void {
    if (this.#scope.closed) return;
    if (isSwayedByWrappers(this.#settings)) this.#quietly(() => this.#anchors?.lift?.());
    const plan = makePlan(this.#article, this.#settings, {
      isNav: (node) => this.#isNav(node),
      isWrapper: (node) => this.#anchors?.isWrapper(node) ?? false,
    });
    if (typeof plan === 'string') return this.#fail(plan);
    const mount = this.#mount;
    if (!mount) return this.#build(plan);
    this.#quietly(() => mount.adopt(plan));
    mount.measure();
  }

  #build(plan: Plan): void {
    const anchors = (this.#anchors ??= this.#createAnchors());
    const scope = this.#nextPhase();
    const mount = (this.#mount = new Mount(scope, this.#article, this.#settings, anchors));
    this.#quietly(() => mount.adopt(plan));
    if (scope.closed) return;

    // Pages lay themselves out by this hook, so it goes on before anything is measured.
    this.#setHook('sn-active');
    const nav = mount.start({ emit: this.#owner.emit, quietly: this.#quietly });
    // A router may replace what the nav was put in, and the nav with it.
    if (this.#settings.observe)
      onResize(scope, [mount.element], () => mount.isOrphaned && this.sync());
    mount.measure();
    if (!scope.closed) this.#owner.onRender(nav, scope);
  }

  #fail(cause: string): void {
    if (cause === this.#failure) return;
    const scope = this.#nextPhase();
    this.#dropAnchors();
    this.#failure = cause;
    this.#setHook('sn-failed');
    console.warn(`${NAME}: ${cause}, so there is no nav for`, this.#article);

    const { observe, insertTarget, container } = this.#settings;
    if (!observe) return;
    const retry = (): void => this.sync();
    // A style rule may be what hides the headings.
    onResize(scope, [this.#article], retry);
    const selector = [insertTarget, container].filter((it) => typeof it === 'string').join();
    if (selector) watchContent(scope, rootOf(this.#article), { selector }, retry);
  }

  #nextPhase(): Scope {
    this.#quietly(() => this.#phase?.close());
    this.#mount = null;
    this.#failure = '';
    return (this.#phase = this.#scope.child());
  }

  #createAnchors(): Anchors {
    const scope = (this.#anchoring = this.#scope.child());
    const settings = this.#settings;
    return settings.wrap && !settings.items
      ? new Wrappers(scope, this.#article, settings, (node) => this.#isNav(node))
      : anchorToHeadings(scope, this.#article, settings);
  }

  #dropAnchors(): void {
    this.#quietly(() => this.#anchoring?.close());
    this.#anchors = null;
  }

  #isNav(node: Node | null): boolean {
    return this.#mount?.element === node;
  }

  #setHook(hook: BodyHook): void {
    setBodyHook(this.#scope, this.#article.ownerDocument.body, hook);
  }

  #watchSections(): Quietly {
    const settings = this.#settings;
    if (!settings.observe) return (edit) => edit();
    const swayed = isSwayedByWrappers(settings) ? ['h1, h2, h3, h4, h5, h6'] : [];
    const watch = {
      selector: settings.items ? '[id]' : [...getSelectors(settings), ...swayed].join(),
      isKnown: (element: Element) => this.nav?.list.entryOf(element) !== undefined,
      isOurs: (element: Element) => this.#mount?.element.contains(element) ?? false,
    };
    return watchContent(this.#watching, this.#article, watch, () => this.sync());
  }
}
