/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var $ = require('jquery');
var tracker = require('./shared/tracker.cjs');
var events = require('./shared/events.cjs');
var selectors = require('./shared/selectors.cjs');
var keepInSight = require('./shared/keep-in-sight.cjs');
var scrollNav = require('./shared/scroll-nav.cjs');
require('./bootstrap3.cjs');
var core = require('./core.cjs');
require('./preline.cjs');
require('./scroll-nav.cjs');
require('./stalker.cjs');
var prelineNonAuto = require('./shared/preline-non-auto.cjs');
require('./shared/strategy.cjs');
require('./shared/pin.cjs');
require('./shared/markup.cjs');
require('./shared/pairing.cjs');
require('./shared/guide.cjs');

/** The instance of a plugin that only writes a list of headings. */
class OutlineWriter {
    element;
    options;
    #scope = new tracker.Scope();
    #run = this.#scope.child();
    #write;
    /** Takes the place of the instance that the element has in `instances`, if any. */
    constructor(instances, element, options, write) {
        this.element = element;
        this.options = options;
        this.#write = write;
        instances.get(element)?.destroy();
        instances.set(element, this);
        this.#scope.defer(() => instances.delete(element));
    }
    /** Writes the list, in place of the one that was written before. */
    generate() {
        this.#run.close();
        this.#run = this.#scope.child();
        if (!this.#run.closed)
            this.#write(this.#run);
    }
    /** The same as `generate`, by the name that the other plugins use. */
    refresh() {
        this.generate();
    }
    /** Removes the list, and gives the page back as it was. */
    destroy() {
        this.#scope.close();
    }
}

const NAME$1 = 'docout';
const defaults$1 = {
    target: 'body',
    replace: false,
    elements: ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'],
    rootClass: 'docout-root-wrap',
    childClass: 'docout-child-wrap',
    immediate: true,
    gntLink: null,
    gntLinkWrap: null,
    gntRootWrap: null,
    gntChildWrap: null,
    gntId: null,
};
const getChecks = ($) => ({
    target: selectors.orJQuerySelector($, tracker.element),
    replace: tracker.flag,
    elements: tracker.check('an array of one valid selector or more', (value) => tracker.listOf(tracker.selector).accepts(value) && value.length > 0),
    rootClass: tracker.text,
    childClass: tracker.text,
    immediate: tracker.flag,
    gntLink: tracker.callback,
    gntLinkWrap: tracker.callback,
    gntRootWrap: tracker.callback,
    gntChildWrap: tracker.callback,
    gntId: tracker.callback,
});

/** Draws the headings that show, and draws them anew whenever they change. */
function keepOutline(scope, options) {
    const { roots, selectors, isOurs } = options;
    const ids = new scrollNav.LentIds(scope);
    let drawing = scope.child();
    let headings = new Map();
    let drawn = null;
    const redraw = (cause = `found no headings that match "${selectors.join(', ')}"`) => {
        tracker.askIfFew([...headings.values()].map(({ element }) => element));
        const shown = [...headings.values()].filter(({ element, root }) => keepInSight.isDisplayed(element, root));
        const facts = shown.flatMap(getFacts);
        if (facts.length === drawn?.length && facts.every((fact, i) => fact === drawn?.[i]))
            return;
        drawing.close();
        drawing = scope.child();
        if (shown.length > 0)
            options.draw(drawing, shown);
        else
            console.warn(`${options.name}: ${cause}, so there is no list for`, options.host);
        drawn = shown.flatMap(getFacts);
    };
    const read = () => {
        headings = new Map();
        try {
            for (const root of roots) {
                for (const heading of scrollNav.readHeadings(root, selectors)) {
                    if (!isOurs(heading.element))
                        headings.set(heading.element, { ...heading, root });
                }
            }
        }
        catch (error) {
            if (!(error instanceof RangeError))
                throw error;
            headings.clear();
            return redraw(error.message);
        }
        ids.lend([...headings.keys()], options.wishId);
        redraw();
    };
    const watch = { selector: selectors.join(), isKnown: (it) => headings.has(it), isOurs };
    read();
    let hasMissedChanges = !options.host.isConnected;
    tracker.whileConnected(scope, options.host, (watching) => {
        if (hasMissedChanges)
            read();
        hasMissedChanges = true;
        for (const root of roots) {
            const quietly = tracker.watchContent(watching, root, watch, () => quietly(read));
        }
        // A style rule can show or hide a heading with no change to the markup.
        tracker.onResize(watching, roots, redraw);
    });
}
/** What a drawing depends on. The count tells when a heading has lost a link that was put in it. */
function getFacts({ element, text, level }) {
    return [element, element.id, element.childElementCount, text, level];
}

/** Keeps an outline of `content` at the start of the target. */
function writeOutline($, scope, content, settings) {
    const target = selectors.select($, settings.target, content).at(0);
    if (!target) {
        return console.warn(`${NAME$1}: found no target ${tracker.describe(settings.target)} for`, content);
    }
    let root;
    keepOutline(scope, {
        name: NAME$1,
        host: content,
        roots: [content],
        selectors: settings.elements,
        wishId: (heading, index) => String(tracker.guard(() => settings.gntId?.($(heading), index)) ?? '') ||
            `docout-${index}`,
        isOurs: (element) => (settings.replace ? target : root)?.contains(element) ?? false,
        draw(drawing, headings) {
            const outline = (root = createOutline($, content, headings, settings));
            const replaced = settings.replace ? [...target.childNodes] : [];
            for (const node of replaced)
                node.remove();
            target.prepend(outline);
            drawing.defer(() => {
                // Through jQuery, which then forgets the handlers that hooks have bound.
                $(outline).remove();
                for (const node of replaced.reverse())
                    target.prepend(node);
            });
        },
    });
}
function createOutline($, content, headings, settings) {
    const { rootClass, childClass } = settings;
    const hrefOf = tracker.createHrefMaker(content);
    const ask = (hook) => tracker.guard(() => $(hook() ?? [])[0]);
    const createLink = ({ element, text }) => {
        const link = tracker.createElement(content, 'a', '', text);
        link.setAttribute('href', hrefOf(element.id));
        return link;
    };
    const fill = (list, branches, level) => {
        for (const { value, children } of branches) {
            const $heading = $(value.element);
            const item = ask(() => settings.gntLinkWrap?.($heading)) ?? tracker.createElement(content, 'li');
            item.append(ask(() => settings.gntLink?.($heading)) ?? createLink(value));
            list.append(item);
            if (children.length === 0)
                continue;
            const childList = ask(() => settings.gntChildWrap?.(childClass, level)) ??
                tracker.createElement(content, 'ul', `${childClass} ${childClass}-${level}`);
            item.append(fill(childList, children, level + 1));
        }
        return list;
    };
    const root = ask(() => settings.gntRootWrap?.(rootClass));
    return fill(root ?? tracker.createElement(content, 'ul', rootClass), scrollNav.nest(headings), 0);
}

const instances$1 = new WeakMap();
function toContent(subject) {
    return tracker.isElement(subject) ? subject : subject.body;
}
function installDocout($) {
    const start = (element, options) => {
        const content = toContent(element);
        const base = instances$1.get(content)?.options ?? defaults$1;
        const settings = tracker.resolveOptions(NAME$1, getChecks($), base, options, defaults$1);
        if (settings.replace && selectors.select($, settings.target, content)[0]?.contains(content)) {
            const takes = 'an element that does not hold the content, when "replace" is on';
            tracker.refuse(NAME$1, 'target', settings.target, { takes });
        }
        const instance = new OutlineWriter(instances$1, content, settings, (scope) => writeOutline($, scope, content, settings));
        if (settings.immediate)
            instance.generate();
    };
    events.definePlugin($, {
        name: NAME$1,
        methods: ['generate', 'refresh', 'destroy'],
        find: (element) => instances$1.get(toContent(element)),
        start,
    });
}

const NAME = 'tableOfContents';
const defaults = {
    startLevel: 1,
    depth: 3,
    levelClass: 'toc-depth-%',
    levelText: '%',
    topLinks: false,
    topLinkClass: 'toc-top-link',
    topBodyId: 'toc-top',
    proportionateSpacing: false,
};
const checks = {
    startLevel: tracker.oneOf(1, 2, 3, 4, 5, 6),
    depth: tracker.check('a whole number, 1 or more', (it) => Number.isInteger(it) && Number(it) > 0),
    levelClass: tracker.text,
    levelText: tracker.text,
    topLinks: tracker.either(tracker.flag, tracker.text),
    topLinkClass: tracker.text,
    topBodyId: tracker.check('an id', (it) => typeof it === 'string' && it !== ''),
    proportionateSpacing: tracker.flag,
};

/** Attributes that only ever hold words, and so are safe to fill. */
const WORDY = /^(title|alt|aria-label|data-.+)$/;
/**
 * Turns an author's HTML into a function that gives copies of it. In each copy, `%` stands for
 * the text that is passed, which stays text.
 */
function compileTemplate(html) {
    const template = document.createElement('template');
    // Plain words skip the parser, which Trusted Types would refuse.
    if (/<[a-z]|&#?\w+;/i.test(html))
        template.innerHTML = html;
    else
        template.content.append(html);
    return (text = '%') => {
        const copy = document.importNode(template.content, true);
        fill(copy, text);
        return copy;
    };
}
function fill(node, text) {
    if (node.nodeValue)
        node.nodeValue = node.nodeValue.replaceAll('%', () => text);
    if (tracker.isElement(node)) {
        if (node.matches('script, style'))
            return;
        for (const attribute of node.attributes)
            if (WORDY.test(attribute.name))
                fill(attribute, text);
    }
    for (const child of node.childNodes)
        fill(child, text);
}

/** Keeps links placed along their holder's height as their headings lie along `content`. */
function spreadLinks(scope, holder, links, content) {
    const edits = new tracker.Edits(scope);
    if (tracker.styleOf(holder).position === 'static')
        edits.setStyle(holder, 'position', 'relative');
    const arrange = () => {
        const ruler = monitor.scroller.createRuler();
        const ranges = content.flatMap((element) => ruler(element) ?? []);
        if (ranges.length === 0)
            return;
        const whole = { start: ranges[0].start, end: ranges[ranges.length - 1].end };
        let { start } = whole;
        const labels = [...links].map(([link, heading]) => {
            start = ruler(heading)?.start ?? start;
            return { box: link, face: link, start };
        });
        scrollNav.spreadLabels(edits, labels, whole, () => holder.clientHeight);
    };
    const monitor = new tracker.Monitor(scope, {
        findScroller: () => tracker.findScroller(content[0], 'y'),
        content: [holder, ...content],
        onScroll: () => { },
        onLayout: arrange,
    });
    arrange();
}

const TAGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];
/** Keeps links to the headings under `roots` in a container, after whatever it already holds. */
function writeContents(scope, container, roots, settings) {
    const { startLevel, depth, levelClass } = settings;
    const hrefOf = tracker.createHrefMaker(container);
    const fillLink = compileTemplate(settings.levelText);
    const createLink = ({ element, text }, className) => {
        const link = tracker.createElement(container, 'a', className);
        link.setAttribute('href', hrefOf(element.id));
        link.append(fillLink(text));
        return link;
    };
    const createItem = ({ value, children }) => {
        const item = tracker.createElement(container, 'li');
        item.append(createLink(value));
        if (children.length === 0)
            return item;
        const list = item.appendChild(tracker.createElement(container, container.localName));
        for (const child of children)
            list.append(createItem(child));
        return item;
    };
    const drawFlat = (drawing, headings) => {
        const links = new Map();
        for (const heading of headings) {
            const link = createLink(heading, levelClass.replaceAll('%', String(heading.level)));
            links.set(link, heading.element);
            append(drawing, container, link);
        }
        if (!settings.proportionateSpacing)
            return;
        tracker.whileConnected(drawing, container, (shown) => spreadLinks(shown, container, links, roots));
    };
    keepOutline(scope, {
        name: NAME,
        host: container,
        roots,
        selectors: TAGS.slice(startLevel - 1, startLevel - 1 + depth),
        // A container that holds the content too has no headings of its own to leave out.
        isOurs: (element) => container.contains(element) && !container.contains(roots[0]),
        draw(drawing, headings) {
            if (settings.topLinks)
                addTopLinks(drawing, headings, settings);
            if (!container.matches('ol, ul'))
                return drawFlat(drawing, headings);
            for (const branch of scrollNav.nest(headings))
                append(drawing, container, createItem(branch));
        },
    });
}
function addTopLinks(scope, headings, { topLinks, topLinkClass, topBodyId }) {
    const { body } = headings[0].element.ownerDocument;
    new scrollNav.LentIds(scope).lend([body], () => topBodyId);
    const model = tracker.createElement(body, 'a', topLinkClass);
    model.setAttribute('href', tracker.createHrefMaker(body)(body.id));
    // Keeps the link out of the heading's label, whatever its class.
    model.setAttribute('data-nav-ignore', '');
    model.append(compileTemplate(typeof topLinks === 'string' ? topLinks : 'Top')());
    for (const { element } of headings)
        append(scope, element, model.cloneNode(true));
}
function append(scope, parent, child) {
    parent.append(child);
    scope.defer(() => child.remove());
}

const instances = new WeakMap();
/** A bare word is a scope if it is a tag, and otherwise a method, right or wrong. */
function isMethod(word) {
    if (!/^[a-z][\w-]*$/i.test(word) || document.querySelector(word))
        return false;
    return word.includes('-') || document.createElement(word) instanceof HTMLUnknownElement;
}
/** The outermost of the elements that a scope names. A document stands for its body. */
function findRoots($, source, container) {
    const { body } = container.ownerDocument;
    const named = typeof source === 'string' ? selectors.select($, source, container) : $(source).toArray();
    const roots = [];
    // `add` puts them in document order, where an element follows the one around it.
    for (const element of $()
        .add(named.map((it) => (tracker.isElement(it) ? it : body)))
        .toArray()) {
        if (!roots.at(-1)?.contains(element))
            roots.push(element);
    }
    return roots;
}
function installTableOfContents($) {
    $.TableOfContents = { defaultOptions: { ...defaults } };
    const scopeCheck = selectors.orJQuerySelector($, tracker.container);
    const start = (container, first, second) => {
        const hasNoScope = tracker.isRecord(first) && !scopeCheck.accepts(first);
        const [source, options] = hasNoScope ? [null, first] : [first, second];
        if (source != null && !scopeCheck.accepts(source))
            tracker.refuse(NAME, 'scope', source, tracker.element);
        const base = { ...defaults, ...$.TableOfContents.defaultOptions };
        const settings = tracker.resolveOptions(NAME, checks, base, options, defaults);
        new OutlineWriter(instances, container, settings, (scope) => {
            const roots = findRoots($, source ?? container.ownerDocument, container);
            if (roots.length > 0)
                writeContents(scope, container, roots, settings);
            else
                console.warn(`${NAME}: found no scope ${tracker.describe(source)} for`, container);
        }).generate();
    };
    events.definePlugin($, {
        name: NAME,
        methods: ['refresh', 'destroy'],
        isMethod,
        find: (container) => instances.get(container),
        start,
    });
}

if ($?.fn) {
    installDocout($);
    installTableOfContents($);
}

exports.createScrollNav = scrollNav.createScrollNav;
exports.scrollTo = scrollNav.scrollTo;
exports.readOutline = core.readOutline;
exports.track = core.track;
exports.HSScrollspy = prelineNonAuto.HSScrollspy;
