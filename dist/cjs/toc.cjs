/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var $ = typeof document === 'undefined' ? undefined : require('jquery');
var options = require('./shared/options.cjs');
var support = require('./shared/support.cjs');
var plugins = require('./shared/plugins.cjs');
var outline = require('./shared/outline.cjs');
var viewport = require('./shared/viewport.cjs');

const selectors = options.listOf(options.selector);
const schema$1 = {
  /** Where the outline goes. Each element that it names gets one. @default 'body' */
  target: options.option("body", options.element, (value) => value ? void 0 : []),
  /** Whether the outline replaces the target's content, or comes before it. @default false */
  replace: options.option(false, options.flag, Boolean),
  /** One selector for each level. By default, `h1` to `h6`. */
  elements: options.option(
    ["h1", "h2", "h3", "h4", "h5", "h6"],
    options.check(
      "an array of one valid selector or more",
      (value) => selectors.accepts(value) && value.length > 0,
      selectors.convert
    ),
    (value) => String(value) ? void 0 : [":not(*)"]
  ),
  /** @default 'docout-root-wrap' */
  rootClass: options.option("docout-root-wrap", options.text, String),
  /** @default 'docout-child-wrap' */
  childClass: options.option("docout-child-wrap", options.text, String),
  /** With `false`, nothing is written until `generate` is called. @default true */
  immediate: options.option(true, options.flag, Boolean),
  gntLink: options.option(null, options.callback),
  gntLinkWrap: options.option(null, options.callback),
  gntRootWrap: options.option(null, options.callback),
  /** `level` is the index in `elements` of the headings that the list holds. */
  gntChildWrap: options.option(null, options.callback),
  /** Names a heading that has no id. By default, `docout-<index>`. */
  gntId: options.option(null, options.callback)
};
const NAME$1 = "docout";

const contents = /* @__PURE__ */ new WeakMap();
function writeOutline($, scope, content, settings) {
  let targets = support.findElements(settings.target, content);
  if (targets.length === 0) {
    return console.warn(`${NAME$1}: found no target ${options.describe(settings.target)} for`, content);
  }
  if (settings.replace) for (const target of targets) plugins.putContentAside(scope, target);
  let outlines = [];
  plugins.keepOutline(scope, {
    name: NAME$1,
    host: content,
    roots: [content],
    selectors: settings.elements,
    makeId: (heading, index) => String(support.guard(() => settings.gntId?.($(heading), index)) ?? "") || `docout-${index}`,
    isOurs: (element) => (settings.replace ? targets : outlines).some((it) => it.contains(element)),
    draw(drawing, headings) {
      if (!targets[0]?.isConnected) targets = support.findElements(settings.target, content);
      const $outline = createOutline($, content, headings, settings);
      $(targets).children().filter((_, child) => isLeftover(child, $outline, settings)).remove();
      outlines = $outline.prependTo(targets).toArray();
      for (const outline of outlines) contents.set(outline, content);
      drawing.defer(() => $(outlines).remove());
    }
  });
}
function isLeftover(element, $outline, { rootClass }) {
  const content = contents.get(element);
  if (content) return !content.isConnected;
  const text = element.querySelector("a") && element.textContent;
  return $outline.toArray().some(
    (root) => element.localName === root.localName && element.className === root.className && (root.className === rootClass || !!text && root.textContent.includes(text))
  );
}
function createOutline($, content, headings, settings) {
  const { rootClass, childClass } = settings;
  const hrefOf = outline.createHrefMaker(content);
  const createLink = ({ element, text }) => {
    const link = support.createElement(content, "a", "", text);
    link.setAttribute("href", hrefOf(element.id));
    return link;
  };
  const createWrap = (ask, tag, className = "") => {
    const $given = support.guard(() => $(ask()));
    return $given?.length ? $given : $(support.createElement(content, tag, className));
  };
  const fill = ($list, branches) => {
    for (const { value, children } of branches) {
      const $heading = $(value.element);
      const $item = createWrap(() => settings.gntLinkWrap?.($heading), "li");
      const link = support.guard(() => settings.gntLink?.($heading));
      $item.append(link && link.length !== 0 ? link : createLink(value));
      if (children.length > 0) {
        const level = children[0].value.level - 1;
        const className = `${childClass} ${childClass}-${level}`;
        const $children = createWrap(
          () => settings.gntChildWrap?.(childClass, level),
          "ul",
          className
        );
        $item.append(fill($children, children));
      }
      $list.append($item);
    }
    return $list;
  };
  return fill(
    createWrap(() => settings.gntRootWrap?.(rootClass), "ul", rootClass),
    outline.nest(headings)
  );
}

