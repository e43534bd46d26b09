/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var nav = require('./nav.cjs');
var layouts = require('./layouts.cjs');
var parts = require('./parts.cjs');
var outline = require('./outline.cjs');
var viewport = require('./viewport.cjs');
var support = require('./support.cjs');
var options = require('./options.cjs');

var all = /*#__PURE__*/Object.freeze({
  __proto__: null,
  arrowKeys: parts.arrowKeys,
  auto: parts.auto,
  breadcrumb: parts.breadcrumb,
  drawer: layouts.drawer,
  filter: parts.filter,
  flow: layouts.flow,
  fold: parts.fold,
  lang: parts.lang,
  pageIds: parts.pageIds,
  place: layouts.place,
  preview: parts.preview,
  proportionateSpacing: parts.proportionateSpacing,
  rail: parts.rail,
  richLabels: parts.richLabels,
  syncHash: parts.syncHash,
  theme: parts.theme,
  topLinks: parts.topLinks,
  wrap: parts.wrap,
  wrapLabels: parts.wrapLabels
});

const full = /* @__PURE__ */ (() => (new nav.Preset(Object.values(all))))();
function createScrollNav(article, options) {
  return nav.NavInstance.create(nav.toArticle(article), full, options);
}

var partDefaults = {"arrowKeys":{"arrowKeys":false},"auto":{"auto":false},"breadcrumb":{"breadcrumb":false},"drawer":{"drawer":false},"filter":{"filter":false},"fold":{"fold":false},"lang":{"lang":"en"},"pageIds":{"pageIds":false},"place":{"place":"flow","side":"end"},"preview":{"preview":false},"proportionateSpacing":{"proportionateSpacing":false},"rail":{"rail":false},"richLabels":{"richLabels":false},"syncHash":{"syncHash":false},"topLinks":{"topLinks":false},"wrap":{"wrap":true,"sectionElem":"section"},"wrapLabels":{"wrapLabels":false}};

const anything = /* @__PURE__ */ (() => (options.check("anything", () => true)))();
function createPartialPreset(parts, report) {
  const standIns = Object.keys(partDefaults).map((name) => createStandIn(name, report));
  return new nav.Preset([...parts, ...standIns]);
}
function createStandIn(name, report) {
  const defaults = { ...partDefaults[name] };
  if (defaults[name] === true) defaults[name] = false;
  return {
    name,
    isStandIn: true,
    defaults,
    checks: Object.fromEntries(Object.keys(defaults).map((option) => [option, anything])),
    adjust(settings, { shipped, isChosen }) {
      const isAskedFor = (option) => {
        const value = settings[option];
        if (option in defaults)
          return value !== defaults[option] && value !== false && value !== null;
        return name === "auto" && value === "auto";
      };
      for (const option of [...Object.keys(defaults), "sections", "subSections"].filter(
        isAskedFor
      )) {
        if (isChosen(option)) report?.(option, name);
        settings[option] = Reflect.get(shipped, option);
      }
      Object.assign(settings, defaults);
    }
  };
}

function readOutline(article, options) {
  const preset = createPartialPreset([parts.auto, parts.pageIds]);
  const settings = { ...preset.addHooks(preset.resolve(options)), showTopLink: false };
  const listing = nav.findSections(article, settings);
  const ids = nav.dealBareIds(listing, settings);
  const items = listing.found.map((it, index) => {
    const id = ids[index].own || ids[index].made;
    return { id, text: it.text, level: it.level, element: nav.getBareElement(article, it) };
  });
  viewport.askIfFew(items.map(({ element }) => element));
  const toItems = (branches, level) => branches.map(({ value, children }) => ({
    ...value,
    level,
    children: toItems(children, level + 1)
  }));
  const listed = items.filter(
    ({ element }) => viewport.isDisplayed(element, article) && !outline.isInOverlay(element, article)
  );
  return toItems(outline.nest(listed), 1);
}

const getOffered = /* @__PURE__ */ (() => (support.shared("offeredParts", () => [])))();
function createClassicPreset() {
  const parts$1 = [parts.arrowKeys, parts.proportionateSpacing, parts.topLinks, parts.wrap];
  return createPartialPreset(
    [...parts$1, ...getOffered()],
    (option) => support.warnOnce(
      `${nav.NAME}: option "${option}" is not in the classic file. Load scrollnav-nav.min.js, or import "jquery-scrollnav/scroll-nav".`
    )
  );
}
function offerParts({ parts }) {
  if (getOffered().length === 0) getOffered().push(...parts);
  for (const nav$1 of nav.connected()) if (nav.dropInArticles().has(nav$1.element)) nav$1.addParts?.(parts);
}

function createNav(article, options$1, parts = []) {
  if (!Array.isArray(parts) || !parts.every((it) => it?.name)) {
    throw new TypeError(
      `${nav.NAME}: got ${options.describe(parts)} as the parts, but takes an array of those that "jquery-scrollnav/parts" exports.`
    );
  }
  const preset = createPartialPreset(
    parts,
    (option, part) => support.warnOnce(
      `${nav.NAME}: option "${option}" needs the part "${part}". Import it from "jquery-scrollnav/parts", and pass it to createNav.`
    )
  );
  return nav.NavInstance.create(nav.toArticle(article), preset, options$1);
}

exports.createClassicPreset = createClassicPreset;
exports.createNav = createNav;
exports.createScrollNav = createScrollNav;
exports.full = full;
exports.offerParts = offerParts;
exports.readOutline = readOutline;
