/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var keepInSight = require('./keep-in-sight.cjs');
var tracker = require('./tracker.cjs');
var strategy = require('./strategy.cjs');
var pin = require('./pin.cjs');

const catalogues = [() => keepInSight.easings];
/** Makes more easings known by name. The catalogue is read on use, since plugins add to it. */
function addEasings(getCatalogue) {
    catalogues.push(getCatalogue);
}
function getNamed() {
    const entries = catalogues.flatMap((getCatalogue) => Object.entries(getCatalogue() ?? {}));
    return new Map(entries.filter(([, easing]) => typeof easing === 'function'));
}
const easingCheck = {
    get takes() {
        return `a function or one of ${[...getNamed().keys()].join(', ')}`;
    },
    accepts: (value) => typeof value === 'function' || getNamed().has(value),
};
function toEasing(source) {
    if (typeof source === 'function')
        return source;
    const named = getNamed().get(source) ?? keepInSight.easings.swing;
    return (t) => named(t, t * 1000, 0, 1, 1000);
}

const NAME$1 = 'scrollNav.scrollTo';
const defaults$1 = {
    container: null,
    offset: null,
    speed: 500,
    easing: 'swing',
    axis: 'y',
    cancelOn: keepInSight.TAKEOVER,
};
const checks$1 = {
    container: tracker.container,
    offset: tracker.amount,
    speed: tracker.size,
    easing: easingCheck,
    axis: tracker.axis,
    cancelOn: tracker.either(tracker.text, tracker.listOf(tracker.text), tracker.oneOf(false)),
};
const targetCheck = tracker.either(tracker.element, tracker.number, tracker.check('{ top, left }', isPoint));
function isPoint(value) {
    if (!tracker.isRecord(value))
        return false;
    const given = [value.top, value.left].filter((it) => it !== undefined);
    return given.length > 0 && given.every(Number.isFinite);
}
/** Scrolls to a target. Resolves to `true` on arrival, and `false` if interrupted or there is no such element. */
function scrollTo(target, options) {
    const settings = tracker.resolveOptions(NAME$1, checks$1, defaults$1, options);
    const root = document.documentElement;
    if (settings.container !== null && !tracker.resolveContainer(settings.container, root)) {
        tracker.refuse(NAME$1, 'container', settings.container, { takes: 'an element that is in the page' });
    }
    // An id such as `1.2` makes a fragment, but no selector.
    const named = typeof target === 'string' && target[0] === '#' && tracker.findByFragment(target.slice(1), root);
    if (named)
        return scrollAlong(settings.axis, named, settings);
    if (!targetCheck.accepts(target))
        tracker.refuse(NAME$1, 'target', target, targetCheck);
    if (typeof target === 'number')
        return scrollAlong(settings.axis, target, settings);
    if (isPoint(target)) {
        const legs = [
            target.top === undefined || scrollAlong('y', target.top, settings),
            target.left === undefined || scrollAlong('x', target.left, settings),
        ];
        return Promise.all(legs).then((arrivals) => arrivals.every(Boolean));
    }
    const element = tracker.findElement(target, root);
    return element ? scrollAlong(settings.axis, element, settings) : Promise.resolve(false);
}
function scrollAlong(axis, place, settings) {
    const target = typeof place === 'number' ? undefined : place;
    if (target)
        keepInSight.disclose(target);
    const holder = (target && tracker.lineageOf(target)[1]) ?? document.documentElement;
    const scroller = tracker.findScroller(holder, axis, settings.container);
    const aim = () => {
        const start = typeof place === 'number' ? place : scroller.locate(place)?.start;
        const offset = tracker.getAmount(settings.offset) ?? (target ? keepInSight.getScrollGap(scroller, [target]) : 0);
        return start === undefined ? null : start - offset;
    };
    return keepInSight.travel(new tracker.Scope(), {
        scroller,
        aim,
        target,
        speed: settings.speed,
        easing: toEasing(settings.easing),
        cancelOn: [settings.cancelOn || []].flat().flatMap((types) => types.split(/[\s,]+/)),
    });
}

