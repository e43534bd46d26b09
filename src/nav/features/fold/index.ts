import { Edits } from '../../../support/edits.js';
import { keepingTextStill } from '../../keep-text-still.js';
import { pathTo, type Entry } from '../../list.js';
import type { Feature } from '../../nav.js';
import { createButton, createPart, modifierOf } from '../../parts.js';
import { Folds } from './folds.js';

/** Lets the reader fold branches, and with `'auto'` keeps only the active one open. */
export const fold: Feature = (nav, scope) => {
  const { fold: depth } = nav.settings;
  if (depth === false) return;
  const folds = new Folds(nav);
  const controls = createPart(nav, 'div', 'controls');
  const foldAll = createButton(nav, 'fold-all', nav.labels.foldAll);
  const unfoldAll = createButton(nav, 'unfold-all', nav.labels.unfoldAll);
  controls.append(foldAll, unfoldAll);
  nav.list.element.before(controls);
  new Edits(scope).toggleClass(nav.element, modifierOf(nav, 'fold'), true);

  const set = (entries: Entry[], isOpen: (entry: Entry) => boolean): void => {
    const changed = entries.filter((it) => it.subList && folds.open.has(it) !== isOpen(it));
    if (changed.length === 0) return;
    keepingTextStill(nav.tracker.scroller, nav.article, () => {
      for (const entry of changed) folds.set(entry, isOpen(entry));
      nav.rowsMoved.send();
    });
  };

  const render = (): void => {
    const path = pathTo(nav.active);
    folds.render((entry) => (depth === 'auto' ? path.includes(entry) : entry.item.level < depth));
    controls.toggleAttribute('hidden', folds.toggles.size === 0);
  };
  render();
  nav.rendered.listen(scope, render);

  nav.foldRequested.listen(scope, (isFolded) => set([...folds.toggles.keys()], () => !isFolded));
  scope.listen(nav.wrapper, 'click', ({ target }) => {
    const entry = folds.ownerOf(target);
    if (entry) set([entry], () => !folds.open.has(entry));
    else if (target === foldAll || target === unfoldAll) nav.foldRequested.send(target === foldAll);
  });

  if (depth !== 'auto') return;
  // What the reader folds or unfolds stands until they reach another section.
  let followed: Entry | null = null;
  nav.activeChanged.listen(scope, () => {
    if (!nav.active || nav.active === followed) return;
    followed = nav.active;
    const path = pathTo(followed);
    set([...folds.open, ...path], (entry) => path.includes(entry));
  });
};
