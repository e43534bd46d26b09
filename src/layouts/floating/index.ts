import type { Part } from '../../nav/part.js';
import { float } from './float.js';
import { placeOptions } from './preferences.js';

/** Has the nav float: as a sidebar in a free margin, a strip in a gutter, or a round button. */
export const place: Part<typeof placeOptions> = {
  name: 'place',
  options: placeOptions,
  createLayout: (nav) => ({
    rank: 2,
    floats: true,
    isWanted: () => nav.settings.place === 'float',
    apply: (scope) => float(nav, scope),
  }),
};
