/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
import $ from 'jquery';
import { definePlugin, resolveOldOptions, installPlugin } from './shared/plugins.js';
import { oneOf } from './shared/options.js';
import { stickyDefaults, NAME, readStickyAttributes, StickyAffix, stickyConverters, stickyChecks } from './shared/sticky-affix.js';

// src/plugins/sticky-affix/index.ts
function installStickyAffix($) {
  if ($.affix && $.fn.affix?.Constructor) return;
  $.affix ??= { defaults: { ...stickyDefaults } };
  const checks = { ...stickyChecks, sticky: oneOf(true) };
  const defaults = { ...stickyDefaults, sticky: true };
  const resolve = (base, given) => resolveOldOptions(NAME, checks, stickyConverters, base, given, defaults);
  const find = (element) => {
    const stored = $(element).data("bs.affix");
    return stored instanceof StickyAffix ? stored : void 0;
  };
  definePlugin($, {
    name: NAME,
    methods: ["checkPosition", "checkPositionWithEventLoop", "destroy"],
    find,
    start(element, options) {
      const instance = find(element);
      const base = instance?.options ?? { ...defaults, ...$.affix.defaults };
      const settings = resolve(resolve(base, options), readStickyAttributes($, element));
      if (!instance) return void new StickyAffix($, element, settings);
      instance.options = settings;
      instance.checkPosition();
    }
  });
}

// src/entries/sticky-affix.ts
installPlugin($, {
  name: "sticky-affix",
  plugins: ["affix"],
  statics: ["affix"],
  install: installStickyAffix
});
