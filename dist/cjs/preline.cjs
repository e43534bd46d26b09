/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

Object.defineProperty(exports, '__esModule', { value: true });

var plugins = require('./shared/plugins.cjs');
var prelineNonAuto = require('./shared/preline.cjs');
var support = require('./shared/support.cjs');

const prelineMarkup = {
  attribute: "data-hs-scrollspy",
  selector: prelineNonAuto.AUTOMATIC,
  start(nav) {
    if (prelineNonAuto.HSScrollspy.getInstance(nav)) return void 0;
    new prelineNonAuto.HSScrollspy(nav);
    return () => prelineNonAuto.HSScrollspy.getInstance(nav, true)?.element.destroy();
  }
};
function installPreline(view) {
  const previous = view.HSScrollspy;
  view.$hsScrollspyCollection ??= [];
  view.HSScrollspy = Object.assign(prelineNonAuto.HSScrollspy, {
    noConflict() {
      view.HSScrollspy = previous;
      return prelineNonAuto.HSScrollspy;
    }
  });
}

if (support.meetsFloor()) {
  plugins.installOnce(window, "HSScrollspy", () => {
    installPreline(window);
    plugins.startMarkup(prelineMarkup);
  });
} else if (typeof window !== "undefined") {
  window.HSScrollspy ??= support.createStandIn();
}

exports.HSScrollspy = prelineNonAuto.HSScrollspy;
exports.default = prelineNonAuto.HSScrollspy;
