import type { Part } from '../../nav/part.js';
import { showProgress } from '../../nav/progress.js';
import * as is from '../../options/checks.js';
import { option } from '../../options/schema.js';
import { windowOf } from '../../support/tree.js';
import { keepReadingPlace } from '../reading-place.js';
import { becomeBar } from './bar.js';

const options = {
  /** Below this width in px, the nav is a top bar that opens the list in a dialog. @default false */
  drawer: option<number | false>(false, is.either(is.size, is.oneOf(false))),
};

export const drawer: Part<typeof options> = {
  name: 'drawer',
  options,
  createLayout(nav, scope) {
    const query = `screen and (max-width: ${nav.settings.drawer - 0.02}px)`;
    const narrow = windowOf(nav.article).matchMedia(query);
    scope.listen(narrow, 'change', () => nav.tracker.refresh());
    showProgress(nav, scope);
    keepReadingPlace(nav);
    return { rank: 1, isWanted: () => narrow.matches, apply: (own) => becomeBar(nav, own) };
  },
};
