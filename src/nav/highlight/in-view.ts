import type { Scope } from '../../support/scope.js';
import { pathTo, type Entry } from '../list.js';
import type { Nav } from '../nav.js';

/** Marks every entry whose section shows. A parent's section includes its children's. */
export function markInView(nav: Nav, scope: Scope): void {
  let marked = new Set<Entry>();
  let last: { markers: readonly Element[]; from: number; to: number } | null = null;

  nav.tracker.updated.listen(scope, ({ markers, sight }) => {
    const [from, to] = sight ? [sight.first, sight.last + 1] : [0, 0];
    if (last?.markers === markers && last.from === from && last.to === to) return;
    last = { markers, from, to };

    const showing = new Set(
      markers.slice(from, to).flatMap((marker) => pathTo(nav.list.entryOf(marker))),
    );
    for (const entry of marked) if (!showing.has(entry)) entry.li.classList.remove('in-view');
    for (const entry of showing) if (!marked.has(entry)) entry.li.classList.add('in-view');
    marked = showing;
  });
}
