import { nest, nestInOrder } from '../outline/nest.js';
import type { Scope } from '../support/scope.js';
import { isDisplayed } from '../viewport/disclosure.js';
import { askIfFew } from '../viewport/skipped-content.js';
import { features } from './features/index.js';
import { createFrame, insertFrame, type Frame } from './frame.js';
import { Nav, type PageAccess } from './nav.js';
import type { NavSettings } from './options.js';
import type { Anchors } from './sections/anchors.js';
import type { Section } from './sections/item.js';
import type { Plan } from './sections/plan.js';

/** Puts a nav in the page and keeps its list true to the sections it is given. */
export class Mount {
  /** Set by `start`. */
  nav: Nav | null = null;

  #scope: Scope;
  #article: HTMLElement;
  #settings: NavSettings;
  #anchors: Anchors;
  #frame: Frame;
  #target: Element | undefined;
  /** In document order, listed or not. */
  #sections: readonly Section[] = [];
  /** The sections as the list last drew them, in visual order. */
  #drawn: readonly Section[] = [];

  constructor(scope: Scope, article: HTMLElement, settings: NavSettings, anchors: Anchors) {
    this.#scope = scope;
    this.#article = article;
    this.#settings = settings;
    this.#anchors = anchors;
    this.#frame = createFrame(article, settings);
    scope.defer(() => this.element.remove());
  }

  get element(): HTMLElement {
    return this.#frame.element;
  }

  /** Whether what the nav was placed by has left the page. */
  get isOrphaned(): boolean {
    return this.#target?.isConnected === false;
  }

  start(page: PageAccess): Nav {
    const scope = this.#scope;
    const nav = (this.nav = new Nav(scope, this.#article, this.#settings, this.#frame, page));
    // Before the features, so that on a survey they find the list as it now is.
    let isAnnounced = false;
    nav.tracker.measured.listen(scope, () => {
      if (this.#draw(this.#getListed(nav)) || !isAnnounced) nav.rendered.send();
      isAnnounced = true;
    });
    for (const feature of features) feature.start(nav, scope);
    return nav;
  }

  /** Takes on the article's sections as they now are. The list follows when they are measured. */
  adopt({ found, target }: Plan): void {
    const sections = this.#anchors.anchor(found);
    this.#target = target;
    if (!this.#settings.observe) askIfFew(sections.map(({ marker }) => marker));
    this.#sections = this.#settings.observe
      ? sections
      : sections.filter((it) => this.#isDisplayed(it));
    // The first list is a guess that all is shown and in order, so that the page is laid out once.
    if (!this.nav) this.#draw(this.#sections);
    // The nav is also gone when the page has replaced the content around it.
    if (!this.element.isConnected && !this.#scope.closed)
      insertFrame(this.#frame, target, this.#settings);
  }

  measure(): void {
    this.nav?.tracker.setMarkers(this.#sections.map(({ marker }) => marker));
  }

  #isDisplayed({ marker }: Section): boolean {
    return isDisplayed(marker, this.#article);
  }

  #getListed({ tracker }: Nav): readonly Section[] {
    const { ordered, boxed } = tracker;
    const isPlain =
      boxed.length === this.#sections.length &&
      this.#sections.every(({ marker }, i) => marker === boxed[i]);
    if (isPlain) return this.#sections;

    const byMarker = new Map(this.#sections.map((section) => [section.marker, section]));
    const shown = new Set(boxed);
    return ordered
      .flatMap((marker) => byMarker.get(marker) ?? [])
      .filter((it) => shown.has(it.marker) || !this.#settings.observe || this.#isDisplayed(it));
  }

  /** Draws the list, unless it already shows these sections. Says whether it did. */
  #draw(listed: readonly Section[]): boolean {
    const { list } = this.#frame;
    const isDrawn = ({ marker, element, text, level }: Section, index: number): boolean => {
      const drawn = this.#drawn[index];
      const { item } = list.entryOf(marker) ?? {};
      const isSameItem = item?.element === element && item.id === element.id && item.text === text;
      return drawn.marker === marker && drawn.level === level && isSameItem;
    };
    if (listed === this.#drawn) return false;
    if (listed.length === this.#drawn.length && listed.every(isDrawn)) return false;

    list.render(listed === this.#sections ? nest(listed) : nestInOrder(this.#sections, listed));
    this.#drawn = listed;
    return true;
  }
}
