import { createNavElement } from '../../nav/elements.js';
import type { Entry } from '../../nav/list.js';
import type { Nav } from '../../nav/nav.js';
import type { Scope } from '../../support/scope.js';
import { nextFrame } from '../../support/timing.js';
import { textsIn } from '../../support/tree.js';
import { FEW } from '../../viewport/skipped-content.js';
import { findMatches } from './match.js';

/** How many rows of a long list a keystroke changes at once, which fills a screen, and how many each frame after it. */
const FIRST_BATCH = 50;
const BATCH = 250;

/** Shows only some rows of a nav, with words marked in them. A long result arrives over several frames. */
export class FilteredRows {
  #nav: Nav;
  #words: readonly string[] = [];
  #matches = new Set<Entry>();
  /** The matches and their ancestors, from top to bottom. The first `#done` of them show. */
  #wanted: Entry[] = [];
  #done = 0;
  #shown = new Set<Entry>();
  #hidden = new Set<Entry>();
  #marks = new Map<Entry, Element[]>();
  #goOn: () => void;

  constructor(nav: Nav, scope: Scope) {
    this.#nav = nav;
    this.#goOn = nextFrame(scope, () => this.#step(BATCH));
  }

  show(matches: readonly Entry[], words: readonly string[]): void {
    this.#words = words;
    this.#matches = new Set(matches);
    const wanted = new Set<Entry>();
    const want = (entry: Entry): void => {
      if (entry.parent && !wanted.has(entry.parent)) want(entry.parent);
      wanted.add(entry);
    };
    matches.forEach(want);
    this.#start([...wanted]);
  }

  showAll(): void {
    this.#words = [];
    for (const entry of this.#hidden) this.#setHidden(entry, false);
    this.#nav.filtered.send(null);
    this.#start([]);
  }

  #start(wanted: Entry[]): void {
    this.#wanted = wanted;
    this.#done = 0;
    this.#shown.clear();
    this.#step(this.#nav.list.entries.length <= FEW ? FEW : FIRST_BATCH);
    this.#nav.rowsMoved.send();
  }

  #step(count: number): void {
    if (this.#words.length > 0 && (this.#done === 0 || this.#done < this.#wanted.length))
      this.#showMore(count);
    const isShown = this.#done >= this.#wanted.length;
    const stale = isShown ? [...this.#marks.keys()].filter((it) => !this.#shown.has(it)) : [];
    for (const entry of stale.slice(0, count)) this.#unmark(entry);
    if (!isShown || stale.length > count) this.#goOn();
  }

  #showMore(count: number): void {
    const batch = this.#wanted.slice(this.#done, (this.#done += count));
    for (const entry of batch) {
      this.#shown.add(entry);
      this.#unmark(entry);
      if (this.#matches.has(entry)) this.#mark(entry);
    }
    // The rows under a hidden one need no attribute of their own.
    for (const entry of this.#nav.list.entries) {
      if (!entry.parent || this.#shown.has(entry.parent))
        this.#setHidden(entry, !this.#shown.has(entry));
    }
    this.#nav.filtered.send(batch);
  }

  #setHidden(entry: Entry, isHidden: boolean): void {
    if (this.#hidden.has(entry) === isHidden) return;
    this.#hidden[isHidden ? 'add' : 'delete'](entry);
    entry.li.hidden = isHidden;
  }

  /** Works on the link's text nodes, so that formatting and what `renderLink` has added stay. */
  #mark(entry: Entry): void {
    const number = entry.number && this.#nav.classOf('number');
    const texts = textsIn(entry.link).filter(
      (it) => !number || it.parentElement?.className !== number,
    );
    const hits = findMatches(texts.map(({ data }) => data).join(''), this.#words).reverse();
    let offset = 0;
    // A match may run from one node into the next.
    const marks = texts.flatMap((text) => {
      const [from, to] = [offset, (offset += text.length)];
      return hits
        .filter(({ start, end }) => start < to && end > from && to > from)
        .map(({ start, end }) => {
          const mark = createNavElement(this.#nav, 'mark', 'match');
          const found = text.splitText(Math.max(start, from) - from);
          found.splitText(Math.min(end, to) - Math.max(start, from));
          found.replaceWith(mark);
          mark.append(found);
          return mark;
        });
    });
    this.#marks.set(entry, marks);
  }

  #unmark(entry: Entry): void {
    const marks = this.#marks.get(entry);
    if (!marks) return;
    for (const mark of marks) mark.replaceWith(...mark.childNodes);
    entry.link.normalize();
    this.#marks.delete(entry);
  }
}
