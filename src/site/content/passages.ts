// What each heading in a text's box leads into, and how it stands to the text.

import { groupBy } from '../../support/fallbacks.js';
import type { Range } from '../../support/numbers.js';
import { isParagraph, type Block, type Blocks } from './blocks.js';
import { kindOf } from './kinds.js';
import { findWithin, type Prose } from './prose.js';

export interface Passage {
  heading: Element;
  rank: number;
  /** The innermost box that holds the heading and something after it. */
  box: Element;
  /** The blocks from the heading to the next of its rank, or to the end of that box. */
  span: Range;
  /** The first few of those. */
  opening: Block[];
  letters: number;
  linked: number;
  /** Whether its box is the text's own, or is like the boxes of the text's sections. */
  isInFlow: boolean;
  /** Whether it comes after the text's last paragraph. */
  isTrailing: boolean;
  /** How many headings of its rank stand in boxes like its own. */
  kin: number;
}

const OPENING = 4;

/** A heading's own wrapper may hold this much more, such as a permalink or an edit link. */
const MOST_TRIMMING = 15;

export function readPassages(prose: Prose, headings: readonly Element[]): Passage[] {
  const { blocks, parts } = prose;
  const ends = findSectionEnds(blocks, blocks.spanOf(prose.box));
  const passages = headings.map((heading): Passage => {
    const index = blocks.indexOf(heading);
    const box = findBox(prose, heading);
    const start = index + 1;
    const span = {
      start,
      end: Math.max(start, Math.min(ends.get(index) ?? 0, blocks.spanOf(box).end)),
    };
    return {
      heading,
      rank: Number(heading.localName[1]),
      box,
      span,
      opening: blocks.all.slice(start, Math.min(span.end, start + OPENING)),
      ...blocks.sum(span),
      isInFlow: parts.has(box),
      isTrailing: index >= prose.span.end,
      kin: 0,
    };
  });
  for (const group of groupBy(passages, ({ box, rank }) => kindOf(box) + rank).values()) {
    const boxed = group.filter((it) => !it.isInFlow);
    const areSections =
      group[0].box.matches('[class], section') &&
      group.some((it) => !it.isTrailing && it.opening.some(isParagraph)) &&
      (boxed.length < group.length || group[0].box.localName === 'section');
    for (const passage of boxed)
      Object.assign(passage, { kin: boxed.length, isInFlow: areSections });
  }
  return passages;
}

function findBox(prose: Prose, heading: Element): Element {
  const { blocks, parts } = prose;
  const start = blocks.spanOf(heading).end;
  const holdsMore = (box: Element): boolean => {
    const { end } = blocks.spanOf(box);
    const { letters, linked } = blocks.sum({ start, end });
    return end > start + 1 || (end > start && (letters + linked > MOST_TRIMMING || !linked));
  };
  const own = findWithin(prose, heading.parentElement, holdsMore);
  if (own) return own;
  let box = heading;
  while (box !== prose.box && !parts.has(box)) box = box.parentElement ?? prose.box;
  return box;
}

/** For each heading, where the next one of its rank or a higher is. */
function findSectionEnds(blocks: Blocks, { start, end }: Range): Map<number, number> {
  const ends = new Map<number, number>();
  const next = Array<number>(7).fill(end);
  for (let index = end - 1; index >= start; index--) {
    const { rank } = blocks.all[index];
    if (!rank) continue;
    ends.set(index, next[rank]);
    next.fill(index, rank);
  }
  return ends;
}
