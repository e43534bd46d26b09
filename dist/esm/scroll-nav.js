/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
import $ from 'jquery';
import { addJQuerySelectors, forwardTriggeredClicks, trigger, definePlugin, installPlugin, installOnce, startMarkup } from './shared/plugins.js';
import { relays, NAME, connected, ScrollNav, defaults, checks } from './shared/nav.js';
import { readAttributes, readJsonAttribute, isRecord, toPlain, number, toNumber } from './shared/options.js';
import { addAnimationLibrary, scrollTo } from './shared/scrolling.js';
import { Scope, meetsFloor } from './shared/support.js';
export { createScrollNav, scrollTo } from './core.js';

// src/plugins/scroll-nav/index.ts
const ATTRIBUTE = "data-scroll-nav";
const scrollNavMarkup = {
  attribute: ATTRIBUTE,
  selector: `[${ATTRIBUTE}]`,
  start(article) {
    if (ScrollNav.of(article)) return void 0;
    const options = {
      ...readJsonAttribute(NAME, article, ATTRIBUTE),
      ...readAttributes(NAME, checks, article)
    };
    const instance = ScrollNav.create(article, options);
    return () => instance.destroy();
  }
};
function toPlainTarget(target) {
  if (!isRecord(target) || !("top" in target || "left" in target)) {
    return toPlain(number, target) ?? target;
  }
  return { top: toNumber(target.top), left: toNumber(target.left) };
}
function isNavLink(link) {
  const isTopLink = link.matches('[class$="__top-link"]');
  return [...connected()].some(({ nav, element }) => (isTopLink ? element : nav)?.contains(link));
}
function installScrollNav($) {
  addJQuerySelectors($);
  addAnimationLibrary($);
  forwardTriggeredClicks($, new Scope(), isNavLink);
  relays().set($, (instance, type, marker, target) => {
    const args = marker && target ? [$(marker), $(target)] : [$(instance.element), $(instance.nav ?? [])];
    return trigger($, instance.element, "scrollNav", type, instance, args);
  });
  $.scrollNav = {
    scrollTo: (target, options) => scrollTo(toPlainTarget(target), options)
  };
  definePlugin($, {
    name: NAME,
    methods: [
      ...["destroy", "refresh", "resetPos", "option", "enable", "disable"],
      ...["current", "outline", "scrollTo", "next", "prev", "foldAll", "unfoldAll"]
    ],
    getters: ["current", "outline"],
    find: (article) => ScrollNav.of(article),
    start: (article, options) => ScrollNav.create(article, options),
    // Pages call `$.fn.scrollNav('resetPos')`, on no element at all.
    findAll: () => [...connected()].map(({ element }) => element)
  });
  Object.defineProperty($.fn.scrollNav, "defaults", {
    get: () => defaults,
    set: (given) => Object.assign(defaults, given)
  });
}

// src/entries/scroll-nav.ts
installPlugin($, { name: "scrollNav", statics: ["scrollNav"], install: installScrollNav });
if (meetsFloor()) installOnce(window, "scrollNav", () => startMarkup(scrollNavMarkup));
