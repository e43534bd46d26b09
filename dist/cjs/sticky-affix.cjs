/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var $ = typeof document === 'undefined' ? undefined : require('jquery');
var plugins = require('./shared/plugins.cjs');
var options = require('./shared/options.cjs');
var stickyAffix = require('./shared/sticky-affix.cjs');

function installStickyAffix($) {
  if ($.affix && $.fn.affix?.Constructor) return;
  $.affix ??= { defaults: options.defaultsOf(stickyAffix.stickySchema) };
  const schema = { ...stickyAffix.stickySchema, sticky: options.option(true, options.oneOf(true)) };
  const find = (element) => {
    const stored = $(element).data("bs.affix");
    return stored instanceof stickyAffix.StickyAffix ? stored : void 0;
  };
  plugins.definePlugin($, {
    name: stickyAffix.NAME,
    methods: ["checkPosition", "checkPositionWithEventLoop", "destroy"],
    find,
    start(element, options) {
      const instance = find(element);
      const base = plugins.resolveOldOptions(stickyAffix.NAME, schema, options, instance?.options ?? $.affix.defaults);
      const settings = plugins.resolveOldOptions(stickyAffix.NAME, schema, stickyAffix.readStickyAttributes($, element), base);
      if (!instance) return void new stickyAffix.StickyAffix($, element, settings);
      instance.options = settings;
      instance.checkPosition();
    }
  });
}

plugins.installPlugin($, {
  name: "sticky-affix",
  plugins: ["affix"],
  statics: ["affix"],
  install: installStickyAffix
});
