import { optionNames } from 'generated:parts';
import { Preset } from '../nav/preset.js';
import { dealBareIds, getBareElement } from '../nav/sections/anchors.js';
import { findSections } from '../nav/sections/find-sections.js';
import type { Item } from '../nav/sections/item.js';
import { sectionOptions } from '../nav/sections/options.js';
import * as is from '../options/checks.js';
import { option } from '../options/schema.js';
import { nest, type Branch } from '../outline/nest.js';
import { isInOverlay } from '../outline/overlays.js';
import { auto } from '../parts/auto/index.js';
import { pageIds } from '../parts/page-ids/index.js';
import { isDisplayed } from '../viewport/disclosure.js';
import { askIfFew } from '../viewport/skipped-content.js';
import type { NavOptions } from './full.js';

export type OutlineOptions = Pick<
  NavOptions,
  'sections' | 'subSections' | 'ignore' | 'makeId' | 'items' | 'pageIds' | 'auto'
>;

/** A nav's other options may be passed too, and have no effect. */
const others = Object.fromEntries(optionNames.map((name) => [name, option(false, is.anything)]));

const preset = new Preset([
  { name: 'sections', options: sectionOptions },
  { name: 'others', options: others, isStandIn: true },
  auto,
  pageIds,
]);

/**
 * An article's outline, for a nav that you draw yourself. Nothing is written to the page: a
 * heading with no id is reported with the one that `wrap: false` would give it.
 */
export function readOutline(article: Element, options?: OutlineOptions): Item[] {
  const settings = { ...preset.addHooks(preset.resolve(options)), showTopLink: false };
  const listing = findSections(article, settings);
  const ids = dealBareIds(listing, settings);
  const items = listing.found.map((it, index) => {
    const id = ids[index].own || ids[index].made;
    return { id, text: it.text, level: it.level, element: getBareElement(article, it) };
  });

  askIfFew(items.map(({ element }) => element));

  const toItems = (branches: Branch<Omit<Item, 'children'>>[], level: number): Item[] =>
    branches.map(({ value, children }) => ({
      ...value,
      level,
      children: toItems(children, level + 1),
    }));
  const listed = items.filter(
    ({ element }) => isDisplayed(element, article) && !isInOverlay(element, article),
  );
  return toItems(nest(listed), 1);
}
