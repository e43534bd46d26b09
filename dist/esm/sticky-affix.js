/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
import $ from 'jquery';
import { definePlugin, resolveOldOptions, installPlugin } from './shared/plugins.js';
import { defaultsOf, option, oneOf } from './shared/options.js';
import { stickySchema, NAME, readStickyAttributes, StickyAffix } from './shared/sticky-affix.js';

// src/plugins/sticky-affix/index.ts
function installStickyAffix($) {
  if ($.affix && $.fn.affix?.Constructor) return;
  $.affix ??= { defaults: defaultsOf(stickySchema) };
  const schema = { ...stickySchema, sticky: option(true, oneOf(true)) };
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
      const base = resolveOldOptions(NAME, schema, options, instance?.options ?? $.affix.defaults);
      const settings = resolveOldOptions(NAME, schema, readStickyAttributes($, element), base);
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