const instances$1 = /* @__PURE__ */ new WeakMap();
function toContent(subject) {
  return support.isElement(subject) ? subject : subject.body;
}
function installDocout($) {
  plugins.addJQuerySelectors($);
  const start = (element, options$1) => {
    const content = toContent(element);
    const settings = plugins.resolveOldOptions(NAME$1, schema$1, options$1, instances$1.get(content)?.options);
    const holdsContent = (target) => target.contains(content);
    if (settings.replace && support.findElements(settings.target, content).some(holdsContent)) {
      const takes = 'an element that does not hold the content, when "replace" is on';
      options.refuse(NAME$1, "target", settings.target, { takes });
    }
    instances$1.get(content)?.destroy();
    const scope = new support.Scope();
    const instance = new plugins.OutlineWriter(
      scope,
      content,
      settings,
      (run) => writeOutline($, run, content, settings)
    );
    instances$1.set(content, instance);
    scope.defer(() => instances$1.delete(content));
    plugins.storeInstance($, scope, element, "plugin_docout", instance);
    if (settings.immediate) instance.generate();
  };
  plugins.definePlugin($, {
    name: NAME$1,
    methods: ["generate", "refresh", "destroy"],
    find: (element) => instances$1.get(toContent(element)),
    start
  });
}

const schema = {
  /** The first level of heading to list: 2 for `h2`. @default 1 */
  startLevel: options.option(1, options.oneOf(1, 2, 3, 4, 5, 6), (value) => {
    const index = Math.trunc((plugins.toFinite(value) ?? 1) - 1);
    return support.clamp(index < 0 ? index + 6 : index, 0, 5) + 1;
  }),
  /** How many levels to list. @default 3 */
  depth: options.option(
    3,
    options.check(
      "a whole number, 1 or more",
      (it) => Number.isInteger(it) && Number(it) > 0,
      options.toNumber
    ),
    (value) => Math.max(Math.trunc(plugins.toFinite(value) ?? 1), 1)
  ),
  /** The class of a flat link. `%` stands for its depth, from 1. @default 'toc-depth-%' */
  levelClass: options.option("toc-depth-%", options.text, String),
  /** A link's content, as HTML. `%` stands for the heading's text. @default '%' */
  levelText: options.option("%", options.text),
  /** Puts a back-to-top link in each heading: `true`, or its content as HTML. @default false */
  topLinks: options.option(
    false,
    options.either(options.flag, options.text),
    (value) => value === null ? value : String(value)
  ),
  /** @default 'toc-top-link' */
  topLinkClass: options.option("toc-top-link", options.text, String),
  /** The id that the body gets for those links, if it has none. @default 'toc-top' */
  topBodyId: options.option(
    "toc-top",
    options.check("an id", (it) => typeof it === "string" && it !== ""),
    () => "toc-top"
  ),
  /** Places flat links along the container as their headings lie along the scope. @default false */
  proportionateSpacing: options.option(false, options.flag, (value) => value === true)
};
const NAME = "tableOfContents";

function spreadLinks(scope, holder, links, content) {
  const edits = new support.Edits(scope);
  if (support.styleOf(holder).position === "static") edits.setStyle(holder, "position", "relative");
  const arrange = () => {
    const ruler = viewport.findScroller(content[0], "y").createRuler();
    const ranges = content.flatMap((element) => ruler(element) ?? []);
    if (ranges.length === 0) return;
    const whole = { start: ranges[0].start, end: ranges[ranges.length - 1].end };
    let { start } = whole;
    const labels = [...links].map(([link, heading]) => {
      start = ruler(heading)?.start ?? start;
      return { box: link, face: link, start };
    });
    outline.spreadLabels(edits, labels, whole, () => holder.clientHeight);
  };
  viewport.watchSizes(scope, viewport.findScroller(content[0], "y"), [holder, ...content], arrange);
  arrange();
}

