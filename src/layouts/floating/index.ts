import type { Part } from '../../nav/part.js';
import * as is from '../../options/checks.js';
import { float } from './float.js';
import type { PlaceSettings } from './preferences.js';

/** Has the nav float: as a sidebar in a free margin, a strip in a gutter, or a round button. */
export const place: Part<PlaceSettings> = {
  name: 'place',
  defaults: { place: 'flow', side: 'end' },
  checks: { place: is.oneOf('flow', 'float'), side: is.oneOf('end', 'start', 'left', 'right') },
  createLayout: (nav) => ({
    rank: 2,
    floats: true,
    isWanted: () => nav.settings.place === 'float',
    apply: (scope) => float(nav, scope),
  }),
};
