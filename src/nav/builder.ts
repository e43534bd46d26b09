import { isDisplayed } from '../dom/disclosure.js';
import type { Scope } from '../dom/scope.js';
import { nextFrame } from '../dom/timing.js';
import { isElement, rootOf } from '../dom/tree.js';
import { watchContent, type Quietly } from '../dom/watch-content.js';
import { describe } from '../options/resolve.js';
import { setBodyHook, type BodyHook } from './body-hooks.js';
import { findSections } from './find-sections.js';
import { findInsertTarget } from './frame.js';
import type { Found } from './item.js';
import { Mount } from './mount.js';
import type { Emit, Nav } from './nav.js';
import type { NavSettings } from './options.js';
import { NAME, getSelectors } from './settings.js';

export interface Owner {
  emit: Emit;
  /** Called when a nav has been made, before it is first measured. */
  onMount(nav: Nav, scope: Scope): void;
  /** Called when that nav is ready. */
  onRender(nav: Nav, scope: Scope): void;
}

/** Keeps an article that is in a page either with a nav, or marked as failed until it can have one. */
export class Builder {
  #scope: Scope;
  #article: HTMLElement;
  #settings: NavSettings;
  #owner: Owner;
  #quietly: Quietly = (edit) => edit();
  /** The scope of the mount, or of the wait for one. */
  #phase: Scope;
  #mount: Mount | null = null;
  #failure = '';

  constructor(scope: Scope, article: HTMLElement, settings: NavSettings, owner: Owner) {
    this.#scope = scope;
    this.#article = article;
    this.#settings = settings;
    this.#owner = owner;
    this.#phase = scope.child();
    this.#setHook('sn-loading');
    if (settings.observe) this.#quietly = this.#watchSections();
  }

  get nav(): Nav | null {
    return this.#mount?.nav ?? null;
  }

  /** Reads the article again, and makes, updates or removes the nav to match. */
  sync(): void {
    if (this.#scope.closed) return;
    const plan = this.#plan();
    if (typeof plan === 'string') return this.#fail(plan);
    const mount = this.#mount;
    if (!mount) return this.#build(plan.found, plan.target);
    this.#quietly(() => mount.adopt(plan.found));
    mount.measure();
  }

  /** What to build, or why nothing can be. */
  #plan(): { found: Found[]; target: Element } | string {
    const article = this.#article;
    const settings = this.#settings;
    const target = this.#mount ? article : findInsertTarget(article, settings);
    if (!target) return `found no insertTarget ${describe(settings.insertTarget)}`;

    let found: Found[];
    try {
      found = findSections(article, settings, this.#mount ?? undefined);
    } catch (error) {
      if (error instanceof RangeError) return error.message;
      throw error;
    }
    const shows = ({ start, isLead }: Found): boolean =>
      !isLead && isElement(start) && isDisplayed(start, article);
    if (found.some(shows)) return { found, target };
    return settings.items
      ? 'found no element for any of the items'
      : `found no headings that match "${getSelectors(settings).join(', ')}"`;
  }

  #build(found: Found[], target: Element): void {
    const scope = this.#nextPhase();
    this.#failure = '';
    this.#quietly(
      () => (this.#mount = new Mount(scope, this.#article, this.#settings, found, target)),
    );
    const mount = this.#mount;
    if (!mount || scope.closed) return;

    // Pages lay themselves out by this hook, so it goes on before anything is measured.
    this.#setHook('sn-active');
    const nav = mount.start({ emit: this.#owner.emit, quietly: this.#quietly });
    this.#owner.onMount(nav, scope);
    mount.measure();
    if (!scope.closed) this.#owner.onRender(nav, scope);
  }

  #fail(cause: string): void {
    if (cause === this.#failure) return;
    const scope = this.#nextPhase();
    this.#failure = cause;
    this.#setHook('sn-failed');
    console.warn(`${NAME}: ${cause}, so there is no nav for`, this.#article);

    const { observe, insertTarget } = this.#settings;
    if (!observe) return;
    const retry = nextFrame(scope, () => this.sync());
    // A style rule may be what hides the headings.
    scope.own(new ResizeObserver(retry)).observe(this.#article);
    if (typeof insertTarget === 'string') {
      watchContent(scope, rootOf(this.#article), { selector: insertTarget }, retry);
    }
  }

  #nextPhase(): Scope {
    this.#quietly(() => this.#phase.close());
    this.#mount = null;
    return (this.#phase = this.#scope.child());
  }

  #setHook(hook: BodyHook): void {
    setBodyHook(this.#scope, this.#article.ownerDocument.body, hook);
  }

  #watchSections(): Quietly {
    const settings = this.#settings;
    const watch = {
      selector: settings.items ? '[id]' : getSelectors(settings).join(),
      isKnown: (element: Element) => this.nav?.list.entryOf(element) !== undefined,
      isOurs: (element: Element) => this.#mount?.isNav(element) ?? false,
    };
    return watchContent(this.#scope, this.#article, watch, () => this.sync());
  }
}
