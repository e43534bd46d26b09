import * as is from '../../options/checks.js';
import { definePlugin } from '../bridge.js';
import { resolveOldOptions } from '../old-values.js';
import {
  NAME,
  readStickyAttributes,
  stickyChecks,
  stickyDefaults,
  stickyConverters,
  type StickyAffixOptions,
  type StickySettings,
} from './options.js';
import { StickyAffix } from './sticky-affix.js';

export type { StickyAffix, StickyAffixOptions };
// `$.fn.affix` can have only one type, whichever entries a program imports.
export type { AffixPlugin } from '../bootstrap/affix/index.js';

/** Installs `$.fn.affix` with sticky as its only kind. Our Affix has both kinds, and so is left in place. */
export function installStickyAffix($: JQueryStatic): void {
  if ($.affix && $.fn.affix?.Constructor) return;
  $.affix ??= { defaults: { ...stickyDefaults } };

  const checks = { ...stickyChecks, sticky: is.oneOf(true) };
  const defaults = { ...stickyDefaults, sticky: true };
  const resolve = (base: object, given: unknown): StickySettings =>
    resolveOldOptions(NAME, checks, stickyConverters, base as StickySettings, given, defaults);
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
      const base = instance?.options ?? { ...defaults, ...$.affix.defaults };
      const settings = resolve(resolve(base, options), readStickyAttributes($, element));
      if (!instance) return void new StickyAffix($, element, settings);
      instance.options = settings;
      instance.checkPosition();
    },
  });
}
