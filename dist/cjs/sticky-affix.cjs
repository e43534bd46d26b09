/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var $ = typeof document === 'undefined' ? undefined : require('jquery');
var plugins = require('./shared/plugins.cjs');
var options = require('./shared/options.cjs');
var stickyAffix = require('./shared/sticky-affix.cjs');

function installStickyAffix($) {
  if ($.affix && $.fn.affix?.Constructor) return;
  $.affix ??= { defaults: { ...stickyAffix.stickyDefaults } };
  const checks = { ...stickyAffix.stickyChecks, sticky: options.oneOf(true) };
  const defaults = { ...stickyAffix.stickyDefaults, sticky: true };
  const resolve = (base, given) => plugins.resolveOldOptions(stickyAffix.NAME, checks, stickyAffix.stickyConverters, base, given, defaults);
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
      const base = instance?.options ?? { ...defaults, ...$.affix.defaults };
      const settings = resolve(resolve(base, options), stickyAffix.readStickyAttributes($, element));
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
