import type { Quietly } from '../outline/watch-content.js';
import { Navigator } from '../scrolling/navigator.js';
import { Edits } from '../support/edits.js';
import { getAmount } from '../support/guard.js';
import type { Scope } from '../support/scope.js';
import { Signal } from '../support/signal.js';
import { isElement } from '../support/tree.js';
import { toRule } from '../tracking/strategy-option.js';
import { Tracker } from '../tracking/tracker.js';
import { findScroller } from '../viewport/find-scroller.js';
import { getScrollGap, hasScrollPadding } from '../viewport/scroll-gap.js';
import type { Scroller } from '../viewport/scroller.js';
import { getDirection, type Direction } from './features/arrow-keys/keys.js';
import { gather, type Labels } from './features/index.js';
import type { Frame } from './frame.js';
import { pathTo, type Entry, type List } from './list.js';
import type { NavSettings } from './options.js';
import { classOf } from './parts.js';
import type { Item } from './sections/item.js';
import { toDestination } from './sections/to-destination.js';

export type NavEventType =
  'deactivating' | 'deactivated' | 'activating' | 'activated' | 'affixed' | 'unaffixed';

/** Tells the page of an event, and says whether it may go ahead. */
export type Emit = (type: NavEventType, entry?: Entry) => boolean;

export interface PageAccess {
  emit: Emit;
  quietly: Quietly;
}

const DEFAULT_OFFSET = 40;

/** The least room between what a feature covers and a heading, in pixels. */
const COVER_GAP = 16;

/** A nav that is in the page: all that its features share. */
export class Nav {
  readonly article: HTMLElement;
  readonly settings: NavSettings;
  readonly labels: Labels;
  /** The `<nav>`. */
  readonly element: HTMLElement;
  readonly wrapper: HTMLElement;
  readonly list: List;
  readonly tracker: Tracker;
  readonly navigator: Navigator;
  readonly emit: Emit;
  /** Any edit inside the article goes through this. */
  readonly quietly: Quietly;

  /** Sent when the list has been drawn or has changed, before the tracker's next update. */
  readonly rendered = new Signal();
  /** Sent when `active` has changed, or its place in the list may have. */
  readonly activeChanged = new Signal();
  /** Sent when a feature has changed which rows show, or where. */
  readonly rowsMoved = new Signal();
  /** Sent when a journey is about to start. */
  readonly leaving = new Signal();
  readonly enabledChanged = new Signal();
  /** Sent by `foldAll` and `unfoldAll`. */
  readonly foldRequested = new Signal<[isFolded: boolean]>();

  /** The deepest lit entry. It is the tracker's pick, unless a handler has prevented that. */
  active: Entry | null = null;
  enabled = true;
  /** How much of the view's leading edge a feature covers, in pixels. Headings land beyond it. */
  cover = 0;

  #scope: Scope;
  /** Holds the class of the section last gone to. */
  #visit: Scope | null = null;

  constructor(
    scope: Scope,
    article: HTMLElement,
    settings: NavSettings,
    frame: Frame,
    page: PageAccess,
  ) {
    this.article = article;
    this.settings = settings;
    this.labels = { ...gather<Labels>('labels'), ...settings.labels };
    this.element = frame.element;
    this.wrapper = frame.wrapper;
    this.list = frame.list;
    this.emit = page.emit;
    this.quietly = page.quietly;
    this.#scope = scope;

    const getOffset = (target: Element, scroller: Scroller): number =>
      this.#getOffset(target, scroller);
    this.tracker = new Tracker(scope, {
      findScroller: () => findScroller(article, settings.axis, settings.container),
      content: article,
      getOffset,
      rule: toRule(settings.strategy, (index) => this.#describe(this.tracker.boxed[index])),
      throttle: settings.throttle,
    });
    this.navigator = new Navigator(scope, this.tracker, {
      near: article,
      holds: (element) => this.enabled && this.holds(element),
      getMotion: () => ({ ...settings, speed: settings.animated ? settings.speed : 0 }),
      onLeave: (target) => this.#leave(target && toDestination(this, target)),
      getOffset,
      isExempt: (event) => this.#startsJourney(event),
    });
  }

  /** The full name of one of the nav's classes, such as `scroll-nav__item` for `item`. */
  classOf(part: string): string {
    return classOf(this.settings, part);
  }

  setEnabled(isEnabled: boolean): void {
    if (this.enabled === isEnabled) return;
    this.enabled = isEnabled;
    this.tracker.paused = !isEnabled;
    if (!isEnabled) this.navigator.stop();
    this.enabledChanged.send();
  }

  /** Whether an element is this nav's to go to. */
  holds(element: Element): boolean {
    return this.article.contains(element) || this.list.entryOf(element) !== undefined;
  }

  #leave(target: Element | null): Element | null {
    this.leaving.send();
    const section = this.list.entryOf(target)?.item.element;
    this.quietly(() => {
      this.#visit?.close();
      this.#visit = this.#scope.child();
      if (!section || section === this.article) return;
      new Edits(this.#visit).toggleClass(section, this.classOf('focused-section'), true);
    });
    return target;
  }

  /** The top-level entry after or before the one that the reader is in. */
  findNeighbour(direction: Direction): Entry | undefined {
    const roots = this.list.entries.filter(({ parent }) => !parent);
    const [current] = pathTo(this.active);
    if (current) return roots[roots.indexOf(current) + direction];
    const isPastEnd = (this.tracker.reading?.reached ?? -1) >= 0;
    if (direction === 1) return isPastEnd ? undefined : roots[0];
    return isPastEnd ? roots.at(-1) : undefined;
  }

  /** If such an event ended the journey under way, the section being passed would flash. */
  #startsJourney(event: Event): boolean {
    const isPress = event.type === 'mousedown' || (event as PointerEvent).pointerType === 'mouse';
    const [target] = event.composedPath();
    if (isPress) return isElement(target) && this.element.contains(target.closest('a'));
    return this.settings.arrowKeys && getDirection(event, this.tracker.scroller) !== null;
  }

  #getOffset(target: Element, scroller: Scroller): number {
    const wanted = getAmount(this.settings.scrollOffset) ?? this.#getStyledOffset(target, scroller);
    return this.cover > 0 ? Math.max(wanted, this.cover + COVER_GAP) : wanted;
  }

  #getStyledOffset(target: Element, scroller: Scroller): number {
    const section = this.list.entryOf(target)?.item.element ?? target;
    const gap = getScrollGap(scroller, section === target ? [target] : [target, section]);
    return gap !== 0 || hasScrollPadding(scroller) ? gap : DEFAULT_OFFSET;
  }

  #describe(marker: Element): Item {
    return (
      this.list.entryOf(marker)?.item ?? {
        id: '',
        text: '',
        level: 1,
        element: marker,
        children: [],
      }
    );
  }
}
