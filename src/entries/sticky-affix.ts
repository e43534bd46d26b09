import $ from 'jquery';
import { installPlugin } from '../plugins/start-up.js';
import { installStickyAffix } from '../plugins/sticky-affix/index.js';

export type {
  AffixPlugin,
  StickyAffix,
  StickyAffixOptions,
} from '../plugins/sticky-affix/index.js';

installPlugin($, {
  name: 'sticky-affix',
  plugins: ['affix'],
  statics: ['affix'],
  install: installStickyAffix,
});
