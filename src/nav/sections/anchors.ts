import { LentIds, slugOf } from '../../outline/ids.js';
import { findPageIds } from '../../outline/page-ids.js';
import { guard } from '../../support/guard.js';
import type { Scope } from '../../support/scope.js';
import { createElement } from '../../support/tree.js';
import { markLive } from '../leftovers.js';
import type { NavSettings } from '../options.js';
import { classOf } from '../parts.js';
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
export function getBareElement(article: Element, { start, isLead }: Found): Element {
  return isLead ? article : (start as Element);
}

/** The id that each section already has with nothing wrapped, or an empty string. */
export function getOwnIds(
  article: Element,
  settings: NavSettings,
  found: readonly Found[],
): string[] {
  const pageIds = settings.pageIds && !settings.items ? findPageIds(article, found) : null;
  return found.map((it, index) =>
    pageIds && !it.isLead ? pageIds[index] : getBareElement(article, it).id,
  );
}

export function anchorToHeadings(scope: Scope, article: Element, settings: NavSettings): Anchors {
  const ids = new LentIds(scope);
  /** A duplicate id is its author's to keep, so an anchor inside the heading takes the new one. */
  const addAnchor = (heading: Element): Element => {
    const anchor = markLive(createElement(heading, 'span', classOf(settings, 'anchor')));
    anchor.style.position = 'absolute';
    heading.prepend(anchor);
    scope.defer(() => anchor.remove());
    return anchor;
  };
  return {
    anchor(found) {
      ids.followPage(article);
      const own = getOwnIds(article, settings, found);
      const elements = found.map((it) => getBareElement(article, it));
      const holders = elements.map((it, index) => (own[index] ? null : it.id ? addAnchor(it) : it));
      const needy = [...holders.keys()].filter((index) => holders[index]);
      ids.lend(
        needy.flatMap((index) => holders[index] ?? []),
        (_, at) => getBareId(settings, found, needy[at]),
      );
      return found.map(({ isLead, text, level }, index) => {
        const element = elements[index];
        return {
          marker: element,
          element,
          id: holders[index]?.id ?? own[index],
          isLead,
          text,
          level,
        };
      });
    },
    isWrapper: () => false,
  };
}
