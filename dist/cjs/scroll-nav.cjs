/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var $ = typeof document === 'undefined' ? undefined : require('jquery');
var plugins = require('./shared/plugins.cjs');
var nav = require('./shared/nav.cjs');
var options = require('./shared/options.cjs');
var scrolling = require('./shared/scrolling.cjs');
var support = require('./shared/support.cjs');
var core = require('./core.cjs');

function toText(value) {
  return String((typeof value === "function" ? value() : value) ?? "");
}
function toSpeed(value) {
  const duration = options.isRecord(value) ? value.duration : value;
  return typeof duration === "number" ? Math.max(plugins.toFinite(duration) ?? 0, 0) : "normal";
}
function createReadings($, article) {
  return {
    sections: (value) => value ? void 0 : ":not(*)",
    // It went to jQuery's `filter()`, which finds nothing by `true` or a number.
    subSections(value) {
      if (typeof value === "function") return $("*", article).filter(value);
      return value && (typeof value === "string" || Array.isArray(value)) ? void 0 : false;
    },
    // It was pasted into a tag, so attributes could follow the name.
    sectionElem: (value) => /^[a-z][a-z\d-]*/i.exec(String(value))?.[0],
    className: String,
    showHeadline: Boolean,
    headlineText: toText,
    showTopLink: Boolean,
    topLinkText: toText,
    // With no number, the nav was never fixed.
    fixedMargin: (value) => plugins.toFinite(value) ?? -plugins.FAR,
    // `null` is our own default.
    scrollOffset: (value) => value === null ? value : plugins.toPixels(value),
    animated: Boolean,
    speed: toSpeed,
    insertTarget: plugins.offIfFalsy,
    insertLocation: (value) => String(value) in $.fn ? "insertBefore" : void 0,
    arrowKeys: Boolean,
    scrollToHash: Boolean,
    onInit: plugins.offIfFalsy,
    onRender: plugins.offIfFalsy,
    onDestroy: plugins.offIfFalsy,
    onResetPos: plugins.offIfFalsy
  };
}
function takeOldOptions($, article, given) {
  const readings = createReadings($, article);
  const take = (options) => plugins.takeOldValues(nav.NAME, nav.checks, readings, options);
  Object.assign(nav.defaults, take(nav.defaults));
  if (!given) return void 0;
  return typeof given === "object" ? take(given) : given;
}

const ATTRIBUTE = "data-scroll-nav";
const SHARED_NAMES = ["lang", "side", "numbered"];
const scrollNavMarkup = {
  attribute: ATTRIBUTE,
  selector: `[${ATTRIBUTE}]`,
  start(article) {
    if (nav.ScrollNav.of(article)) return void 0;
    const options$1 = {
      ...options.readJsonAttribute(nav.NAME, article, ATTRIBUTE),
      ...options.readAttributes(nav.NAME, nav.checks, article, "data-", SHARED_NAMES)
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
  if ("scrollNav" in $.fn && document.querySelector("body.sn-active") && nav.connected().size === 0) {
    plugins.warnUnused(nav.NAME, "Remove the old plugin, and load this in its place.");
  }
  plugins.addJQuerySelectors($);
  scrolling.addAnimationLibrary($);
  plugins.yieldToAnimations($);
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
    isMethod: (first) => first !== "init" && first !== "",
    start(article, first, second) {
      nav.dropInArticles().add(article);
      nav.ScrollNav.create(article, takeOldOptions($, article, first === "init" ? second : first));
    },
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
