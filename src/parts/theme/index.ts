import type { Part } from '../../nav/part.js';
import { thinLongList } from './long-list.js';
import { matchPage, type OpaqueParts } from './match-page.js';
import { addTooltips } from './tooltips.js';

/** What the style sheet needs of a script. It does nothing on a page that styles the nav itself. */
export const theme: Part<object, Reads> = {
  name: 'theme',
  start(nav, scope) {
    matchPage(nav, scope);
    thinLongList(nav, scope);
    if (!nav.settings.wrapLabels) addTooltips(nav, scope);
  },
};

type Reads = OpaqueParts & { proportionateSpacing: boolean; wrapLabels: boolean };
