import type { Scene } from '../../site/layout/obstacles.js';
import { sample } from '../../support/numbers.js';
import { isElement } from '../../support/tree.js';
import type { Scroller } from '../../viewport/scroller.js';
import type { Nav, Placement } from '../nav.js';

/** One way for the nav to stand in the page. */
export interface Form extends Placement {
  /** Fits the nav to the page as that now is. */
  fit(): void;
}

export interface PlacementSettings {
  /** Whether the nav joins the page's layout, or floats and takes no part in it. @default 'flow' */
  place: 'flow' | 'float';
  /** The side that a floating nav tries first. @default 'end' */
  side: 'end' | 'start' | 'left' | 'right';
  /** Below this width in px, the nav is a top bar that opens the list in a dialog. @default false */
  drawer: number | false;
}

export type PlacedNav = Nav<PlacementSettings & { proportionateSpacing: boolean }>;

/** What the page around a nav is mapped from. */
export function describeScene(nav: Nav, scroller: Scroller, pinned: readonly Element[]): Scene {
  const { found, paragraphs } = nav.plan;
  const headings = sample(found, 8).flatMap(({ start, isLead }) =>
    !isLead && isElement(start) ? start : [],
  );
  return { article: nav.article, ours: nav.element, scroller, headings, paragraphs, pinned };
}
