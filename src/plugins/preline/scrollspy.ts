import { readJsonAttribute } from '../../options/attributes.js';
import * as is from '../../options/checks.js';
import { describe, refuse, resolveOptions } from '../../options/resolve.js';
import { option, type Given, type SettingsOf } from '../../options/schema.js';
import { meetsFloor } from '../../support/browser-floor.js';
import { guard } from '../../support/guard.js';
import { Scope } from '../../support/scope.js';
import { findElement, isElement } from '../../support/tree.js';
import { whileConnected } from '../../support/while-connected.js';
import { yieldToAnimations } from '../jquery-animations.js';
import { coerced } from '../old-values.js';
import { forwardTriggeredClicks } from '../triggered-clicks.js';
import { findSections, spy } from './spy.js';

const schema = {
  /** Changes the active link only once the line is inside another section's box. @default false */
  ignoreScrollUp: option(false, coerced(is.flag, Boolean)),
};

type ScrollspySettings = SettingsOf<typeof schema>;

export type HSScrollspyOptions = Given<ScrollspySettings>;

/** An item of `window.$hsScrollspyCollection`. */
export interface HSScrollspyRecord {
  id: string | number;
  element: HSScrollspy;
}

type EventName = 'beforeScroll' | 'afterScroll';

type Handler = (element: HTMLElement) => unknown;

declare global {
  interface Window {
    $hsScrollspyCollection?: HSScrollspyRecord[];
  }
}

const NAME = 'HSScrollspy';
const OPTIONS = 'data-hs-scrollspy-options';
const PARENT = 'data-hs-scrollspy-scrollable-parent';

/** The navs that start by themselves. */
export const AUTOMATIC = '[data-hs-scrollspy]:not(.--prevent-on-load-init)';

const records = new WeakMap<Element, HSScrollspyRecord>();

/** Preline 1 has one object for all navs, and so one handler. */
const commonHandlers = new Map<string, Handler>();

/** Preline's own bundle may be on the page too. It shares this list, and replaces it at times. */
function getCollection(): HSScrollspyRecord[] {
  return (window.$hsScrollspyCollection ??= []);
}

/** Marks the link to the section that the reader is in. It stands in for Preline's Scrollspy. */
export class HSScrollspy {
  /** The nav. */
  readonly el: HTMLElement;
  readonly options: ScrollspySettings;

  #scope = new Scope();
  #parent: string | null;
  #handlers = new Map<string, Handler>();

  /** Takes the place of the instance that the nav has, if any. */
  constructor(el: HTMLElement, options?: HSScrollspyOptions) {
    if (!isElement(el)) {
      throw new TypeError(`${NAME}: got ${describe(el)} as the nav, but takes an element.`);
    }
    const parent = el.getAttribute(PARENT) || null;
    if (parent && !is.selector.accepts(parent)) refuse(NAME, PARENT, parent, is.selector);
    this.el = el;
    this.#parent = parent;
    const base = resolveOptions(NAME, schema, readJsonAttribute(NAME, el, OPTIONS));
    this.options = resolveOptions(NAME, schema, options || null, base);

    if (!meetsFloor()) return;
    HSScrollspy.getInstance(el, true)?.element.destroy();
    const record = { id: el.id || getCollection().length + 1, element: this };
    records.set(el, record);
    this.#scope.defer(() => records.delete(el));

    whileConnected(this.#scope, el, (scope) => {
      getCollection().push(record);
      scope.defer(() => {
        window.$hsScrollspyCollection = getCollection().filter((it) => it !== record);
      });
      const { jQuery } = window as { jQuery?: JQueryStatic };
      if (jQuery?.fn) {
        yieldToAnimations(jQuery);
        forwardTriggeredClicks(jQuery, scope, (link) => el.contains(link));
      }
      spy(scope, {
        ...this.options,
        nav: el,
        parent,
        beforeScroll: () => {
          this.#emit('scroll', el);
          return this.#emit('beforeScroll', el);
        },
        afterScroll: (link) => this.#emit('afterScroll', link as HTMLElement),
      });
    });
  }

  /** Starts every nav in the markup that has no instance. */
  static autoInit(): void {
    for (const nav of document.querySelectorAll<HTMLElement>(AUTOMATIC)) {
      if (!HSScrollspy.getInstance(nav)) guard(() => new HSScrollspy(nav));
    }
  }

  /** Preline 1's name for `autoInit`. */
  static init(): void {
    HSScrollspy.autoInit();
  }

  /** Sets the one handler of Preline 1's event, which comes with `beforeScroll` on any nav. */
  static on(name: 'scroll', handler: Handler): void {
    commonHandlers.set(name, handler);
  }

  /** A started nav's record, or with no `isInstance` the nav itself. `null` for any other element. */
  static getInstance(target: Element | string, isInstance: true): HSScrollspyRecord | null;
  static getInstance(target: Element | string, isInstance?: false): HTMLElement | null;
  static getInstance(target: Element | string, isInstance = false): unknown {
    const nav = target && findElement(target, document.documentElement);
    const record =
      nav && (records.get(nav) ?? getCollection().find(({ element }) => element.el === nav));
    if (!record) return null;
    return isInstance ? record : nav;
  }

  get links(): NodeListOf<HTMLElement> {
    return this.el.querySelectorAll('[href]');
  }

  /** The elements that the links point to, in the order of the links. */
  get sections(): Element[] {
    return [...findSections(this.el, this.#parent).keys()];
  }

  /** Sets the one handler of an event. `beforeScroll` gets the nav, and `afterScroll` the link. */
  on(name: EventName, handler: Handler): void {
    this.#handlers.set(name, handler);
  }

  /** Stops, and gives the links their first classes back. */
  destroy(): void {
    this.#scope.close();
  }

  #emit(name: EventName | 'scroll', element: HTMLElement): unknown {
    const handlers = name === 'scroll' ? commonHandlers : this.#handlers;
    const answer = guard(() => handlers.get(name)?.(element));
    const init = { bubbles: true, cancelable: true, detail: { payload: this.el } };
    element.dispatchEvent(new CustomEvent(`${name}.hs.scrollspy`, init));
    return answer;
  }
}
