/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
import { Preset, NavInstance, toArticle, findSections, dealBareIds, getBareElement, connected, dropInArticles, NAME } from './nav.js';
import { drawer, flow, place } from './layouts.js';
import { arrowKeys, auto, breadcrumb, filter, fold, lang, pageIds, preview, proportionateSpacing, rail, richLabels, syncHash, theme, topLinks, wrap, wrapLabels } from './parts.js';
import { isInOverlay, nest } from './outline.js';
import { askIfFew, isDisplayed } from './viewport.js';
import { shared, warnOnce } from './support.js';
import { check, describe } from './options.js';

var all = /*#__PURE__*/Object.freeze({
  __proto__: null,
  arrowKeys: arrowKeys,
  auto: auto,
  breadcrumb: breadcrumb,
  drawer: drawer,
  filter: filter,
  flow: flow,
  fold: fold,
  lang: lang,
  pageIds: pageIds,
  place: place,
  preview: preview,
  proportionateSpacing: proportionateSpacing,
  rail: rail,
  richLabels: richLabels,
  syncHash: syncHash,
  theme: theme,
  topLinks: topLinks,
  wrap: wrap,
  wrapLabels: wrapLabels
});

// src/presets/full.ts
const full = /* @__PURE__ */ (() => (new Preset(Object.values(all))))();
function createScrollNav(article, options) {
  return NavInstance.create(toArticle(article), full, options);
}

// src/../part-defaults
var partDefaults = {"arrowKeys":{"arrowKeys":false},"auto":{"auto":false},"breadcrumb":{"breadcrumb":false},"drawer":{"drawer":false},"filter":{"filter":false},"fold":{"fold":false},"lang":{"lang":"en"},"pageIds":{"pageIds":false},"place":{"place":"flow","side":"end"},"preview":{"preview":false},"proportionateSpacing":{"proportionateSpacing":false},"rail":{"rail":false},"richLabels":{"richLabels":false},"syncHash":{"syncHash":false},"topLinks":{"topLinks":false},"wrap":{"wrap":true,"sectionElem":"section"},"wrapLabels":{"wrapLabels":false}};

// src/presets/partial.ts
const anything = /* @__PURE__ */ (() => (check("anything", () => true)))();
function createPartialPreset(parts, report) {
  const standIns = Object.keys(partDefaults).map((name) => createStandIn(name, report));
  return new Preset([...parts, ...standIns]);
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

// src/presets/outline.ts
function readOutline(article, options) {
  const preset = createPartialPreset([auto, pageIds]);
  const settings = { ...preset.addHooks(preset.resolve(options)), showTopLink: false };
  const listing = findSections(article, settings);
  const ids = dealBareIds(listing, settings);
  const items = listing.found.map((it, index) => {
    const id = ids[index].own || ids[index].made;
    return { id, text: it.text, level: it.level, element: getBareElement(article, it) };
  });
  askIfFew(items.map(({ element }) => element));
  const toItems = (branches, level) => branches.map(({ value, children }) => ({
    ...value,
    level,
    children: toItems(children, level + 1)
  }));
  const listed = items.filter(
    ({ element }) => isDisplayed(element, article) && !isInOverlay(element, article)
  );
  return toItems(nest(listed), 1);
}

// src/presets/classic.ts
const getOffered = /* @__PURE__ */ (() => (shared("offeredParts", () => [])))();
function createClassicPreset() {
  const parts = [arrowKeys, proportionateSpacing, topLinks, wrap];
  return createPartialPreset(
    [...parts, ...getOffered()],
    (option) => warnOnce(
      `${NAME}: option "${option}" is not in the classic file. Load scrollnav-nav.min.js, or import "jquery-scrollnav/scroll-nav".`
    )
  );
}
function offerParts({ parts }) {
  if (getOffered().length === 0) getOffered().push(...parts);
  for (const nav of connected()) if (dropInArticles().has(nav.element)) nav.addParts?.(parts);
}

// src/presets/chosen.ts
function createNav(article, options, parts = []) {
  if (!Array.isArray(parts) || !parts.every((it) => it?.name)) {
    throw new TypeError(
      `${NAME}: got ${describe(parts)} as the parts, but takes an array of those that "jquery-scrollnav/parts" exports.`
    );
  }
  const preset = createPartialPreset(
    parts,
    (option, part) => warnOnce(
      `${NAME}: option "${option}" needs the part "${part}". Import it from "jquery-scrollnav/parts", and pass it to createNav.`
    )
  );
  return NavInstance.create(toArticle(article), preset, options);
}

export { createClassicPreset, createNav, createScrollNav, full, offerParts, readOutline };
