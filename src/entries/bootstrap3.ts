import $ from 'jquery';
import { installAffix } from '../plugins/bootstrap/affix/index.js';
import { installScrollSpy } from '../plugins/bootstrap/scrollspy/index.js';

export type { Affix } from '../plugins/bootstrap/affix/affix.js';
export type { AffixPlugin } from '../plugins/bootstrap/affix/index.js';
export type { AffixOptions, ScrollSpyOptions } from '../plugins/bootstrap/options.js';
export type { ScrollSpy } from '../plugins/bootstrap/scrollspy/scrollspy.js';
export type { ScrollSpyPlugin } from '../plugins/bootstrap/scrollspy/index.js';
export type { StickyAffix } from '../plugins/sticky-affix/sticky-affix.js';

// A script tag may run on a page with no jQuery, for the sake of the plugins that need none.
if ($?.fn) {
  installScrollSpy($);
  installAffix($);
}
