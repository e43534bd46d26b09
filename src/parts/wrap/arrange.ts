import { createFiller } from '../../support/move.js';

export interface Wrapper {
  element: Element;
  /** The first node that belongs in it. */
  start: Node;
  level: number;
}

export interface Surroundings {
  article: Element;
  isNav(node: Node | null): boolean;
  isWrapper(node: Node): boolean;
  /** Whether nodes may be moved in and out of a wrapper with their state kept. */
  keepsState(wrapper: Element): boolean;
}

/** Puts each wrapper around its start, and the siblings up to the next section of its rank. */
export function arrange(wrappers: readonly Wrapper[], around: Surroundings): void {
  const opened = new Map<Node, Wrapper[]>();
  /** For each node that is or holds the start of a section, the highest rank among those. */
  const ranks = new Map<Node, number>();
  /** Each parent of a section, and whether moves in it keep state. */
  const holders = new Map<Node, boolean>();
  for (const wrapper of wrappers) {
    const { element, start, level } = wrapper;
    opened.set(start, [...(opened.get(start) ?? []), wrapper]);
    const holder = findHolder(start, around.isWrapper) as Element;
    holders.set(holder, (holders.get(holder) ?? true) && around.keepsState(element));
    for (let node = start; node !== around.article; node = node.parentNode as Node) {
      ranks.set(node, Math.min(level, ranks.get(node) ?? level));
    }
  }

  for (const [holder, keepsState] of holders) {
    const leadingNav = around.isNav(holder.firstChild) ? holder.firstChild : null;
    const open = [{ level: 0, fill: createFiller(holder, leadingNav, keepsState) }];
    for (const node of contentOf(holder, around)) {
      if (around.isNav(node) && (leadingNav || node === holder.lastChild)) continue;
      while (open[open.length - 1].level >= (ranks.get(node) ?? Infinity)) open.pop();
      for (const { element, level } of opened.get(node) ?? []) {
        open[open.length - 1].fill(element);
        open.push({ level, fill: createFiller(element, null, keepsState) });
      }
      open[open.length - 1].fill(node);
    }
  }
}

/** A node's parent as it would be with no wrappers. */
export function findHolder(node: Node, isWrapper: (node: Node) => boolean): Element | null {
  const parent = node.parentElement;
  return parent && isWrapper(parent) ? findHolder(parent, isWrapper) : parent;
}

/** A node's children as they would be with no wrappers. */
function contentOf(parent: Node, around: Surroundings, content: Node[] = []): Node[] {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (around.isWrapper(node)) contentOf(node, around, content);
    else content.push(node);
  }
  return content;
}
