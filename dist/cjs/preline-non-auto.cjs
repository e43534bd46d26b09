/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

Object.defineProperty(exports, '__esModule', { value: true });

var prelineNonAuto = require('./shared/preline.cjs');



exports.HSScrollspy = prelineNonAuto.HSScrollspy;
exports.default = prelineNonAuto.HSScrollspy;
