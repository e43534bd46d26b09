/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var $ = require('jquery');
var plugins = require('./shared/plugins.cjs');
var nav = require('./shared/nav.cjs');
var options = require('./shared/options.cjs');
var scrolling = require('./shared/scrolling.cjs');
var support = require('./shared/support.cjs');
var core = require('./core.cjs');

const ATTRIBUTE = "data-scroll-nav";
const scrollNavMarkup = {
  attribute: ATTRIBUTE,
  selector: `[${ATTRIBUTE}]`,
  start(article) {
    if (nav.ScrollNav.of(article)) return void 0;
    const options$1 = {
      ...options.readJsonAttribute(nav.NAME, article, ATTRIBUTE),
      ...options.readAttributes(nav.NAME, nav.checks, article)
    };
    const instance = nav.ScrollNav.create(article, options$1);
    return () => instance.destroy();
  }
};
function toPlainTarget(target) {
  if (!options.isRecord(target) || !("top" in target || "left" in target)) {
    return options.toPlain(options.number, target) ?? target;
  }
  return { top: options.toNumber(target.top), left: options.toNumber(target.left) };
}
function isNavLink(link) {
  const isTopLink = link.matches('[class$="__top-link"]');
  return [...nav.connected()].some(({ nav, element }) => (isTopLink ? element : nav)?.contains(link));
}
function installScrollNav($) {
  plugins.addJQuerySelectors($);
  scrolling.addAnimationLibrary($);
  plugins.forwardTriggeredClicks($, new support.Scope(), isNavLink);
  nav.relays().set($, (instance, type, marker, target) => {
    const args = marker && target ? [$(marker), $(target)] : [$(instance.element), $(instance.nav ?? [])];
    return plugins.trigger($, instance.element, "scrollNav", type, instance, args);
  });
  $.scrollNav = {
    scrollTo: (target, options) => scrolling.scrollTo(toPlainTarget(target), options)
  };
  plugins.definePlugin($, {
    name: nav.NAME,
    methods: [
      ...["destroy", "refresh", "resetPos", "option", "enable", "disable"],
      ...["current", "outline", "scrollTo", "next", "prev", "foldAll", "unfoldAll"]
    ],
    getters: ["current", "outline"],
    find: (article) => nav.ScrollNav.of(article),
    start: (article, options) => nav.ScrollNav.create(article, options),
    // Pages call `$.fn.scrollNav('resetPos')`, on no element at all.
    findAll: () => [...nav.connected()].map(({ element }) => element)
  });
  Object.defineProperty($.fn.scrollNav, "defaults", {
    get: () => nav.defaults,
    set: (given) => Object.assign(nav.defaults, given)
  });
}

plugins.installPlugin($, { name: "scrollNav", statics: ["scrollNav"], install: installScrollNav });
if (support.meetsFloor()) plugins.installOnce(window, "scrollNav", () => plugins.startMarkup(scrollNavMarkup));

exports.createScrollNav = core.createScrollNav;
exports.scrollTo = core.scrollTo;