// Readers bookmark these ids. The same text must give the same id in every release.
const DROPPED = /[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu;
/** The slug that GitHub gives a heading. It is empty if the text is all punctuation or symbols. */
function slugify(text) {
    return text.toLowerCase().replace(DROPPED, '').replaceAll(' ', '-');
}
/** Returns a function that hands out each id once, adding `-1`, `-2` and so on to repeats. */
function createIdSource(isTaken) {
    const repeats = new Map();
    return (wanted) => {
        let id = wanted;
        while (repeats.has(id) || isTaken(id)) {
            const count = (repeats.get(wanted) ?? 0) + 1;
            repeats.set(wanted, count);
            id = `${wanted}-${count}`;
        }
        repeats.set(id, 0);
        return id;
    };
}

const UNSPOKEN = 'script, style, template, noscript, rt, rp, annotation, annotation-xml, desc, ' +
    '[aria-hidden="true"], [hidden], [data-nav-ignore], [class*="top-link"], .MathJax_Preview';
const NAMED = '[aria-label], [aria-labelledby], img';
const PERMALINK_CLASS = /anchor|permalink|(hash|head(er|ing))-?link/i;
/** A heading's text as a screen reader would give it, without its permalink. */
function getLabel(heading) {
    return read(heading, true);
}
/** The same from the markup alone, for making ids. */
function getPlainText(heading) {
    return read(heading, false);
}
function tidy(text) {
    return text
        .replace(/\u200b/g, '')
        .replace(/\s+/g, ' ')
        .trim();
}
function read(heading, styled) {
    // Most headings are bare text, and asking for a text node makes the browser build an object for it.
    const isBare = !heading.firstElementChild && !heading.shadowRoot && !heading.matches(NAMED);
    if (isBare)
        return tidy(heading.textContent);
    const spoken = (permalinks) => tidy(readElement(heading, { styled, permalinks }));
    const text = spoken(false);
    if (text)
        return text;
    // Some generators put the whole heading inside its permalink.
    const whole = spoken(true);
    return isMark(whole) ? '' : whole;
}
function readElement(element, reading) {
    const name = getAssignedName(element);
    if (name)
        return name;
    if (element.localName === 'img')
        return element.getAttribute('alt') ?? '';
    const source = element.shadowRoot ?? element;
    const slotted = element.localName === 'slot' ? element.assignedNodes() : [];
    let text = '';
    if (slotted.length > 0)
        for (const node of slotted)
            text += readNode(node, reading);
    else
        for (let node = source.firstChild; node; node = node.nextSibling)
            text += readNode(node, reading);
    return text;
}
function readNode(node, reading) {
    if (!tracker.isElement(node))
        return node.nodeType === node.TEXT_NODE ? node.data : '';
    if (node.localName === 'br')
        return ' ';
    if (node.matches(UNSPOKEN))
        return '';
    if (isPermalink(node) && (!reading.permalinks || isMark(getWords(node))))
        return '';
    const { display = '', visibility = '' } = reading.styled ? tracker.styleOf(node) : {};
    if (display === 'none' && node.localName !== 'title')
        return '';
    // A heading that waits unseen for an animation still has its label.
    if (visibility === 'hidden' && tracker.styleOf(node.parentElement ?? node).visibility !== 'hidden')
        return '';
    const text = readElement(node, reading);
    const isBlock = /^(block|flex|grid)$/.test(display) && !node.closest('svg, math');
    return isBlock ? ` ${text} ` : text;
}
function getAssignedName(element) {
    const labels = element.getAttribute('aria-labelledby')?.split(/\s+/);
    const named = labels
        ?.map((id) => tracker.rootOf(element).getElementById(id)?.textContent ?? '')
        .join(' ');
    return named?.trim() || element.getAttribute('aria-label')?.trim();
}
function isMark(text) {
    return !/[\p{L}\p{N}]/u.test(text);
}
/** An element's text, apart from the titles of its icons. */
function getWords(node) {
    if (!tracker.isElement(node))
        return node.nodeType === node.TEXT_NODE ? node.data : '';
    if (node.localName === 'svg')
        return '';
    return node.getAttribute('alt') ?? [...node.childNodes].map(getWords).join('');
}
function isPermalink(element) {
    if (!element.matches('a[href*="#"], button'))
        return false;
    const words = getWords(element).trim();
    return isMark(words) || /^permalink$/i.test(words) || PERMALINK_CLASS.test(element.className);
}

/** The id that a heading would like. It may be taken. */
function slugOf(heading) {
    return slugify(getPlainText(heading)) || 'section';
}
/** Hands out ids that nothing around `near` has, apart from elements that may give theirs up. */
function createFreeIds(near, mayGiveUp) {
    const root = tracker.rootOf(near);
    return createIdSource((id) => {
        const holder = root.getElementById(id);
        return holder !== null && !mayGiveUp?.(holder);
    });
}
/** Ids lent to elements that have none. An element keeps its id until the scope closes. */
class LentIds {
    #loans = new Map();
    constructor(scope) {
        scope.defer(() => {
            for (const element of this.#loans.keys())
                this.#recall(element);
        });
    }
    /** Makes sure that each element has an id. An author's is kept. */
    lend(elements, wish = slugOf) {
        for (const element of this.#loans.keys())
            if (!element.isConnected)
                this.#recall(element);
        if (elements.length === 0)
            return;
        const takeId = createFreeIds(elements[0]);
        elements.forEach((element, index) => {
            if (element.id)
                return;
            const id = takeId(wish(element, index));
            this.#loans.set(element, { id, original: element.getAttribute('id') });
            element.id = id;
        });
    }
    #recall(element) {
        const loan = this.#loans.get(element);
        if (loan?.id === element.id)
            tracker.writeAttribute(element, 'id', loan.original);
        this.#loans.delete(element);
    }
}

/** Puts each value under the nearest earlier one of a lower level, so a skipped level leaves no gap. */
function nest(values) {
    const roots = [];
    const open = [];
    for (const value of values) {
        while (open.length > 0 && open[open.length - 1].value.level >= value.level)
            open.pop();
        const branch = { value, children: [] };
        (open.at(-1)?.children ?? roots).push(branch);
        open.push(branch);
    }
    return roots;
}
/** Nests those of `values` that are in `order`. That says only which of two siblings comes first. */
function nestInOrder(values, order) {
    const ranks = new Map(order.map((value, index) => [value, index]));
    const rankOf = ({ value }) => ranks.get(value) ?? 0;
    const sort = (branches) => {
        for (const { children } of branches)
            sort(children);
        return branches.sort((a, b) => rankOf(a) - rankOf(b));
    };
    return sort(nest(values.filter((value) => ranks.has(value))));
}

/** The id that `makeId` asks for, if it asks for one. `found` is every section, and `index` is into it. */
function getCustomId({ makeId }, found, index) {
    const { start, text, isLead } = found[index];
    if (!makeId || isLead)
        return '';
    const headingIndex = found[0].isLead ? index - 1 : index;
    return tracker.guard(() => String(makeId(text, start, headingIndex) ?? '')) ?? '';
}
/** The id that a section asks for when nothing is wrapped. */
function getBareId(settings, found, index) {
    const { start, isLead } = found[index];
    return isLead ? 'scrollNav-top' : getCustomId(settings, found, index) || slugOf(start);
}
/** With nothing wrapped, a heading stands for its section, and the article for what comes before any. */
function toBareSection(article, { start, isLead, text, level }) {
    const element = isLead ? article : start;
    return { marker: element, element, isLead, text, level };
}
function anchorToHeadings(scope, article, settings) {
    const ids = new LentIds(scope);
    return {
        anchor(found) {
            const sections = found.map((it) => toBareSection(article, it));
            const elements = sections.map(({ element }) => element);
            ids.lend(elements, (_, index) => getBareId(settings, found, index));
            return sections;
        },
        isWrapper: () => false,
    };
}

/** Past this, the nav alone would take seconds to lay out. */
const MAX_HEADINGS = 50_000;
function assertWithinLimit(count) {
    if (count <= MAX_HEADINGS)
        return;
    const format = (number) => number.toLocaleString('en');
    throw new RangeError(`found ${format(count)} headings, and the limit is ${format(MAX_HEADINGS)}`);
}
/**
 * The headings under `root` that have a label, in document order. `selectors` has one for each
 * level. Hidden headings are included, so that ids do not depend on what happens to show.
 */
function readHeadings(root, selectors, ignore) {
    const elements = root.querySelectorAll(selectors.join());
    assertWithinLimit(elements.length);
    const ignored = ignore ? `[data-nav-ignore], ${ignore}` : '[data-nav-ignore]';
    const mayIgnore = root.querySelector(ignored) !== null;
    const isIgnored = (element) => {
        const holder = element.closest(ignored);
        return holder !== null && holder !== root && root.contains(holder);
    };
    // Searched for, not matched, so that `:scope > h2` works. The first selector to find one wins.
    const levels = new Map();
    for (let level = selectors.length - 1; level > 0; level--) {
        for (const element of root.querySelectorAll(selectors[level - 1]))
            levels.set(element, level);
    }
    // Only a heading with elements in it has parts that a style sheet could hide.
    const readLabel = (heading) => elements.length > tracker.FEW && heading.firstElementChild && !tracker.isDrawn(heading)
        ? getPlainText(heading)
        : getLabel(heading);
    const headings = [];
    for (const element of elements) {
        if (mayIgnore && isIgnored(element))
            continue;
        const text = tidy(element.getAttribute('data-nav-label') ?? '') || readLabel(element);
        const level = levels.get(element) ?? selectors.length;
        if (text)
            headings.push({ element, text, level });
    }
    return headings;
}

const english = {
    topLink: 'Back to top',
    toggle: 'Subsections of %',
    foldAll: 'Fold all',
    unfoldAll: 'Unfold all',
    breadcrumb: 'You are here',
    drawer: 'Contents',
    close: 'Close',
};

/** Pages may change these, through `$.fn.scrollNav.defaults`. */
const defaults = {
    sections: 'h2',
    subSections: false,
    wrap: true,
    sectionElem: 'section',
    className: 'scroll-nav',
    showHeadline: true,
    headlineText: 'Scroll To',
    showTopLink: true,
    topLinkText: 'Top',
    insertTarget: null,
    insertLocation: 'insertBefore',
    fixedMargin: 40,
    scrollOffset: null,
    animated: true,
    speed: 500,
    easing: 'swing',
    arrowKeys: false,
    scrollToHash: true,
    updateHistory: true,
    syncHash: false,
    container: null,
    axis: 'y',
    strategy: 'top',
    throttle: 0,
    observe: true,
    ignore: null,
    items: null,
    makeId: null,
    renderLink: null,
    topLinks: false,
    proportionateSpacing: false,
    fold: false,
    rail: false,
    breadcrumb: false,
    drawer: false,
    labels: {},
    onInit: null,
    onRender: null,
    onDestroy: null,
    onResetPos: null,
};

const NAME = 'scrollNav';
/** The defaults before any page has changed them. They say which options may be `null`. */
const shipped = { ...defaults };
function isItemList(value, ancestors = []) {
    if (!Array.isArray(value) || ancestors.includes(value))
        return false;
    return value.every((item) => tracker.isRecord(item) &&
        typeof item.id === 'string' &&
        typeof item.text === 'string' &&
        (item.level === undefined || Number.isFinite(item.level)) &&
        (item.children == null || isItemList(item.children, [...ancestors, value])));
}
function matching(takes, pattern) {
    return tracker.check(takes, (value) => typeof value === 'string' && pattern.test(value));
}
const off = tracker.oneOf(false);
const checks = {
    sections: tracker.selector,
    subSections: tracker.either(tracker.selector, tracker.listOf(tracker.selector), off),
    wrap: tracker.flag,
    sectionElem: matching('a tag name', /^[a-z][a-z\d-]*$/i),
    className: matching('a class name', /\S/),
    showHeadline: tracker.flag,
    headlineText: tracker.text,
    showTopLink: tracker.flag,
    topLinkText: tracker.text,
    insertTarget: tracker.element,
    insertLocation: tracker.oneOf('insertBefore', 'insertAfter', 'prependTo', 'appendTo'),
    fixedMargin: tracker.amount,
    scrollOffset: tracker.amount,
    animated: tracker.flag,
    speed: tracker.size,
    easing: easingCheck,
    arrowKeys: tracker.flag,
    scrollToHash: tracker.flag,
    updateHistory: tracker.flag,
    syncHash: tracker.flag,
    container: tracker.container,
    axis: tracker.axis,
    strategy: strategy.strategyCheck,
    throttle: tracker.size,
    observe: tracker.flag,
    ignore: tracker.selector,
    items: tracker.check('an array of { id, text }, with children or a level', (value) => isItemList(value)),
    makeId: tracker.callback,
    renderLink: tracker.callback,
    topLinks: tracker.either(tracker.flag, tracker.text),
    proportionateSpacing: tracker.flag,
    fold: tracker.either(tracker.size, tracker.oneOf('auto', false)),
    rail: tracker.flag,
    breadcrumb: tracker.flag,
    drawer: tracker.either(tracker.size, off),
    labels: tracker.check(`an object with strings for any of ${Object.keys(english).join(', ')}`, (value) => tracker.isRecord(value) && Object.values(value).every((text) => typeof text === 'string')),
    onInit: tracker.callback,
    onRender: tracker.callback,
    onDestroy: tracker.callback,
    onResetPos: tracker.callback,
};
function resolveSettings(given, base = defaults) {
    return tracker.resolveOptions(NAME, checks, base, given, shipped);
}
/** One selector for each level. */
function getSelectors({ sections, subSections }) {
    return [sections, subSections || []].flat();
}
/** Whether a selector, such as `article > h2`, may find other headings once sections are wrapped. */
function isSwayedByWrappers(settings) {
    const structural = /[>+~]|:(first|last|nth|only|has)|(^|[\s,(])(section|div)\b/i;
    return structural.test([...getSelectors(settings), settings.ignore].join());
}
/** The full name of one of the nav's classes, such as `scroll-nav__item` for `item`. */
function classOf({ className }, part) {
    return `${className.trim()}__${part}`;
}

const NOT_CONTENT = 'script, style, template, link, meta, noscript, [hidden], a:empty, span:empty';
/** Elements whose children can be wrapped. A list's, a table's or a `<details>`'s cannot. */
const PLAIN_HOLDER = 'div, section, article, main, header, form';
/** The article's sections in document order, shown or not. Reads the page and writes nothing. */
function findSections(article, settings, ours) {
    if (settings.items)
        return findItems(article, settings.items);
    const headings = readHeadings(article, getSelectors(settings), settings.ignore);
    const found = headings.map(({ element, text, level }) => ({
        start: element,
        isLead: false,
        text,
        level,
    }));
    const first = headings.find(({ level }) => level === 1);
    const lead = settings.showTopLink && first && findLead(article, first.element, ours);
    if (lead)
        found.unshift({ start: lead, isLead: true, text: settings.topLinkText, level: 1 });
    return found;
}
/** The first node of the content that comes before a heading, if there is any. */
function findLead(parent, heading, ours) {
    for (let node = parent.firstChild; node && node !== heading; node = node.nextSibling) {
        if (!tracker.isElement(node)) {
            if (node.nodeType === node.TEXT_NODE && node.nodeValue?.trim())
                return node;
        }
        else if (node.contains(heading)) {
            const canEnter = ours?.isWrapper(node) || node.matches(PLAIN_HOLDER);
            return canEnter ? findLead(node, heading, ours) : null;
        }
        else if (ours?.isWrapper(node)) {
            const lead = findLead(node, heading, ours);
            if (lead)
                return lead;
        }
        else if (!node.matches(NOT_CONTENT) && !ours?.isNav(node)) {
            return node;
        }
    }
    return null;
}
function findItems(article, items) {
    const flatten = (list, depth) => list.flatMap(({ id, text, level = depth, children }) => [
        { id, text, level },
        ...flatten(children ?? [], level + 1),
    ]);
    const flat = flatten(items, 1);
    assertWithinLimit(flat.length);
    const found = new Map();
    for (const { id, text, level } of flat) {
        const start = tracker.findByFragment(id, article) ?? tracker.findByFragment(id.replace(/^#/, ''), article);
        if (start?.id && !found.has(start))
            found.set(start, { start, isLead: false, text, level });
    }
    return [...found.values()];
}

/** Which hook each nav holds, by body. A hook stays until its last holder lets go. */
const holders = new WeakMap();
/** Sets a nav's hook on the body, in place of the one it had. Closing the scope lets go of it. */
function setBodyHook(scope, body, hook) {
    if (scope.closed && hook)
        return;
    const held = holders.get(body) ?? new Map();
    holders.set(body, held);
    const old = held.get(scope);
    if (hook) {
        held.set(scope, hook);
        tracker.writeClass(body, hook, true);
        if (!old)
            scope.defer(() => setBodyHook(scope, body, null));
    }
    else {
        held.delete(scope);
    }
    if (old && ![...held.values()].includes(old))
        tracker.writeClass(body, old, false);
}

/**
 * What to go to when an element is asked for. That is a section's marker if the element stands for
 * the section: its wrapper, a part of its heading, a box that the heading opens, or an empty
 * anchor just before it. Otherwise it is the element itself.
 */
function toDestination({ list }, element) {
    const own = list.entries.find(({ marker, item }) => marker === element || item.element === element);
    if (own)
        return own.marker;
    const markers = list.entries.map(({ marker }) => marker);
    const isBefore = (index) => Boolean(element.compareDocumentPosition(markers[index]) & element.DOCUMENT_POSITION_PRECEDING);
    const index = tracker.searchLast(markers.length, isBefore);
    const [previous, next] = [markers[index], markers[index + 1]];
    if (previous?.matches('h1, h2, h3, h4, h5, h6') && previous.contains(element))
        return previous;
    if (!next || !(element.contains(next) || element.matches('a:empty, span:empty')))
        return element;
    const between = element.ownerDocument.createRange();
    between.setStartBefore(element);
    between.setEndBefore(next);
    return between.toString().trim() ? element : next;
}

/** Follows Back, Forward and native anchors, and with `syncHash` writes the active section to the address. */
const address = (nav, scope) => {
    const { tracker: tracker$1, navigator } = nav;
    navigator.followAddress(nav.article, (target) => {
        if (!nav.enabled || !nav.holds(target))
            return;
        // If the browser has jumped there, only the offset is left to put right.
        const { position, size } = tracker$1.scroller;
        const isNear = Math.abs((tracker$1.scroller.locate(target)?.start ?? Infinity) - position) < size;
        void nav.go(toDestination(nav, target), { speed: isNear ? 0 : undefined, anchor: target });
    });
    if (!nav.settings.syncHash)
        return;
    let written;
    const sync = () => {
        const id = nav.active?.item.id ?? '';
        if (written !== undefined && id !== written)
            navigator.history.replace(tracker.toFragment(id));
        written = id;
    };
    const start = () => tracker$1.updated.listen(scope, sync);
    if (!tracker.windowOf(nav.article).location.hash)
        return start();
    // The fragment that the reader came by stands until they leave the section that it jumps to.
    tracker.nextFrame(scope, () => {
        sync();
        start();
    })();
};

const ROLES_WITH_ARROWS = /\b(application|combobox|grid|listbox|menu|menubar|radio|radiogroup|scrollbar|searchbox|separator|slider|spinbutton|tab|tablist|textbox|toolbar|tree|treegrid)\b/;
const KEYS = {
    top: ['ArrowUp', 'ArrowDown'],
    left: ['ArrowLeft', 'ArrowRight'],
    right: ['ArrowRight', 'ArrowLeft'],
};
/** Keys that one listener has taken, so that only one nav moves. */
const claimed = new WeakSet();
function usesArrows(element) {
    return (element.matches('input, textarea, select, audio, video') ||
        element.isContentEditable ||
        ROLES_WITH_ARROWS.test(element.getAttribute('role') ?? ''));
}
/** Which way a key asks to go, or `null` if it is not an arrow that is ours to take. */
function getDirection(event, scroller) {
    const index = KEYS[scroller.side].indexOf(event.key);
    if (index < 0 || event.defaultPrevented || keepInSight.hasModifier(event))
        return null;
    if (event.composedPath().filter(tracker.isElement).some(usesArrows))
        return null;
    return index === 0 ? -1 : 1;
}
function listenToArrows(scope, options) {
    const view = options.getScroller().window;
    const take = (event) => {
        const direction = getDirection(event, options.getScroller());
        if (!direction || claimed.has(event) || !options.isShowing())
            return;
        const modal = view.document.querySelector(':modal');
        if (modal && !modal.contains(options.home[0]))
            return;
        claimed.add(event);
        if (options.step(direction))
            event.preventDefault();
    };
    // An event reaches the document before the window, which gives the nav with the focus first pick.
    scope.listen(view.document, 'keydown', (event) => {
        const path = event.composedPath();
        if (options.home.some((element) => path.includes(element)))
            take(event);
    });
    scope.listen(view, 'keydown', take);
}

const arrowKeys = (nav, scope) => {
    if (!nav.settings.arrowKeys)
        return;
    listenToArrows(scope, {
        home: [nav.article, nav.element],
        getScroller: () => nav.tracker.scroller,
        isShowing: () => nav.enabled && Boolean(nav.active ?? nav.tracker.reading?.sight),
        step(direction) {
            const entry = nav.findNeighbour(direction);
            if (entry)
                void nav.go(entry.marker, { focus: entry.item.element });
            // With nowhere to go, the key scrolls the page as usual.
            else
                nav.navigator.stop();
            return entry !== undefined;
        },
    });
};

/**
 * Runs an edit that may change the height of something above the content, and keeps the reader's
 * place. Otherwise an edit that follows the active section could change which one is active.
 */
function keepingPlace(scroller, content, edit) {
    const getLead = () => (scroller.createRuler()(content)?.start ?? 0) - scroller.position;
    const before = getLead();
    edit();
    if (before >= 0)
        return;
    const shift = getLead() - before;
    if (Math.abs(shift) >= 1)
        scroller.position += shift;
}

/**
 * Moves a node. Where the browser can, frames in it do not reload and media keeps playing.
 * Turn `keepsState` off within content that is not drawn: Chromium would never draw it again.
 */
function moveNode(parent, node, before, keepsState = true) {
    const canKeep = keepsState && parent.isConnected && node.isConnected;
    if (canKeep && parent.moveBefore)
        parent.moveBefore(node, before);
    else
        parent.insertBefore(node, before);
}
/** Returns a function that makes each node it is given the parent's next child, moving it only if need be. */
function createFiller(parent, after = null, keepsState = true) {
    let previous = after;
    return (node) => {
        const expected = previous ? previous.nextSibling : parent.firstChild;
        if (node !== expected)
            moveNode(parent, node, expected, keepsState);
        previous = node;
    };
}
/** Runs `moves`, then gives the focus back to the element that lost it by being moved. */
function keepingFocus(near, moves) {
    const root = tracker.rootOf(near);
    const focused = root.activeElement;
    moves();
    if (focused?.isConnected && root.activeElement !== focused)
        focused.focus({ preventScroll: true });
}

/** An entry and its ancestors, outermost first. */
function pathTo(entry) {
    return entry ? [...pathTo(entry.parent), entry] : [];
}
/** The nav's nested lists. Rendering again changes only the rows that differ. */
class List {
    element;
    /** Every row, from top to bottom. */
    entries = [];
    /** The top-level items. */
    outline = [];
    #settings;
    /** One for the top level and one for the rest. Copying is faster than building. */
    #blankRows;
    #byMarker = new Map();
    constructor(article, settings) {
        this.#settings = settings;
        this.element = tracker.createElement(article, 'ol', classOf(settings, 'list'));
        this.#blankRows = ['', 'sub-'].map((prefix) => {
            const li = tracker.createElement(article, 'li', classOf(settings, `${prefix}item`));
            li.append(tracker.createElement(article, 'a', classOf(settings, `${prefix}link`)));
            return li;
        });
    }
    entryOf(marker) {
        return marker ? this.#byMarker.get(marker) : undefined;
    }
    render(branches) {
        const old = this.#byMarker;
        const current = new Map();
        const undecorated = [];
        const hrefOf = tracker.createHrefMaker(this.element);
        const renderBranch = ({ value, children }, parent) => {
            const { marker, element, text } = value;
            const { id } = element;
            const level = (parent?.item.level ?? 0) + 1;
            const known = old.get(marker);
            const entry = known?.item.level === level ? known : this.#createEntry(value, level);
            if (entry === known)
                old.delete(marker);
            if (entry !== known || entry.item.text !== text) {
                entry.link.textContent = text;
                undecorated.push(entry);
            }
            if (entry !== known || entry.item.id !== id)
                entry.link.setAttribute('href', hrefOf(id));
            current.set(marker, entry);
            entry.parent = parent;
            const items = children.map((child) => renderBranch(child, entry).item);
            Object.assign(entry.item, { id, text, element, children: items });
            return entry;
        };
        const roots = branches.map((branch) => renderBranch(branch, null));
        this.#byMarker = current;
        this.entries = [...current.values()];
        this.outline = roots.map(({ item }) => item);
        keepingFocus(this.element, () => {
            for (const { li } of old.values())
                li.remove();
            this.#placeRows();
        });
        const { renderLink } = this.#settings;
        if (renderLink)
            for (const { link, item } of undecorated)
                tracker.guard(() => renderLink(link, item));
    }
    #createEntry({ marker, element, isLead, text }, level) {
        const li = this.#blankRows[level === 1 ? 0 : 1].cloneNode(true);
        const link = li.firstChild;
        const item = { id: '', text, level, element, children: [] };
        return { item, marker, isLead, parent: null, li, link, subList: null };
    }
    #placeRows() {
        // Entries come depth first, so the list being filled at each depth is the latest one opened.
        const fillers = [createFiller(this.element)];
        for (const entry of this.entries) {
            const { li, item } = entry;
            fillers[item.level - 1](li);
            const isParent = item.children.length > 0;
            if (isParent !== (entry.subList !== null)) {
                li.classList.toggle('is-parent-item', isParent);
                entry.subList?.remove();
                entry.subList = isParent
                    ? li.appendChild(tracker.createElement(li, 'ol', classOf(this.#settings, 'sub-list')))
                    : null;
            }
            if (entry.subList)
                fillers[item.level] = createFiller(entry.subList);
        }
    }
}

/** Makes a part of the nav. `style` is only what it cannot work without, as the theme is optional. */
function createPart(nav, tag, part, style) {
    const element = tracker.createElement(nav.element, tag, nav.classOf(part));
    Object.assign(element.style, style);
    return element;
}
/** The theme draws a button as an icon, so its text is its tooltip too. */
function createButton(nav, part, text = '') {
    const button = Object.assign(createPart(nav, 'button', part), { type: 'button' });
    if (text)
        button.textContent = button.title = text;
    return button;
}
/** The class that says a feature is on, such as `scroll-nav--map` for `map`. */
function modifierOf({ settings }, feature) {
    return `${settings.className.trim()}--${feature}`;
}
/** The value of `--sn-layout`. It is empty unless the theme styles this nav. */
function getWantedLayout({ element }) {
    return tracker.styleOf(element).getPropertyValue('--sn-layout').trim();
}
/** An entry if it shows, or else the folded ancestor that stands in for it. */
function findShown(entry) {
    return pathTo(entry).findLast(({ link }) => link.checkVisibility());
}
function writeText(element, text) {
    if (element.textContent !== text)
        element.textContent = text;
}

/** Shows the path to the active entry, as links. */
const breadcrumb = (nav, scope) => {
    if (!nav.settings.breadcrumb)
        return;
    const trail = createPart(nav, 'div', 'breadcrumb');
    trail.setAttribute('role', 'group');
    trail.setAttribute('aria-label', nav.labels.breadcrumb);
    nav.list.element.before(trail);
    new tracker.Edits(scope).toggleClass(nav.element, modifierOf(nav, 'breadcrumb'), true);
    /** One for each level. They are reused, so that the one with the focus keeps it. */
    const crumbs = [];
    const addCrumb = () => {
        if (crumbs.length > 0) {
            const separator = trail.appendChild(createPart(nav, 'span', 'separator'));
            separator.setAttribute('aria-hidden', 'true');
            separator.textContent = ' \u203a ';
        }
        return trail.appendChild(createPart(nav, 'a', 'crumb'));
    };
    const draw = () => {
        const path = pathTo(nav.active);
        for (const crumb of crumbs.splice(path.length)) {
            crumb.previousSibling?.remove();
            crumb.remove();
        }
        path.forEach(({ item, link }, index) => {
            const crumb = (crumbs[index] ??= addCrumb());
            writeText(crumb, item.text);
            tracker.writeAttribute(crumb, 'title', item.text);
            for (const name of ['href', 'data-offset', 'data-speed'])
                tracker.writeAttribute(crumb, name, link.getAttribute(name));
        });
    };
    nav.activeChanged.listen(scope, () => keepingPlace(nav.tracker.scroller, nav.article, draw));
};

/** Takes the reader where a link in the nav points. */
const clicks = (nav, scope) => {
    keepInSight.onLinkClick(scope, nav.element, (link, event) => {
        // An entry knows its own section, even if the author has used its id twice.
        const target = nav.list.entries.find((entry) => entry.link === link)?.item.element ?? tracker.findLinkTarget(link);
        if (!nav.enabled || !target || !nav.holds(target))
            return;
        event.preventDefault();
        const trip = { ...keepInSight.readTrip(link), fragment: tracker.toFragment(target.id), focus: target };
        void nav.go(toDestination(nav, target), trip);
    });
};

function createBar(nav, scope, opener) {
    const bar = createPart(nav, 'div', 'bar', { background: 'var(--_sn-background, Canvas)' });
    const current = opener.appendChild(createPart(nav, 'span', 'current'));
    const progress = createPart(nav, 'div', 'progress', {
        borderTop: '2px solid',
        width: '100%',
        transform: 'scaleX(var(--sn-progress))',
        transformOrigin: nav.element.matches(':dir(rtl)') ? 'right' : 'left',
    });
    bar.append(opener, progress);
    // The theme stops it being inherited unasked.
    for (const { style } of [bar, progress])
        style.setProperty('--sn-progress', 'inherit');
    const name = () => writeText(current, nav.active?.item.text ?? (nav.settings.headlineText || nav.labels.drawer));
    name();
    nav.activeChanged.listen(scope, name);
    return bar;
}
/** Puts the list in a dialog until the scope closes, and gives the bar that opens it. */
function createDrawer(nav, scope) {
    const { element, wrapper, labels } = nav;
    const opener = createButton(nav, 'open');
    const closer = createButton(nav, 'close', labels.close);
    const bar = createBar(nav, scope, opener);
    const dialog = createPart(nav, 'dialog', 'dialog');
    const reportState = () => opener.setAttribute('aria-expanded', String(dialog.open));
    const close = () => {
        if (!dialog.open)
            return;
        dialog.close();
        reportState();
    };
    opener.setAttribute('aria-haspopup', 'dialog');
    dialog.setAttribute('aria-label', labels.drawer);
    reportState();
    dialog.append(closer, wrapper);
    element.append(bar, dialog);
    scope.defer(() => {
        close();
        bar.remove();
        dialog.replaceWith(wrapper);
    });
    scope.listen(bar, 'click', () => {
        // The dialog gives the focus back on closing, and Safari does not focus a button on a click.
        opener.focus({ preventScroll: true });
        dialog.showModal();
        reportState();
        nav.rowsMoved.send();
        const link = findShown(nav.active)?.link;
        link?.focus({ preventScroll: true });
        link?.scrollIntoView({ block: 'center', behavior: 'instant' });
    });
    scope.listen(dialog, 'click', ({ target, offsetX: x, offsetY: y }) => {
        const isOutside = x < 0 || y < 0 || x > dialog.offsetWidth || y > dialog.offsetHeight;
        if (target === closer || (target === dialog && isOutside))
            close();
    });
    scope.listen(dialog, 'close', reportState);
    // Before the journey starts, since nothing behind a modal dialog can take the focus.
    keepInSight.onLinkClick(scope, dialog, close);
    nav.leaving.listen(scope, close);
    return bar;
}

const STUCK = {
    position: 'sticky',
    top: 'var(--sn-bar-top, var(--_sn-header, 0px))',
    'z-index': 'var(--sn-z, 100)',
};
/** A bar can stick over the article only if it stands just above it, in the same column. */
function isWellPlaced({ element, article, tracker: tracker$1 }) {
    const { display, flexDirection } = tracker.styleOf(element.parentElement ?? element);
    const isColumn = display.endsWith('flex') ? flexDirection === 'column' : !/grid/.test(display);
    const { panel, axis } = tracker$1.scroller;
    if (axis === 'x')
        return true;
    return element.nextElementSibling === article && isColumn && panel !== article;
}
function moveIntoArticle({ element, article, quietly }, scope) {
    const home = element.ownerDocument.createComment('');
    quietly(() => {
        element.before(home);
        article.prepend(element);
    });
    scope.defer(() => quietly(() => home.replaceWith(element)));
}
function becomeBar(nav, scope) {
    const { element, tracker: tracker$1 } = nav;
    const edits = new tracker.Edits(scope);
    if (!isWellPlaced(nav))
        moveIntoArticle(nav, scope);
    edits.toggleClass(element, modifierOf(nav, 'drawer'), true);
    for (const [property, value] of Object.entries(STUCK))
        edits.setStyle(element, property, value);
    const bar = createDrawer(nav, scope);
    tracker$1.surveyed.listen(scope, () => {
        // A modal dialog hides the page's header from measurement.
        if (!element.ownerDocument.querySelector(':modal')) {
            const header = pin.measureHeader(tracker$1.scroller, element);
            edits.setStyle(element, '--_sn-header', header ? `${header}px` : '');
        }
        nav.quietly(() => pin.letStick(edits, tracker$1.scroller, element));
        const reach = bar.offsetHeight + (parseFloat(tracker.styleOf(element).top) || 0);
        nav.cover = tracker$1.scroller.axis === 'y' ? reach : 0;
    });
    scope.defer(() => (nav.cover = 0));
}
/** On a narrow screen, makes the nav a top bar that opens the list in a dialog. */
const drawer = (nav, scope) => {
    const { element, settings } = nav;
    if (settings.drawer === false)
        return;
    const narrow = tracker.windowOf(element).matchMedia(`screen and (width < ${settings.drawer}px)`);
    let mode;
    const adapt = () => {
        mode?.close();
        if (narrow.matches)
            becomeBar(nav, (mode = scope.child()));
    };
    adapt();
    scope.listen(narrow, 'change', () => {
        const hadFocus = element.contains(tracker.rootOf(element).activeElement);
        keepingFocus(element, adapt);
        if (hadFocus && !element.contains(tracker.rootOf(element).activeElement)) {
            const heir = findShown(nav.active)?.link ?? element.querySelector('a, button');
            heir?.focus({ preventScroll: true });
        }
        nav.tracker.refresh();
    });
};

/** The fold buttons of a list, and which of its branches are open. */
class Folds {
    open = new Set();
    /** By entry, for those that have children. */
    toggles = new Map();
    #nav;
    #owners = new WeakMap();
    constructor(nav) {
        this.#nav = nav;
    }
    ownerOf(toggle) {
        return toggle ? this.#owners.get(toggle) : undefined;
    }
    /** Gives every parent a button. One that had a button keeps its state. */
    render(startsOpen) {
        const old = this.toggles;
        this.toggles = new Map();
        for (const entry of this.#nav.list.entries) {
            if (!entry.subList)
                continue;
            const toggle = old.get(entry) ?? createButton(this.#nav, 'toggle');
            const name = this.#nav.labels.toggle.replaceAll('%', () => entry.item.text);
            tracker.writeAttribute(toggle, 'aria-label', name);
            this.toggles.set(entry, toggle);
            if (old.delete(entry))
                continue;
            this.#owners.set(toggle, entry);
            entry.subList.before(toggle);
            this.set(entry, startsOpen(entry));
        }
        for (const [entry, toggle] of old) {
            toggle.remove();
            entry.li.classList.remove('is-folded');
            this.open.delete(entry);
        }
    }
    set(entry, isOpen) {
        const { li, subList } = entry;
        const toggle = this.toggles.get(entry);
        if (!toggle || !subList || toggle.getAttribute('aria-expanded') === String(isOpen))
            return;
        this.open[isOpen ? 'add' : 'delete'](entry);
        if (!isOpen && subList.contains(tracker.rootOf(li).activeElement))
            toggle.focus({ preventScroll: true });
        toggle.setAttribute('aria-expanded', String(isOpen));
        toggle.textContent = isOpen ? '\u2212' : '+';
        li.classList.toggle('is-folded', !isOpen);
        subList.hidden = !isOpen;
    }
}

/** Lets the reader fold branches, and with `'auto'` keeps only the active one open. */
const fold = (nav, scope) => {
    const { fold: depth } = nav.settings;
    if (depth === false)
        return;
    const folds = new Folds(nav);
    const controls = createPart(nav, 'div', 'controls');
    const foldAll = createButton(nav, 'fold-all', nav.labels.foldAll);
    const unfoldAll = createButton(nav, 'unfold-all', nav.labels.unfoldAll);
    controls.append(foldAll, unfoldAll);
    nav.list.element.before(controls);
    new tracker.Edits(scope).toggleClass(nav.element, modifierOf(nav, 'fold'), true);
    const set = (entries, isOpen) => {
        const changed = entries.filter((it) => it.subList && folds.open.has(it) !== isOpen(it));
        if (changed.length === 0)
            return;
        keepingPlace(nav.tracker.scroller, nav.article, () => {
            for (const entry of changed)
                folds.set(entry, isOpen(entry));
            nav.rowsMoved.send();
        });
    };
    const render = () => {
        const path = pathTo(nav.active);
        folds.render((entry) => (depth === 'auto' ? path.includes(entry) : entry.item.level < depth));
        controls.toggleAttribute('hidden', folds.toggles.size === 0);
    };
    render();
    nav.rendered.listen(scope, render);
    nav.foldRequested.listen(scope, (isFolded) => set([...folds.toggles.keys()], () => !isFolded));
    scope.listen(nav.wrapper, 'click', ({ target }) => {
        const entry = folds.ownerOf(target);
        if (entry)
            set([entry], () => !folds.open.has(entry));
        else if (target === foldAll || target === unfoldAll)
            nav.foldRequested.send(target === foldAll);
    });
    if (depth !== 'auto')
        return;
    // What the reader folds or unfolds stands until they reach another section.
    let followed = null;
    nav.activeChanged.listen(scope, () => {
        if (!nav.active || nav.active === followed)
            return;
        followed = nav.active;
        const path = pathTo(followed);
        set([...folds.open, ...path], (entry) => path.includes(entry));
    });
};

/** Lights the active entry and its ancestors, and tells the page. */
const highlight = (nav, scope) => {
    /** The tracker's last pick. A change that a handler prevents is not tried again on every frame. */
    let picked = null;
    let lit = [];
    const paint = ({ li, item }, on) => {
        const own = nav.classOf(item.level === 1 ? 'item--active' : 'sub-item--active');
        for (const name of [...own.split(/\s+/), 'active'])
            li.classList.toggle(name, on);
    };
    /** Ancestors in `kept` stay lit, so that a change between siblings does not touch them. */
    const light = (entry, kept = pathTo(entry)) => {
        for (const old of lit)
            if (!kept.includes(old))
                paint(old, false);
        if (entry)
            for (const added of kept)
                if (!lit.includes(added))
                    paint(added, true);
        lit = entry ? kept : lit.filter((old) => kept.includes(old));
        if (nav.active === entry)
            return;
        nav.active?.link.removeAttribute('aria-current');
        entry?.link.setAttribute('aria-current', 'location');
        nav.active = entry;
    };
    const change = (next) => {
        const previous = nav.active;
        if (previous) {
            if (!nav.emit('deactivating', previous) || scope.closed)
                return;
            light(null, pathTo(next).filter((entry) => entry !== previous));
            nav.emit('deactivated', previous);
        }
        const isAllowed = next !== null && !scope.closed && nav.emit('activating', next);
        if (scope.closed)
            return;
        light(isAllowed ? next : null);
        nav.activeChanged.send();
        if (isAllowed)
            nav.emit('activated', next);
    };
    nav.tracker.updated.listen(scope, ({ active }) => {
        const next = nav.list.entryOf(active) ?? null;
        if (next === picked)
            return;
        picked = next;
        if (next !== nav.active)
            change(next);
    });
    // A click asks again.
    nav.leaving.listen(scope, () => (picked = nav.active));
    nav.rendered.listen(scope, () => {
        if (!nav.active || nav.list.entryOf(nav.active.marker) !== nav.active)
            return;
        light(nav.active);
        nav.activeChanged.send();
    });
};

/** Marks every entry whose section shows. A parent's section includes its children's. */
const inView = (nav, scope) => {
    let marked = new Set();
    let last = null;
    nav.tracker.updated.listen(scope, ({ markers, sight }) => {
        const [from, to] = sight ? [sight.first, sight.last + 1] : [0, 0];
        if (last?.markers === markers && last.from === from && last.to === to)
            return;
        last = { markers, from, to };
        const showing = new Set(markers.slice(from, to).flatMap((marker) => pathTo(nav.list.entryOf(marker))));
        for (const entry of marked)
            if (!showing.has(entry))
                entry.li.classList.remove('in-view');
        for (const entry of showing)
            if (!marked.has(entry))
                entry.li.classList.add('in-view');
        marked = showing;
    });
};

/** Gives the nav the class `fixed` once its resting place has scrolled by. */
const pinning = (nav, scope) => {
    const { element, tracker: tracker$1 } = nav;
    const pin$1 = new pin.Pin(scope, {
        element,
        findScroller() {
            // A nav outside the article's panel does not move with it, but with whatever it is in.
            const { scroller } = tracker$1;
            const holders = tracker.lineageOf(element).slice(1);
            const isCarried = scroller.axis === 'y' && (!scroller.panel || holders.includes(scroller.panel));
            return isCarried ? scroller : tracker.findScroller(holders[0] ?? nav.article, 'y');
        },
        getMargin: () => tracker.getAmount(nav.settings.fixedMargin) ?? 0,
        apply: (isPinned) => element.classList.toggle('fixed', isPinned),
        onChange(isPinned) {
            nav.rowsMoved.send();
            nav.emit(isPinned ? 'affixed' : 'unaffixed');
        },
    });
    tracker$1.surveyed.listen(scope, () => pin$1.refresh());
    nav.enabledChanged.listen(scope, () => (pin$1.paused = !nav.enabled));
};

/** Parks a sticky sidebar at the end of the tracked content. By itself it would go on to its parent's end. */
function stopAtEnd(scope, tracker$1, sidebar, resized) {
    const edits = new tracker.Edits(scope);
    /** How far into the view the sidebar reaches while it is stuck. `null` until measured. */
    let reach = null;
    let isParked = false;
    const release = () => {
        edits.revert(sidebar);
        isParked = false;
    };
    const measureReach = () => {
        const { panel, axis } = tracker$1.scroller;
        const [own, ...holders] = tracker.lineageOf(sidebar);
        const isCarried = axis === 'y' &&
            tracker.styleOf(own).position === 'sticky' &&
            !holders.some((it) => it !== panel && /sticky|fixed/.test(tracker.styleOf(it).position));
        return isCarried ? parseFloat(tracker.styleOf(own).top) + sidebar.offsetHeight : NaN;
    };
    const update = () => {
        if (!tracker$1.reading)
            return;
        const { end, position } = tracker$1.reading.layout;
        if (reach === null) {
            release();
            reach = measureReach();
        }
        if (!(position + reach > end))
            return release();
        const { scroller } = tracker$1;
        if (isParked || (scroller.createRuler()(sidebar)?.end ?? 0) <= end + 1)
            return;
        const travel = Math.max(0, end - (scroller.locate(sidebar)?.end ?? end));
        edits.setStyle(sidebar, 'position', 'relative');
        edits.setStyle(sidebar, 'top', `${travel}px`);
        isParked = true;
    };
    tracker$1.updated.listen(scope, update);
    tracker$1.surveyed.listen(scope, () => (reach = null));
    resized.listen(scope, () => {
        reach = null;
        update();
    });
}

/** Text narrower than this, in pixels, cannot spare room for a sidebar. */
const NARROWEST = 340;
/** Text narrower than this would rather have the sidebar out in the page's margin. */
const COMFORTABLE = 640;
const ENDLESS = '-1000000px';
/** Measures and edits the page across, to put a sidebar next to the content or above it. */
class Dock {
    #sidebar;
    #content;
    #parent;
    #isLeftward;
    constructor(sidebar, content) {
        this.#sidebar = sidebar;
        this.#content = content;
        this.#parent = content.parentElement ?? content;
        this.#isLeftward = tracker.styleOf(this.#parent).direction === 'rtl';
    }
    /** Whether the content is left too little room. */
    get isCramped() {
        const { start, end } = this.#across(this.#content);
        return Math.min(end, this.#limit) - start < NARROWEST;
    }
    /** Whether the two stand side by side before any scrolling. */
    get sharesRow() {
        const own = tracker.atRest([this.#sidebar], () => this.#sidebar.getBoundingClientRect());
        const { top, bottom } = this.#content.getBoundingClientRect();
        return this.isBeside() && own.top < bottom - 1 && own.bottom > top + 1;
    }
    /** Whether the sidebar keeps out of another element's column. */
    isBeside(other = this.#content) {
        const [a, b] = [this.#across(this.#sidebar), this.#across(other)];
        return a.end <= b.start + 1 || b.end <= a.start + 1;
    }
    /**
     * Finishes what the theme's float starts, for a sidebar just before the content. Says whether
     * the sidebar must also be kept from taking a row of its own.
     */
    makeRoom(edits) {
        const [sidebar, content] = [this.#sidebar, this.#content];
        const { display } = tracker.styleOf(this.#parent);
        const floats = !/flex|grid/.test(display);
        if (!floats && this.sharesRow)
            return false;
        const { start, end } = this.#across(sidebar);
        const gutter = end - start + parseFloat(tracker.styleOf(sidebar).marginInlineEnd);
        const edge = this.#findFreeEdge();
        // A sticky box cannot leave its grid cell, or a parent that the content spills out of, as it
        // does under `height: 100%`. A negative margin lengthens its run.
        const spill = content.getBoundingClientRect().bottom - this.#parent.getBoundingClientRect().bottom;
        const isCutShort = display.endsWith('grid') || (spill > 1 && !tracker.isPanel(this.#parent, 'y'));
        // That margin also stops a float from pushing the content aside, which the next step must see.
        if (isCutShort && floats)
            edits.setStyle(sidebar, 'margin-bottom', ENDLESS);
        const hangs = this.#limit - start - gutter < COMFORTABLE && start - gutter >= edge;
        const shift = hangs ? -gutter : Math.max(0, edge - start);
        if (shift)
            edits.setStyle(sidebar, 'margin-inline-start', `${shift}px`);
        // Content with a width of its own drops below a float, and nothing floats in a flex or a grid.
        const box = this.#across(content);
        if (box.start < start + shift + gutter - 1) {
            const indent = Math.max(shift + gutter, box.start - start);
            const excess = Math.max(0, start + indent + (box.end - box.start) - this.#limit);
            const width = Math.floor(parseFloat(tracker.styleOf(content).width) - excess);
            edits.setStyle(content, 'width', `${width}px`);
            edits.setStyle(content, 'margin-inline-start', `${indent}px`);
            edits.setStyle(content, 'margin-inline-end', 'auto');
        }
        if (isCutShort)
            edits.setStyle(sidebar, 'margin-bottom', ENDLESS);
        // Centred content may be far away.
        const slack = Math.round(this.#across(content).start - start - shift - gutter);
        if (slack > 0)
            edits.setStyle(sidebar, 'translate', `${this.#isLeftward ? -slack : slack}px`);
        return !floats;
    }
    /** For a sidebar that is the content's first child: hangs it in padding that the content is given. */
    makeRoomInside(edits) {
        const [sidebar, content] = [this.#sidebar, this.#content];
        const gutter = sidebar.offsetWidth + parseFloat(tracker.styleOf(sidebar).marginInlineEnd);
        const hasMargin = this.#across(sidebar).start - gutter >= this.#findFreeEdge();
        const padding = parseFloat(tracker.styleOf(content).paddingInlineStart);
        edits.setStyle(sidebar, 'margin-inline-start', `${-gutter}px`);
        edits.setStyle(sidebar, 'margin-bottom', ENDLESS);
        if (hasMargin)
            return;
        edits.setStyle(content, 'box-sizing', 'border-box');
        edits.setStyle(content, 'padding-inline-start', `${padding + gutter}px`);
    }
    /** Gives the two a row each, in a parent that would have them share one. */
    stack(edits) {
        if (this.sharesRow)
            edits.setStyle(this.#parent, 'flex-wrap', 'wrap');
        if (this.isCramped && tracker.styleOf(this.#parent).display.endsWith('grid'))
            edits.setStyle(this.#content, 'grid-column', '1 / -1');
    }
    /** Where the room for the content ends. */
    get #limit() {
        return this.#across(this.#parent).end - parseFloat(tracker.styleOf(this.#parent).paddingInlineEnd);
    }
    /** Where the empty space before the content starts: past the page's own sidebar, and unclipped. */
    #findFreeEdge() {
        const content = this.#content;
        const { top, bottom } = content.getBoundingClientRect();
        const { start } = this.#across(content);
        let edge = 0;
        for (const holder of tracker.lineageOf(this.#parent)) {
            if (tracker.styleOf(holder).overflowX !== 'visible')
                edge = Math.max(edge, this.#across(holder).start);
            for (const other of holder.children) {
                const box = other.getBoundingClientRect();
                const { end } = this.#across(other);
                const isLevel = (box.top < bottom && box.bottom > top) || tracker.styleOf(other).position === 'fixed';
                if (other !== this.#sidebar && box.width > 0 && isLevel && end <= start + 1)
                    edge = Math.max(edge, end);
            }
        }
        return edge;
    }
    /** An element's stretch across the window, from the side on which lines start. */
    #across(element) {
        const { left, right } = element.getBoundingClientRect();
        const width = element.ownerDocument.documentElement.clientWidth;
        return this.#isLeftward
            ? { start: width - right, end: width - left }
            : { start: left, end: right };
    }
}

/** A window narrower than this, in pixels, has no room for a sidebar. The theme knows it too. */
const NARROW_WINDOW = 640;
/** Whether the page's own style takes the nav out of the flow. A framework's `.fixed` does not count. */
function isPlacedByPage(element) {
    const isPinned = element.classList.contains('fixed');
    element.classList.toggle('fixed', false);
    const isPlaced = /fixed|absolute/.test(tracker.styleOf(element).position);
    element.classList.toggle('fixed', isPinned);
    return isPlaced;
}
/** Tries the theme's layouts until one fits the page. `wanted` is the value of `--sn-layout`. */
function applyLayout(nav, scope, wanted) {
    const { element, article, settings } = nav;
    const use = (layout) => (element.dataset.snLayout = layout);
    delete element.dataset.snLayout;
    if (wanted === 'none' || isPlacedByPage(element))
        return use('none');
    const { nextElementSibling: next, previousElementSibling: previous } = element;
    const neighbour = [next, previous].find((it) => it?.contains(article));
    const dock = new Dock(element, neighbour ?? article);
    const isSideways = settings.axis === 'x' && !settings.proportionateSpacing;
    const isRow = wanted === 'row' || (wanted === 'auto' && isSideways);
    if (wanted === 'auto' && !isRow) {
        const isWide = tracker.windowOf(element).innerWidth >= NARROW_WINDOW;
        // Nothing can stand beside the body, so there the sidebar goes inside.
        if (isWide && article.localName === 'body' && article.firstElementChild === element) {
            use('margin');
            dock.makeRoomInside(new tracker.Edits(scope));
            return 'margin';
        }
        if (!neighbour) {
            use('panel');
            // A sticky nav would slide over whatever is below it in the page's own sidebar.
            const isFollowed = next?.clientHeight && !dock.isBeside(next);
            if (dock.isBeside())
                return use(isFollowed ? 'inset' : 'panel');
        }
        else if (isWide) {
            const attempt = scope.child();
            use('side');
            const layout = use(neighbour === next && dock.makeRoom(new tracker.Edits(attempt)) ? 'margin' : 'side');
            if (dock.sharesRow && !dock.isCramped)
                return layout;
            attempt.close();
        }
    }
    const layout = use(isRow ? 'row' : 'block');
    const edits = new tracker.Edits(scope);
    // Rules for rows select on a class. On the attribute, each layout tried would restyle them all.
    edits.toggleClass(element, modifierOf(nav, 'row'), isRow);
    if (neighbour)
        dock.stack(edits);
    return layout;
}

/** The theme's own `top`, in pixels. */
const THEME_MARGIN = 40;
/** The least gap below the page's fixed header, in pixels. */
const HEADER_GAP = 16;
/** Fits the theme to the page. Without the theme, it does nothing. */
const placement = (nav, scope) => {
    const { element, article, tracker: tracker$1 } = nav;
    const edits = new tracker.Edits(scope);
    let arrangement = scope.child();
    let arrangedFor = '';
    let sticks = false;
    /** Whether the article scrolls in a panel that the nav stands outside of. */
    const isBesidePanel = () => tracker$1.scroller.panel?.contains(element) === false;
    /** Trying layouts lays the page out, so it is done again only when this changes. */
    const describe = (wanted) => [element, element.parentElement, article].map((it) => it?.offsetWidth).join() +
        [wanted, tracker$1.scroller.window.innerWidth, isBesidePanel()].join();
    const arrange = (wanted) => {
        arrangement.close();
        arrangement = scope.child();
        sticks = ['side', 'margin', 'panel'].includes(applyLayout(nav, arrangement, wanted));
        const changes = new tracker.Edits(arrangement);
        if (sticks && isBesidePanel()) {
            changes.setStyle(element, 'position', 'static');
        }
        else if (sticks) {
            pin.letStick(changes, tracker$1.scroller, element);
            stopAtEnd(arrangement, tracker$1, element, nav.rowsMoved);
        }
        arrangedFor = describe(wanted);
    };
    const fitHeight = () => {
        const { scroller } = tracker$1;
        const header = sticks ? pin.measureHeader(scroller, element) : 0;
        const margin = Math.max(tracker.getAmount(nav.settings.fixedMargin) ?? 0, header && header + HEADER_GAP);
        const view = scroller.panel ? scroller.size - (isBesidePanel() ? 0 : 2 * margin) : Infinity;
        const room = Math.min(article.offsetHeight, view);
        const isTight = sticks && room < scroller.window.innerHeight;
        edits.setStyle(element, '--_sn-margin', margin === THEME_MARGIN ? '' : `${margin}px`);
        edits.setStyle(element, '--_sn-room', isTight ? `${room}px` : '');
    };
    tracker$1.surveyed.listen(scope, () => {
        const wanted = getWantedLayout(nav);
        if (!wanted)
            return;
        if (describe(wanted) !== arrangedFor)
            nav.quietly(() => arrange(wanted));
        fitHeight();
    });
};

const PROPERTY = '--sn-progress';
/** Says how much of the article has been read, from 0 to 1, in a custom property. */
const progress = (nav, scope) => {
    if (!nav.settings.rail && nav.settings.drawer === false)
        return;
    // If the rows inherited it, every frame would restyle them all.
    nav.list.element.style.setProperty(PROPERTY, 'initial');
    let written;
    nav.tracker.updated.listen(scope, ({ layout }) => {
        const share = Number(tracker.computeProgress(layout).toFixed(4));
        if (share !== written)
            nav.element.style.setProperty(PROPERTY, String(share));
        written = share;
    });
};

/** The bar's length before it is scaled. A single pixel would be rounded under zoom. */
const LENGTH = 100;
/** In a very long section the bar is still this long, in pixels, so that it can be seen. */
const SHORTEST = 4;
const LINE = 'var(--sn-rail-width, 3px) solid var(--_sn-accent, var(--sn-accent, currentColor))';
const SHAPES = {
    y: { inset: '0 auto auto', width: '', height: `${LENGTH}px`, borderInlineStart: LINE },
    x: { inset: 'auto auto 0', width: `${LENGTH}px`, height: '', borderBottom: LINE },
};
/** Moves a bar along a list by transform. It measures a row only when an end of the bar enters it. */
class RangeBar {
    #bar;
    #list;
    #findRow;
    #axis = null;
    /** The bar's parent, which is what rows are measured against. */
    #track = null;
    /** Where the bar's two ends last were. */
    #slots = [];
    #transform = '';
    constructor(bar, list, findRow) {
        this.#bar = bar;
        this.#list = list;
        this.#findRow = findRow;
    }
    /** Call when rows may have moved. */
    forget() {
        this.#track = null;
        this.#slots = [];
    }
    draw(reading) {
        const { sight } = reading;
        const track = (this.#track ??= this.#findTrack());
        const start = sight ? this.#place(reading, track, 0, sight.first, sight.from) : 0;
        const end = sight ? this.#place(reading, track, 1, sight.last, sight.to) : 0;
        const axis = track.axis.toUpperCase();
        const length = end > 0 ? Math.max(SHORTEST, end - start) : 0;
        const from = Math.max(0, (start + end - length) / 2);
        const shift = track.side === 'right' ? LENGTH - from - length : from;
        const scale = length / LENGTH;
        const transform = `translate${axis}(${shift.toFixed(2)}px) scale${axis}(${scale.toFixed(4)})`;
        if (transform !== this.#transform)
            this.#bar.style.transform = this.#transform = transform;
    }
    #findTrack() {
        const bar = this.#bar;
        const { display, flexDirection } = tracker.styleOf(this.#list);
        const axis = display.endsWith('flex') && flexDirection === 'row' ? 'x' : 'y';
        if (axis !== this.#axis) {
            Object.assign(bar.style, { position: 'absolute', border: '' }, SHAPES[axis], {
                insetInlineStart: '0',
                transformOrigin: '0 0',
                willChange: 'transform',
            });
        }
        this.#axis = axis;
        return new tracker.Scroller(tracker.windowOf(bar), bar.parentElement, axis);
    }
    /** Where along the list a point lies that is `share` of the way through a section. */
    #place(reading, track, side, index, share) {
        let slot = this.#slots[side];
        if (!slot || index < slot.first || index > slot.last)
            slot = this.#slots[side] = this.#measure(reading, track, index);
        const { layout } = reading;
        const section = tracker.sectionAt(layout, index);
        const point = section.start + share * (section.end - section.start);
        const { start } = tracker.sectionAt(layout, slot.first);
        const { end } = tracker.sectionAt(layout, slot.last);
        return slot.start + tracker.clamp((point - start) / (end - start || 1), 0, 1) * (slot.end - slot.start);
    }
    #measure({ markers }, track, index) {
        const rowAt = (at) => this.#findRow(markers[at]);
        const row = rowAt(index);
        // With the list hidden, nothing needs measuring until it shows.
        if (!row)
            return { first: 0, last: markers.length - 1, start: 0, end: 0 };
        const first = tracker.searchLast(markers.length, (at) => at < index && rowAt(at) !== row) + 1;
        const last = tracker.searchLast(markers.length, (at) => at <= index || rowAt(at) === row);
        const ruler = track.createRuler();
        const next = rowAt(last + 1);
        const start = ruler(row)?.start ?? 0;
        const end = next ? ruler(next)?.start : ruler(track.axis === 'y' ? this.#list : row)?.end;
        return { first, last, start, end: end ?? start };
    }
}

/** Draws a bar along the rows, over exactly the part of the article that is in view. */
const rail = (nav, scope) => {
    if (!nav.settings.rail)
        return;
    const { tracker: tracker$1, list, wrapper } = nav;
    const element = wrapper.appendChild(createPart(nav, 'div', 'rail', { pointerEvents: 'none' }));
    element.setAttribute('aria-hidden', 'true');
    wrapper.style.position = 'relative';
    // On a layer of its own, the list is not checked for overflow each time the bar moves.
    list.element.style.position = 'relative';
    new tracker.Edits(scope).toggleClass(nav.element, modifierOf(nav, 'rail'), true);
    const bar = new RangeBar(element, list.element, (it) => findShown(list.entryOf(it))?.link);
    const draw = () => {
        const { reading } = tracker$1;
        if (reading?.markers === tracker$1.boxed)
            bar.draw(reading);
    };
    const redraw = () => {
        bar.forget();
        draw();
    };
    tracker$1.updated.listen(scope, draw);
    tracker$1.surveyed.listen(scope, () => bar.forget());
    // A page's own style may show or hide rows by their `active` class.
    nav.activeChanged.listen(scope, () => bar.forget());
    nav.rowsMoved.listen(scope, tracker.nextFrame(scope, redraw));
    tracker.onResize(scope, [wrapper], redraw);
};

/**
 * Keeps the reader's place when a resize turns the themed nav from a sidebar into a card or a bar,
 * or back. Browsers keep it through a plain resize, but give up when positioning changes too.
 */
const readingPlace = (nav, scope) => {
    const { element, tracker: tracker$1 } = nav;
    const view = tracker.windowOf(element);
    let place = null;
    const restore = tracker.nextFrame(scope, () => {
        if (!place)
            return;
        tracker$1.refresh();
        const { reading, scroller } = tracker$1;
        const index = place && reading ? reading.markers.indexOf(place.marker) : -1;
        if (place && reading && index >= 0 && place.form !== element.dataset.snLayout) {
            const { start, end } = tracker.sectionAt(reading.layout, index);
            scroller.position = tracker.triggerAt(reading.layout, index) + place.share * (end - start);
        }
        place = null;
        tracker$1.update();
    });
    tracker$1.updated.listen(scope, ({ layout, markers, reached, sight }) => {
        const form = element.dataset.snLayout;
        if (!form)
            return;
        const width = view.innerWidth;
        if (place && place.width !== width)
            return restore();
        const isReading = sight?.first === reached && layout.position > 0;
        place = isReading ? { marker: markers[reached], share: sight.from, form, width } : null;
    });
};

/** Keeps the active entry in sight when the nav has a scrollbar of its own. */
const reveal = (nav, scope) => {
    const keeper = new keepInSight.SightKeeper(scope, nav.element, () => nav.article);
    let isOwed = false;
    const show = () => {
        isOwed = false;
        // In a folded branch, the nearest ancestor that shows stands in.
        keeper.show(pathTo(nav.active).findLast(({ link }) => link.checkVisibility())?.link ?? null);
    };
    // Showing reads layout, so it waits for the end of the update, when the others have written.
    const owe = () => (isOwed = true);
    nav.activeChanged.listen(scope, owe);
    nav.tracker.surveyed.listen(scope, owe);
    nav.tracker.updated.listen(scope, () => isOwed && show());
    nav.rowsMoved.listen(scope, tracker.nextFrame(scope, show));
};

/** Reads a computed colour: `rgb()`, `color()`, or a space that starts with lightness. */
function readShade(color) {
    const numbers = color.match(/(?<![\w.])(-?[\d.]+(e-?\d+)?|none)/g) ?? [];
    const [first, second, third, alpha = 1] = numbers.map((it) => Number(it) || 0);
    const luma = 0.3 * first + 0.59 * second + 0.11 * third;
    if (color.startsWith('rgb'))
        return { lightness: luma / 255, alpha };
    if (color.startsWith('color'))
        return { lightness: luma, alpha };
    return { lightness: color.startsWith('ok') ? first : first / 100, alpha };
}

/** What the page paints behind an element. Where that is not known, the colour of its text tells. */
function readBackdrop(element) {
    const holders = tracker.lineageOf(element).slice(1);
    for (const holder of holders) {
        const { backgroundColor, backgroundImage } = tracker.styleOf(holder);
        const { lightness, alpha } = readShade(backgroundColor);
        if (alpha > 0.5)
            return { isDark: lightness < 0.5, color: alpha === 1 ? backgroundColor : '' };
        if (backgroundImage !== 'none')
            break;
    }
    return { isDark: readShade(tracker.styleOf(holders[0] ?? element).color).lightness > 0.6, color: '' };
}
/** Calls back when the page may have switched between light and dark. */
function watchBackdrop(scope, element, onChange) {
    const view = tracker.windowOf(element);
    const report = tracker.nextFrame(scope, onChange);
    const observer = scope.own(new MutationObserver(report));
    for (const holder of tracker.lineageOf(element).slice(1))
        observer.observe(holder, { attributes: true });
    observer.observe(view.document.head, { attributes: true, childList: true, subtree: true });
    scope.listen(view.matchMedia('(prefers-color-scheme: dark)'), 'change', report);
    // A switch can be a checkbox and a style rule, and colours can fade to their new value.
    scope.listen(view, 'change', report, tracker.OVERHEAR);
    const hearFade = ({ target }) => target.contains(element) && report();
    scope.listen(view.document, 'transitionend', hearFade, tracker.OVERHEAR);
}

/** Tells the theme whether the page is light or dark, and what colour is behind the nav. */
const scheme = (nav, scope) => {
    const { element, settings } = nav;
    const edits = new tracker.Edits(scope);
    const hasOpaqueParts = settings.drawer !== false || settings.breadcrumb || settings.axis === 'x';
    let isWatching = false;
    const match = () => {
        if (!getWantedLayout(nav))
            return;
        if (!isWatching)
            watchBackdrop(scope, element, match);
        isWatching = true;
        const { isDark, color } = readBackdrop(element);
        edits.setAttribute(element, 'data-sn-scheme', isDark ? 'dark' : null);
        if (hasOpaqueParts)
            edits.setStyle(element, '--_sn-page', color);
    };
    // At once, so that the rows are restyled together with what the other features add.
    match();
    nav.tracker.surveyed.listen(scope, match);
};

/**
 * Places labels along a track as near to their shares of it as they can be without overlapping.
 * Labels that cannot all fit run past the track's end.
 */
function spaceOut(shares, sizes, length) {
    let floor = 0;
    let needed = sizes.reduce((sum, size) => sum + size, 0);
    return shares.map((share, index) => {
        const place = Math.max(floor, Math.min(share * length, length - needed));
        floor = place + sizes[index];
        needed -= sizes[index];
        return place;
    });
}

/**
 * Places labels along a track as their sections lie along the content. Their holder must be
 * positioned. `getLength` is asked once they are out of the flow. Returns the length they take.
 */
function spreadLabels(edits, labels, content, getLength) {
    for (const { box } of labels)
        edits.setStyle(box, 'position', 'absolute');
    const length = getLength();
    const extent = Math.max(1, content.end - content.start);
    const shares = labels.map(({ start }) => tracker.clamp((start - content.start) / extent, 0, 1));
    const sizes = labels.map(({ face }) => Math.ceil(face.getBoundingClientRect().height));
    const places = spaceOut(shares, sizes, length).map(Math.round);
    labels.forEach(({ box, parent }, index) => {
        edits.setStyle(box, 'top', `${places[index] - (parent === undefined ? 0 : places[parent])}px`);
    });
    return Math.max(length, (places.at(-1) ?? 0) + (sizes.at(-1) ?? 0));
}

/** Less spare height than this, in pixels, is padding rather than a track. */
const MIN_LENGTH = 40;
/** Places entries along the nav's height as their headings lie along the article. */
const spacing = (nav, scope) => {
    if (!nav.settings.proportionateSpacing)
        return;
    const { element, wrapper, tracker: tracker$1 } = nav;
    const list = nav.list.element;
    const edits = new tracker.Edits(scope);
    edits.toggleClass(element, modifierOf(nav, 'map'), true);
    /** The height that the page gives the list or the nav, or else what the window has room for. */
    const findLength = () => {
        edits.setStyle(list, 'min-height', '');
        if (list.clientHeight > MIN_LENGTH)
            return list.clientHeight;
        // In a drawer, the dialog stands where the nav would.
        const holder = wrapper.parentElement ?? element;
        const { paddingTop, paddingBottom } = getComputedStyle(holder);
        const taken = wrapper.offsetHeight + parseFloat(paddingTop) + parseFloat(paddingBottom);
        const spare = holder.clientHeight - taken;
        const margin = tracker.getAmount(nav.settings.fixedMargin) ?? 0;
        return spare > MIN_LENGTH ? spare : tracker$1.scroller.window.innerHeight - 2 * margin - taken;
    };
    const arrange = () => {
        const ruler = tracker$1.scroller.createRuler();
        const content = ruler(nav.article);
        if (!content || !list.checkVisibility())
            return;
        const indexes = new Map();
        let start = content.start;
        const labels = nav.list.entries
            .filter(({ link }) => link.checkVisibility())
            .map((entry, index) => {
            indexes.set(entry, index);
            start = ruler(entry.marker)?.start ?? start;
            return { box: entry.li, face: entry.link, start, parent: indexes.get(entry.parent) };
        });
        edits.setStyle(list, 'position', 'relative');
        for (const { box } of labels)
            edits.setStyle(box, 'inset-inline', '0px');
        edits.setStyle(list, 'min-height', `${spreadLabels(edits, labels, content, findLength)}px`);
    };
    tracker$1.surveyed.listen(scope, arrange);
    nav.rowsMoved.listen(scope, arrange);
};

/** A label with more characters than this is likely to be cut short. */
const LONG = 28;
/** Gives a label that is cut short its full text as a tooltip. */
const tooltips = (nav, scope) => {
    /** Any other link's title is the page's own. */
    const titled = new WeakSet();
    const setTitle = (link, isCut) => {
        if (link.hasAttribute('title') && !titled.has(link))
            return;
        tracker.writeAttribute(link, 'title', isCut ? link.textContent : null);
        titled[isCut ? 'add' : 'delete'](link);
    };
    const canBeCut = (link) => tracker.styleOf(link).textOverflow === 'ellipsis';
    // Measuring every row would be slow, so length decides until the reader points at one.
    nav.rendered.listen(scope, () => {
        const { entries } = nav.list;
        if (entries.length === 0 || !canBeCut(entries[0].link))
            return;
        for (const { link, item } of entries)
            setTitle(link, item.text.length > LONG);
    });
    scope.listen(nav.list.element, ['mouseover', 'focusin'], ({ target }) => {
        const link = tracker.isElement(target) && target.closest('a');
        if (link && canBeCut(link))
            setTitle(link, link.scrollWidth > link.clientWidth);
    });
};

/** Browsers know this fragment, so the link also works when it is opened in a new tab. */
const TOP = 'top';
/** Puts a back-to-top link in each heading. */
const topLinks = (nav, scope) => {
    const { topLinks: option } = nav.settings;
    if (!option)
        return;
    const text = option === true ? nav.labels.topLink : option;
    let links = new Map();
    const place = (headings) => {
        const href = tracker.createHrefMaker(nav.article)(TOP);
        const old = links;
        links = new Map();
        for (const heading of headings) {
            const link = old.get(heading) ?? tracker.createElement(heading, 'a', nav.classOf('top-link'), text);
            if (!old.delete(heading))
                link.setAttribute('href', href);
            if (link.parentNode !== heading)
                heading.append(link);
            links.set(heading, link);
        }
        for (const link of old.values())
            link.remove();
    };
    // After each survey, not only each render: a heading given the same text again loses its link.
    nav.tracker.surveyed.listen(scope, () => {
        const headings = nav.list.entries.filter(({ isLead }) => !isLead).map(({ marker }) => marker);
        nav.quietly(() => place(headings));
    });
    scope.defer(() => place([]));
    keepInSight.onLinkClick(scope, nav.article, (link, event) => {
        if (!nav.enabled || links.get(link.parentElement) !== link)
            return;
        event.preventDefault();
        void nav.go(null, { ...keepInSight.readTrip(link), fragment: TOP, focus: nav.article });
    });
};

/** Features hear news in this order. Those that read layout come after those that write. */
const features = [
    scheme,
    topLinks,
    inView,
    highlight,
    fold,
    breadcrumb,
    drawer,
    tooltips,
    placement,
    spacing,
    pinning,
    readingPlace,
    reveal,
    rail,
    progress,
    clicks,
    arrowKeys,
    address,
];

const POSITIONS = {
    insertBefore: 'beforebegin',
    insertAfter: 'afterend',
    prependTo: 'afterbegin',
    appendTo: 'beforeend',
};
function createFrame(article, settings) {
    const { className, headlineText, showHeadline } = settings;
    const element = tracker.createElement(article, 'nav', className);
    const wrapper = element.appendChild(tracker.createElement(article, 'div', classOf(settings, 'wrapper')));
    const list = new List(article, settings);
    // Old style sheets select on the role.
    element.setAttribute('role', 'navigation');
    if (headlineText)
        element.setAttribute('aria-label', headlineText);
    if (showHeadline)
        wrapper.append(tracker.createElement(article, 'span', classOf(settings, 'heading'), headlineText));
    wrapper.append(list.element);
    return { element, wrapper, list };
}
function insertFrame({ element }, target, { insertLocation }) {
    let position = POSITIONS[insertLocation];
    // Nothing may stand beside the body, so the nav goes just inside it.
    if (target === target.ownerDocument.body) {
        position = /begin/.test(position) ? 'afterbegin' : 'beforeend';
    }
    target.insertAdjacentElement(position, element);
}

const DEFAULT_OFFSET = 40;
/** The least room between what a feature covers and a heading, in pixels. */
const COVER_GAP = 16;
/** A nav that is in the page: all that its features share. */
class Nav {
    article;
    settings;
    labels;
    /** The `<nav>`. */
    element;
    wrapper;
    list;
    tracker;
    navigator;
    emit;
    /** Any edit inside the article goes through this. */
    quietly;
    /** Sent when the list has been drawn or has changed, before the tracker's next update. */
    rendered = new tracker.Signal();
    /** Sent when `active` has changed, or its place in the list may have. */
    activeChanged = new tracker.Signal();
    /** Sent when a feature has changed which rows show, or where. */
    rowsMoved = new tracker.Signal();
    /** Sent when a journey is about to start. */
    leaving = new tracker.Signal();
    enabledChanged = new tracker.Signal();
    /** Sent by `foldAll` and `unfoldAll`. */
    foldRequested = new tracker.Signal();
    /** The deepest lit entry. It is the tracker's pick, unless a handler has prevented that. */
    active = null;
    enabled = true;
    /** How much of the view's leading edge a feature covers, in pixels. Headings land beyond it. */
    cover = 0;
    #scope;
    /** Holds the class of the section last gone to. */
    #visit = null;
    constructor(scope, article, settings, frame, page) {
        this.article = article;
        this.settings = settings;
        this.labels = { ...english, ...settings.labels };
        this.element = frame.element;
        this.wrapper = frame.wrapper;
        this.list = frame.list;
        this.emit = page.emit;
        this.quietly = page.quietly;
        this.#scope = scope;
        const getOffset = (target, scroller) => this.#getOffset(target, scroller);
        this.tracker = new tracker.Tracker(scope, {
            findScroller: () => tracker.findScroller(article, settings.axis, settings.container),
            content: article,
            getOffset,
            rule: strategy.toRule(settings.strategy, (index) => this.#describe(this.tracker.boxed[index])),
            throttle: settings.throttle,
        });
        this.navigator = new keepInSight.Navigator(scope, this.tracker, {
            get speed() {
                return settings.animated ? settings.speed : 0;
            },
            get easing() {
                return toEasing(settings.easing);
            },
            get updateHistory() {
                return settings.updateHistory;
            },
            getOffset,
            isExempt: (event) => this.#startsJourney(event),
        });
    }
    /** The full name of one of the nav's classes, such as `scroll-nav__item` for `item`. */
    classOf(part) {
        return classOf(this.settings, part);
    }
    setEnabled(isEnabled) {
        if (this.enabled === isEnabled)
            return;
        this.enabled = isEnabled;
        this.tracker.paused = !isEnabled;
        if (!isEnabled)
            this.navigator.stop();
        this.enabledChanged.send();
    }
    /** Whether an element is this nav's to go to. */
    holds(element) {
        return this.article.contains(element) || this.list.entryOf(element) !== undefined;
    }
    /** Goes to a marker or any other element, or to the very start for `null`. */
    go(target, trip) {
        this.leaving.send();
        const section = this.list.entryOf(target)?.item.element;
        this.quietly(() => {
            this.#visit?.close();
            this.#visit = this.#scope.child();
            if (!section || section === this.article)
                return;
            new tracker.Edits(this.#visit).toggleClass(section, this.classOf('focused-section'), true);
        });
        return this.navigator.go(target, trip);
    }
    /** The top-level entry after or before the one that the reader is in. */
    findNeighbour(direction) {
        const roots = this.list.entries.filter(({ parent }) => !parent);
        const [current] = pathTo(this.active);
        if (current)
            return roots[roots.indexOf(current) + direction];
        const isPastEnd = (this.tracker.reading?.reached ?? -1) >= 0;
        if (direction === 1)
            return isPastEnd ? undefined : roots[0];
        return isPastEnd ? roots.at(-1) : undefined;
    }
    /** If such an event ended the journey under way, the section being passed would flash. */
    #startsJourney(event) {
        const isPress = event.type === 'mousedown' || event.pointerType === 'mouse';
        const [target] = event.composedPath();
        if (isPress)
            return tracker.isElement(target) && this.element.contains(target.closest('a'));
        return this.settings.arrowKeys && getDirection(event, this.tracker.scroller) !== null;
    }
    #getOffset(target, scroller) {
        const wanted = tracker.getAmount(this.settings.scrollOffset) ?? this.#getStyledOffset(target, scroller);
        return this.cover > 0 ? Math.max(wanted, this.cover + COVER_GAP) : wanted;
    }
    #getStyledOffset(target, scroller) {
        const section = this.list.entryOf(target)?.item.element ?? target;
        const gap = keepInSight.getScrollGap(scroller, section === target ? [target] : [target, section]);
        return gap !== 0 || keepInSight.hasScrollPadding(scroller) ? gap : DEFAULT_OFFSET;
    }
    #describe(marker) {
        return (this.list.entryOf(marker)?.item ?? {
            id: '',
            text: '',
            level: 1,
            element: marker,
            children: [],
        });
    }
}

/** Puts a nav in the page and keeps its list true to the sections it is given. */
class Mount {
    /** Set by `start`. */
    nav = null;
    #scope;
    #article;
    #settings;
    #anchors;
    #frame;
    #target;
    /** In document order, listed or not. */
    #sections = [];
    /** The sections as the list last drew them, in visual order. */
    #drawn = [];
    constructor(scope, article, settings, anchors) {
        this.#scope = scope;
        this.#article = article;
        this.#settings = settings;
        this.#anchors = anchors;
        this.#frame = createFrame(article, settings);
        scope.defer(() => this.element.remove());
    }
    get element() {
        return this.#frame.element;
    }
    /** Whether what the nav was placed by has left the page. */
    get isOrphaned() {
        return this.#target?.isConnected === false;
    }
    start(page) {
        const scope = this.#scope;
        const nav = (this.nav = new Nav(scope, this.#article, this.#settings, this.#frame, page));
        // Before the features, so that on a survey they find the list as it now is.
        let isAnnounced = false;
        nav.tracker.surveyed.listen(scope, () => {
            if (this.#draw(this.#getListed(nav)) || !isAnnounced)
                nav.rendered.send();
            isAnnounced = true;
        });
        for (const feature of features)
            feature(nav, scope);
        return nav;
    }
    /** Takes on the article's sections as they now are. The list follows when they are measured. */
    adopt({ found, target }) {
        const sections = this.#anchors.anchor(found);
        this.#target = target;
        if (!this.#settings.observe)
            tracker.askIfFew(sections.map(({ marker }) => marker));
        this.#sections = this.#settings.observe
            ? sections
            : sections.filter((it) => this.#isDisplayed(it));
        // The first list is a guess that all is shown and in order, so that the page is laid out once.
        if (!this.nav)
            this.#draw(this.#sections);
        // The nav is also gone when the page has replaced the content around it.
        if (!this.element.isConnected && !this.#scope.closed)
            insertFrame(this.#frame, target, this.#settings);
    }
    measure() {
        this.nav?.tracker.setMarkers(this.#sections.map(({ marker }) => marker));
    }
    #isDisplayed({ marker }) {
        return keepInSight.isDisplayed(marker, this.#article);
    }
    #getListed({ tracker }) {
        const { ordered, boxed } = tracker;
        const isPlain = boxed.length === this.#sections.length &&
            this.#sections.every(({ marker }, i) => marker === boxed[i]);
        if (isPlain)
            return this.#sections;
        const byMarker = new Map(this.#sections.map((section) => [section.marker, section]));
        const shown = new Set(boxed);
        return ordered
            .flatMap((marker) => byMarker.get(marker) ?? [])
            .filter((it) => shown.has(it.marker) || !this.#settings.observe || this.#isDisplayed(it));
    }
    /** Draws the list, unless it already shows these sections. Says whether it did. */
    #draw(listed) {
        const { list } = this.#frame;
        const isDrawn = ({ marker, element, text, level }, index) => {
            const drawn = this.#drawn[index];
            const { item } = list.entryOf(marker) ?? {};
            const isSameItem = item?.element === element && item.id === element.id && item.text === text;
            return drawn.marker === marker && drawn.level === level && isSameItem;
        };
        if (listed === this.#drawn)
            return false;
        if (listed.length === this.#drawn.length && listed.every(isDrawn))
            return false;
        list.render(listed === this.#sections ? nest(listed) : nestInOrder(this.#sections, listed));
        this.#drawn = listed;
        return true;
    }
}

/** What to build, or why nothing can be. It only reads, so a failure leaves the page untouched. */
function makePlan(article, settings, ours) {
    const { insertTarget, container, items } = settings;
    const target = insertTarget === null ? article : tracker.findElement(insertTarget, article);
    if (!target)
        return `found no insertTarget ${tracker.describe(insertTarget)}`;
    if (container !== null && !tracker.resolveContainer(container, article)) {
        return `found no container ${tracker.describe(container)}`;
    }
    let found;
    try {
        found = findSections(article, settings, ours);
    }
    catch (error) {
        if (error instanceof RangeError)
            return error.message;
        throw error;
    }
    const shows = ({ start, isLead }) => !isLead && tracker.isElement(start) && keepInSight.isDisplayed(start, article);
    if (found.some(shows))
        return { found, target };
    return items
        ? 'found no element for any of the items'
        : `found no headings that match "${getSelectors(settings).join(', ')}"`;
}

/** Puts each wrapper around its start, and the siblings up to the next section of its rank. */
function arrange(wrappers, around) {
    const opened = new Map();
    /** For each node that is or holds the start of a section, the highest rank among those. */
    const ranks = new Map();
    /** Each parent of a section, and whether moves in it keep state. */
    const holders = new Map();
    for (const wrapper of wrappers) {
        const { element, start, level } = wrapper;
        opened.set(start, [...(opened.get(start) ?? []), wrapper]);
        let holder = start.parentNode;
        while (around.isWrapper(holder))
            holder = holder.parentNode;
        holders.set(holder, (holders.get(holder) ?? true) && around.keepsState(element));
        for (let node = start; node !== around.article; node = node.parentNode) {
            ranks.set(node, Math.min(level, ranks.get(node) ?? level));
        }
    }
    for (const [holder, keepsState] of holders) {
        const leadingNav = around.isNav(holder.firstChild) ? holder.firstChild : null;
        const open = [{ level: 0, fill: createFiller(holder, leadingNav, keepsState) }];
        for (const node of contentOf(holder, around)) {
            if (around.isNav(node) && (leadingNav || node === holder.lastChild))
                continue;
            while (open[open.length - 1].level >= (ranks.get(node) ?? Infinity))
                open.pop();
            for (const { element, level } of opened.get(node) ?? []) {
                open[open.length - 1].fill(element);
                open.push({ level, fill: createFiller(element, null, keepsState) });
            }
            open[open.length - 1].fill(node);
        }
    }
}
/** A node's children as they would be with no wrappers. */
function contentOf(parent, around, content = []) {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
        if (around.isWrapper(node))
            contentOf(node, around, content);
        else
            content.push(node);
    }
    return content;
}

/** Each wrapper's nav. Two navs may wrap the same heading. */
const owners = new WeakMap();
/**
 * Wraps each section where it stands: its heading, and the siblings up to the next heading of its
 * rank. When sections change, only the nodes that now belong elsewhere are moved.
 */
class Wrappers {
    #article;
    #settings;
    #isNav;
    /** By heading. The content before any heading is filed under the article. */
    #wrappers = new Map();
    #prefix;
    constructor(scope, article, settings, isNav) {
        this.#article = article;
        this.#settings = settings;
        this.#isNav = isNav;
        this.#prefix = findFreePrefix(article);
        scope.defer(() => this.anchor([]));
    }
    isWrapper(node) {
        return owners.get(node) === this;
    }
    lift() {
        const keepsState = this.#findDrawn();
        keepingFocus(this.#article, () => {
            for (const { element } of this.#wrappers.values())
                dissolve(element, keepsState(element));
        });
    }
    anchor(found) {
        const keepsState = this.#findDrawn();
        const old = this.#wrappers;
        this.#wrappers = new Map();
        const wrappers = found.map(({ start, isLead, level }) => {
            const key = isLead ? this.#article : start;
            const known = old.get(key);
            const element = known?.level === level ? known.element : this.#create(level);
            if (element === known?.element)
                old.delete(key);
            const wrapper = { element, start: this.#withOthersWrappers(start), level };
            this.#wrappers.set(key, wrapper);
            return wrapper;
        });
        keepingFocus(this.#article, () => {
            for (const { element } of old.values())
                dissolve(element, keepsState(element));
            const isWrapper = (node) => this.isWrapper(node);
            arrange(wrappers, { article: this.#article, isNav: this.#isNav, isWrapper, keepsState });
        });
        this.#name(found, wrappers);
        return found.map(({ start, isLead, text, level }, index) => {
            const { element } = wrappers[index];
            return { marker: isLead ? element : start, element, isLead, text, level };
        });
    }
    #create(level) {
        const settings = this.#settings;
        const [tag, part] = level === 1 ? [settings.sectionElem, 'section'] : ['div', 'sub-section'];
        const element = tracker.createElement(this.#article, tag);
        element.id = '';
        element.className = classOf(settings, part);
        owners.set(element, this);
        return element;
    }
    /** Asks about every wrapper before anything moves, and returns the answers. A new one counts as drawn. */
    #findDrawn() {
        const elements = [...this.#wrappers.values()].map(({ element }) => element);
        const undrawn = new Set(elements.filter((it) => it.isConnected && !tracker.isDrawn(it.firstElementChild ?? it)));
        return (wrapper) => !undrawn.has(wrapper);
    }
    /** Another nav's wrapper goes along with the heading that opens it. */
    #withOthersWrappers(start) {
        const parent = start.parentNode;
        const opensOthers = parent.firstChild === start && owners.has(parent) && !this.isWrapper(parent);
        return opensOthers && parent !== this.#article ? this.#withOthersWrappers(parent) : start;
    }
    /** Numbers wrappers by their place: `scrollNav-2`, `scrollNav-2-1`. Readers bookmark these. */
    #name(found, wrappers) {
        const takeId = createFreeIds(this.#article, (holder) => this.isWrapper(holder));
        // Sub-sections before the first section count from 0, so that the sections keep their numbers.
        const open = [
            { level: 0, id: this.#prefix, count: 0 },
            { level: 1, id: `${this.#prefix}-0`, count: 0 },
        ];
        const ids = wrappers.map(({ level }, index) => {
            while (open[open.length - 1].level >= level)
                open.pop();
            const parent = open[open.length - 1];
            const id = `${parent.id}-${++parent.count}`;
            open.push({ level, id, count: 0 });
            return takeId(getCustomId(this.#settings, found, index) || id);
        });
        wrappers.forEach(({ element }, index) => tracker.writeAttribute(element, 'id', ids[index]));
    }
}
/** The first nav on a page numbers from `scrollNav-1`, the second from `scrollNav2-1`, and so on. */
function findFreePrefix(article) {
    for (let number = 1;; number++) {
        const prefix = number === 1 ? 'scrollNav' : `scrollNav${number}`;
        if (!tracker.rootOf(article).getElementById(`${prefix}-1`))
            return prefix;
    }
}
function dissolve(wrapper, keepsState) {
    const parent = wrapper.parentNode;
    while (parent && wrapper.firstChild)
        moveNode(parent, wrapper.firstChild, wrapper, keepsState);
    wrapper.remove();
}

/** The options that shape wrappers and ids. A change to any other leaves the article alone. */
const ANCHORING = ['wrap', 'items', 'sectionElem', 'className', 'makeId'];
/** Keeps an article that is in a page either with a nav, or marked as failed until it can have one. */
class Builder {
    #scope;
    #article;
    #settings;
    #owner;
    #watching;
    #quietly;
    #anchoring = null;
    #anchors = null;
    /** The scope of the mount, or of the wait for one. */
    #phase = null;
    #mount = null;
    #failure = '';
    constructor(scope, article, settings, owner) {
        this.#scope = scope;
        this.#article = article;
        this.#settings = settings;
        this.#owner = owner;
        this.#watching = scope.child();
        this.#quietly = this.#watchSections();
        this.#setHook('sn-loading');
    }
    get nav() {
        return this.#mount?.nav ?? null;
    }
    /** Builds the nav again, with other options. */
    configure(settings) {
        this.#watching.close();
        this.#nextPhase();
        if (ANCHORING.some((name) => settings[name] !== this.#settings[name]))
            this.#dropAnchors();
        this.#settings = settings;
        this.#watching = this.#scope.child();
        this.#quietly = this.#watchSections();
        this.sync();
    }
    /** Reads the article again, and makes, updates or removes the nav to match. */
    sync() {
        if (this.#scope.closed)
            return;
        if (isSwayedByWrappers(this.#settings))
            this.#quietly(() => this.#anchors?.lift?.());
        const plan = makePlan(this.#article, this.#settings, {
            isNav: (node) => this.#isNav(node),
            isWrapper: (node) => this.#anchors?.isWrapper(node) ?? false,
        });
        if (typeof plan === 'string')
            return this.#fail(plan);
        const mount = this.#mount;
        if (!mount)
            return this.#build(plan);
        this.#quietly(() => mount.adopt(plan));
        mount.measure();
    }
    #build(plan) {
        const anchors = (this.#anchors ??= this.#createAnchors());
        const scope = this.#nextPhase();
        const mount = (this.#mount = new Mount(scope, this.#article, this.#settings, anchors));
        this.#quietly(() => mount.adopt(plan));
        if (scope.closed)
            return;
        // Pages lay themselves out by this hook, so it goes on before anything is measured.
        this.#setHook('sn-active');
        const nav = mount.start({ emit: this.#owner.emit, quietly: this.#quietly });
        // A router may replace what the nav was put in, and the nav with it.
        if (this.#settings.observe)
            tracker.onResize(scope, [mount.element], () => mount.isOrphaned && this.sync());
        mount.measure();
        if (!scope.closed)
            this.#owner.onRender(nav, scope);
    }
    #fail(cause) {
        if (cause === this.#failure)
            return;
        const scope = this.#nextPhase();
        this.#dropAnchors();
        this.#failure = cause;
        this.#setHook('sn-failed');
        console.warn(`${NAME}: ${cause}, so there is no nav for`, this.#article);
        const { observe, insertTarget, container } = this.#settings;
        if (!observe)
            return;
        const retry = () => this.sync();
        // A style rule may be what hides the headings.
        tracker.onResize(scope, [this.#article], retry);
        const selector = [insertTarget, container].filter((it) => typeof it === 'string').join();
        if (selector)
            tracker.watchContent(scope, tracker.rootOf(this.#article), { selector }, retry);
    }
    #nextPhase() {
        this.#quietly(() => this.#phase?.close());
        this.#mount = null;
        this.#failure = '';
        return (this.#phase = this.#scope.child());
    }
    #createAnchors() {
        const scope = (this.#anchoring = this.#scope.child());
        const settings = this.#settings;
        return settings.wrap && !settings.items
            ? new Wrappers(scope, this.#article, settings, (node) => this.#isNav(node))
            : anchorToHeadings(scope, this.#article, settings);
    }
    #dropAnchors() {
        this.#quietly(() => this.#anchoring?.close());
        this.#anchors = null;
    }
    #isNav(node) {
        return this.#mount?.element === node;
    }
    #setHook(hook) {
        setBodyHook(this.#scope, this.#article.ownerDocument.body, hook);
    }
    #watchSections() {
        const settings = this.#settings;
        if (!settings.observe)
            return (edit) => edit();
        const swayed = isSwayedByWrappers(settings) ? ['h1, h2, h3, h4, h5, h6'] : [];
        const watch = {
            selector: settings.items ? '[id]' : [...getSelectors(settings), ...swayed].join(),
            isKnown: (element) => this.nav?.list.entryOf(element) !== undefined,
            isOurs: (element) => this.#mount?.element.contains(element) ?? false,
        };
        return tracker.watchContent(this.#watching, this.#article, watch, () => this.sync());
    }
}

/** Jumps to the address's fragment: now, or when its section arrives, if the reader has not moved by then. */
function followDeepLink(nav, scope) {
    const { article, tracker: tracker$1 } = nav;
    const view = tracker.windowOf(article);
    const fragment = view.location.hash.slice(1);
    if (!fragment)
        return;
    const waiting = scope.child();
    const origin = tracker$1.scroller.position;
    const attempt = () => {
        const target = tracker.findByFragment(fragment, article);
        const hasMovedOn = tracker$1.scroller.position !== origin || view.location.hash.slice(1) !== fragment;
        if (target || hasMovedOn)
            waiting.close();
        if (!target || hasMovedOn || !nav.holds(target))
            return;
        // A panel that is itself out of view must come into it, as it would for a native anchor.
        if (tracker$1.scroller.panel)
            target.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
        void nav.go(toDestination(nav, target), { speed: 0, anchor: target });
    };
    nav.rendered.listen(waiting, attempt);
    attempt();
}

/** Options that are read each time they are used, so that a change needs no new nav. */
const READ_ON_USE = new Set([
    ...['animated', 'speed', 'easing', 'updateHistory', 'scrollToHash'],
    ...['scrollOffset', 'fixedMargin', 'onInit', 'onRender', 'onDestroy', 'onResetPos'],
]);
/** Whether going from `old` to `next` calls for a new nav. `given` is what the caller passed. */
function needsRebuild(old, next, given) {
    return Object.keys(given).some((name) => {
        // The same array or object may hold something new.
        const mayDiffer = Array.isArray(next[name]) || (name === 'labels' && tracker.isRecord(next[name]));
        return !READ_ON_USE.has(name) && (mayDiffer || next[name] !== old[name]);
    });
}
/** Notes where the reader is in a nav, and returns a function that puts them there in its successor. */
function noteReader(old) {
    const { destination } = old.navigator;
    const focus = tracker.rootOf(old.element).activeElement;
    const focused = old.list.entries.find(({ link }) => link === focus)?.marker;
    return (nav) => {
        if (destination?.isConnected)
            void nav.go(destination);
        nav.list.entryOf(focused)?.link.focus({ preventScroll: true });
    };
}

const instances = new WeakMap();
/** The instances whose article is in a page. Others must stay collectable. */
const connected = new Set();
const relays = new Set();
/** One article's nav, as programs see it. */
class ScrollNav {
    /** The article. */
    element;
    #scope = new tracker.Scope();
    #settings;
    #builder = null;
    #checkConnection = () => { };
    #isEnabled = true;
    #isRebuilding = false;
    #hasInitialised = false;
    #hasRendered = false;
    constructor(article, settings) {
        this.element = article;
        this.#settings = settings;
    }
    /** An element's instance, if it has one. */
    static of(article) {
        return instances.get(article);
    }
    /** Gives an article a nav. If it has one, that takes the options instead. */
    static create(article, options) {
        const existing = instances.get(article);
        if (existing) {
            if (options !== undefined)
                existing.option(options);
            return existing;
        }
        const instance = new ScrollNav(article, resolveSettings(options));
        instances.set(article, instance);
        instance.#start();
        return instance;
    }
    /** The `<nav>`, or `null` while there is none. */
    get nav() {
        return this.#nav?.element ?? null;
    }
    /** Removes the nav, and gives the article back as it was. */
    destroy() {
        if (this.#scope.closed)
            return;
        instances.delete(this.element);
        this.#scope.close();
        this.#callHook('onDestroy');
    }
    /** Reads the headings again. Only needed with `observe: false`. */
    refresh() {
        const builder = this.#builder;
        this.#checkConnection();
        builder?.sync();
    }
    /** Measures again. */
    resetPos() {
        if (this.#scope.closed)
            return;
        this.#nav?.tracker.refresh();
        this.#callHook('onResetPos');
    }
    option(...args) {
        const [first, value] = args;
        if (first === undefined)
            return { ...this.#settings };
        if (typeof first === 'string' && args.length === 1)
            return this.#settings[first];
        this.#configure(typeof first === 'string' ? { [first]: value } : first);
        return undefined;
    }
    enable() {
        this.#setEnabled(true);
    }
    /** Leaves the nav as it is, and clicks and keys to the browser, until `enable`. */
    disable() {
        this.#setEnabled(false);
    }
    /** The deepest active item. */
    current() {
        return this.#nav?.active?.item ?? null;
    }
    /** The top-level items. */
    outline() {
        return [...(this.#nav?.list.outline ?? [])];
    }
    /** Goes to an id or an element. Resolves to `true` on arrival, `false` if interrupted or not found. */
    scrollTo(target) {
        if (typeof target !== 'string' && !tracker.element.accepts(target)) {
            throw new TypeError(`${NAME}: scrollTo got ${tracker.describe(target)}, but takes an id or an element.`);
        }
        const nav = this.#nav;
        const element$1 = typeof target === 'string'
            ? (tracker.findByFragment(target, this.element) ??
                tracker.findByFragment(target.replace(/^#/, ''), this.element))
            : tracker.findElement(target, this.element);
        return nav && element$1 ? nav.go(toDestination(nav, element$1)) : Promise.resolve(false);
    }
    /** Goes to the next top-level section. */
    next() {
        return this.#step(1);
    }
    /** Goes to the previous top-level section. */
    prev() {
        return this.#step(-1);
    }
    foldAll() {
        this.#nav?.foldRequested.send(true);
    }
    unfoldAll() {
        this.#nav?.foldRequested.send(false);
    }
    get #nav() {
        return this.#builder?.nav ?? null;
    }
    #start() {
        this.#checkConnection = tracker.whileConnected(this.#scope, this.element, (scope) => {
            const builder = new Builder(scope, this.element, this.#settings, {
                emit: (type, entry) => this.#emit(type, entry),
                onRender: (nav, navScope) => {
                    if (!this.#hasRendered && this.#settings.scrollToHash)
                        followDeepLink(nav, navScope);
                    this.#hasRendered = true;
                    nav.setEnabled(this.#isEnabled);
                    this.#callHook('onRender');
                },
            });
            this.#builder = builder;
            connected.add(this);
            scope.defer(() => {
                this.#builder = null;
                connected.delete(this);
            });
            if (!this.#hasInitialised) {
                this.#hasInitialised = true;
                this.#callHook('onInit');
            }
            builder.sync();
        });
    }
    #configure(given) {
        const next = resolveSettings(given, this.#settings);
        const old = this.#nav;
        if (old && !needsRebuild(this.#settings, next, given ?? {})) {
            Object.assign(this.#settings, next);
            return old.tracker.refresh();
        }
        // The page hears only of what the new nav has changed, not of it starting from nothing.
        const restoreReader = old && noteReader(old);
        const wasFixed = old?.element.matches('.fixed') ?? false;
        this.#settings = next;
        this.#isRebuilding = true;
        this.#builder?.configure(next);
        if (this.#nav)
            restoreReader?.(this.#nav);
        this.#isRebuilding = false;
        const active = this.#nav?.active;
        if (active?.marker !== old?.active?.marker) {
            if (old?.active)
                this.#emit('deactivated', old.active);
            if (active)
                this.#emit('activated', active);
        }
        if ((this.nav?.matches('.fixed') ?? false) !== wasFixed)
            this.#emit(wasFixed ? 'unaffixed' : 'affixed');
    }
    #setEnabled(isEnabled) {
        this.#isEnabled = isEnabled;
        this.#nav?.setEnabled(isEnabled);
    }
    #step(direction) {
        const entry = this.#nav?.findNeighbour(direction);
        return entry ? this.scrollTo(entry.marker) : Promise.resolve(false);
    }
    #callHook(name) {
        tracker.guard(() => this.#settings[name]?.call(this.element));
    }
    #emit(type, entry) {
        if (this.#isRebuilding)
            return true;
        const init = { bubbles: true, cancelable: type.endsWith('ing'), detail: entry?.item ?? null };
        let isAllowed = this.element.dispatchEvent(new CustomEvent(`scrollnav:${type}`, init));
        for (const relay of relays) {
            if (tracker.guard(() => relay(this, type, entry?.item.element, entry?.link)) === false)
                isAllowed = false;
        }
        return isAllowed;
    }
}
/** Builds a nav from an article's headings, and keeps it in step with the reader. */
function createScrollNav(article, options) {
    const element$1 = tracker.element.accepts(article)
        ? tracker.findElement(article, document.documentElement)
        : null;
    if (!tracker.isElement(element$1)) {
        throw new TypeError(`${NAME}: got ${tracker.describe(article)} as the article, but takes an element in the page.`);
    }
    return ScrollNav.create(element$1, options);
}

exports.LentIds = LentIds;
exports.NAME = NAME;
exports.ScrollNav = ScrollNav;
exports.addEasings = addEasings;
exports.checks = checks;
exports.connected = connected;
exports.createFreeIds = createFreeIds;
exports.createScrollNav = createScrollNav;
exports.defaults = defaults;
exports.findSections = findSections;
exports.getBareId = getBareId;
exports.nest = nest;
exports.readHeadings = readHeadings;
exports.relays = relays;
exports.resolveSettings = resolveSettings;
exports.scrollTo = scrollTo;
exports.spreadLabels = spreadLabels;
exports.toBareSection = toBareSection;
