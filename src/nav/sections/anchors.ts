import { GeneratedIds } from '../../outline/ids.js';
import type { Scope } from '../../support/scope.js';
import { createElement } from '../../support/tree.js';
import { classOf } from '../core-options.js';
import { markLive } from '../leftovers.js';
import type { Anchors, SectionSettings } from './hooks.js';
import { dealBareIds, getBareElement } from './section-ids.js';

export function anchorToHeadings(scope: Scope, settings: SectionSettings): Anchors {
  const ids = new GeneratedIds(scope);
  /** A duplicate id is its author's to keep, so an anchor inside the heading takes the new one. */
  const addAnchor = (heading: Element): Element => {
    const anchor = markLive(createElement(heading, 'span', classOf(settings, 'anchor')));
    anchor.style.position = 'absolute';
    heading.prepend(anchor);
    scope.defer(() => anchor.remove());
    return anchor;
  };
  return {
    anchor(listing) {
      const { article, found } = listing;
      ids.followPage(article);
      const dealt = dealBareIds(listing, settings);
      const own = dealt.map((it) => it.own);
      const elements = found.map((it) => getBareElement(article, it));
      const holders = elements.map((it, index) => (own[index] ? null : it.id ? addAnchor(it) : it));
      const needy = [...holders.keys()].filter((index) => holders[index]);
      ids.assign(
        needy.flatMap((index) => holders[index] ?? []),
        (_, at) => dealt[needy[at]].made,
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
