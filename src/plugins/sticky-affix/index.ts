import * as is from '../../options/checks.js';
import { defaultsOf, option } from '../../options/schema.js';
import { definePlugin } from '../bridge.js';
import { resolveOldOptions } from '../old-values.js';
import { NAME, readStickyAttributes, stickySchema, type StickyAffixOptions } from './options.js';
import { StickyAffix } from './sticky-affix.js';

export type { StickyAffix, StickyAffixOptions };
// `$.fn.affix` can have only one type, whichever entries a program imports.
export type { AffixPlugin } from '../bootstrap/affix/index.js';

/** Installs `$.fn.affix` with sticky as its only kind. Our Affix has both kinds, and so is left in place. */
export function installStickyAffix($: JQueryStatic): void {
  if ($.affix && $.fn.affix?.Constructor) return;
  $.affix ??= { defaults: defaultsOf(stickySchema) };

  const schema = { ...stickySchema, sticky: option(true, is.oneOf(true)) };
  const find = (element: Element): StickyAffix | undefined => {
    // Bootstrap's own script keeps its instances under the same key.
    const stored: unknown = $(element).data('bs.affix');
    return stored instanceof StickyAffix ? stored : undefined;
  };

  definePlugin<StickyAffix>($, {
    name: NAME,
    methods: ['checkPosition', 'checkPositionWithEventLoop', 'destroy'],
    find,
    start(element, options) {
      const instance = find(element);
      const base = resolveOldOptions(NAME, schema, options, instance?.options ?? $.affix.defaults);
      const settings = resolveOldOptions(NAME, schema, readStickyAttributes($, element), base);
      if (!instance) return void new StickyAffix($, element, settings);
      instance.options = settings;
      instance.checkPosition();
    },
  });
}
