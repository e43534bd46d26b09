import { addModifier } from '../../nav/elements.js';
import type { Entry } from '../../nav/list.js';
import type { Nav } from '../../nav/nav.js';
import type { Part } from '../../nav/part.js';
import * as is from '../../options/checks.js';
import { option } from '../../options/schema.js';
import { spreadLabels, type Label } from '../../outline/spacing/spread-labels.js';
import { Edits } from '../../support/edits.js';
import { isRendered } from '../../support/fallbacks.js';
import { getAmount } from '../../support/guard.js';
import type { Scope } from '../../support/scope.js';

/** Less spare height than this, in pixels, is padding rather than a track. */
const MIN_LENGTH = 40;

const options = {
  /** Place entries along the nav as their headings lie along the article. @default false */
  proportionateSpacing: option(false, is.flag),
};

/** Places entries along the nav's height as their headings lie along the article. */
export const proportionateSpacing: Part<typeof options> = {
  name: 'proportionateSpacing',
  options,
  start,
};

function start(nav: Nav, scope: Scope): void {
  const { element, wrapper, tracker } = nav;
  const list = nav.list.element;
  const edits = new Edits(scope);
  addModifier(nav, scope, 'map');

  /** The height that the page gives the list or the nav, or else what the window has room for. */
  const findLength = (): number => {
    edits.setStyle(list, 'min-height', '');
    if (list.clientHeight > MIN_LENGTH) return list.clientHeight;
    // In a drawer, the dialog stands where the nav would.
    const holder = wrapper.parentElement ?? element;
    const { paddingTop, paddingBottom } = getComputedStyle(holder);
    const taken = wrapper.offsetHeight + parseFloat(paddingTop) + parseFloat(paddingBottom);
    const spare = holder.clientHeight - taken;
    const margin = getAmount(nav.settings.fixedMargin) ?? 0;
    return spare > MIN_LENGTH ? spare : tracker.scroller.window.innerHeight - 2 * margin - taken;
  };

  const arrange = (): void => {
    const ruler = tracker.scroller.createRuler();
    const content = ruler(nav.article);
    if (!content || !isRendered(list)) return;

    const indexes = new Map<Entry | null, number>();
    let start = content.start;
    const labels = nav.list.entries
      .filter(({ link }) => isRendered(link))
      .map((entry, index): Label => {
        indexes.set(entry, index);
        start = ruler(entry.marker)?.start ?? start;
        return { box: entry.li, face: entry.link, start, parent: indexes.get(entry.parent) };
      });
    edits.setStyle(list, 'position', 'relative');
    for (const { box } of labels) edits.setStyle(box, 'inset-inline', '0px');
    edits.setStyle(list, 'min-height', `${spreadLabels(edits, labels, content, findLength)}px`);
  };
  tracker.measured.listen(scope, arrange, 'fit');
  nav.rowsMoved.listen(scope, arrange, 'fit');
}
