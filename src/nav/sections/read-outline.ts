import { createFreeIds } from '../../outline/ids.js';
import { nest, type Branch } from '../../outline/nest.js';
import { isDisplayed } from '../../viewport/disclosure.js';
import { askIfFew } from '../../viewport/skipped-content.js';
import type { NavOptions } from '../options.js';
import { resolveSettings } from '../settings.js';
import { getBareId, toBareSection } from './anchors.js';
import { findSections } from './find-sections.js';
import type { Item } from './item.js';

export type OutlineOptions = Pick<
  NavOptions,
  'sections' | 'subSections' | 'ignore' | 'makeId' | 'items'
>;

/**
 * An article's outline, for a nav that you draw yourself. Nothing is written to the page: a
 * heading with no id is reported with the one that `wrap: false` would give it.
 */
export function readOutline(article: Element, options?: OutlineOptions): Item[] {
  const settings = { ...resolveSettings(options), showTopLink: false };
  const found = findSections(article, settings);
  const takeId = createFreeIds(article);
  const items = found.map((it, index) => {
    const { element, text, level } = toBareSection(article, it);
    return { id: element.id || takeId(getBareId(settings, found, index)), text, level, element };
  });

  askIfFew(items.map(({ element }) => element));

  const toItems = (branches: Branch<Omit<Item, 'children'>>[], level: number): Item[] =>
    branches.map(({ value, children }) => ({
      ...value,
      level,
      children: toItems(children, level + 1),
    }));
  return toItems(nest(items.filter(({ element }) => isDisplayed(element, article))), 1);
}
