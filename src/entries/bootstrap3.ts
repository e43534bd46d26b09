import $ from 'jquery';
import { installAffix } from '../plugins/bootstrap/affix-plugin.js';
import { installScrollSpy } from '../plugins/bootstrap/scrollspy-plugin.js';

export type { Affix } from '../plugins/bootstrap/affix.js';
export type { AffixPlugin } from '../plugins/bootstrap/affix-plugin.js';
export type { AffixOptions, ScrollSpyOptions } from '../plugins/bootstrap/options.js';
export type { ScrollSpy } from '../plugins/bootstrap/scrollspy.js';
export type { ScrollSpyPlugin } from '../plugins/bootstrap/scrollspy-plugin.js';
export type { StickyAffix } from '../plugins/bootstrap/sticky-affix.js';

// A script tag may run on a page with no jQuery, for the sake of the plugins that need none.
if ($?.fn) {
  installScrollSpy($);
  installAffix($);
}
