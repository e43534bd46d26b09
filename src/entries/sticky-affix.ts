import $ from 'jquery';
import { installPlugin } from '../plugins/start-up.js';
import { installStickyAffix } from '../plugins/sticky-affix/index.js';

export type { AffixPlugin } from '../plugins/bootstrap/affix/index.js';
export type { StickyAffix } from '../plugins/sticky-affix/sticky-affix.js';
export type { StickyAffixOptions } from '../plugins/sticky-affix/options.js';

installPlugin($, {
  name: 'sticky-affix',
  plugins: ['affix'],
  statics: ['affix'],
  install: installStickyAffix,
});
