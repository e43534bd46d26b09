import { groupBy } from '../../support/fallbacks.js';
import { queryAll } from '../../support/selectors.js';

interface Levels {
  sections: string;
  subSections: string | readonly string[] | false;
}

/**
 * One selector for each level, with `'auto'` replaced by the ranks that `headings` have. A top rank
 * with one heading is the title, unless another is.
 */
export function pickSelectors(
  article: Element,
  { sections, subSections }: Levels,
  headings: readonly Element[],
  isTitleKnown: boolean,
): string[] {
  const byTag = groupBy(headings, (it) => it.localName);
  const tags = [...byTag.keys()].sort();
  const first = !isTitleKnown && byTag.get(tags[0])?.length === 1 ? 1 : 0;
  const levels = tags.slice(first, first + 3);
  const top = sections === 'auto' ? levels[0] : queryAll(article, sections)[0]?.localName;
  if (!top) return [];

  const deeper =
    subSections === 'auto' ? levels.filter((it) => it > top).slice(0, 2) : subSections || [];
  return [sections === 'auto' ? top : sections, deeper].flat();
}
