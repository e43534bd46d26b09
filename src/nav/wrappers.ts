import { writeAttribute } from '../dom/edits.js';
import { createFreeIds } from '../dom/ids.js';
import { createFiller, keepingFocus, moveNode } from '../dom/move.js';
import type { Scope } from '../dom/scope.js';
import { createElement, rootOf } from '../dom/tree.js';
import { getCustomId, type Anchors } from './anchors.js';
import type { Found, Section } from './item.js';
import type { NavSettings } from './options.js';
import { classOf } from './settings.js';

interface Wrapper {
  element: Element;
  start: Node;
  level: number;
}

/**
 * Wraps each section where it stands: its heading, and the siblings up to the next heading of its
 * rank. When sections change, only the nodes that now belong elsewhere are moved.
 */
export class Wrappers implements Anchors {
  #article: Element;
  #settings: NavSettings;
  #isNav: (node: Node | null) => boolean;
  /** By heading. The content before any heading is filed under the article. */
  #wrappers = new Map<Node, Wrapper>();
  #elements = new WeakSet<Node>();
  #prefix: string;

  constructor(
    scope: Scope,
    article: Element,
    settings: NavSettings,
    isNav: (node: Node | null) => boolean,
  ) {
    this.#article = article;
    this.#settings = settings;
    this.#isNav = isNav;
    this.#prefix = findFreePrefix(article);
    scope.defer(() => this.anchor([]));
  }

  isWrapper(node: Node): boolean {
    return this.#elements.has(node);
  }

  lift(): void {
    keepingFocus(this.#article, () => {
      for (const { element } of this.#wrappers.values()) dissolve(element);
    });
  }

  anchor(found: readonly Found[]): Section[] {
    const old = this.#wrappers;
    this.#wrappers = new Map();
    const wrappers = found.map(({ start, isLead, level }) => {
      const key = isLead ? this.#article : start;
      const known = old.get(key);
      const element = known?.level === level ? known.element : this.#create(level);
      if (element === known?.element) old.delete(key);
      const wrapper = { element, start, level };
      this.#wrappers.set(key, wrapper);
      return wrapper;
    });

    keepingFocus(this.#article, () => {
      for (const { element } of old.values()) dissolve(element);
      this.#arrange(wrappers);
    });
    this.#name(found, wrappers);

    return found.map(({ start, isLead, text, level }, index) => {
      const { element } = wrappers[index];
      return { marker: isLead ? element : (start as Element), element, isLead, text, level };
    });
  }

  #create(level: number): Element {
    const settings = this.#settings;
    const [tag, part] = level === 1 ? [settings.sectionElem, 'section'] : ['div', 'sub-section'];
    const element = createElement(this.#article, tag as 'div');
    element.id = '';
    element.className = classOf(settings, part);
    this.#elements.add(element);
    return element;
  }

  #arrange(wrappers: readonly Wrapper[]): void {
    const opened = new Map<Node, Wrapper[]>();
    /** For each node that is or holds the start of a section, the highest rank among those. */
    const ranks = new Map<Node, number>();
    const holders = new Set<Node>();
    for (const wrapper of wrappers) {
      const { start, level } = wrapper;
      opened.set(start, [...(opened.get(start) ?? []), wrapper]);
      let holder = start.parentNode as Node;
      while (this.isWrapper(holder)) holder = holder.parentNode as Node;
      holders.add(holder);
      for (let node = start; node !== this.#article; node = node.parentNode as Node) {
        ranks.set(node, Math.min(level, ranks.get(node) ?? level));
      }
    }

    for (const holder of holders) {
      const startsWithNav = this.#isNav(holder.firstChild);
      const open = [
        { level: 0, fill: createFiller(holder, startsWithNav ? holder.firstChild : null) },
      ];
      for (const node of this.#contentOf(holder)) {
        if (this.#isNav(node) && (startsWithNav || node === holder.lastChild)) continue;
        while (open[open.length - 1].level >= (ranks.get(node) ?? Infinity)) open.pop();
        for (const { element, level } of opened.get(node) ?? []) {
          open[open.length - 1].fill(element);
          open.push({ level, fill: createFiller(element) });
        }
        open[open.length - 1].fill(node);
      }
    }
  }

  /** A node's children as they would be with no wrappers. */
  #contentOf(parent: Node, content: Node[] = []): Node[] {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (this.isWrapper(node)) this.#contentOf(node, content);
      else content.push(node);
    }
    return content;
  }

  /** Numbers wrappers by their place: `scrollNav-2`, `scrollNav-2-1`. Readers bookmark these. */
  #name(found: readonly Found[], wrappers: readonly Wrapper[]): void {
    const takeId = createFreeIds(this.#article, (holder) => this.isWrapper(holder));
    // Sub-sections before the first section count from 0, so that the sections keep their numbers.
    const open = [
      { level: 0, id: this.#prefix, count: 0 },
      { level: 1, id: `${this.#prefix}-0`, count: 0 },
    ];
    const ids = wrappers.map(({ level }, index) => {
      while (open[open.length - 1].level >= level) open.pop();
      const parent = open[open.length - 1];
      const id = `${parent.id}-${++parent.count}`;
      open.push({ level, id, count: 0 });
      return takeId(getCustomId(this.#settings, found, index) || id);
    });
    wrappers.forEach(({ element }, index) => writeAttribute(element, 'id', ids[index]));
  }
}

/** The first nav on a page numbers from `scrollNav-1`, the second from `scrollNav2-1`, and so on. */
function findFreePrefix(article: Element): string {
  for (let number = 1; ; number++) {
    const prefix = number === 1 ? 'scrollNav' : `scrollNav${number}`;
    if (!rootOf(article).getElementById(`${prefix}-1`)) return prefix;
  }
}

function dissolve(wrapper: Element): void {
  const parent = wrapper.parentNode;
  while (parent && wrapper.firstChild) moveNode(parent, wrapper.firstChild, wrapper);
  wrapper.remove();
}