const WORDY = /^(title|alt|aria-label|data-.+)$/;
function compileTemplate(html) {
  const template = document.createElement("template");
  if (/<[a-z]|&#?\w+;/i.test(html)) template.innerHTML = html;
  else template.content.append(html);
  return (text = "%") => {
    const copy = document.importNode(template.content, true);
    fill(copy, text);
    return copy;
  };
}
function fill(node, text) {
  if (node.nodeValue) node.nodeValue = node.nodeValue.replaceAll("%", () => text);
  if (support.isElement(node)) {
    if (node.matches("script, style")) return;
    for (const attribute of node.attributes) if (WORDY.test(attribute.name)) fill(attribute, text);
  }
  for (const child of node.childNodes) fill(child, text);
}

const TAGS = ["h1", "h2", "h3", "h4", "h5", "h6"];
function writeContents(scope, container, roots, settings) {
  const { startLevel, depth, levelClass } = settings;
  const hrefOf = outline.createHrefMaker(container);
  const fillLink = compileTemplate(settings.levelText);
  const createLink = ({ element, text }, className) => {
    const link = support.createElement(container, "a", className);
    link.setAttribute("href", hrefOf(element.id));
    link.append(fillLink(text));
    return link;
  };
  const createItem = ({ value, children }) => {
    const item = support.createElement(container, "li");
    item.append(createLink(value));
    if (children.length === 0) return item;
    const list = item.appendChild(support.createElement(container, container.localName));
    for (const child of children) list.append(createItem(child));
    return item;
  };
  const drawFlat = (drawing, headings) => {
    const links = /* @__PURE__ */ new Map();
    for (const heading of headings) {
      const link = createLink(heading, levelClass.replaceAll("%", String(heading.level)));
      if (links.size > 0) append(drawing, container, new Text("\n"));
      links.set(link, heading.element);
      append(drawing, container, link);
    }
    if (!settings.proportionateSpacing) return;
    support.whileConnected(drawing, container, (shown) => spreadLinks(shown, container, links, roots));
  };
  const holdsContent = roots.some((root) => container.contains(root));
  let isEmptied = holdsContent;
  let hasCopy = false;
  plugins.keepOutline(scope, {
    name: NAME,
    host: container,
    roots,
    selectors: TAGS.slice(startLevel - 1, startLevel - 1 + depth),
    // A container that holds the content too has no headings of its own to leave out.
    isOurs: (element) => container.contains(element) && !holdsContent,
    draw(drawing, headings) {
      if (!isEmptied) plugins.putContentAside(scope, container);
      else if (hasCopy && !holdsContent) container.replaceChildren();
      isEmptied = true;
      if (settings.topLinks) addTopLinks(drawing, headings, settings);
      if (!container.matches("ol, ul")) drawFlat(drawing, headings);
      else for (const branch of outline.nest(headings)) append(drawing, container, createItem(branch));
      const last = container.lastChild;
      drawing.defer(() => hasCopy = !container.contains(last));
    }
  });
}
function addTopLinks(scope, headings, { topLinks, topLinkClass, topBodyId }) {
  const { body } = headings[0].element.ownerDocument;
  new outline.GeneratedIds(scope).assign([body], () => topBodyId);
  const model = support.createElement(body, "a", topLinkClass);
  model.setAttribute("href", outline.createHrefMaker(body)(body.id));
  model.setAttribute("data-nav-ignore", "");
  model.append(compileTemplate(typeof topLinks === "string" ? topLinks : "Top")());
  for (const { element } of headings) {
    [...element.children].find((child) => child.isEqualNode(model))?.remove();
    append(scope, element, model.cloneNode(true));
  }
}
function append(scope, parent, child) {
  parent.append(child);
  scope.defer(() => child.remove());
}

const instances = /* @__PURE__ */ new WeakMap();
function isMethod(word) {
  if (!/^[a-z][\w-]*$/i.test(word) || document.querySelector(word)) return false;
  return word.includes("-") || document.createElement(word) instanceof HTMLUnknownElement;
}
function findRoots($, source, container) {
  const { body } = container.ownerDocument;
  const named = typeof source === "string" ? support.findElements(source, container) : $(source).toArray();
  const roots = [];
  for (const element of $().add(named.map((it) => support.isElement(it) ? it : body)).toArray()) {
    if (!roots.at(-1)?.contains(element)) roots.push(element);
  }
  return roots;
}
function installTableOfContents($) {
  plugins.addJQuerySelectors($);
  const start = (container, first, second) => {
    const hasNoScope = options.isRecord(first) && !options.container.accepts(first);
    const [source, options$1] = hasNoScope ? [null, first] : [first, second];
    if (source && !options.container.accepts(source)) options.refuse(NAME, "scope", source, options.element);
    const settings = plugins.resolveOldOptions(NAME, schema, options$1, $.TableOfContents.defaultOptions);
    instances.get(container)?.destroy();
    const lifetime = new support.Scope();
    const instance = new plugins.OutlineWriter(lifetime, container, settings, (scope) => {
      const roots = findRoots($, source ?? container.ownerDocument, container);
      if (roots.length > 0) writeContents(scope, container, roots, settings);
      else console.warn(`${NAME}: found no scope ${options.describe(source)} for`, container);
    });
    instances.set(container, instance);
    lifetime.defer(() => instances.delete(container));
    instance.generate();
    return instance;
  };
  function Constructor(container, scope, options$1) {
    if (!options.element.accepts(container)) options.refuse(NAME, "container", container, options.element);
    const containers = support.findElements(container, document.documentElement);
    return containers.map((it) => start(it, scope, options$1))[0];
  }
  Constructor.defaultOptions = options.defaultsOf(schema);
  Object.assign($, { TableOfContents: Constructor });
  plugins.definePlugin($, {
    name: NAME,
    methods: ["refresh", "destroy"],
    isMethod,
    find: (container) => instances.get(container),
    start
  });
}

plugins.installPlugin($, { name: "docout", install: installDocout });
plugins.installPlugin($, {
  name: "tableOfContents",
  statics: ["TableOfContents"],
  install: installTableOfContents
});
