import * as is from '../../../options/checks.js';
import { Edits } from '../../../support/edits.js';
import { Scope } from '../../../support/scope.js';
import type { Feature } from '../../feature.js';
import { keepingTextStill } from '../../keep-text-still.js';
import { pathTo, type Entry } from '../../list.js';
import { Nav } from '../../nav.js';
import { createButton, createPart, modifierOf } from '../../parts.js';
import { Folds } from './folds.js';

export interface FoldSettings {
  /** How many levels are open at first, or `'auto'` for the active branch only. @default false */
  fold: number | 'auto' | false;
}

export interface FoldLabels {
  /** The name of a fold button. `%` stands for its entry's text. @default 'Subsections of %' */
  toggle: string;
  /** @default 'Fold all' */
  foldAll: string;
  /** @default 'Unfold all' */
  unfoldAll: string;
}

/** Lets the reader fold branches, and with `'auto'` keeps only the active one open. */
export const fold: Feature<FoldSettings, FoldLabels> = {
  defaults: { fold: false },
  checks: { fold: is.either(is.size, is.oneOf('auto', false)) },
  labels: { toggle: 'Subsections of %', foldAll: 'Fold all', unfoldAll: 'Unfold all' },
  start,
};

function start(nav: Nav, scope: Scope): void {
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
}
