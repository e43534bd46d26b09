import { LentIds, slugOf } from '../../outline/ids.js';
import { guard } from '../../support/guard.js';
import type { Scope } from '../../support/scope.js';
import type { NavSettings } from '../options.js';
import type { Found, Section } from './item.js';

export interface Anchors {
  /** Gives each section an element with an id to link to. It is called again when sections change. */
  anchor(found: readonly Found[]): Section[];
  isWrapper(node: Node): boolean;
  /** Takes any wrappers out of the page until the next `anchor`. */
  lift?(): void;
}

/** The id that `makeId` asks for, if it asks for one. `found` is every section, and `index` is into it. */
export function getCustomId(
  { makeId }: NavSettings,
  found: readonly Found[],
  index: number,
): string {
  const { start, text, isLead } = found[index];
  if (!makeId || isLead) return '';
  const headingIndex = found[0].isLead ? index - 1 : index;
  return guard(() => String(makeId(text, start as HTMLElement, headingIndex) ?? '')) ?? '';
}

/** The id that a section asks for when nothing is wrapped. */
export function getBareId(settings: NavSettings, found: readonly Found[], index: number): string {
  const { start, isLead } = found[index];
  return isLead ? 'scrollNav-top' : getCustomId(settings, found, index) || slugOf(start as Element);
}

/** With nothing wrapped, a heading stands for its section, and the article for what comes before any. */
export function toBareSection(article: Element, { start, isLead, text, level }: Found): Section {
  const element = isLead ? article : (start as Element);
  return { marker: element, element, isLead, text, level };
}

export function anchorToHeadings(scope: Scope, article: Element, settings: NavSettings): Anchors {
  const ids = new LentIds(scope);
  return {
    anchor(found) {
      const sections = found.map((it) => toBareSection(article, it));
      const elements = sections.map(({ element }) => element);
      ids.lend(elements, (_, index) => getBareId(settings, found, index));
      return sections;
    },
    isWrapper: () => false,
  };
}
