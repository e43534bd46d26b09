/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

Object.defineProperty(exports, '__esModule', { value: true });

var markup = require('./shared/markup.cjs');
var prelineNonAuto = require('./shared/preline-non-auto.cjs');
require('./shared/tracker.cjs');
require('./shared/keep-in-sight.cjs');
require('./shared/guide.cjs');
require('./shared/pairing.cjs');

const prelineMarkup = {
    attribute: 'data-hs-scrollspy',
    selector: prelineNonAuto.AUTOMATIC,
    start(nav) {
        // A script that got there first has the last word.
        if (prelineNonAuto.HSScrollspy.getInstance(nav))
            return undefined;
        new prelineNonAuto.HSScrollspy(nav);
        return () => prelineNonAuto.HSScrollspy.getInstance(nav, true)?.element.destroy();
    },
};
function installPreline(view) {
    const previous = view.HSScrollspy;
    view.$hsScrollspyCollection ??= [];
    view.HSScrollspy = Object.assign(prelineNonAuto.HSScrollspy, {
        noConflict() {
            view.HSScrollspy = previous;
            return prelineNonAuto.HSScrollspy;
        },
    });
}

if (typeof window !== 'undefined')
    installPreline(window);
markup.startMarkup(prelineMarkup);

exports.HSScrollspy = prelineNonAuto.HSScrollspy;
exports.default = prelineNonAuto.HSScrollspy;
