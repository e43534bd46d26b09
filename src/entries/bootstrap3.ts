import $ from 'jquery';
import { installAffix } from '../plugins/bootstrap/affix/index.js';
import { installScrollSpy } from '../plugins/bootstrap/scrollspy/index.js';
import { installPlugin } from '../plugins/start-up.js';

export type { Affix } from '../plugins/bootstrap/affix/affix.js';
export type { AffixPlugin } from '../plugins/bootstrap/affix/index.js';
export type { AffixOptions, ScrollSpyOptions } from '../plugins/bootstrap/options.js';
export type { ScrollSpy } from '../plugins/bootstrap/scrollspy/scrollspy.js';
export type { ScrollSpyPlugin } from '../plugins/bootstrap/scrollspy/index.js';
export type { StickyAffix } from '../plugins/sticky-affix/sticky-affix.js';

installPlugin($, { name: 'scrollspy', install: installScrollSpy });
installPlugin($, { name: 'affix', statics: ['affix'], install: installAffix });
