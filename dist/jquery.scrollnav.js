/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
(function (global, factory) {
    typeof exports === 'object' && typeof module !== 'undefined' ? factory(exports, require('jquery')) :
    typeof define === 'function' && define.amd ? define(['exports', 'jquery'], factory) :
    (global = typeof globalThis !== 'undefined' ? globalThis : global || self, factory(global.ScrollNav = {}, global.jQuery));
})(this, (function (exports, $) { 'use strict';

    // `instanceof` fails for nodes from another frame.
    function isElement(value) {
        return value?.nodeType === 1;
    }
    function isWindow(value) {
        return value != null && value.window === value;
    }
    function windowOf(node) {
        return node.ownerDocument?.defaultView ?? window;
    }
    function styleOf(element) {
        return getComputedStyle(element);
    }
    /** The document or shadow root in which an element's ids count. */
    function rootOf(element) {
        return element.isConnected
            ? element.getRootNode()
            : element.ownerDocument;
    }
    /** An element and its ancestors as they are drawn: through slots and out of shadow roots. */
    function lineageOf(element) {
        const lineage = [];
        let next = element;
        while (next) {
            lineage.push(next);
            next = next.assignedSlot ?? next.parentElement ?? next.parentNode?.host;
        }
        return lineage;
    }
    /** A selector is tried in the shadow root of `near`, if it has one, and then in its document. */
    function findElements(source, near) {
        if (typeof source !== 'string')
            return isElement(source) ? [source] : Array.from(source);
        const root = rootOf(near).querySelector(source) ? rootOf(near) : near.ownerDocument;
        return [...root.querySelectorAll(source)];
    }
    function findElement(source, near) {
        return findElements(source, near)[0] ?? null;
    }
    function createElement(near, tag, className, text) {
        const element = near.ownerDocument.createElement(tag);
        if (className)
            element.className = className;
        if (text)
            element.textContent = text;
        return element;
    }

    function check(takes, accepts) {
        return { takes, accepts };
    }
    function either(...checks) {
        return {
            get takes() {
                return checks.map(({ takes }) => takes).join(' or ');
            },
            accepts: (value) => checks.some((it) => it.accepts(value)),
            choices: checks.flatMap(({ choices }) => choices ?? []),
        };
    }
    function oneOf(...values) {
        const takes = values.map((value) => JSON.stringify(value)).join(' or ');
        return { takes, accepts: (value) => values.includes(value), choices: values };
    }
    function listOf(item) {
        return check(`an array, each item ${item.takes}`, (value) => Array.isArray(value) && value.every((it) => item.accepts(it)));
    }
    function isRecord(value) {
        return Object.prototype.toString.call(value) === '[object Object]';
    }
    function isSelector(value) {
        if (typeof value !== 'string')
            return false;
        try {
            // The parser forgives an open bracket at the very end, which would swallow a selector joined on.
            document.createDocumentFragment().querySelector(`${value},*`);
            return true;
        }
        catch {
            return false;
        }
    }
    function isOneOrList(value, isOne) {
        if (isOne(value))
            return true;
        const list = value;
        return (typeof list === 'object' && typeof list?.length === 'number' && Array.from(list).every(isOne));
    }
    function isContainer(value) {
        return isElement(value) || isWindow(value) || value?.nodeType === 9;
    }
    const flag = check('true or false', (value) => typeof value === 'boolean');
    const text = check('a string', (value) => typeof value === 'string');
    const number = check('a number', Number.isFinite);
    const size = check('a number, 0 or more', (value) => Number.isFinite(value) && Number(value) >= 0);
    const callback = check('a function', (value) => typeof value === 'function');
    const selector = check('a valid selector', isSelector);
    const amount = either(number, callback);
    const axis = oneOf('x', 'y');
    const element = either(selector, check('an element', (value) => isOneOrList(value, isElement)));
    const container = either(selector, check('an element or the window', (value) => isOneOrList(value, isContainer)));

    /** One call on many elements passes the same object for each, and should warn once. */
    const warnedOf = new WeakSet();
    /** A value as an error message shows it. */
    function describe(value) {
        if (typeof value === 'function')
            return 'a function';
        if (isElement(value))
            return `<${value.localName}>`;
        if (typeof value !== 'string' && typeof value !== 'object')
            return String(value);
        try {
            return JSON.stringify(value).slice(0, 80);
        }
        catch {
            return 'an object';
        }
    }
    function refuse(plugin, name, value, { takes }) {
        throw new TypeError(`${plugin}: option "${name}" got ${describe(value)}, but takes ${takes}.`);
    }
    /**
     * Lays `given` over `base` and checks the result. An option may be `null` if it is so in
     * `defaults`. An unknown name earns a warning.
     */
    function resolveOptions(plugin, checks, base, given, defaults = base) {
        if (given != null && !isRecord(given)) {
            throw new TypeError(`${plugin}: got ${describe(given)} as options, but takes an object.`);
        }
        const names = Object.keys(checks);
        const options = { ...base };
        for (const [name, value] of Object.entries(given ?? {})) {
            if (!Object.hasOwn(checks, name)) {
                if (given && warnedOf.has(given))
                    continue;
                console.warn(`${plugin}: unknown option "${name}". Did you mean "${findNearest(name, names)}"?`);
            }
            else if (value !== undefined) {
                Object.assign(options, { [name]: value });
            }
        }
        if (given)
            warnedOf.add(given);
        for (const name of names) {
            const value = options[name];
            const isUnset = value === null && defaults[name] === null;
            if (!isUnset && !checks[name].accepts(value))
                refuse(plugin, name, value, checks[name]);
        }
        return options;
    }
    /** The name that shares the most pairs of letters with `wrong`, for its length. */
    function findNearest(wrong, names) {
        const pairsOf = (name) => [...` ${name.toLowerCase()}`].map((letter, index, all) => letter + (all[index + 1] ?? ' '));
        const pairs = pairsOf(wrong);
        const likeness = (name) => pairsOf(name).filter((pair) => pairs.includes(pair)).length / (name.length + wrong.length);
        return names.reduce((best, name) => (likeness(name) > likeness(best) ? name : best));
    }

    /** Adds a plugin to `$.fn`. It chains, throws on an unknown method, and has `noConflict`. */
    function definePlugin($, spec) {
        const { name } = spec;
        const known = [...spec.methods, 'instance'];
        const getters = [...(spec.getters ?? []), 'instance'];
        function plugin(...args) {
            const [method, ...rest] = args;
            if (typeof method !== 'string' || spec.isMethod?.(method) === false) {
                return this.each((_, element) => spec.start(element, ...args));
            }
            if (!known.includes(method)) {
                throw new Error(`${name}: there is no method "${method}". The methods are ${known.join(', ')}.`);
            }
            let answer;
            for (const element of (this === $.fn && spec.findAll?.()) || this.toArray()) {
                const isStarter = spec.startsOnCall && method !== 'instance' && method !== 'destroy';
                if (isStarter && !spec.find(element))
                    spec.start(element);
                const instance = spec.find(element);
                const result = method === 'instance' ? instance : instance?.[method](...rest);
                if (answer === undefined)
                    answer = result;
            }
            return answer === undefined && !getters.includes(method) ? this : answer;
        }
        const plugins = $.fn;
        const previous = plugins[name];
        plugins[name] = Object.assign(plugin, spec.statics, {
            noConflict() {
                plugins[name] = previous;
                return plugin;
            },
        });
    }

    /** Runs code that is not ours. A throw is reported on the console and stops nothing. */
    function guard(run) {
        try {
            return run();
        }
        catch (error) {
            console.error(error);
            return undefined;
        }
    }
    /** The value of such an option, or `undefined` if its function fails to give a number. */
    function getAmount(amount, ...args) {
        const value = typeof amount === 'function' ? guard(() => amount(...args)) : amount;
        return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
    }

    /** Collects whatever must be undone, and undoes it in reverse order. */
    class Scope {
        #undos = new Set();
        #closed = false;
        get closed() {
            return this.#closed;
        }
        /** Runs `undo` when the scope closes, or at once if it has. */
        defer(undo) {
            if (this.#closed)
                undo();
            else
                this.#undos.add(undo);
        }
        /** A scope that closes with this one, or sooner. */
        child() {
            const child = new Scope();
            const close = () => child.close();
            child.defer(() => this.#undos.delete(close));
            this.defer(close);
            return child;
        }
        listen(target, types, handler, options) {
            for (const type of [types].flat()) {
                target.addEventListener(type, handler, options);
                this.defer(() => target.removeEventListener(type, handler, options));
            }
        }
        /** Disconnects an observer when the scope closes. */
        own(observer) {
            this.defer(() => observer.disconnect());
            return observer;
        }
        close() {
            if (this.#closed)
                return;
            this.#closed = true;
            const undos = [...this.#undos].reverse();
            this.#undos.clear();
            for (const undo of undos)
                guard(undo);
        }
    }
    /** For listeners that must hear an event first, whoever stops it, and never cancel it. */
    const OVERHEAR = { capture: true, passive: true };

    /** The instance of a plugin that only writes a list of headings. */
    class OutlineWriter {
        element;
        options;
        #scope = new Scope();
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

    // Pages written for the old plugins may use selectors that only jQuery knows, such as `:first`.
    /** Widens a check to those selectors. */
    function orJQuerySelector($, check$1) {
        return check(check$1.takes, (value) => {
            if (check$1.accepts(value))
                return true;
            try {
                // jQuery also forgives stray combinators, which are mistakes.
                return typeof value === 'string' && /[:[]/.test(value) && !!$(document).find(value);
            }
            catch {
                return false;
            }
        });
    }
    /** `findElements`, for those selectors too. */
    function select($, source, near) {
        if (typeof source !== 'string' || selector.accepts(source))
            return findElements(source, near);
        return $(rootOf(near)).find(source).toArray();
    }

    const NAME$7 = 'docout';
    const defaults$5 = {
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
    const getChecks$1 = ($) => ({
        target: orJQuerySelector($, element),
        replace: flag,
        elements: check('an array of one valid selector or more', (value) => listOf(selector).accepts(value) && value.length > 0),
        rootClass: text,
        childClass: text,
        immediate: flag,
        gntLink: callback,
        gntLinkWrap: callback,
        gntRootWrap: callback,
        gntChildWrap: callback,
        gntId: callback,
    });

    function withoutFragment(url) {
        return url.split('#', 1)[0];
    }
    function decode(fragment) {
        // Run by run, so that one stray `%` does not spoil the rest.
        return fragment.replace(/(%[\da-f]{2})+/gi, (run) => {
            try {
                return decodeURIComponent(run);
            }
            catch {
                return run;
            }
        });
    }
    /** The element that a fragment names, looked up as a browser does: as written, then decoded. */
    function findByFragment(fragment, near) {
        if (!fragment)
            return null;
        const page = near.ownerDocument;
        const find = (name) => rootOf(near).getElementById(name) ??
            page.getElementById(name) ??
            [...page.getElementsByName(name)].find((element) => element.localName === 'a');
        return find(fragment) ?? find(decode(fragment)) ?? null;
    }
    /** The fragment of an `href` that points into this page. A bare `#id` does, whatever `<base>` says. */
    function getFragment(href, near) {
        const address = href?.trim() ?? '';
        const mark = address.indexOf('#');
        if (mark < 0)
            return null;
        const isThisPage = mark === 0 ||
            (URL.canParse(address, near.baseURI) &&
                withoutFragment(new URL(address, near.baseURI).href) ===
                    withoutFragment(near.ownerDocument.URL));
        return isThisPage ? address.slice(mark + 1) : null;
    }
    /** The element that a link points to, or `null` for a link to nothing or to another page. */
    function findLinkTarget(link, href = link.getAttribute('href')) {
        return findByFragment(getFragment(href, link) ?? '', link);
    }
    /** A fragment that finds this id again after it has been through the address bar. */
    function toFragment(id) {
        const isAmbiguous = id.includes('%') && /[^!-~]|["<>`]/.test(id);
        return isAmbiguous ? encodeURIComponent(id.toWellFormed()) : id;
    }
    /** This page's address with another fragment, or with none. */
    function getAddress(view, fragment) {
        return withoutFragment(view.location.href) + (fragment && `#${fragment}`);
    }
    /** Returns a function that gives an id's `href`. Under a `<base>`, a bare fragment would leave the page. */
    function createHrefMaker(near) {
        const hasBase = near.ownerDocument.querySelector('base[href]') !== null;
        const page = hasBase ? getAddress(windowOf(near), '') : '';
        return (id) => `${page}#${toFragment(id)}`;
    }

    // Content that `content-visibility: auto` skips has no style or layout. In Chromium, each question
    // about it costs a pass over the whole page, so a question for every heading would take minutes.
    /** Up to this many elements, asking about skipped ones is cheap enough. */
    const FEW = 500;
    const HIDDEN_BY_MARKUP = '[hidden], details:not([open]) > :not(summary)';
    /** Elements that had no box when last asked. */
    const knownHidden = new WeakSet();
    /** Whether an element has a box and is not skipped. This question is always cheap. */
    function isDrawn(element) {
        const answer = element.checkVisibility({ contentVisibilityAuto: true });
        if (answer)
            knownHidden.delete(element);
        return answer;
    }
    /** For an element that is not drawn, the ancestor that may be skipping it. */
    function findSkipper(element) {
        const holder = lineageOf(element).find(isDrawn);
        return holder && styleOf(holder).contentVisibility === 'auto' ? holder : undefined;
    }
    /** Asks the browser whether an element has a box, and remembers the answer. */
    function askForBox(element) {
        const answer = element.checkVisibility();
        knownHidden[answer ? 'delete' : 'add'](element);
        return answer;
    }
    /** Asks about all of these at once, if they are few. */
    function askIfFew(elements) {
        if (elements.length <= FEW)
            elements.forEach(askForBox);
    }
    /** Whether a skipped element has a box, judged by its markup and by the last answer. */
    function guessHasBox(element) {
        const isHidden = (it) => it.matches(HIDDEN_BY_MARKUP) ||
            (it.hasAttribute('style') && it.style.display === 'none');
        return !knownHidden.has(element) && !lineageOf(element).some(isHidden);
    }
    /** Whether an element has a box, or seems to if it is skipped. */
    function hasBox(element) {
        return isDrawn(element) || (findSkipper(element) !== undefined && guessHasBox(element));
    }

    function isUntilFound(element) {
        return element.getAttribute('hidden')?.toLowerCase() === 'until-found';
    }
    /** Whether an element shows within `root`, or would once `disclose` had opened the way to it. */
    function isDisplayed(element, root) {
        if (hasBox(element))
            return true;
        for (const ancestor of lineageOf(element)) {
            if (ancestor === root)
                break;
            if (styleOf(ancestor).display === 'none' && !isUntilFound(ancestor))
                return false;
        }
        return true;
    }
    /** Opens what a native anchor would open on its way to an element. Says whether there was any. */
    function disclose(element) {
        let opened = false;
        lineageOf(element).forEach((ancestor, index, lineage) => {
            if (isUntilFound(ancestor)) {
                ancestor.dispatchEvent(new Event('beforematch', { bubbles: true }));
                ancestor.removeAttribute('hidden');
                opened = true;
            }
            const isInBody = index > 0 && lineage[index - 1].localName !== 'summary';
            if (ancestor.matches('details:not([open])') && isInBody) {
                ancestor.setAttribute('open', '');
                opened = true;
            }
        });
        return opened;
    }

    const UNSPOKEN = 'script, style, template, noscript, rt, rp, annotation, annotation-xml, desc, ' +
        '[aria-hidden="true"], [hidden], [data-nav-ignore], [class*="top-link"], .MathJax_Preview';
    const NAMED = '[aria-label], [aria-labelledby], img';
    const PERMALINK_CLASS = /anchor|permalink|(hash|head(er|ing))-?link/i;
    /** A heading's text as a screen reader would give it, without its permalink. */
    function getLabel(heading) {
        return read$1(heading, true);
    }
    /** The same from the markup alone, for making ids. */
    function getPlainText(heading) {
        return read$1(heading, false);
    }
    function tidy(text) {
        return text
            .replace(/\u200b/g, '')
            .replace(/\s+/g, ' ')
            .trim();
    }
    function read$1(heading, styled) {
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
        if (!isElement(node))
            return node.nodeType === node.TEXT_NODE ? node.data : '';
        if (node.localName === 'br')
            return ' ';
        if (node.matches(UNSPOKEN))
            return '';
        if (isPermalink(node) && (!reading.permalinks || isMark(getWords(node))))
            return '';
        const { display = '', visibility = '' } = reading.styled ? styleOf(node) : {};
        if (display === 'none' && node.localName !== 'title')
            return '';
        // A heading that waits unseen for an animation still has its label.
        if (visibility === 'hidden' && styleOf(node.parentElement ?? node).visibility !== 'hidden')
            return '';
        const text = readElement(node, reading);
        const isBlock = /^(block|flex|grid)$/.test(display) && !node.closest('svg, math');
        return isBlock ? ` ${text} ` : text;
    }
    function getAssignedName(element) {
        const labels = element.getAttribute('aria-labelledby')?.split(/\s+/);
        const named = labels
            ?.map((id) => rootOf(element).getElementById(id)?.textContent ?? '')
            .join(' ');
        return named?.trim() || element.getAttribute('aria-label')?.trim();
    }
    function isMark(text) {
        return !/[\p{L}\p{N}]/u.test(text);
    }
    /** An element's text, apart from the titles of its icons. */
    function getWords(node) {
        if (!isElement(node))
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
        const readLabel = (heading) => elements.length > FEW && heading.firstElementChild && !isDrawn(heading)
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

    const spellings = {
        class: new WeakMap(),
        style: new WeakMap(),
    };
    function meaningOf(element, attribute) {
        const parts = attribute === 'class'
            ? [...element.classList]
            : element.style.cssText.split(';');
        return parts
            .map((part) => part.trim())
            .sort()
            .join();
    }
    /**
     * `classList` and `style` rewrite their attribute, and leave an empty one behind. So whenever an
     * edit brings back the attribute's first meaning, this brings back its first spelling too.
     */
    function keepSpelling(element, attribute, edit) {
        const current = element.getAttribute(attribute);
        let spelling = spellings[attribute].get(element);
        if (spelling?.written !== current) {
            spelling = { original: current, meaning: meaningOf(element, attribute), written: current };
            spellings[attribute].set(element, spelling);
        }
        edit();
        if (meaningOf(element, attribute) === spelling.meaning) {
            writeAttribute(element, attribute, spelling.original);
        }
        spelling.written = element.getAttribute(attribute);
    }
    /** Sets an attribute, or removes it for `null`. Writes nothing if it is already so. */
    function writeAttribute(element, name, value) {
        if (element.getAttribute(name) === value)
            return;
        if (value === null)
            element.removeAttribute(name);
        else
            element.setAttribute(name, value);
    }
    /** Adds or removes one class of the page's own element, with no record kept of it. */
    function writeClass(element, name, on) {
        if (element.classList.contains(name) === on)
            return;
        keepSpelling(element, 'class', () => element.classList.toggle(name, on));
    }
    function writeStyle(element, property, value, priority = '') {
        if (element.style.getPropertyValue(property) === value)
            return;
        keepSpelling(element, 'style', () => element.style.setProperty(property, value, priority));
    }
    /** Changes to the page's own elements, which the scope takes back. The page's own changes stay. */
    class Edits {
        #undos = new Map();
        constructor(scope) {
            scope.defer(() => {
                for (const element of this.#undos.keys())
                    this.revert(element);
            });
        }
        /** `names` may hold several classes, with spaces between. */
        toggleClass(element, names, on) {
            for (const name of names.match(/\S+/g) ?? []) {
                const wasOn = element.classList.contains(name);
                if (wasOn === on)
                    continue;
                this.#remember(element, `.${name}`, () => writeClass(element, name, wasOn));
                writeClass(element, name, on);
            }
        }
        /** An empty value removes the property. */
        setStyle(element, property, value) {
            const old = element.style.getPropertyValue(property);
            const priority = element.style.getPropertyPriority(property);
            this.#remember(element, `:${property}`, () => writeStyle(element, property, old, priority));
            writeStyle(element, property, value);
        }
        setAttribute(element, name, value) {
            const old = element.getAttribute(name);
            this.#remember(element, name, () => writeAttribute(element, name, old));
            writeAttribute(element, name, value);
        }
        /** Takes back the changes to one element now, and forgets it. */
        revert(element) {
            this.#undos.get(element)?.forEach((undo) => undo());
            this.#undos.delete(element);
        }
        /** Takes back the changes to elements that have left the page, so that they can be freed. */
        revertDetached() {
            for (const element of this.#undos.keys())
                if (!element.isConnected)
                    this.revert(element);
        }
        #remember(element, key, undo) {
            const undos = this.#undos.get(element) ?? new Map();
            if (!undos.has(key))
                this.#undos.set(element, undos.set(key, undo));
        }
    }

    /** The id that a heading would like. It may be taken. */
    function slugOf(heading) {
        return slugify(getPlainText(heading)) || 'section';
    }
    /** Hands out ids that nothing around `near` has, apart from elements that may give theirs up. */
    function createFreeIds(near, mayGiveUp) {
        const root = rootOf(near);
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
                writeAttribute(element, 'id', loan.original);
            this.#loans.delete(element);
        }
    }

    /** Returns a function that asks for `run` in the next frame. Requests in one frame count once. */
    function nextFrame(scope, run) {
        let request = 0;
        scope.defer(() => cancelAnimationFrame(request));
        return () => {
            if (request || scope.closed)
                return;
            request = requestAnimationFrame(() => {
                request = 0;
                run();
            });
        };
    }
    /** Returns a function that asks for `run` after a delay. While one request waits, others join it. */
    function later(scope, run) {
        let timer;
        scope.defer(() => clearTimeout(timer));
        return (delay) => {
            if (timer !== undefined || scope.closed)
                return;
            timer = setTimeout(() => {
                timer = undefined;
                run();
            }, delay);
        };
    }
    /** Runs at most once an interval. The first call runs at once, and the last is never lost. */
    function throttle(scope, interval, run) {
        if (interval <= 0)
            return run;
        let lastRun = -Infinity;
        const attempt = () => {
            const wait = lastRun + interval - performance.now();
            if (wait > 0)
                return retry(wait);
            lastRun = performance.now();
            run();
        };
        const retry = later(scope, attempt);
        return attempt;
    }
    /** Runs once calls have stopped for a while. A call sets no new timer, so it suits every frame. */
    function debounce(scope, pause, run) {
        let lastCall = 0;
        const check = later(scope, () => {
            const wait = lastCall + pause - performance.now();
            if (wait > 0)
                check(wait);
            else
                run();
        });
        return () => {
            lastCall = performance.now();
            check(pause);
        };
    }

    /**
     * Calls back in the frame after an element is first seen or changes size.
     *
     * A size that changes twice in one frame is an error to an observer, and `content-visibility: auto`
     * does that. So the observer stands down from a change until the callback, which is free to write.
     */
    function onResize(scope, elements, onChange) {
        const sizes = new WeakMap();
        const isNews = ({ target, borderBoxSize: [box] }) => {
            const [old, size] = [sizes.get(target), `${box.inlineSize} ${box.blockSize}`];
            sizes.set(target, size);
            return size !== old;
        };
        const observe = () => {
            for (const element of elements)
                observer.observe(element, { box: 'border-box' });
        };
        const report = nextFrame(scope, () => {
            observe();
            onChange();
        });
        const observer = new ResizeObserver((entries) => {
            if (entries.filter(isNews).length === 0)
                return;
            observer.disconnect();
            report();
        });
        scope.own(observer);
        observe();
    }

    /**
     * Runs `start` whenever an element is in a document, with a scope that closes when it leaves.
     * Between times only the element's own observer is left, so nothing keeps it alive.
     */
    function whileConnected(scope, element, start) {
        let stay = null;
        const check = () => {
            if (scope.closed || element.isConnected === (stay !== null))
                return;
            stay?.close();
            stay = element.isConnected ? scope.child() : null;
            if (stay)
                start(stay);
        };
        onResize(scope, [element], check);
        check();
        return check;
    }

    /** Attributes that can change which elements are headings, what they say, or where links go. */
    const ATTRIBUTES = [
        ...['id', 'class', 'style', 'hidden', 'href', 'data-target', 'alt'],
        ...['aria-hidden', 'aria-label', 'data-nav-ignore', 'data-nav-label'],
    ];
    /** Calls back in the next frame when elements of interest are added, removed or changed. */
    function watchContent(scope, root, watch, onChange) {
        // Here `:scope` would mean each node in turn. Without it, the selector only matches more.
        const selector = watch.selector.replaceAll(':scope', '*');
        const holdsOne = (node) => isElement(node) && (node.matches(selector) || node.querySelector(selector) !== null);
        const matters = (record) => {
            const element = isElement(record.target) ? record.target : record.target.parentElement;
            if (element && watch.isOurs?.(element))
                return false;
            const match = element?.closest(selector);
            if (match && match !== root && root.contains(match))
                return true;
            if (record.type === 'attributes')
                return holdsOne(record.target) || !!watch.isKnown?.(record.target);
            return [...record.addedNodes, ...record.removedNodes].some(holdsOne);
        };
        const report = nextFrame(scope, onChange);
        const review = (records) => {
            if (records.some(matters))
                report();
        };
        const observer = scope.own(new MutationObserver(review));
        const observe = () => observer.observe(root, {
            subtree: true,
            childList: true,
            characterData: true,
            attributeFilter: ATTRIBUTES,
        });
        observe();
        let depth = 0;
        return (edit) => {
            review(observer.takeRecords());
            observer.disconnect();
            depth++;
            try {
                edit();
            }
            finally {
                if (--depth === 0 && !scope.closed)
                    observe();
            }
        };
    }

    /** Draws the headings that show, and draws them anew whenever they change. */
    function keepOutline(scope, options) {
        const { roots, selectors, isOurs } = options;
        const ids = new LentIds(scope);
        let drawing = scope.child();
        let headings = new Map();
        let drawn = null;
        const redraw = (cause = `found no headings that match "${selectors.join(', ')}"`) => {
            askIfFew([...headings.values()].map(({ element }) => element));
            const shown = [...headings.values()].filter(({ element, root }) => isDisplayed(element, root));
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
                    for (const heading of readHeadings(root, selectors)) {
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
        whileConnected(scope, options.host, (watching) => {
            if (hasMissedChanges)
                read();
            hasMissedChanges = true;
            for (const root of roots) {
                const quietly = watchContent(watching, root, watch, () => quietly(read));
            }
            // A style rule can show or hide a heading with no change to the markup.
            onResize(watching, roots, redraw);
        });
    }
    /** What a drawing depends on. The count tells when a heading has lost a link that was put in it. */
    function getFacts({ element, text, level }) {
        return [element, element.id, element.childElementCount, text, level];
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

    /** Keeps an outline of `content` at the start of the target. */
    function writeOutline($, scope, content, settings) {
        const target = select($, settings.target, content).at(0);
        if (!target) {
            return console.warn(`${NAME$7}: found no target ${describe(settings.target)} for`, content);
        }
        let root;
        keepOutline(scope, {
            name: NAME$7,
            host: content,
            roots: [content],
            selectors: settings.elements,
            wishId: (heading, index) => String(guard(() => settings.gntId?.($(heading), index)) ?? '') ||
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
        const hrefOf = createHrefMaker(content);
        const ask = (hook) => guard(() => $(hook() ?? [])[0]);
        const createLink = ({ element, text }) => {
            const link = createElement(content, 'a', '', text);
            link.setAttribute('href', hrefOf(element.id));
            return link;
        };
        const fill = (list, branches, level) => {
            for (const { value, children } of branches) {
                const $heading = $(value.element);
                const item = ask(() => settings.gntLinkWrap?.($heading)) ?? createElement(content, 'li');
                item.append(ask(() => settings.gntLink?.($heading)) ?? createLink(value));
                list.append(item);
                if (children.length === 0)
                    continue;
                const childList = ask(() => settings.gntChildWrap?.(childClass, level)) ??
                    createElement(content, 'ul', `${childClass} ${childClass}-${level}`);
                item.append(fill(childList, children, level + 1));
            }
            return list;
        };
        const root = ask(() => settings.gntRootWrap?.(rootClass));
        return fill(root ?? createElement(content, 'ul', rootClass), nest(headings), 0);
    }

    const instances$3 = new WeakMap();
    function toContent(subject) {
        return isElement(subject) ? subject : subject.body;
    }
    function installDocout($) {
        const start = (element, options) => {
            const content = toContent(element);
            const base = instances$3.get(content)?.options ?? defaults$5;
            const settings = resolveOptions(NAME$7, getChecks$1($), base, options, defaults$5);
            if (settings.replace && select($, settings.target, content)[0]?.contains(content)) {
                const takes = 'an element that does not hold the content, when "replace" is on';
                refuse(NAME$7, 'target', settings.target, { takes });
            }
            const instance = new OutlineWriter(instances$3, content, settings, (scope) => writeOutline($, scope, content, settings));
            if (settings.immediate)
                instance.generate();
        };
        definePlugin($, {
            name: NAME$7,
            methods: ['generate', 'refresh', 'destroy'],
            find: (element) => instances$3.get(toContent(element)),
            start,
        });
    }

    const NAME$6 = 'tableOfContents';
    const defaults$4 = {
        startLevel: 1,
        depth: 3,
        levelClass: 'toc-depth-%',
        levelText: '%',
        topLinks: false,
        topLinkClass: 'toc-top-link',
        topBodyId: 'toc-top',
        proportionateSpacing: false,
    };
    const checks$3 = {
        startLevel: oneOf(1, 2, 3, 4, 5, 6),
        depth: check('a whole number, 1 or more', (it) => Number.isInteger(it) && Number(it) > 0),
        levelClass: text,
        levelText: text,
        topLinks: either(flag, text),
        topLinkClass: text,
        topBodyId: check('an id', (it) => typeof it === 'string' && it !== ''),
        proportionateSpacing: flag,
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
        if (isElement(node)) {
            if (node.matches('script, style'))
                return;
            for (const attribute of node.attributes)
                if (WORDY.test(attribute.name))
                    fill(attribute, text);
        }
        for (const child of node.childNodes)
            fill(child, text);
    }

    const NONE = -1;
    /** Browsers round scroll positions but not boxes, so less than a pixel is no distance. */
    const ROUNDING = 0.99;
    function clamp(value, min, max) {
        return Math.max(min, Math.min(max, value));
    }
    /** Binary search for the last index that passes. Those that pass must come first. */
    function searchLast(count, passes) {
        let low = NONE;
        let high = count;
        while (high - low > 1) {
            const middle = (low + high) >> 1;
            if (passes(middle))
                low = middle;
            else
                high = middle;
        }
        return low;
    }
    /** The position at which a marker meets its offset line. */
    function triggerAt(layout, index) {
        const { start, offset } = layout.spanAt(index);
        return start - offset;
    }
    /** The last marker that has reached its offset line. */
    function lastReached(layout, tolerance = ROUNDING) {
        return searchLast(layout.count, (i) => triggerAt(layout, i) <= layout.position + tolerance);
    }
    /** A section runs from its marker to the next. */
    function sectionAt(layout, index) {
        const own = layout.spanAt(index);
        const isLast = index === layout.count - 1;
        return {
            start: own.start,
            end: isLast ? Math.max(layout.end, own.end) : layout.spanAt(index + 1).start,
        };
    }
    /** The sections between the offset line and the far edge of the view, or `null` if none shows. */
    function computeSight(layout) {
        const edge = layout.position + layout.size;
        const last = searchLast(layout.count, (i) => layout.spanAt(i).start < edge);
        if (last === NONE)
            return null;
        const first = clamp(lastReached(layout), 0, last);
        const line = layout.position + layout.spanAt(first).offset;
        const opening = sectionAt(layout, first);
        if (first === layout.count - 1 && opening.end <= line)
            return null;
        return { first, last, from: shareOf(opening, line), to: shareOf(sectionAt(layout, last), edge) };
    }
    /** How much has been read: 0 until the first marker reaches its line, 1 once the end shows. */
    function computeProgress(layout) {
        if (layout.count === 0)
            return 0;
        const start = Math.max(0, triggerAt(layout, 0));
        const end = Math.min(layout.max, layout.end - layout.size);
        return layout.position >= end - ROUNDING ? 1 : shareOf({ start, end }, layout.position);
    }
    function shareOf({ start, end }, point) {
        return end > start ? clamp((point - start) / (end - start), 0, 1) : Number(point >= end);
    }

    /**
     * An element's box, or `null` if it has none.
     *
     * Measuring inside content that `content-visibility: auto` skips would force its layout, and give
     * a box outside the room that the page keeps for it. Until it is in view, that room stands in.
     */
    function getBox(element) {
        if (isDrawn(element))
            return element.getBoundingClientRect();
        const room = findSkipper(element)?.getBoundingClientRect();
        if (!room)
            return null;
        const { innerWidth, innerHeight } = windowOf(element);
        const isInView = room.bottom > 0 && room.top < innerHeight && room.right > 0 && room.left < innerWidth;
        if (!isInView)
            return guessHasBox(element) ? room : null;
        if (!askForBox(element))
            return null;
        const { x, y, width, height } = element.getBoundingClientRect();
        return new DOMRect(clamp(x, room.left, room.right), clamp(y, room.top, room.bottom), width, height);
    }
    function isSticky(element) {
        return isDrawn(element) && styleOf(element).position === 'sticky';
    }
    /** Runs `read` with sticky elements in their resting places. An animation does that with no DOM write. */
    function atRest(elements, read) {
        const releases = elements
            .filter(isSticky)
            .map((element) => element.animate({ inset: ['auto', 'auto'] }, 1000));
        const result = read();
        for (const release of releases)
            release.cancel();
        return result;
    }

    const AXES = {
        y: {
            side: 'top',
            size: 'height',
            client: 'clientHeight',
            offset: 'offsetHeight',
            scroll: 'scrollHeight',
        },
        x: {
            side: 'left',
            size: 'width',
            client: 'clientWidth',
            offset: 'offsetWidth',
            scroll: 'scrollWidth',
        },
    };
    /** How much longer an element's content is than its box. */
    function overflowOf(element, axis) {
        return element[AXES[axis].scroll] - element[AXES[axis].client];
    }
    /**
     * A window or a panel, along one axis. Positions count from where reading starts, in the
     * scroller's own pixels, whatever the writing direction and however it is scaled.
     */
    class Scroller {
        axis;
        window;
        /** The element that scrolls, or `null` when the window does. */
        panel;
        /** The edge at which reading starts. */
        side;
        /** The panel, or the element that reports the window's sizes. */
        element;
        /** Whether the browser counts from the bottom, as in a `column-reverse` panel. */
        #isUpended;
        constructor(view, panel, axis) {
            const { documentElement, body, scrollingElement } = view.document;
            const style = styleOf(panel ?? body ?? documentElement);
            const isLeftward = style.writingMode.endsWith('-rl') || style.direction === 'rtl';
            this.axis = axis;
            this.window = view;
            this.panel = panel;
            this.side = axis === 'x' && isLeftward ? 'right' : AXES[axis].side;
            this.element = panel ?? scrollingElement ?? documentElement;
            this.#isUpended =
                !!panel &&
                    axis === 'y' &&
                    style.display.endsWith('flex') &&
                    style.flexDirection === 'column-reverse';
        }
        /** What sends this scroller's `scroll` events. */
        get source() {
            return this.panel ?? this.window.document;
        }
        get size() {
            return this.element[AXES[this.axis].client];
        }
        get max() {
            return Math.max(0, overflowOf(this.element, this.axis));
        }
        get position() {
            if (this.axis === 'y')
                return (this.panel?.scrollTop ?? this.window.scrollY) + this.#origin;
            return (this.panel?.scrollLeft ?? this.window.scrollX) * this.#direction;
        }
        /** Jumps, even where CSS asks for smooth scrolling. */
        set position(position) {
            const native = (position - this.#origin) * this.#direction;
            (this.panel ?? this.window).scrollTo({ [AXES[this.axis].side]: native, behavior: 'instant' });
        }
        /** A ruler for the layout and position of this moment. Make a new one after either changes. */
        createRuler() {
            const { side, position, panel } = this;
            const { size } = AXES[this.axis];
            const { edge, scale } = this.#getView();
            return (element) => {
                if (element === panel)
                    return { start: 0, end: this.max + this.size };
                const box = getBox(element);
                if (!box)
                    return null;
                const start = position + ((box[side] - edge) * this.#direction) / scale;
                return { start, end: start + box[size] / scale };
            };
        }
        /** Where an element lies in the content, or would if it were not sticky. */
        locate(element) {
            return atRest([element], () => this.createRuler()(element));
        }
        get #origin() {
            return this.#isUpended ? this.max : 0;
        }
        get #direction() {
            return this.side === 'right' ? -1 : 1;
        }
        /** Where the view's leading edge is on the screen, and how much the content is magnified. */
        #getView() {
            const { panel, axis } = this;
            const inset = this.side === 'right' ? this.size : 0;
            if (!panel)
                return { edge: inset, scale: 1 };
            const box = panel.getBoundingClientRect();
            const drawn = box[AXES[axis].size];
            const laidOut = panel[AXES[axis].offset];
            // The laid-out size is rounded, so a difference under a pixel is not a scale.
            const scale = Math.abs(drawn - laidOut) >= 1 && drawn > 0 ? drawn / laidOut : 1;
            const border = axis === 'y' ? panel.clientTop : panel.clientLeft;
            return { edge: box[AXES[axis].side] + (border + inset) * scale, scale };
        }
    }

    /** The root's overflow always belongs to the window, and the body's does unless the root has its own. */
    function standsForWindow(element) {
        const { documentElement, body } = element.ownerDocument;
        if (element === documentElement)
            return true;
        if (element !== body)
            return false;
        return (styleOf(documentElement).overflow === 'visible' ||
            (!canScroll(body, 'y') && !canScroll(body, 'x')));
    }
    function canScroll(element, axis) {
        const overflow = styleOf(element)[axis === 'y' ? 'overflowY' : 'overflowX'];
        // `overflow-x: hidden` makes the other axis `auto` on many wrappers that never scroll.
        return (overflow === 'auto' || overflow === 'scroll') && overflowOf(element, axis) > 1;
    }
    /** Whether the reader can scroll this element, as a panel of its own. */
    function isPanel(element, axis) {
        return canScroll(element, axis) && !standsForWindow(element);
    }
    /** The scroller that `container` names, or else the nearest one at or around `content`. */
    function findScroller(content, axis, container) {
        const named = container == null ? null : resolveContainer(container, content);
        if (isWindow(named))
            return new Scroller(named, null, axis);
        const panel = named ?? lineageOf(content).find((element) => isPanel(element, axis));
        return new Scroller(windowOf(panel ?? content), panel && !standsForWindow(panel) ? panel : null, axis);
    }
    function resolveContainer(container, near) {
        if (typeof container === 'string')
            return findElement(container, near);
        if (isWindow(container) || isElement(container))
            return container;
        if ('defaultView' in container)
            return container.defaultView;
        return container[0] ? resolveContainer(container[0], near) : null;
    }

    /** Far enough to stand for "all the way" in a root margin. */
    const FAR = 1e6;
    /** How far an element may stray unnoticed, in pixels. */
    const SLACK = 1;
    /** Calls back in the frame after a scroller or its content changes size. */
    function watchSizes(scope, scroller, content, onChange) {
        const { body, documentElement } = scroller.window.document;
        const elements = [scroller.panel ?? body ?? documentElement, ...content];
        const getSizes = () => elements.map((it) => [it.clientWidth, it.clientHeight, it.scrollHeight].join()).join();
        const report = nextFrame(scope, onChange);
        // The first report is news only if a size has changed by then.
        let firstSizes = getSizes();
        onResize(scope, elements, () => {
            const isNews = firstSizes === null || firstSizes !== getSizes();
            firstSizes = null;
            if (isNews)
                onChange();
        });
        scope.listen(scroller.window, 'resize', report);
        // These change a panel's content without changing the panel's own size.
        scope.listen(scroller.source, ['load', 'toggle', 'contentvisibilityautostatechange'], report, OVERHEAR);
    }
    /**
     * Calls back when an element may have moved in the view, whatever moved it. A line runs just
     * before the element's start and another just after, and any move crosses one of them.
     */
    function watchPlace(scope, scroller, element, onMove) {
        const start = scroller.createRuler()(element)?.start;
        if (start === undefined || element === scroller.panel)
            return;
        const beyondView = start - scroller.position - scroller.size;
        const trailingSide = { top: 2, left: 1, right: 3 }[scroller.side];
        for (const line of [Math.floor(beyondView - SLACK), Math.ceil(beyondView + SLACK)]) {
            const rootMargin = [0, 1, 2, 3]
                .map((side) => `${side === trailingSide ? line : FAR}px`)
                .join(' ');
            scope
                .own(new IntersectionObserver(onMove, { root: scroller.source, rootMargin }))
                .observe(element);
        }
    }

    /** Knows when to update. This is where the engine listens to scrolling. */
    class Monitor {
        #scope;
        #options;
        #scroller;
        #binding;
        constructor(scope, options) {
            this.#scope = scope;
            this.#options = options;
            this.#scroller = options.findScroller();
            this.#binding = this.#bind();
        }
        get scroller() {
            return this.#scroller;
        }
        /** Moves to another scroller, if the layout has made another one the right one. */
        relocate() {
            const found = this.#options.findScroller();
            if (found.source === this.#scroller.source && found.side === this.#scroller.side)
                return;
            this.#binding.close();
            this.#scroller = found;
            this.#binding = this.#bind();
        }
        #bind() {
            const scope = this.#scope.child();
            const options = this.#options;
            const scroller = this.#scroller;
            const onScroll = throttle(scope, options.throttle ?? 0, () => options.onScroll());
            const onLayout = () => {
                this.relocate();
                options.onLayout();
            };
            const hear = ({ target }) => {
                if (target === scroller.source || target === scroller.window)
                    onScroll();
                // A panel of fixed height can fill up with no change of size to tell us.
                else if (target === options.findScroller().source)
                    onLayout();
            };
            // Capturing puts us ahead of the page's own handlers, which then find the classes right.
            scope.listen(scroller.panel ?? scroller.window, 'scroll', hear, OVERHEAR);
            watchSizes(scope, scroller, options.content, onLayout);
            return scope;
        }
    }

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
        const shares = labels.map(({ start }) => clamp((start - content.start) / extent, 0, 1));
        const sizes = labels.map(({ face }) => Math.ceil(face.getBoundingClientRect().height));
        const places = spaceOut(shares, sizes, length).map(Math.round);
        labels.forEach(({ box, parent }, index) => {
            edits.setStyle(box, 'top', `${places[index] - (parent === undefined ? 0 : places[parent])}px`);
        });
        return Math.max(length, (places.at(-1) ?? 0) + (sizes.at(-1) ?? 0));
    }

    /** Keeps links placed along their holder's height as their headings lie along `content`. */
    function spreadLinks(scope, holder, links, content) {
        const edits = new Edits(scope);
        if (styleOf(holder).position === 'static')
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
            spreadLabels(edits, labels, whole, () => holder.clientHeight);
        };
        const monitor = new Monitor(scope, {
            findScroller: () => findScroller(content[0], 'y'),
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
        const hrefOf = createHrefMaker(container);
        const fillLink = compileTemplate(settings.levelText);
        const createLink = ({ element, text }, className) => {
            const link = createElement(container, 'a', className);
            link.setAttribute('href', hrefOf(element.id));
            link.append(fillLink(text));
            return link;
        };
        const createItem = ({ value, children }) => {
            const item = createElement(container, 'li');
            item.append(createLink(value));
            if (children.length === 0)
                return item;
            const list = item.appendChild(createElement(container, container.localName));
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
            whileConnected(drawing, container, (shown) => spreadLinks(shown, container, links, roots));
        };
        keepOutline(scope, {
            name: NAME$6,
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
                for (const branch of nest(headings))
                    append(drawing, container, createItem(branch));
            },
        });
    }
    function addTopLinks(scope, headings, { topLinks, topLinkClass, topBodyId }) {
        const { body } = headings[0].element.ownerDocument;
        new LentIds(scope).lend([body], () => topBodyId);
        const model = createElement(body, 'a', topLinkClass);
        model.setAttribute('href', createHrefMaker(body)(body.id));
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

    const instances$2 = new WeakMap();
    /** A bare word is a scope if it is a tag, and otherwise a method, right or wrong. */
    function isMethod(word) {
        if (!/^[a-z][\w-]*$/i.test(word) || document.querySelector(word))
            return false;
        return word.includes('-') || document.createElement(word) instanceof HTMLUnknownElement;
    }
    /** The outermost of the elements that a scope names. A document stands for its body. */
    function findRoots($, source, container) {
        const { body } = container.ownerDocument;
        const named = typeof source === 'string' ? select($, source, container) : $(source).toArray();
        const roots = [];
        // `add` puts them in document order, where an element follows the one around it.
        for (const element of $()
            .add(named.map((it) => (isElement(it) ? it : body)))
            .toArray()) {
            if (!roots.at(-1)?.contains(element))
                roots.push(element);
        }
        return roots;
    }
    function installTableOfContents($) {
        $.TableOfContents = { defaultOptions: { ...defaults$4 } };
        const scopeCheck = orJQuerySelector($, container);
        const start = (container, first, second) => {
            const hasNoScope = isRecord(first) && !scopeCheck.accepts(first);
            const [source, options] = hasNoScope ? [null, first] : [first, second];
            if (source != null && !scopeCheck.accepts(source))
                refuse(NAME$6, 'scope', source, element);
            const base = { ...defaults$4, ...$.TableOfContents.defaultOptions };
            const settings = resolveOptions(NAME$6, checks$3, base, options, defaults$4);
            new OutlineWriter(instances$2, container, settings, (scope) => {
                const roots = findRoots($, source ?? container.ownerDocument, container);
                if (roots.length > 0)
                    writeContents(scope, container, roots, settings);
                else
                    console.warn(`${NAME$6}: found no scope ${describe(source)} for`, container);
            }).generate();
        };
        definePlugin($, {
            name: NAME$6,
            methods: ['refresh', 'destroy'],
            isMethod,
            find: (container) => instances$2.get(container),
            start,
        });
    }

    /** The sum of some of an element's CSS lengths, in pixels. One that is `auto` counts as 0. */
    function sumLengths(element, ...properties) {
        const style = styleOf(element);
        return properties.reduce((sum, it) => sum + (parseFloat(style.getPropertyValue(it)) || 0), 0);
    }
    function getPaddingHeight(element) {
        return sumLengths(element, 'padding-top', 'padding-bottom');
    }
    /** An element's height without its padding and border. */
    function getContentHeight(element) {
        const height = sumLengths(element, 'height');
        if (styleOf(element).boxSizing !== 'border-box')
            return height;
        const borders = sumLengths(element, 'border-top-width', 'border-bottom-width');
        return height - borders - getPaddingHeight(element);
    }
    /**
     * How far below its place in a panel a marker seems to be, when its top margin's edge is measured
     * from its offset parent. A positioned wrapper inside the panel is passed over.
     */
    function getOffsetParentShift(marker, panel) {
        let parent = marker;
        do
            parent = parent.offsetParent;
        while (parent && !parent.contains(panel));
        const margin = sumLengths(marker, 'margin-top');
        if (parent === panel)
            return -margin;
        const isPage = parent === panel.ownerDocument.body && styleOf(parent).position === 'static';
        const origin = new Scroller(windowOf(panel), isPage ? null : parent, 'y');
        return (origin.createRuler()(panel)?.start ?? 0) + panel.clientTop - margin;
    }

    /** The line, some way above the end of the content, on which a pinned element comes to stand. */
    class Floor {
        #element;
        #edits;
        /** The scroll position at which the pinned element meets the floor. */
        #impact = Infinity;
        #placed = null;
        constructor(scope, element) {
            this.#element = element;
            this.#edits = new Edits(scope);
        }
        /** For an element that is pinned. */
        isHit(scroller, bottom) {
            const { position, start, limit } = this.#measure(scroller, bottom);
            this.#impact = position + limit - start;
            return start >= limit;
        }
        /** For an element on the floor. `false` means only that `isHit` must be asked again. */
        isStillHit(scroller, bottom) {
            return scroller.position >= this.#impact && this.#isInPlace(scroller, bottom);
        }
        /** Stands the element on the floor. Writes nothing if it is there already. */
        place(scroller, bottom) {
            if (this.#isInPlace(scroller, bottom))
                return;
            const element = this.#element;
            const { position } = scroller;
            // An element that hangs over the end would lengthen the content, and so lower its own floor.
            this.lift();
            const styles = styleOf(element).position === 'static' ? { position: 'relative' } : {};
            this.#write(styles);
            const { start, limit } = this.#measure(scroller, bottom);
            styles.top = `${sumLengths(element, 'top') + limit - start}px`;
            this.#write(styles);
            if (scroller.position !== position)
                scroller.position = position;
            this.#placed = { styles, signature: this.#measure(scroller, bottom).signature };
        }
        /** Takes the element off the floor, and returns what puts it back. */
        lift() {
            const placed = this.#placed;
            this.#placed = null;
            this.#edits.revert(this.#element);
            return () => {
                this.#placed = placed;
                if (placed)
                    this.#write(placed.styles);
            };
        }
        #write(styles) {
            for (const [name, value] of Object.entries(styles)) {
                this.#edits.setStyle(this.#element, name, value);
            }
        }
        #isInPlace(scroller, bottom) {
            return this.#placed?.signature === this.#measure(scroller, bottom).signature;
        }
        #measure(scroller, bottom) {
            const element = this.#element;
            // An element that only follows a panel from outside has its floor in the page.
            const frame = scroller.source.contains(element)
                ? scroller
                : new Scroller(scroller.window, null, 'y');
            const start = frame.createRuler()(element)?.start ?? 0;
            const limit = frame.max + frame.size - bottom - getContentHeight(element);
            const signature = [start, limit, frame.size, frame.element.clientWidth].map(Math.round).join();
            return { position: scroller.position, start, limit, signature };
        }
    }

    /** Moves an element through its three stages, one at a time, whenever it is asked to look. */
    class Affixer {
        stage;
        #scope;
        #options;
        #edits;
        #floor;
        /** How far back over the threshold the browser scrolled when the element left the flow. */
        #recoil = null;
        /** The top offset as it was when the element left the top. */
        #restingTop;
        #isUpdating = false;
        constructor(scope, options) {
            this.#scope = scope;
            this.#options = options;
            this.#edits = new Edits(scope);
            this.#floor = new Floor(scope, options.element);
            this.stage = options.stage;
            if (this.stage)
                this.#show(this.stage);
        }
        update(scroller) {
            if (this.#isUpdating || this.#scope.closed || !this.#options.element.checkVisibility())
                return;
            this.#isUpdating = true;
            try {
                this.#advance(scroller);
            }
            finally {
                this.#isUpdating = false;
            }
        }
        #advance(scroller) {
            const top = this.#options.getTop();
            const bottom = this.#options.getBottom();
            if (top !== undefined && this.#isAtTop(scroller, top)) {
                if (this.stage !== 'bottom' || this.#enter('pinned'))
                    this.#enter('top');
                return;
            }
            if (this.stage === 'top') {
                if (!this.#enter('pinned'))
                    return;
                const { position } = scroller;
                this.#restingTop = top;
                this.#recoil = top !== undefined && position > 0 && position <= top ? top - position : null;
            }
            if (bottom === undefined || !this.#isAtBottom(scroller, bottom, top !== undefined)) {
                this.#enter('pinned');
            }
            else if (this.#enter('bottom')) {
                this.#floor.place(scroller, bottom);
            }
        }
        #isAtTop(scroller, top) {
            const { position } = scroller;
            if (position > top) {
                this.#recoil = null;
                return false;
            }
            if (this.stage === 'top' || this.stage === null)
                return true;
            // Going back to the top for a scroll that pinning caused would start a flicker.
            if (this.#recoil !== null && position >= top - this.#recoil)
                return false;
            // So would a threshold that is read from the element itself, and moves with it.
            if (top === this.#restingTop)
                return true;
            return position <= (this.#tryOut('top', scroller, this.#options.getTop) ?? -Infinity);
        }
        #isAtBottom(scroller, bottom, hasTop) {
            const floor = this.#floor;
            if (this.stage === 'pinned')
                return floor.isHit(scroller, bottom);
            // With no top offset, Bootstrap lets go only once the whole view has left the bottom part.
            if (!hasTop && scroller.position > scroller.max - bottom)
                return true;
            if (this.stage === 'bottom' && floor.isStillHit(scroller, bottom))
                return true;
            return this.#tryOut('pinned', scroller, () => floor.isHit(scroller, bottom));
        }
        /** Says whether the element is now in that stage. */
        #enter(stage) {
            if (stage === this.stage)
                return true;
            if (!this.#options.mayEnter(stage) || this.#scope.closed)
                return false;
            this.stage = stage;
            this.#show(stage);
            this.#options.onEnter(stage);
            return !this.#scope.closed;
        }
        /** Reads the page as it would be in another stage. */
        #tryOut(stage, scroller, read) {
            const { position } = scroller;
            const putBack = this.#floor.lift();
            this.#show(stage);
            const result = read();
            this.#show(this.stage);
            putBack();
            if (scroller.position !== position)
                scroller.position = position;
            return result;
        }
        #show(stage) {
            const { element, classes } = this.#options;
            if (stage !== 'bottom')
                this.#floor.lift();
            for (const [it, name] of Object.entries(classes)) {
                this.#edits.toggleClass(element, name, it === stage);
            }
        }
    }

    /** An instance's tie to its element and to jQuery, through which pages reach into Bootstrap's plugins. */
    class Host {
        $;
        subject;
        /** The subject, or the body that stands for it. */
        element;
        /** Closes when the instance is destroyed. */
        scope = new Scope();
        /** Catches up at once if the element has just joined or left the document. */
        checkPresence = () => { };
        #key;
        #running;
        /** `key` names both the instance's data and its events' namespace, as `bs.affix` does. */
        constructor($, subject, key, instance) {
            this.$ = $;
            this.subject = subject;
            this.element = isElement(subject)
                ? subject
                : ('document' in subject ? subject.document : subject).body;
            this.#key = key;
            if ($.data(subject, key))
                return;
            $.data(subject, key, instance);
            this.scope.defer(() => $.data(subject, key) === instance && $.removeData(subject, key));
        }
        findScroller(container) {
            return findScroller(this.element, 'y', container);
        }
        /** Runs `start` whenever the element is in a document. */
        run(start) {
            if (this.scope.closed)
                return;
            this.#running = this.scope.child();
            this.checkPresence = whileConnected(this.#running, this.element, start);
        }
        /**
         * Binds a jQuery handler where Bootstrap has one. Pages trigger it to ask for an update, and
         * unbind it to stop the plugin. The returned function says whether the plugin should go on.
         */
        bind(scope, { panel, window }, type, handler) {
            const $ = this.$;
            const target = panel ?? window;
            const events = `${type}.${this.#key}`;
            $(target).on(events, handler);
            scope.defer(() => $(target).off(events, handler));
            return () => {
                const isBound = !!$._data(target, 'events')?.[type]?.some((it) => it.handler === handler);
                if (!isBound)
                    this.#running?.close();
                return isBound;
            };
        }
        /** jQuery sends no DOM event for `trigger('scroll')`, so the engine cannot hear it. */
        bindScroll(scope, scroller, update) {
            return this.bind(scope, scroller, 'scroll', ({ originalEvent }) => {
                if (!originalEvent)
                    update();
            });
        }
    }

    const BREAKPOINTS = { sm: 576, md: 768, lg: 992, xl: 1200, xxl: 1400 };
    /** Bootstrap also takes an empty target, and an id that CSS does not, such as `#1st`. */
    const isLooseTarget = (value) => typeof value === 'string' && /^(#[\w-]+)?$/.test(value);
    function getScrollSpyChecks($) {
        const { takes, accepts } = orJQuerySelector($, element);
        const target = check(takes, (value) => accepts(value) || isLooseTarget(value));
        return { target, offset: amount };
    }
    /** Bootstrap does arithmetic on an offset, so a number in a string works. */
    function toNumber(value) {
        return typeof value === 'string' && value.trim() ? Number(value) : value;
    }
    const isOffset = (value) => amount.accepts(toNumber(value));
    // To Bootstrap, a side that is empty, `false` or NaN has no offset.
    const affixChecks = {
        offset: check('a number, a function, or { top, bottom } of those', (value) => isRecord(value)
            ? [value.top, value.bottom].every((it) => !it || isOffset(it))
            : isOffset(value)),
        target: container,
        sticky: flag,
        offsetTop: amount,
        breakpoint: either(size, oneOf(...Object.keys(BREAKPOINTS))),
    };

    const CLASSES = { pinned: 'affix', top: 'affix-top', bottom: 'affix-bottom' };
    /** Gives an element the three classes and six events of Bootstrap 3's Affix. */
    class Affix {
        /** A change of `offset` takes effect on the next check. */
        options;
        $element;
        $target;
        #host;
        #affixer;
        #checkSoon;
        constructor($, subject, options, affixed = null) {
            const host = (this.#host = new Host($, subject, 'bs.affix', this));
            this.options = options;
            this.$element = $(host.element);
            this.$target = $(this.#findScroller().panel ?? window);
            this.#checkSoon = nextFrame(host.scope, () => this.checkPosition());
            this.#affixer = new Affixer(host.scope, {
                element: host.element,
                classes: CLASSES,
                stage: affixed === false ? 'pinned' : affixed,
                getTop: () => this.#getOffset('top'),
                getBottom: () => this.#getOffset('bottom'),
                mayEnter: (stage) => this.#announce('affix', stage),
                onEnter: (stage) => this.#announce('affixed', stage),
            });
            host.run((scope) => this.#watch(scope));
        }
        get affixed() {
            const { stage } = this.#affixer;
            return stage !== 'pinned' && stage;
        }
        /** Pages set this to `null`, to have the next check announce the state afresh. */
        set affixed(affixed) {
            this.#affixer.stage = affixed === false ? 'pinned' : affixed;
        }
        /** Brings the state up to date, now. */
        checkPosition() {
            this.#affixer.update(this.#findScroller());
        }
        /** Does so once the handlers of the current event have run. */
        checkPositionWithEventLoop() {
            this.#checkSoon();
        }
        destroy() {
            this.#host.scope.close();
        }
        #watch(scope) {
            const host = this.#host;
            const check = () => isWanted() && this.checkPosition();
            const { scroller } = new Monitor(scope, {
                findScroller: () => this.#findScroller(),
                content: [host.element],
                onScroll: check,
                onLayout: check,
            });
            const isWanted = host.bindScroll(scope, scroller, () => this.checkPosition());
            // A click may change what an offset function gives.
            host.bind(scope, scroller, 'click', () => this.checkPositionWithEventLoop());
            this.checkPosition();
        }
        #findScroller() {
            return this.#host.findScroller(this.options.target);
        }
        #getOffset(side) {
            const { offset } = this.options;
            const amount = typeof offset === 'object' ? offset[side] : offset;
            // Bootstrap's manual has functions store their answer on `this`, the offsets object.
            return getAmount(() => toNumber(typeof amount === 'function' ? amount.call(offset, this.$element) : amount) ?? NaN);
        }
        /** Says whether the event may go ahead. */
        #announce(verb, stage) {
            const event = this.#host.$.Event(`${CLASSES[stage].replace('affix', verb)}.bs.affix`);
            guard(() => this.$element.trigger(event));
            return !event.isDefaultPrevented();
        }
    }

    const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+))\s*(px|ms|s)?$/;
    function parseJson(source) {
        // People swap the quotes to fit JSON into an attribute.
        for (const json of [source, source.replaceAll("'", '"')]) {
            try {
                return JSON.parse(json);
            }
            catch {
                continue;
            }
        }
        return undefined;
    }
    /** Everything that a person may have meant by a value, the likeliest first. */
    function readingsOf(source) {
        const trimmed = source.trim();
        const lower = trimmed.toLowerCase();
        const number = NUMBER.exec(lower);
        if (lower === '' || lower === 'true')
            return [true, trimmed];
        if (lower === 'false')
            return [false, trimmed];
        if (number)
            return [Number(number[1]) * (number[2] === 's' ? 1000 : 1), trimmed];
        return [/^[[{]/.test(trimmed) ? parseJson(trimmed) : undefined, trimmed];
    }
    /** XHTML has no bare attributes, and writes the name as the value instead. */
    function getValue(element, attribute) {
        const value = element.getAttribute(attribute);
        return value === attribute ? '' : value;
    }
    /** An attribute's value as it was meant, or `undefined` if no reading of it passes the check. */
    function parseValue(source, check) {
        const choice = check.choices?.find((it) => String(it).toLowerCase() === source.trim().toLowerCase());
        return [...readingsOf(source), choice].find((value) => value !== undefined && check.accepts(value));
    }
    /** The options that an element gives as `data-*` attributes, in kebab case. */
    function readAttributes(plugin, checks, element) {
        const options = {};
        for (const [name, check] of Object.entries(checks)) {
            const attribute = `data-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
            const source = getValue(element, attribute);
            if (source === null)
                continue;
            options[name] = parseValue(source, check) ?? refuse(plugin, name, source, check);
        }
        return options;
    }
    /** The options that one attribute gives as a JSON object. A bare attribute gives none. */
    function readJsonAttribute(plugin, element, attribute) {
        const source = getValue(element, attribute) ?? '';
        const [value] = readingsOf(source);
        if (value === true)
            return {};
        return isRecord(value) ? value : refuse(plugin, attribute, source, { takes: 'a JSON object' });
    }

    /** After this many changes at once, one search of the page is cheaper than one of each change. */
    const MANY_RECORDS = 100;
    /** For each form, the elements that have been tried and what stops them. */
    const forms = new Map();
    let observer;
    /** Starts a form of markup when the DOM is ready, and from then on as it is added and removed. */
    function startMarkup(form) {
        if (typeof document === 'undefined')
            return;
        if (document.readyState === 'loading') {
            document.addEventListener('DOMContentLoaded', () => startMarkup(form), { once: true });
            return;
        }
        forms.set(form, new Map());
        observer ??= new MutationObserver(review);
        const attributeFilter = [...forms.keys()].map(({ attribute }) => attribute);
        observer.observe(document, { subtree: true, childList: true, attributeFilter });
        startWithin(form, document.documentElement);
    }
    function review(records) {
        const roots = records.length > MANY_RECORDS
            ? [document.documentElement]
            : records
                .flatMap((it) => (it.type === 'attributes' ? [it.target] : [...it.addedNodes]))
                .filter(isElement);
        // All stop before any starts, so that swapped content gets the ids of the content it replaces.
        for (const [{ selector }, started] of forms) {
            for (const [element, stop] of started) {
                if (element.isConnected && element.matches(selector))
                    continue;
                started.delete(element);
                if (stop)
                    guard(stop);
            }
        }
        for (const form of forms.keys())
            for (const root of roots)
                startWithin(form, root);
    }
    function startWithin(form, root) {
        const started = forms.get(form);
        for (const element of [root, ...root.querySelectorAll(form.selector)]) {
            if (started?.has(element) || !element.isConnected || !element.matches(form.selector))
                continue;
            started?.set(element, guard(() => form.start(element)));
        }
    }

    /** An element's `data-*` options. As in Bootstrap, what a script has set with `.data()` comes first. */
    function readData($, plugin, checks, element) {
        const data = $.hasData(element) ? $.data(element) : {};
        const stored = Object.entries(checks)
            .filter(([name, check]) => check.accepts(data[name]))
            .map(([name]) => [name, data[name]]);
        return { ...readAttributes(plugin, checks, element), ...Object.fromEntries(stored) };
    }
    /**
     * Starts a form of markup once the DOM is ready and the page's `$(function)` handlers have run.
     * They are written to come before Bootstrap's data API, which waits for `load`: they bind events,
     * change defaults and give options of their own. `onLoaded` runs once that wait would be over.
     */
    function startDataApi($, form, onLoaded) {
        let isStarted = false;
        const start = () => {
            if (isStarted)
                return;
            isStarted = true;
            startMarkup(form);
        };
        const afterReadyHandlers = () => {
            start();
            beforeLoad(onLoaded);
        };
        // jQuery 3 can run ready handlers after `load`, by when the instances must exist.
        beforeLoad(start);
        if (document.readyState !== 'loading')
            $(afterReadyHandlers);
        else
            document.addEventListener('DOMContentLoaded', () => $(afterReadyHandlers), { once: true });
    }
    /** Runs just ahead of every `load` handler, Bootstrap's included, or at once if it is too late. */
    function beforeLoad(run) {
        if (document.readyState === 'complete')
            run();
        else
            document.addEventListener('readystatechange', () => beforeLoad(run), { once: true });
    }

    /** Installs a plugin in the place of Bootstrap's, and takes over the instances that it has made. */
    function replacePlugin($, spec) {
        const { name } = spec;
        const selector = `[data-spy="${spec.spy}"]`;
        /** Outlasts jQuery's data, which pages remove to start afresh. */
        const latest = new WeakMap();
        /** Started from markup that Bootstrap would not have started yet, so a script's options still win. */
        const provisional = new WeakSet();
        const resolve = (given) => spec.resolve(given, Constructor.DEFAULTS);
        const getStored = (subject) => $.hasData(subject) ? $.data(subject, `bs.${name}`) : undefined;
        const find = (subject) => {
            const stored = getStored(subject);
            return stored && 'destroy' in stored ? stored : undefined;
        };
        function launch(subject, given) {
            const settings = resolve(given);
            const previous = getStored(subject);
            if (previous && !('destroy' in previous))
                spec.retire(previous);
            latest.get(subject)?.destroy();
            provisional.delete(subject);
            $.removeData(subject, `bs.${name}`);
            const instance = spec.create(subject, settings, previous);
            latest.set(subject, instance);
            return instance;
        }
        function takeOver(subject) {
            const original = getStored(subject);
            if (!original || 'destroy' in original)
                return;
            // Its options hold every `data-*` attribute of the element.
            const { target, offset } = original.options;
            const instance = launch(subject, { target, offset });
            // The page may have kept hold of it.
            Object.assign(original, { options: instance.options });
            for (const method of spec.methods) {
                if (method !== 'destroy')
                    Object.assign(original, { [method]: instance[method].bind(instance) });
            }
        }
        function start(subject, options) {
            // Pages pass `$element.data()` whole, as the data API does.
            const given = isRecord(options) ? { ...options } : options || undefined;
            if (isRecord(given))
                for (const key of ['spy', `bs.${name}`])
                    Reflect.deleteProperty(given, key);
            takeOver(subject);
            const instance = find(subject);
            if (!instance || (provisional.has(subject) && given))
                return void launch(subject, given);
            // Options that come too late to count are still checked.
            if (!spec.update?.(instance, given))
                resolve(given);
        }
        function Constructor(element, options) {
            return spec.create($(element)[0], resolve(options));
        }
        const old = $.fn[name];
        Constructor.prototype = spec.Class.prototype;
        Constructor.DEFAULTS = { ...spec.defaults, ...old?.Constructor?.DEFAULTS };
        Constructor.VERSION = '3.4.1';
        definePlugin($, {
            name,
            methods: spec.methods,
            find,
            start,
            startsOnCall: true,
            statics: { Constructor },
        });
        if (old?.Constructor) {
            for (const subject of [window, ...document.querySelectorAll('*')]) {
                guard(() => takeOver(subject));
            }
        }
        startDataApi($, {
            attribute: 'data-spy',
            selector,
            start(element) {
                if (getStored(element))
                    return void takeOver(element);
                const instance = launch(element, spec.read(element));
                provisional.add(element);
                return () => instance.destroy();
            },
        }, () => document.querySelectorAll(selector).forEach((it) => provisional.delete(it)));
    }

    /** How far down the view the page's own fixed or stuck header reaches, or 0 if it has none. */
    function measureHeader(scroller, sticker) {
        const { document, innerWidth, innerHeight } = scroller.window;
        if (scroller.panel)
            return 0;
        const bottoms = document
            .elementsFromPoint(innerWidth / 2, 1)
            .filter((it) => /fixed|sticky/.test(styleOf(it).position) && !it.contains(sticker))
            .map((it) => it.getBoundingClientRect())
            .filter(({ width, bottom }) => width > innerWidth * 0.9 && bottom < innerHeight / 3)
            .map(({ bottom }) => Math.round(bottom));
        return Math.max(0, ...bottoms);
    }
    /**
     * A wrapper with `overflow: hidden` counts as a scroller, so nothing in it sticks to the window.
     * One that grows with its content looks the same with `overflow: clip`, which does not count.
     */
    function letStick(edits, scroller, sticker) {
        const { body, documentElement } = scroller.window.document;
        for (const holder of lineageOf(sticker).slice(1)) {
            if (holder === scroller.panel || holder === documentElement)
                return;
            const { overflowX, overflowY, display } = styleOf(holder);
            const isWindows = holder === body && styleOf(documentElement).overflow === 'visible';
            const grows = holder.offsetHeight > scroller.size && holder.scrollHeight <= holder.offsetHeight;
            if (overflowX !== 'hidden' || isWindows || !grows)
                continue;
            edits.setStyle(holder, 'overflow-x', 'clip');
            edits.setStyle(holder, 'overflow-y', overflowY === 'hidden' ? 'clip' : 'visible');
            // These two come with `hidden`, but not with `clip`.
            if (display === 'block')
                edits.setStyle(holder, 'align-content', 'start');
            if (styleOf(holder).minWidth === 'auto')
                edits.setStyle(holder, 'min-width', '0px');
        }
    }

    /** Says when an element's resting place has scrolled by. */
    class Pin {
        #options;
        #monitor;
        #isPinned = false;
        #isPaused = false;
        /** The resting place, or `null` while the element has no box. */
        #rest = null;
        #surroundings = '';
        /** Set when pinning would leave the page too short to stay pinned. */
        #isBlocked = false;
        constructor(scope, options) {
            this.#options = options;
            this.#monitor = new Monitor(scope, {
                findScroller: () => options.findScroller(),
                content: [options.element],
                onScroll: () => this.#update(),
                onLayout: () => this.refresh(),
            });
            const view = this.#monitor.scroller.window;
            scope.listen(view, 'beforeprint', () => options.apply?.(false));
            scope.listen(view, 'afterprint', () => options.apply?.(this.#isPinned));
        }
        set paused(isPaused) {
            this.#isPaused = isPaused;
            this.refresh();
        }
        refresh() {
            this.#isBlocked = false;
            const { element, apply } = this.#options;
            if (!this.#isPinned || !/fixed|absolute/.test(styleOf(element).position)) {
                this.#measureRest();
            }
            else if (this.#describeSurroundings() !== this.#surroundings) {
                // Only putting it back shows where it would rest. That ends before the next paint.
                const { scroller } = this.#monitor;
                const { position } = scroller;
                apply?.(false);
                this.#measureRest();
                apply?.(true);
                if (scroller.position !== position)
                    scroller.position = position;
                this.#surroundings = this.#describeSurroundings();
            }
            this.#update();
        }
        #isPast() {
            const { position } = this.#monitor.scroller;
            return this.#rest !== null && position > this.#rest - this.#options.getMargin();
        }
        #update() {
            const wasPinned = this.#isPinned;
            if (this.#isPaused || this.#isBlocked || this.#isPast() === wasPinned)
                return;
            // The page may have moved the resting place unseen, so look before acting on it.
            if (wasPinned)
                this.#apply(false);
            this.#measureRest();
            this.#isPinned = this.#isPast() && this.#tryPinning();
            if (this.#isPinned !== wasPinned)
                this.#options.onChange(this.#isPinned);
        }
        #tryPinning() {
            const { position } = this.#monitor.scroller;
            this.#apply(true);
            this.#surroundings = this.#describeSurroundings();
            if (this.#isPast())
                return true;
            this.#options.apply?.(false);
            this.#monitor.scroller.position = position;
            this.#isBlocked = true;
            return false;
        }
        /** Leaving or joining the flow can make the browser scroll, even back over the threshold. */
        #apply(isPinned) {
            const { scroller } = this.#monitor;
            const { position } = scroller;
            this.#options.apply?.(isPinned);
            if (this.#isPast() !== isPinned)
                scroller.position = position;
        }
        /** What the resting place of an element that is out of the flow depends on. */
        #describeSurroundings() {
            const { parentElement, previousElementSibling, nextElementSibling } = this.#options.element;
            const { scroller } = this.#monitor;
            const edges = [
                parentElement && scroller.locate(parentElement)?.start,
                previousElementSibling && scroller.locate(previousElementSibling)?.end,
                nextElementSibling && scroller.locate(nextElementSibling)?.start,
            ];
            const { innerWidth, innerHeight } = scroller.window;
            return [innerWidth, innerHeight, ...edges.map((edge) => Math.round(edge ?? 0))].join();
        }
        #measureRest() {
            const { element } = this.#options;
            const { scroller } = this.#monitor;
            const lineage = lineageOf(element);
            const carriers = scroller.panel ? lineage.slice(0, lineage.indexOf(scroller.panel)) : lineage;
            const start = atRest(carriers, () => scroller.createRuler()(element)?.start);
            // What is always fixed rests where it is drawn before any scrolling.
            const drift = carriers.some((it) => styleOf(it).position === 'fixed') ? scroller.position : 0;
            this.#rest = start === undefined ? null : start - drift;
        }
    }

    /** Above a page's content, and below Bootstrap's fixed navbars and modals. */
    const LOWEST_Z_INDEX = 1000;
    const members = new Set();
    /** Makes an element `position: sticky`, below those before it. Call `restack` to show it. */
    function stick(scope, options) {
        const { element } = options;
        const locate = () => findScroller(lineageOf(element)[1] ?? element, 'y');
        const monitor = new Monitor(scope, {
            findScroller: locate,
            content: [element],
            onScroll() { },
            onLayout: restack,
        });
        const pin = new Pin(scope, {
            element,
            findScroller: locate,
            getMargin() {
                const { panel } = monitor.scroller;
                return (member.top ?? -Infinity) + (panel ? sumLengths(panel, 'padding-top') : 0);
            },
            onChange: options.onChange,
        });
        const edits = new Edits(scope);
        const member = { ...options, edits, pin, findScroller: locate, top: null };
        members.add(member);
        scope.defer(() => {
            members.delete(member);
            restack();
        });
    }
    /** Measures every sticky element, and then moves those whose place has changed. */
    function restack() {
        const stacked = [];
        for (const member of [...members].filter(canStick).sort(byDocumentOrder)) {
            const { element } = member;
            const { source } = member.findScroller();
            const box = element.getBoundingClientRect();
            // Elements in other panels or other columns are not in its way.
            const ends = stacked
                .filter((it) => it.source === source && it.box.left < box.right && box.left < it.box.right)
                .map(({ end }) => end);
            const top = Math.max(0, ...ends) + member.getGap();
            stacked.push({ member, source, box, top, end: top + getHeight(element, box) });
        }
        const moved = [...members].filter((member) => {
            const rank = stacked.findIndex((it) => it.member === member);
            const previous = member.top;
            show(member, stacked[rank]?.top ?? null, rank);
            return member.top !== previous;
        });
        for (const member of moved)
            if (members.has(member))
                member.pin.refresh();
    }
    function show(member, top, rank) {
        const { element, edits } = member;
        member.top = top;
        if (top === null)
            return edits.revert(element);
        letStick(edits, member.findScroller(), element);
        edits.setStyle(element, 'position', 'sticky');
        edits.setStyle(element, 'top', `${Number(top.toFixed(2))}px`);
        edits.setStyle(element, 'z-index', `${LOWEST_Z_INDEX + rank}`);
    }
    /** `offsetHeight` is rounded, and a box is scaled by transforms. */
    function getHeight({ offsetHeight }, { height }) {
        return Math.abs(height - offsetHeight) < 1 ? height : offsetHeight;
    }
    function canStick({ element, getLeastWidth }) {
        return element.checkVisibility() && windowOf(element).innerWidth >= getLeastWidth();
    }
    function byDocumentOrder(a, b) {
        return a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
    }

    /** The namespaces by which a handler says whose event it wants. Plugins share names such as `affixed`. */
    const FAMILIES = ['scrollNav', 'stalker', 'affix'];
    /**
     * Triggers an event that `.on('type')`, `.on('type.family')` and a page's own namespaces all hear,
     * but that a handler for another family does not. Says whether it may go ahead.
     */
    function trigger($, element, family, type, context, args = []) {
        const event = $.Event(type, { context });
        // An event with a namespace would skip handlers that have none. So it has none, and this is
        // the filter that jQuery 1.12 and later would have made from one.
        const others = FAMILIES.filter((it) => it !== family).join('|');
        const filter = new RegExp(`^(?!.*(^|\\.)(${others})(\\.|$))`);
        Object.defineProperty(event, 'rnamespace', { get: () => filter, set: () => { } });
        guard(() => $(element).trigger(event, args));
        return !event.isDefaultPrevented();
    }

    /** Affixes an element with `position: sticky`, below the sticky elements before it. */
    class StickyAffix {
        /** A change takes effect on the next `checkPosition`. */
        options;
        $element;
        /** Whether the element is stuck to the view. */
        affixed = false;
        #host;
        #checkSoon;
        constructor($, subject, options) {
            const host = (this.#host = new Host($, subject, 'bs.affix', this));
            const { element } = host;
            const announce = (type) => trigger($, element, 'affix', type, this);
            this.options = options;
            this.$element = $(element);
            this.#checkSoon = nextFrame(host.scope, () => this.checkPosition());
            announce('init');
            host.run((scope) => {
                stick(scope, {
                    element,
                    getGap: () => getAmount(this.options.offsetTop, this.$element) ?? 0,
                    getLeastWidth: () => {
                        const { breakpoint } = this.options;
                        return typeof breakpoint === 'string' ? BREAKPOINTS[breakpoint] : (breakpoint ?? 0);
                    },
                    onChange: (isStuck) => {
                        this.affixed = isStuck;
                        announce(isStuck ? 'affixed' : 'unaffixed');
                    },
                });
                scope.defer(() => (this.affixed = false));
                restack();
            });
        }
        /** Measures the stack again, now. */
        checkPosition() {
            this.#host.checkPresence();
            restack();
        }
        /** Does so once the handlers of the current event have run. */
        checkPositionWithEventLoop() {
            this.#checkSoon();
        }
        destroy() {
            this.#host.scope.close();
        }
    }

    const NAME$5 = 'affix';
    const RESET = Object.values(CLASSES).join(' ');
    const attributeChecks = {
        offset: affixChecks.offset,
        target: selector,
        offsetTop: either(number, oneOf('')),
        offsetBottom: either(number, oneOf('')),
    };
    /** In markup, `data-offset-top` is Bootstrap's top offset and never asks for sticky. */
    function read($, element) {
        const { offset, target, offsetTop, offsetBottom } = readData($, NAME$5, attributeChecks, element);
        if (offset && offsetTop === undefined && offsetBottom === undefined)
            return { target, offset };
        // To Bootstrap, `data-offset="0"` is no offset at all.
        const single = typeof offset === 'object' ? undefined : offset || undefined;
        const { top = single, bottom = single } = typeof offset === 'object' ? offset : {};
        return { target, offset: { top: offsetTop ?? top, bottom: offsetBottom ?? bottom } };
    }
    function resolve(given, defaults) {
        const { offset, offsetTop, breakpoint } = (given ?? {});
        const sticky = offset === undefined && (offsetTop !== undefined || breakpoint !== undefined);
        const base = { offset: 0, target: window, sticky, offsetTop: 0, breakpoint: null, ...defaults };
        return resolveOptions(NAME$5, affixChecks, base, given);
    }
    function retire(original) {
        const { $element, $target } = original;
        $target.off('scroll.bs.affix.data-api', original.checkPosition);
        $target.off('click.bs.affix.data-api', original.checkPositionWithEventLoop);
        $element.removeClass(RESET);
        if (original.affixed === 'bottom')
            $element.css('top', '');
        const wasAtBottom = original.pinnedOffset !== null;
        if (wasAtBottom && $element[0].style.position === 'relative')
            $element.css('position', '');
    }
    function installAffix($) {
        replacePlugin($, {
            name: NAME$5,
            spy: 'affix',
            methods: ['checkPosition', 'checkPositionWithEventLoop', 'destroy'],
            Class: Affix,
            defaults: { offset: 0, target: window },
            read: (element) => read($, element),
            resolve,
            create: (subject, settings, previous) => settings.sticky
                ? new StickyAffix($, subject, settings)
                : new Affix($, subject, settings, previous instanceof StickyAffix ? null : previous?.affixed),
            retire,
            update(instance, given) {
                if (!(instance instanceof StickyAffix))
                    return false;
                instance.options = resolve(given, instance.options);
                instance.checkPosition();
                return true;
            },
        });
        $.fn.affix.Constructor.RESET = RESET;
    }

    /** One kind of news. A listener that throws does not keep it from the others. */
    class Signal {
        #listeners = new Set();
        listen(scope, listener) {
            this.#listeners.add(listener);
            scope.defer(() => this.#listeners.delete(listener));
        }
        send(...args) {
            for (const listener of this.#listeners)
                guard(() => listener(...args));
        }
    }

    /** Up to this many markers, the page is cheap enough to search while it scrolls. */
    const CHEAP_SEARCH = 200;
    /** With no update for this long, in ms, the page has stopped scrolling. */
    const REST$1 = 120;
    /** Gives a tracker the markers of a nav that the page already has, and again when they change. */
    class Pairing {
        pairs = new Map();
        /** Sent when `pairs` is new, before the tracker hears of it. */
        changed = new Signal();
        /** Any edit to a marker or its nav goes through this. */
        quietly = (edit) => edit();
        #tracker;
        #options;
        #markers = new Map();
        constructor(scope, tracker, options) {
            this.#tracker = tracker;
            this.#options = options;
            const { near, selector } = options;
            if (selector === null)
                return;
            let isOwed = false;
            const reviewAtRest = debounce(scope, REST$1, () => {
                isOwed = false;
                this.#review();
            });
            tracker.updated.listen(scope, () => isOwed && reviewAtRest());
            const isKnown = (it) => this.pairs.has(it) || this.#markers.has(it);
            this.quietly = watchContent(scope, rootOf(near), { selector, isKnown }, () => {
                if (this.pairs.size <= CHEAP_SEARCH)
                    return this.#review();
                if (!isOwed)
                    reviewAtRest();
                isOwed = true;
            });
        }
        /** The first marker that an element of the nav stands for. */
        markerOf(entry) {
            return this.#markers.get(entry);
        }
        refresh(pairs = this.#options.findPairs()) {
            this.pairs = pairs;
            this.#markers = new Map();
            for (const [marker, entries] of pairs) {
                for (const entry of entries)
                    this.#markers.set(entry, this.#markers.get(entry) ?? marker);
            }
            this.changed.send();
            this.#tracker.setMarkers([...pairs.keys()]);
        }
        /** Most changes to a page leave the pairs as they were, and the tracker is spared those. */
        #review() {
            const pairs = this.#options.findPairs();
            const [before, after] = [[...this.pairs].flat(2), [...pairs].flat(2)];
            const boxed = new Set(this.#tracker.boxed);
            const isSame = before.length === after.length &&
                before.every((element, index) => element === after[index]) &&
                [...pairs.keys()].every((marker) => hasBox(marker) === boxed.has(marker));
            if (!isSame)
                this.refresh(pairs);
        }
    }

    /** For each of some sorted ranges, the nearest earlier one that is still open where it starts. */
    function linkEnclosing(ranges) {
        const enclosing = [];
        ranges.forEach(({ start }, index) => {
            let open = index - 1;
            while (open !== NONE && ranges[open].end <= start)
                open = enclosing[open];
            enclosing.push(open);
        });
        return enclosing;
    }
    /** The markers whose own box lies across the offset line, outermost first. */
    function findAcrossLine(layout, enclosing) {
        const found = [];
        for (let index = lastReached(layout); index !== NONE; index = enclosing[index]) {
            const { end, offset } = layout.spanAt(index);
            if (end - offset > layout.position + ROUNDING)
                found.unshift(index);
        }
        return found;
    }

    /** Boxes far from the view are measured less exactly, so a smaller difference is not a move. */
    const NOISE = 2;
    /**
     * Where the markers are. Only `survey` visits them all, to learn their order and which have a
     * box. Between surveys, dropping the cache is one assignment, and a marker is measured again only
     * when a search asks for it. So a page whose layout keeps moving costs no more for being long.
     */
    class Offsets {
        /** Every marker, in visual order. One with no box follows the marker given before it. */
        ordered = [];
        /** The markers that have a box, in visual order. Every index is into this list. */
        boxed = [];
        /** For each marker, the one around it. */
        enclosing = [];
        /** Set when a marker is found away from its cached place, or without its box. */
        surprise = null;
        #getOffset;
        #cache = [];
        #lastOffset = null;
        #pass = 0;
        #validFrom = 0;
        #ruler = () => null;
        constructor(getOffset) {
            this.#getOffset = getOffset;
        }
        survey(scroller, markers) {
            const ranges = measureAll(scroller, markers);
            let key = -Infinity;
            const keys = ranges.map((range) => (key = range ? Math.round(range.start) : key));
            const order = [...markers.keys()].sort((a, b) => (keys[a] === keys[b] ? 0 : keys[a] - keys[b]));
            const boxed = [];
            this.#cache = [];
            for (const index of order) {
                const range = ranges[index];
                if (!range)
                    continue;
                boxed.push(markers[index]);
                this.#cache.push({ start: range.start, end: range.end, offset: 0, pass: -1 });
            }
            this.boxed = boxed;
            this.ordered = order.map((index) => markers[index]);
            this.enclosing = linkEnclosing(this.#cache);
            this.surprise = null;
        }
        /** Starts a pass: reads the scroller, and gives a layout that holds until the next write. */
        read(scroller, content) {
            const { position, max, size } = scroller;
            this.#pass++;
            this.#ruler = scroller.createRuler();
            const range = content && this.#ruler(content);
            // Content can spill out of its box, as it does under `height: 100%`.
            const spill = content && content !== scroller.element ? overflowOf(content, scroller.axis) : 0;
            return {
                position,
                max,
                size,
                end: range ? range.end + Math.max(0, spill) : max + size,
                count: this.boxed.length,
                spanAt: (index) => {
                    if (this.#cache[index].pass < this.#validFrom)
                        this.#measure(index);
                    return this.#cache[index];
                },
            };
        }
        invalidate() {
            this.#validFrom = this.#pass + 1;
        }
        /** Checks some markers against the page. If one is not as cached, drops the cache and says so. */
        confirm(indexes) {
            return indexes.every((index, rank) => {
                const cached = this.#cache[index];
                if (cached.pass === this.#pass)
                    return true;
                const marker = this.boxed[index];
                // An offset seldom changes for one marker alone, so the first one speaks for the rest.
                const hasSameOffset = rank > 0 || this.#readOffset(marker) === cached.offset;
                if (hasSameOffset && getDrift(cached, this.#ruler(marker)) < 0.1)
                    return true;
                this.#measure(index);
                const drift = getDrift(cached, this.#cache[index]);
                // A sticky marker is away from its cached place on the screen, but not at rest.
                if (hasSameOffset && drift < 0.1)
                    return true;
                this.invalidate();
                return false;
            });
        }
        /** An offset may come from a marker's style, so one that is skipped borrows the last one read. */
        #readOffset(marker) {
            if (this.#lastOffset === null || isDrawn(marker))
                this.#lastOffset = this.#getOffset(marker);
            return this.#lastOffset;
        }
        #measure(index) {
            const marker = this.boxed[index];
            const range = atRest([marker], () => this.#ruler(marker));
            if (!range)
                this.surprise = 'gone';
            else if (getDrift(this.#cache[index], range) > NOISE)
                this.surprise ??= 'moved';
            const { start, end } = range ?? this.#cache[index];
            this.#cache[index] = { start, end, offset: this.#readOffset(marker), pass: this.#pass };
        }
    }
    function measureAll(scroller, markers) {
        const measure = () => markers.map(scroller.createRuler());
        askIfFew(markers);
        const ranges = measure();
        // Only a marker that the view has reached can be stuck, which spares most of them the question.
        const edge = scroller.position + scroller.size;
        const sticky = markers.filter((it, index) => (ranges[index]?.start ?? edge) < edge && isSticky(it));
        return sticky.length > 0 ? atRest(sticky, measure) : ranges;
    }
    function getDrift(cached, live) {
        return live
            ? Math.max(Math.abs(live.start - cached.start), Math.abs(live.end - cached.end))
            : Infinity;
    }

    /** With no scroll or layout change for this long, in ms, the page is at rest. */
    const REST = 120;
    /** Up to this many markers, a survey is cheap enough to run while the page moves. */
    const CHEAP_SURVEY = 200;
    /** Follows the reader through a list of markers. It reads the page, and never writes to it. */
    class Tracker {
        /** Sent on each scroll, before the update. */
        scrolled = new Signal();
        /** Sent after each scroll or layout change, whether or not the answer changed. */
        updated = new Signal();
        /** Sent when all markers have been measured, before the update that follows. */
        surveyed = new Signal();
        /** The latest reading, or `null` before markers are set. */
        reading = null;
        #scope;
        #options;
        /** Starting it lays the page out, so that waits until the owner has finished writing. */
        #monitor;
        #offsets;
        #markers = [];
        #held = null;
        /** The markers on which the latest reading depends. */
        #witnesses = [];
        /** Watches the witnesses while the page is at rest. `null` while it moves. */
        #vigil = null;
        #isSurveyOwed = false;
        #isStirred = false;
        #isPaused = false;
        #isUpdating = false;
        #awaitRest;
        #updateSoon;
        constructor(scope, options) {
            this.#scope = scope;
            this.#options = options;
            this.#offsets = new Offsets((marker) => options.getOffset(marker, this.scroller));
            // When frames are slow, the pause can pass between two of them. So a still frame must follow it.
            const confirmRest = nextFrame(scope, () => this.#isStirred || this.#rest());
            this.#awaitRest = debounce(scope, REST, () => {
                this.#isStirred = false;
                confirmRest();
            });
            this.#updateSoon = nextFrame(scope, () => this.update());
        }
        get scroller() {
            return (this.#monitor ??= this.#startMonitor()).scroller;
        }
        /** Every marker in visual order, with or without a box. */
        get ordered() {
            return this.#offsets.ordered;
        }
        /** Those with a box. */
        get boxed() {
            return this.#offsets.boxed;
        }
        /** A paused tracker sends nothing, and catches up when it resumes. */
        set paused(isPaused) {
            this.#isPaused = isPaused;
            if (!isPaused)
                this.refresh();
        }
        /** Markers at the same place keep the order in which they are given. */
        setMarkers(markers) {
            this.#markers = markers;
            this.refresh();
        }
        /** Measures everything again, now. */
        refresh() {
            if (this.#scope.closed)
                return;
            this.#monitor?.relocate();
            this.#survey();
            this.update();
        }
        /** Keeps a marker active wherever the page is, until the scope closes. */
        hold(scope, marker) {
            const held = (this.#held = { marker });
            scope.defer(() => {
                if (this.#held !== held)
                    return;
                this.#held = null;
                this.update();
            });
            this.update();
        }
        update() {
            if (this.#isPaused || this.#scope.closed)
                return;
            // A listener is asking. The others must hear the old reading before the new one.
            if (this.#isUpdating)
                return this.#updateSoon();
            this.#isUpdating = true;
            try {
                this.reading = this.#readConfirmed();
                this.updated.send(this.reading);
            }
            finally {
                this.#isUpdating = false;
            }
        }
        #startMonitor() {
            const options = this.#options;
            return new Monitor(this.#scope, {
                findScroller: () => options.findScroller(),
                content: options.content ? [options.content] : [],
                throttle: options.throttle,
                onScroll: () => {
                    this.#stir();
                    this.scrolled.send();
                    this.update();
                },
                onLayout: () => {
                    this.#offsets.invalidate();
                    this.#offsets.surprise ??= 'moved';
                    this.update();
                },
            });
        }
        #readConfirmed() {
            const offsets = this.#offsets;
            let reading = this.#read();
            if (!offsets.confirm(this.#witnesses))
                reading = this.#read();
            if (!offsets.surprise)
                return reading;
            if (offsets.surprise === 'gone' || this.#vigil || this.#markers.length <= CHEAP_SURVEY) {
                this.#survey();
                return this.#read();
            }
            offsets.surprise = null;
            this.#isSurveyOwed = true;
            this.#stir();
            return reading;
        }
        #read() {
            const { boxed: markers, enclosing } = this.#offsets;
            const layout = this.#offsets.read(this.scroller, this.#options.content);
            const picked = this.#options.rule(layout);
            const reached = lastReached(layout);
            const across = findAcrossLine(layout, enclosing);
            const sight = computeSight(layout);
            const lastShown = sight?.last ?? reached;
            const witnesses = new Set([reached, reached + 1, picked, lastShown, lastShown + 1, ...across]);
            this.#witnesses = [...witnesses].filter((index) => index in markers);
            const held = this.#held?.marker.checkVisibility() ? this.#held.marker : null;
            return { markers, layout, active: held ?? markers[picked] ?? null, reached, across, sight };
        }
        #survey() {
            this.#offsets.survey(this.scroller, this.#markers);
            this.#isSurveyOwed = false;
            this.#stir();
            this.surveyed.send();
        }
        #stir() {
            this.#vigil?.close();
            this.#vigil = null;
            this.#isStirred = true;
            this.#awaitRest();
        }
        /** A style rule can move markers with no event and no change of size. Only watching them tells. */
        #rest() {
            if (this.#isSurveyOwed)
                return this.refresh();
            const vigil = (this.#vigil = this.#scope.child());
            const check = () => {
                if (this.#isPaused)
                    return;
                this.#offsets.read(this.scroller, undefined);
                if (!this.#offsets.confirm(this.#witnesses) || this.#offsets.surprise)
                    this.update();
            };
            for (const index of this.#witnesses)
                watchPlace(vigil, this.scroller, this.boxed[index], check);
        }
    }

    /**
     * A tracker with Bootstrap 3's rule: the last marker passed is active, none is above the first,
     * and the last is at the bottom. Pages have tuned their offsets to how Bootstrap measures in a
     * panel, so this measures in the same way.
     */
    function trackPassing(scope, options) {
        /** The markers in the order in which they are passed. Margins can make it differ from the visual one. */
        let order = null;
        const rule = (layout) => {
            const { count, position, max } = layout;
            const { panel } = tracker.scroller;
            const passing = (order ??= sortByTrigger(layout));
            const isAtBottom = position + ROUNDING >= max + (panel ? getPaddingHeight(panel) : 0);
            const isPassed = (rank) => isAtBottom || triggerAt(layout, passing[rank]) <= position + ROUNDING;
            return passing[searchLast(count, isPassed)] ?? NONE;
        };
        const tracker = new Tracker(scope, {
            findScroller: options.findScroller,
            getOffset: (marker, { panel }) => options.getOffset() - (panel ? getOffsetParentShift(marker, panel) : 0),
            rule,
        });
        tracker.surveyed.listen(scope, () => (order = null));
        return tracker;
    }
    function sortByTrigger(layout) {
        const triggers = Array.from({ length: layout.count }, (_, i) => Math.round(triggerAt(layout, i)));
        return [...triggers.keys()].sort((a, b) => triggers[a] - triggers[b]);
    }

    /**
     * Returns a function that gives the elements inside `root` that have a class. It searches only
     * after elements come or go, so asking on every frame costs the same at any page length.
     */
    function followClass(scope, root, name) {
        let holders = null;
        const review = (records) => {
            for (const { type, target } of records) {
                if (type === 'childList')
                    holders = null;
                else if (target !== root && target.classList.contains(name))
                    holders?.add(target);
                else
                    holders?.delete(target);
            }
        };
        const observer = scope.own(new MutationObserver(review));
        observer.observe(root, { subtree: true, childList: true, attributeFilter: ['class'] });
        return () => {
            review(observer.takeRecords());
            return [...(holders ??= new Set(root.querySelectorAll(`.${name}`)))];
        };
    }

    const LINKS = '.nav li > a';
    const ACTIVE = 'active';
    /** Where a link points, as Bootstrap reads it. */
    function addressOf(link) {
        return link.getAttribute('data-target') || link.getAttribute('href');
    }
    /** Each section that a link inside `roots` points to, with all its links. */
    function findPairs(roots) {
        const links = roots.flatMap((root) => [
            ...root.querySelectorAll(root.nodeType === 1 ? `:scope ${LINKS}` : LINKS),
        ]);
        const pairs = new Map();
        for (const link of links) {
            const section = findLinkTarget(link, addressOf(link));
            if (section)
                pairs.set(section, [...(pairs.get(section) ?? []), link]);
        }
        // A dropdown's toggle has `data-target="#"`, and is lit by its `href` all the same.
        for (const link of links.filter((it) => it.hasAttribute('data-target'))) {
            const section = findLinkTarget(link);
            if (section)
                pairs.get(section)?.push(link);
        }
        return pairs;
    }
    /** Writes `active` on the items of a page's navs. */
    class NavLights {
        #edits;
        #lit = [];
        #search;
        #findActive = [];
        constructor(scope) {
            this.#edits = new Edits(scope);
        }
        /** Says what holds the navs, from now until `scope` closes. */
        setRoots(scope, roots) {
            this.#search?.close();
            const search = (this.#search = scope.child());
            this.#findActive = roots.map((root) => followClass(search, root, ACTIVE));
            this.#edits.revertDetached();
            this.#lit = this.#lit.filter((item) => item.isConnected);
        }
        /** Lights these items alone. Whatever else holds a link goes dark, even if the page lit it. */
        light(items) {
            const others = this.#findActive
                .flatMap((find) => find())
                .filter((it) => it.querySelector(LINKS));
            for (const item of [...this.#lit, ...others, ...items]) {
                this.#edits.toggleClass(item, ACTIVE, items.includes(item));
            }
            this.#lit = items;
        }
    }

    /** Lights the items of a page's own navs, as Bootstrap 3's ScrollSpy does. */
    class ScrollSpy {
        /** A change takes effect on the next `refresh`. For `offset`, `process` is enough. */
        options;
        /** The active section's address, such as `#usage`. */
        activeTarget;
        $scrollElement;
        #host;
        #lights;
        #live = null;
        constructor($, subject, options, activeTarget = null) {
            const host = (this.#host = new Host($, subject, 'bs.scrollspy', this));
            this.options = options;
            this.activeTarget = activeTarget;
            this.$scrollElement = $(host.findScroller(subject).panel ?? window);
            this.#lights = new NavLights(host.scope);
            host.run((scope) => this.#track(scope));
        }
        /** The addresses of the sections that show, from top to bottom. */
        get targets() {
            return (this.#live?.tracker.boxed ?? []).map((section) => this.#addressOf(section) ?? '');
        }
        /** Where each of `targets` starts. */
        get offsets() {
            const layout = this.#live?.tracker.reading?.layout;
            const offset = getAmount(this.options.offset) ?? 0;
            return this.targets.map((_, index) => {
                const span = layout?.spanAt(index);
                return span ? span.start - span.offset + offset : 0;
            });
        }
        /** Reads the links and measures the sections again, now. */
        refresh() {
            this.#host.checkPresence();
            this.#live?.pairing.refresh();
        }
        /** Brings the classes up to date with the scroll position, now. */
        process() {
            this.#host.checkPresence();
            this.#live?.tracker.update();
        }
        activate(target) {
            const items = this.#findItems(target);
            const isInDropdown = items.parent('.dropdown-menu').length > 0;
            const announced = isInDropdown ? items.closest('li.dropdown') : items;
            this.activeTarget = target;
            this.#light(items.toArray());
            guard(() => announced.trigger('activate.bs.scrollspy'));
        }
        clear() {
            this.#light([]);
        }
        destroy() {
            this.#host.scope.close();
        }
        #track(scope) {
            const host = this.#host;
            const tracker = trackPassing(scope, {
                findScroller: () => host.findScroller(host.subject),
                getOffset: () => getAmount(this.options.offset) ?? 0,
            });
            const pairing = new Pairing(scope, tracker, {
                findPairs: () => findPairs(this.#findRoots()),
                near: host.element,
                selector: `${LINKS}, [id], a[name]`,
            });
            this.#live = { tracker, pairing };
            scope.defer(() => (this.#live = null));
            const isWanted = host.bindScroll(scope, tracker.scroller, () => this.process());
            tracker.updated.listen(scope, ({ active }) => isWanted() && this.#follow(active));
            pairing.changed.listen(scope, () => {
                if (!isWanted())
                    return;
                this.#lights.setRoots(scope, this.#findRoots());
                // The active section may have new links, which is no change of section.
                const items = this.#findItems(this.activeTarget).toArray();
                if (items.length > 0)
                    this.#light(items);
            });
            pairing.refresh();
        }
        #light(items) {
            this.#live?.pairing.quietly(() => this.#lights.light(items));
        }
        #follow(section) {
            const target = section && this.#addressOf(section);
            if (target === this.activeTarget)
                return;
            if (target)
                return this.activate(target);
            this.activeTarget = null;
            this.clear();
        }
        #addressOf(section) {
            const link = this.#live?.pairing.pairs.get(section)?.[0];
            return link ? addressOf(link) : null;
        }
        #findItems(target) {
            const { $, element } = this.#host;
            const section = findLinkTarget(element, target);
            const links = section && this.#live?.pairing.pairs.get(section);
            return $([...(links ?? [])]).parents('li');
        }
        #findRoots() {
            const { $, element } = this.#host;
            const { target } = this.options;
            return target ? select($, target, element) : [rootOf(element)];
        }
    }

    const NAME$4 = 'scrollspy';
    function installScrollSpy($) {
        const checks = getScrollSpyChecks($);
        $(window).off('load.bs.scrollspy.data-api');
        replacePlugin($, {
            name: NAME$4,
            spy: 'scroll',
            methods: ['refresh', 'process', 'activate', 'clear', 'destroy'],
            Class: ScrollSpy,
            defaults: { offset: 10 },
            read: (element) => readData($, NAME$4, checks, element),
            resolve: (given, defaults) => resolveOptions(NAME$4, checks, { target: null, offset: 10, ...defaults }, given),
            create: (subject, settings, previous) => new ScrollSpy($, subject, settings, previous?.activeTarget),
            retire(original) {
                // Naming the handler spares those that the page has bound under the same namespace.
                original.$scrollElement.off('scroll.bs.scrollspy', original.process);
                if (original.activeTarget)
                    original.clear();
            },
        });
    }

    // A script tag may run on a page with no jQuery, for the sake of the plugins that need none.
    if ($?.fn) {
        installScrollSpy($);
        installAffix($);
    }

    /** The gap that a native anchor would leave: the scroller's `scroll-padding` plus the largest `scroll-margin`. */
    function getScrollGap(scroller, targets) {
        const margins = targets
            .map((target) => toPixels(styleOf(target).getPropertyValue(`scroll-margin-${scroller.side}`), scroller))
            .filter(Boolean);
        const padding = toPixels(readPadding(scroller), scroller);
        return padding + (margins.length > 0 ? Math.max(...margins) : 0);
    }
    /** Whether the page has set `scroll-padding`, even to 0. */
    function hasScrollPadding(scroller) {
        return readPadding(scroller) !== 'auto';
    }
    function readPadding({ panel, window, side }) {
        return styleOf(panel ?? window.document.documentElement).getPropertyValue(`scroll-padding-${side}`);
    }
    /** A computed length is `auto`, pixels, a percentage, or `calc()` with a sum of the last two. */
    function toPixels(length, scroller) {
        if (!length.includes('%'))
            return parseFloat(length) || 0;
        let pixels = 0;
        for (const [, amount, unit] of length.replaceAll(' ', '').matchAll(/(-?[\d.]+)(px|%)/g)) {
            pixels += Number(amount) * (unit === '%' ? scroller.size / 100 : 1);
        }
        return pixels;
    }

    const easings = {
        linear: (t) => t,
        swing: (t) => (1 - Math.cos(t * Math.PI)) / 2,
        easeIn: (t) => t ** 3,
        easeOut: (t) => 1 - (1 - t) ** 3,
        easeInOut: (t) => (t < 0.5 ? 4 * t ** 3 : 1 - 4 * (1 - t) ** 3),
    };

    const catalogues = [() => easings];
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
        const named = getNamed().get(source) ?? easings.swing;
        return (t) => named(t, t * 1000, 0, 1, 1000);
    }

    /** How long after arrival, the last correction or the page's load the aim is still kept, in ms. */
    const GRACE = 1500;
    /** Less than this, in pixels, is rounding. */
    const STILL = 0.75;
    /**
     * Keeps a journey's target on its line just after arrival, while images load and skipped content
     * is laid out. Closes the scope when the reader scrolls or, unless it lingers, when the time is up.
     */
    function stay(scope, destination, lingers) {
        const { scroller, target } = destination;
        const page = scroller.window.document;
        const aiming = scope.child();
        let watch = aiming.child();
        let last = { position: scroller.position, goal: NaN };
        let isLoading = page.readyState !== 'complete';
        /**
         * Until the page has loaded, the browser makes its own jump to the fragment or the saved position.
         * The one to the fragment can come later still, or be smooth. It leads from our line to its own.
         */
        const isNativeJump = (goal) => {
            const { anchor } = destination;
            const start = anchor && scroller.locate(anchor)?.start;
            if (!anchor || start === undefined)
                return false;
            if (isLoading)
                return true;
            const native = start - getScrollGap(scroller, [anchor]);
            return (scroller.position >= Math.min(goal, native) - 1 &&
                scroller.position <= Math.max(goal, native) + 1);
        };
        const stopAiming = () => (lingers ? aiming : scope).close();
        const extendGrace = debounce(aiming, GRACE, () => isLoading || stopAiming());
        const review = () => {
            const goal = destination.locate();
            if (goal === null)
                return scope.close();
            const error = Math.abs(scroller.position - goal);
            const shift = Math.abs(goal - last.goal);
            const hasScrolled = Math.abs(scroller.position - last.position) > STILL;
            if (!hasScrolled && shift <= STILL)
                return;
            // When layout moves, the browser scrolls too, to keep something in the view still.
            const isAnchoring = shift > STILL && error <= Math.max(shift, scroller.size);
            const isBrowsers = isAnchoring || (!aiming.closed && isNativeJump(goal));
            if (hasScrolled && error > STILL && !isBrowsers && !Number.isNaN(shift))
                return scope.close();
            if (!aiming.closed)
                aimAt(goal);
            last = { position: scroller.position, goal };
        };
        const aimAt = (goal) => {
            if (Math.abs(scroller.position - goal) > STILL)
                scroller.position = goal;
            extendGrace();
            watch.close();
            watch = aiming.child();
            if (target)
                watchPlace(watch, scroller, target, review);
        };
        scope.listen(scroller.source, 'scroll', ({ target }) => target === scroller.source && review(), OVERHEAR);
        // Hearing of a scroll before anyone answers it, we cannot mistake their answer for its cause.
        destination.scrolled?.listen(scope, review);
        destination.onTakeover(aiming, stopAiming);
        watchSizes(aiming, scroller, [], review);
        if (isLoading) {
            const finishLoading = nextFrame(aiming, () => {
                review();
                isLoading = false;
                extendGrace();
            });
            aiming.listen(scroller.window, 'load', finishLoading);
        }
        review();
    }

    /** The events by which a reader takes over. */
    const TAKEOVER = ['wheel', 'touchstart', 'keydown', 'pointerdown', 'mousedown'];
    /** Two journeys would fight over one scroller, so the later one ends the earlier. */
    const underWay = { x: new WeakMap(), y: new WeakMap() };
    /**
     * Scrolls to a position, and resolves to whether it arrived. The journey lasts as long as its
     * scope: closing the scope stops it, and it closes the scope when it is over.
     */
    function travel(scope, journey) {
        const { scroller, target, easing } = journey;
        const journeys = underWay[scroller.axis];
        journeys.get(scroller.source)?.close();
        journeys.set(scroller.source, scope);
        scope.defer(() => journeys.delete(scroller.source));
        const destination = {
            scroller,
            target,
            anchor: journey.anchor,
            scrolled: journey.scrolled,
            locate() {
                const position = journey.aim();
                return position === null ? null : clamp(position, 0, scroller.max);
            },
            onTakeover(listening, handler) {
                const hear = (event) => journey.isExempt?.(event) || handler();
                listening.listen(scroller.window, journey.cancelOn ?? TAKEOVER, hear, OVERHEAR);
            },
        };
        const isInstant = scroller.window.matchMedia('(prefers-reduced-motion: reduce)').matches;
        const duration = isInstant || scroller.window.document.hidden ? 0 : journey.speed;
        const origin = scroller.position;
        const startTime = performance.now();
        return new Promise((resolve) => {
            const flight = scope.child();
            scope.defer(() => resolve(false));
            destination.onTakeover(flight, () => scope.close());
            const step = () => {
                const goal = destination.locate();
                if (goal === null)
                    return scope.close();
                const time = duration > 0 ? (performance.now() - startTime) / duration : 1;
                if (time < 1 && Math.abs(goal - origin) >= 1) {
                    scroller.position = origin + (goal - origin) * (guard(() => easing(time)) ?? time);
                    return nextStep();
                }
                scroller.position = goal;
                flight.close();
                resolve(true);
                stay(scope, destination, journey.lingers ?? false);
            };
            const nextStep = nextFrame(flight, step);
            if (!scope.closed)
                step();
        });
    }

    const NAME$3 = 'scrollNav.scrollTo';
    const defaults$3 = {
        container: null,
        offset: null,
        speed: 500,
        easing: 'swing',
        axis: 'y',
        cancelOn: TAKEOVER,
    };
    const checks$2 = {
        container: container,
        offset: amount,
        speed: size,
        easing: easingCheck,
        axis: axis,
        cancelOn: either(text, listOf(text), oneOf(false)),
    };
    const targetCheck = either(element, number, check('{ top, left }', isPoint));
    function isPoint(value) {
        if (!isRecord(value))
            return false;
        const given = [value.top, value.left].filter((it) => it !== undefined);
        return given.length > 0 && given.every(Number.isFinite);
    }
    /** Scrolls to a target. Resolves to `true` on arrival, and `false` if interrupted or there is no such element. */
    function scrollTo(target, options) {
        const settings = resolveOptions(NAME$3, checks$2, defaults$3, options);
        const root = document.documentElement;
        if (settings.container !== null && !resolveContainer(settings.container, root)) {
            refuse(NAME$3, 'container', settings.container, { takes: 'an element that is in the page' });
        }
        // An id such as `1.2` makes a fragment, but no selector.
        const named = typeof target === 'string' && target[0] === '#' && findByFragment(target.slice(1), root);
        if (named)
            return scrollAlong(settings.axis, named, settings);
        if (!targetCheck.accepts(target))
            refuse(NAME$3, 'target', target, targetCheck);
        if (typeof target === 'number')
            return scrollAlong(settings.axis, target, settings);
        if (isPoint(target)) {
            const legs = [
                target.top === undefined || scrollAlong('y', target.top, settings),
                target.left === undefined || scrollAlong('x', target.left, settings),
            ];
            return Promise.all(legs).then((arrivals) => arrivals.every(Boolean));
        }
        const element = findElement(target, root);
        return element ? scrollAlong(settings.axis, element, settings) : Promise.resolve(false);
    }
    function scrollAlong(axis, place, settings) {
        const target = typeof place === 'number' ? undefined : place;
        if (target)
            disclose(target);
        const holder = (target && lineageOf(target)[1]) ?? document.documentElement;
        const scroller = findScroller(holder, axis, settings.container);
        const aim = () => {
            const start = typeof place === 'number' ? place : scroller.locate(place)?.start;
            const offset = getAmount(settings.offset) ?? (target ? getScrollGap(scroller, [target]) : 0);
            return start === undefined ? null : start - offset;
        };
        return travel(new Scope(), {
            scroller,
            aim,
            target,
            speed: settings.speed,
            easing: toEasing(settings.easing),
            cancelOn: [settings.cancelOn || []].flat().flatMap((types) => types.split(/[\s,]+/)),
        });
    }

    /** The least and the most scrolling that a closing section is given, in pixels. */
    const MIN_TURN = 24;
    const MAX_TURN = 64;
    const strategies = {
        top: (layout) => pickAtLine(layout),
        center: (layout) => pickAtLine(layout, layout.size / 2),
        bottom: (layout) => pickAtLine(layout, layout.size - 1),
        'most-visible': pickMostVisible,
    };
    /** The sections in view, by index. */
    function computeExposures(layout) {
        const exposures = new Map();
        const sight = computeSight(layout);
        if (!sight)
            return exposures;
        const line = layout.position + layout.spanAt(sight.first).offset;
        for (let index = sight.first; index <= sight.last; index++) {
            const { start, end } = sectionAt(layout, index);
            const size = end - start;
            const visible = Math.min(end, layout.position + layout.size) - Math.max(start, line);
            const distance = start - layout.position;
            exposures.set(index, { distance, size, visible, ratio: size > 0 ? visible / size : 1 });
        }
        return exposures;
    }
    /** The last section to have reached a line: its own offset line, unless another is given. */
    function pickAtLine(layout, offset) {
        if (layout.count === 0)
            return NONE;
        if (layout.max < 1)
            return 0;
        const lined = offset === undefined ? layout : { ...layout, spanAt: (i) => ({ ...layout.spanAt(i), offset }) };
        const index = Math.max(lastReached(lined), pickClosing$1(lined));
        if (index === NONE)
            return layout.spanAt(0).start < layout.position + layout.size ? 0 : NONE;
        const isPastEnd = index === layout.count - 1 &&
            sectionAt(layout, index).end <= layout.position + layout.spanAt(index).offset;
        return isPastEnd ? NONE : index;
    }
    /** Sections that can never reach the line take equal turns in the last stretch of scrolling. */
    function pickClosing$1(layout) {
        const { position, max, size, count } = layout;
        const remaining = Math.max(0, max - position);
        if (remaining > 2 * size)
            return NONE;
        let first = Math.max(0, lastReached({ ...layout, position: max }));
        if (first === count - 1)
            return NONE;
        const stretchFrom = (index) => max - Math.max(0, triggerAt(layout, index));
        const turnFrom = (index) => stretchFrom(index) / (count - index);
        while (first > 0 && turnFrom(first) < MIN_TURN && stretchFrom(first) < size)
            first--;
        // Even the first section may be a closing one. Its turn then starts as soon as it shows.
        const isCramped = first === 0 && turnFrom(0) < MIN_TURN;
        const share = isCramped
            ? (max - Math.max(0, layout.spanAt(0).start - size)) / count
            : turnFrom(first);
        const turn = Math.min(share, MAX_TURN, (2 * size) / (count - first));
        if (turn <= 0)
            return NONE;
        const inTurn = count - 1 - (remaining < ROUNDING ? 0 : Math.floor(remaining / turn));
        const lastShown = searchLast(count, (i) => layout.spanAt(i).start <= position + size + ROUNDING);
        const index = Math.min(inTurn, lastShown);
        return index > first ? index : NONE;
    }
    function pickMostVisible(layout) {
        let best = NONE;
        let most = -Infinity;
        for (const [index, { visible }] of computeExposures(layout)) {
            if (visible > most + ROUNDING)
                [best, most] = [index, visible];
        }
        return best;
    }

    const strategyCheck = either(oneOf(...Object.keys(strategies)), callback);
    /** `describe` gives what a strategy function is told about the marker at an index. */
    function toRule(strategy, describe) {
        if (typeof strategy === 'string')
            return strategies[strategy];
        return (layout) => {
            const exposures = [...computeExposures(layout)];
            if (exposures.length === 0)
                return NONE;
            const sections = exposures.map(([index, exposure]) => ({ ...describe(index), ...exposure }));
            const elements = sections.map(({ element }) => element);
            const pickIndex = () => {
                const picked = strategy(sections);
                const element = picked && 'element' in picked ? picked.element : picked;
                return exposures[elements.indexOf(element)]?.[0] ?? NONE;
            };
            return guard(pickIndex) ?? strategies.top(layout);
        };
    }

    const defaults$2 = {
        container: null,
        axis: 'y',
        offset: null,
        strategy: 'top',
        throttle: 0,
        onChange: null,
    };
    const checks$1 = {
        container: container,
        axis: axis,
        offset: amount,
        strategy: strategyCheck,
        throttle: size,
        onChange: callback,
    };
    /** Says which of some elements the reader is in, and writes nothing to the page. */
    function track(markers, options) {
        if (!element.accepts(markers))
            refuse('track', 'markers', markers, element);
        const settings = resolveOptions('track', checks$1, defaults$2, options);
        const root = document.documentElement;
        const scope = new Scope();
        let elements = findElements(markers, root);
        let active = null;
        const tracker = new Tracker(scope, {
            findScroller: () => findScroller(lineageOf(elements[0] ?? root)[1] ?? root, settings.axis, settings.container),
            getOffset: (marker, scroller) => getAmount(settings.offset) ?? getScrollGap(scroller, [marker]),
            rule: toRule(settings.strategy, (index) => ({ element: tracker.boxed[index] })),
            throttle: settings.throttle,
        });
        tracker.updated.listen(scope, (reading) => {
            const previous = active;
            active = reading.active;
            if (active !== previous)
                settings.onChange?.(active, previous);
        });
        tracker.setMarkers(elements);
        return {
            current: () => active,
            refresh: () => tracker.setMarkers((elements = findElements(markers, root))),
            destroy: () => scope.close(),
        };
    }

    /** The id that `makeId` asks for, if it asks for one. `found` is every section, and `index` is into it. */
    function getCustomId({ makeId }, found, index) {
        const { start, text, isLead } = found[index];
        if (!makeId || isLead)
            return '';
        const headingIndex = found[0].isLead ? index - 1 : index;
        return guard(() => String(makeId(text, start, headingIndex) ?? '')) ?? '';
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
    const defaults$1 = {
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

    const NAME$2 = 'scrollNav';
    /** The defaults before any page has changed them. They say which options may be `null`. */
    const shipped = { ...defaults$1 };
    function isItemList(value, ancestors = []) {
        if (!Array.isArray(value) || ancestors.includes(value))
            return false;
        return value.every((item) => isRecord(item) &&
            typeof item.id === 'string' &&
            typeof item.text === 'string' &&
            (item.level === undefined || Number.isFinite(item.level)) &&
            (item.children == null || isItemList(item.children, [...ancestors, value])));
    }
    function matching(takes, pattern) {
        return check(takes, (value) => typeof value === 'string' && pattern.test(value));
    }
    const off = oneOf(false);
    const checks = {
        sections: selector,
        subSections: either(selector, listOf(selector), off),
        wrap: flag,
        sectionElem: matching('a tag name', /^[a-z][a-z\d-]*$/i),
        className: matching('a class name', /\S/),
        showHeadline: flag,
        headlineText: text,
        showTopLink: flag,
        topLinkText: text,
        insertTarget: element,
        insertLocation: oneOf('insertBefore', 'insertAfter', 'prependTo', 'appendTo'),
        fixedMargin: amount,
        scrollOffset: amount,
        animated: flag,
        speed: size,
        easing: easingCheck,
        arrowKeys: flag,
        scrollToHash: flag,
        updateHistory: flag,
        syncHash: flag,
        container: container,
        axis: axis,
        strategy: strategyCheck,
        throttle: size,
        observe: flag,
        ignore: selector,
        items: check('an array of { id, text }, with children or a level', (value) => isItemList(value)),
        makeId: callback,
        renderLink: callback,
        topLinks: either(flag, text),
        proportionateSpacing: flag,
        fold: either(size, oneOf('auto', false)),
        rail: flag,
        breadcrumb: flag,
        drawer: either(size, off),
        labels: check(`an object with strings for any of ${Object.keys(english).join(', ')}`, (value) => isRecord(value) && Object.values(value).every((text) => typeof text === 'string')),
        onInit: callback,
        onRender: callback,
        onDestroy: callback,
        onResetPos: callback,
    };
    function resolveSettings(given, base = defaults$1) {
        return resolveOptions(NAME$2, checks, base, given, shipped);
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
    function findSections$1(article, settings, ours) {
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
            if (!isElement(node)) {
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
            const start = findByFragment(id, article) ?? findByFragment(id.replace(/^#/, ''), article);
            if (start?.id && !found.has(start))
                found.set(start, { start, isLead: false, text, level });
        }
        return [...found.values()];
    }

    /**
     * An article's outline, for a nav that you draw yourself. Nothing is written to the page: a
     * heading with no id is reported with the one that `wrap: false` would give it.
     */
    function readOutline(article, options) {
        const settings = { ...resolveSettings(options), showTopLink: false };
        const found = findSections$1(article, settings);
        const takeId = createFreeIds(article);
        const items = found.map((it, index) => {
            const { element, text, level } = toBareSection(article, it);
            return { id: element.id || takeId(getBareId(settings, found, index)), text, level, element };
        });
        askIfFew(items.map(({ element }) => element));
        const toItems = (branches, level) => branches.map(({ value, children }) => ({
            ...value,
            level,
            children: toItems(children, level + 1),
        }));
        return toItems(nest(items.filter(({ element }) => isDisplayed(element, article))), 1);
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
            writeClass(body, hook, true);
            if (!old)
                scope.defer(() => setBodyHook(scope, body, null));
        }
        else {
            held.delete(scope);
        }
        if (old && ![...held.values()].includes(old))
            writeClass(body, old, false);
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
        const index = searchLast(markers.length, isBefore);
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
        const { tracker, navigator } = nav;
        navigator.followAddress(nav.article, (target) => {
            if (!nav.enabled || !nav.holds(target))
                return;
            // If the browser has jumped there, only the offset is left to put right.
            const { position, size } = tracker.scroller;
            const isNear = Math.abs((tracker.scroller.locate(target)?.start ?? Infinity) - position) < size;
            void nav.go(toDestination(nav, target), { speed: isNear ? 0 : undefined, anchor: target });
        });
        if (!nav.settings.syncHash)
            return;
        let written;
        const sync = () => {
            const id = nav.active?.item.id ?? '';
            if (written !== undefined && id !== written)
                navigator.history.replace(toFragment(id));
            written = id;
        };
        const start = () => tracker.updated.listen(scope, sync);
        if (!windowOf(nav.article).location.hash)
            return start();
        // The fragment that the reader came by stands until they leave the section that it jumps to.
        nextFrame(scope, () => {
            sync();
            start();
        })();
    };

    function hasModifier(event) {
        return event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    }
    /** Hears plain clicks on links inside `root`. Those that open a tab or save a file stay the browser's. */
    function onLinkClick(scope, root, handler, selector = '[href]') {
        scope.listen(root, 'click', (event) => {
            if (event.defaultPrevented || event.button > 0 || hasModifier(event))
                return;
            const link = event
                .composedPath()
                .filter(isElement)
                .find((it) => it.matches(selector) && it.localName !== 'use');
            if (link && !link.matches('[download], [target]:not([target=""], [target="_self"])'))
                handler(link, event);
        });
    }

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
        if (index < 0 || event.defaultPrevented || hasModifier(event))
            return null;
        if (event.composedPath().filter(isElement).some(usesArrows))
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
        const root = rootOf(near);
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
            this.element = createElement(article, 'ol', classOf(settings, 'list'));
            this.#blankRows = ['', 'sub-'].map((prefix) => {
                const li = createElement(article, 'li', classOf(settings, `${prefix}item`));
                li.append(createElement(article, 'a', classOf(settings, `${prefix}link`)));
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
            const hrefOf = createHrefMaker(this.element);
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
                    guard(() => renderLink(link, item));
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
                        ? li.appendChild(createElement(li, 'ol', classOf(this.#settings, 'sub-list')))
                        : null;
                }
                if (entry.subList)
                    fillers[item.level] = createFiller(entry.subList);
            }
        }
    }

    /** Makes a part of the nav. `style` is only what it cannot work without, as the theme is optional. */
    function createPart(nav, tag, part, style) {
        const element = createElement(nav.element, tag, nav.classOf(part));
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
        return styleOf(element).getPropertyValue('--sn-layout').trim();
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
        new Edits(scope).toggleClass(nav.element, modifierOf(nav, 'breadcrumb'), true);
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
                writeAttribute(crumb, 'title', item.text);
                for (const name of ['href', 'data-offset', 'data-speed'])
                    writeAttribute(crumb, name, link.getAttribute(name));
            });
        };
        nav.activeChanged.listen(scope, () => keepingPlace(nav.tracker.scroller, nav.article, draw));
    };

    /** Focuses an element as a native anchor would, so that Tab and screen readers go on from there. */
    function moveFocus(scope, target) {
        const element = target;
        if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
            const visit = scope.child();
            new Edits(visit).setAttribute(element, 'tabindex', '-1');
            // Leaving the window blurs the element too, but it keeps its place.
            visit.listen(element, 'blur', () => rootOf(element).activeElement !== element && visit.close());
        }
        element.focus({ preventScroll: true });
    }

    // Safari throws after 100 writes in 30 seconds. A burst and then the slow pace stay under that.
    const SPAN = 30_000;
    const BURST = 50;
    const SLOW_PACE = 700;
    /** The least time before a replacement, in ms. Scrolling can ask for one every frame. */
    const REPLACE_PACE = 200;
    /** Writes the address's fragment, at a rate that browsers accept, and keeps `history.state`. */
    class FragmentWriter {
        #window;
        #writeTimes = [];
        #pending = null;
        #retry;
        constructor(scope, view) {
            this.#window = view;
            this.#retry = later(scope, () => this.#flush());
            scope.listen(view, 'popstate', () => (this.#pending = null));
        }
        push(fragment) {
            this.#request('pushState', fragment);
        }
        replace(fragment) {
            // A click that is still waiting keeps its entry.
            this.#request(this.#pending?.method ?? 'replaceState', fragment);
        }
        #request(method, fragment) {
            const address = new URL(getAddress(this.#window, fragment)).href;
            this.#pending = { method, address, page: getAddress(this.#window, '') };
            this.#flush();
        }
        #flush() {
            const pending = this.#pending;
            if (!pending)
                return;
            const { history, location } = this.#window;
            const now = performance.now();
            const times = (this.#writeTimes = this.#writeTimes.filter((time) => time > now - SPAN));
            const usualPace = pending.method === 'pushState' ? 0 : REPLACE_PACE;
            const wait = (times.at(-1) ?? -Infinity) + (times.length < BURST ? usualPace : SLOW_PACE) - now;
            if (wait > 0)
                return this.#retry(wait);
            this.#pending = null;
            const hasRouted = pending.page !== getAddress(this.#window, '');
            if (hasRouted || pending.address === location.href)
                return;
            times.push(now);
            try {
                history[pending.method](history.state, '', pending.address);
            }
            catch {
                // Sandboxed frames refuse every write. The address is a courtesy, and the reader goes on.
            }
        }
    }

    /** The `data-offset` and `data-speed` of a link. */
    function readTrip(link) {
        return {
            offset: parseValue(link.getAttribute('data-offset') ?? '', number),
            speed: parseValue(link.getAttribute('data-speed') ?? '', size),
        };
    }
    /** Takes the reader to an element, and keeps a marker active from the start until they scroll on. */
    class Navigator {
        #scope;
        #tracker;
        #options;
        #journey = null;
        #target = null;
        #history;
        constructor(scope, tracker, options) {
            this.#scope = scope;
            this.#tracker = tracker;
            this.#options = options;
        }
        /** Where the reader is going, or has gone and not left. */
        get destination() {
            return this.#journey?.closed ? null : this.#target;
        }
        get history() {
            return (this.#history ??= new FragmentWriter(this.#scope, this.#tracker.scroller.window));
        }
        /** `target` is an element, or `null` for the very start. Resolves to whether it was reached. */
        go(target, trip = {}) {
            const tracker = this.#tracker;
            const options = this.#options;
            // First, so that the entry being left remembers its own position.
            if (trip.fragment !== undefined && options.updateHistory)
                this.history.push(trip.fragment);
            if (target && disclose(target))
                tracker.refresh();
            if (trip.focus)
                moveFocus(this.#scope, trip.focus);
            // The new hold comes before the old one ends, or the section being passed would flash.
            const previous = this.#journey;
            const journey = (this.#journey = this.#scope.child());
            this.#target = target;
            const isMarker = target !== null && tracker.ordered.includes(target);
            if (isMarker)
                tracker.hold(journey, target);
            previous?.close();
            if (journey.closed)
                return Promise.resolve(false);
            const { scroller } = tracker;
            // A new layout may hand the content to another scroller.
            tracker.surveyed.listen(journey, () => tracker.scroller === scroller || journey.close());
            const aim = () => {
                if (!target)
                    return 0;
                const start = scroller.locate(target)?.start;
                return start === undefined
                    ? null
                    : start - (trip.offset ?? options.getOffset(target, scroller));
            };
            return travel(journey, {
                scroller,
                aim,
                target: target ?? undefined,
                anchor: trip.anchor,
                scrolled: tracker.scrolled,
                speed: trip.speed ?? options.speed,
                easing: options.easing,
                isExempt: (event) => options.isExempt?.(event) ?? false,
                lingers: isMarker,
            });
        }
        stop() {
            this.#journey?.close();
        }
        /** Calls back with the element that the address names after Back, Forward or a native anchor. */
        followAddress(near, onTarget) {
            const view = this.#tracker.scroller.window;
            let fragment = '';
            // The browser scrolls to a place of its own around this event, so we go after it.
            const follow = nextFrame(this.#scope, () => {
                const target = findByFragment(fragment, near);
                if (target)
                    onTarget(target);
            });
            this.#scope.listen(view, 'popstate', () => {
                // Read now, because `syncHash` may rewrite it when the browser scrolls.
                fragment = view.location.hash.slice(1);
                this.stop();
                follow();
            });
        }
    }

    /** Takes the reader where a link in the nav points. */
    const clicks = (nav, scope) => {
        onLinkClick(scope, nav.element, (link, event) => {
            // An entry knows its own section, even if the author has used its id twice.
            const target = nav.list.entries.find((entry) => entry.link === link)?.item.element ?? findLinkTarget(link);
            if (!nav.enabled || !target || !nav.holds(target))
                return;
            event.preventDefault();
            const trip = { ...readTrip(link), fragment: toFragment(target.id), focus: target };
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
        onLinkClick(scope, dialog, close);
        nav.leaving.listen(scope, close);
        return bar;
    }

    const STUCK = {
        position: 'sticky',
        top: 'var(--sn-bar-top, var(--_sn-header, 0px))',
        'z-index': 'var(--sn-z, 100)',
    };
    /** A bar can stick over the article only if it stands just above it, in the same column. */
    function isWellPlaced({ element, article, tracker }) {
        const { display, flexDirection } = styleOf(element.parentElement ?? element);
        const isColumn = display.endsWith('flex') ? flexDirection === 'column' : !/grid/.test(display);
        const { panel, axis } = tracker.scroller;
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
        const { element, tracker } = nav;
        const edits = new Edits(scope);
        if (!isWellPlaced(nav))
            moveIntoArticle(nav, scope);
        edits.toggleClass(element, modifierOf(nav, 'drawer'), true);
        for (const [property, value] of Object.entries(STUCK))
            edits.setStyle(element, property, value);
        const bar = createDrawer(nav, scope);
        tracker.surveyed.listen(scope, () => {
            // A modal dialog hides the page's header from measurement.
            if (!element.ownerDocument.querySelector(':modal')) {
                const header = measureHeader(tracker.scroller, element);
                edits.setStyle(element, '--_sn-header', header ? `${header}px` : '');
            }
            nav.quietly(() => letStick(edits, tracker.scroller, element));
            const reach = bar.offsetHeight + (parseFloat(styleOf(element).top) || 0);
            nav.cover = tracker.scroller.axis === 'y' ? reach : 0;
        });
        scope.defer(() => (nav.cover = 0));
    }
    /** On a narrow screen, makes the nav a top bar that opens the list in a dialog. */
    const drawer = (nav, scope) => {
        const { element, settings } = nav;
        if (settings.drawer === false)
            return;
        const narrow = windowOf(element).matchMedia(`screen and (width < ${settings.drawer}px)`);
        let mode;
        const adapt = () => {
            mode?.close();
            if (narrow.matches)
                becomeBar(nav, (mode = scope.child()));
        };
        adapt();
        scope.listen(narrow, 'change', () => {
            const hadFocus = element.contains(rootOf(element).activeElement);
            keepingFocus(element, adapt);
            if (hadFocus && !element.contains(rootOf(element).activeElement)) {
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
                writeAttribute(toggle, 'aria-label', name);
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
            if (!isOpen && subList.contains(rootOf(li).activeElement))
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
        new Edits(scope).toggleClass(nav.element, modifierOf(nav, 'fold'), true);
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
    const highlight$1 = (nav, scope) => {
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
        const { element, tracker } = nav;
        const pin = new Pin(scope, {
            element,
            findScroller() {
                // A nav outside the article's panel does not move with it, but with whatever it is in.
                const { scroller } = tracker;
                const holders = lineageOf(element).slice(1);
                const isCarried = scroller.axis === 'y' && (!scroller.panel || holders.includes(scroller.panel));
                return isCarried ? scroller : findScroller(holders[0] ?? nav.article, 'y');
            },
            getMargin: () => getAmount(nav.settings.fixedMargin) ?? 0,
            apply: (isPinned) => element.classList.toggle('fixed', isPinned),
            onChange(isPinned) {
                nav.rowsMoved.send();
                nav.emit(isPinned ? 'affixed' : 'unaffixed');
            },
        });
        tracker.surveyed.listen(scope, () => pin.refresh());
        nav.enabledChanged.listen(scope, () => (pin.paused = !nav.enabled));
    };

    /** Parks a sticky sidebar at the end of the tracked content. By itself it would go on to its parent's end. */
    function stopAtEnd(scope, tracker, sidebar, resized) {
        const edits = new Edits(scope);
        /** How far into the view the sidebar reaches while it is stuck. `null` until measured. */
        let reach = null;
        let isParked = false;
        const release = () => {
            edits.revert(sidebar);
            isParked = false;
        };
        const measureReach = () => {
            const { panel, axis } = tracker.scroller;
            const [own, ...holders] = lineageOf(sidebar);
            const isCarried = axis === 'y' &&
                styleOf(own).position === 'sticky' &&
                !holders.some((it) => it !== panel && /sticky|fixed/.test(styleOf(it).position));
            return isCarried ? parseFloat(styleOf(own).top) + sidebar.offsetHeight : NaN;
        };
        const update = () => {
            if (!tracker.reading)
                return;
            const { end, position } = tracker.reading.layout;
            if (reach === null) {
                release();
                reach = measureReach();
            }
            if (!(position + reach > end))
                return release();
            const { scroller } = tracker;
            if (isParked || (scroller.createRuler()(sidebar)?.end ?? 0) <= end + 1)
                return;
            const travel = Math.max(0, end - (scroller.locate(sidebar)?.end ?? end));
            edits.setStyle(sidebar, 'position', 'relative');
            edits.setStyle(sidebar, 'top', `${travel}px`);
            isParked = true;
        };
        tracker.updated.listen(scope, update);
        tracker.surveyed.listen(scope, () => (reach = null));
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
            this.#isLeftward = styleOf(this.#parent).direction === 'rtl';
        }
        /** Whether the content is left too little room. */
        get isCramped() {
            const { start, end } = this.#across(this.#content);
            return Math.min(end, this.#limit) - start < NARROWEST;
        }
        /** Whether the two stand side by side before any scrolling. */
        get sharesRow() {
            const own = atRest([this.#sidebar], () => this.#sidebar.getBoundingClientRect());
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
            const { display } = styleOf(this.#parent);
            const floats = !/flex|grid/.test(display);
            if (!floats && this.sharesRow)
                return false;
            const { start, end } = this.#across(sidebar);
            const gutter = end - start + parseFloat(styleOf(sidebar).marginInlineEnd);
            const edge = this.#findFreeEdge();
            // A sticky box cannot leave its grid cell, or a parent that the content spills out of, as it
            // does under `height: 100%`. A negative margin lengthens its run.
            const spill = content.getBoundingClientRect().bottom - this.#parent.getBoundingClientRect().bottom;
            const isCutShort = display.endsWith('grid') || (spill > 1 && !isPanel(this.#parent, 'y'));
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
                const width = Math.floor(parseFloat(styleOf(content).width) - excess);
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
            const gutter = sidebar.offsetWidth + parseFloat(styleOf(sidebar).marginInlineEnd);
            const hasMargin = this.#across(sidebar).start - gutter >= this.#findFreeEdge();
            const padding = parseFloat(styleOf(content).paddingInlineStart);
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
            if (this.isCramped && styleOf(this.#parent).display.endsWith('grid'))
                edits.setStyle(this.#content, 'grid-column', '1 / -1');
        }
        /** Where the room for the content ends. */
        get #limit() {
            return this.#across(this.#parent).end - parseFloat(styleOf(this.#parent).paddingInlineEnd);
        }
        /** Where the empty space before the content starts: past the page's own sidebar, and unclipped. */
        #findFreeEdge() {
            const content = this.#content;
            const { top, bottom } = content.getBoundingClientRect();
            const { start } = this.#across(content);
            let edge = 0;
            for (const holder of lineageOf(this.#parent)) {
                if (styleOf(holder).overflowX !== 'visible')
                    edge = Math.max(edge, this.#across(holder).start);
                for (const other of holder.children) {
                    const box = other.getBoundingClientRect();
                    const { end } = this.#across(other);
                    const isLevel = (box.top < bottom && box.bottom > top) || styleOf(other).position === 'fixed';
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
        const isPlaced = /fixed|absolute/.test(styleOf(element).position);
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
            const isWide = windowOf(element).innerWidth >= NARROW_WINDOW;
            // Nothing can stand beside the body, so there the sidebar goes inside.
            if (isWide && article.localName === 'body' && article.firstElementChild === element) {
                use('margin');
                dock.makeRoomInside(new Edits(scope));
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
                const layout = use(neighbour === next && dock.makeRoom(new Edits(attempt)) ? 'margin' : 'side');
                if (dock.sharesRow && !dock.isCramped)
                    return layout;
                attempt.close();
            }
        }
        const layout = use(isRow ? 'row' : 'block');
        const edits = new Edits(scope);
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
        const { element, article, tracker } = nav;
        const edits = new Edits(scope);
        let arrangement = scope.child();
        let arrangedFor = '';
        let sticks = false;
        /** Whether the article scrolls in a panel that the nav stands outside of. */
        const isBesidePanel = () => tracker.scroller.panel?.contains(element) === false;
        /** Trying layouts lays the page out, so it is done again only when this changes. */
        const describe = (wanted) => [element, element.parentElement, article].map((it) => it?.offsetWidth).join() +
            [wanted, tracker.scroller.window.innerWidth, isBesidePanel()].join();
        const arrange = (wanted) => {
            arrangement.close();
            arrangement = scope.child();
            sticks = ['side', 'margin', 'panel'].includes(applyLayout(nav, arrangement, wanted));
            const changes = new Edits(arrangement);
            if (sticks && isBesidePanel()) {
                changes.setStyle(element, 'position', 'static');
            }
            else if (sticks) {
                letStick(changes, tracker.scroller, element);
                stopAtEnd(arrangement, tracker, element, nav.rowsMoved);
            }
            arrangedFor = describe(wanted);
        };
        const fitHeight = () => {
            const { scroller } = tracker;
            const header = sticks ? measureHeader(scroller, element) : 0;
            const margin = Math.max(getAmount(nav.settings.fixedMargin) ?? 0, header && header + HEADER_GAP);
            const view = scroller.panel ? scroller.size - (isBesidePanel() ? 0 : 2 * margin) : Infinity;
            const room = Math.min(article.offsetHeight, view);
            const isTight = sticks && room < scroller.window.innerHeight;
            edits.setStyle(element, '--_sn-margin', margin === THEME_MARGIN ? '' : `${margin}px`);
            edits.setStyle(element, '--_sn-room', isTight ? `${room}px` : '');
        };
        tracker.surveyed.listen(scope, () => {
            const wanted = getWantedLayout(nav);
            if (!wanted)
                return;
            if (describe(wanted) !== arrangedFor)
                nav.quietly(() => arrange(wanted));
            fitHeight();
        });
    };

    const PROPERTY$1 = '--sn-progress';
    /** Says how much of the article has been read, from 0 to 1, in a custom property. */
    const progress = (nav, scope) => {
        if (!nav.settings.rail && nav.settings.drawer === false)
            return;
        // If the rows inherited it, every frame would restyle them all.
        nav.list.element.style.setProperty(PROPERTY$1, 'initial');
        let written;
        nav.tracker.updated.listen(scope, ({ layout }) => {
            const share = Number(computeProgress(layout).toFixed(4));
            if (share !== written)
                nav.element.style.setProperty(PROPERTY$1, String(share));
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
            const { display, flexDirection } = styleOf(this.#list);
            const axis = display.endsWith('flex') && flexDirection === 'row' ? 'x' : 'y';
            if (axis !== this.#axis) {
                Object.assign(bar.style, { position: 'absolute', border: '' }, SHAPES[axis], {
                    insetInlineStart: '0',
                    transformOrigin: '0 0',
                    willChange: 'transform',
                });
            }
            this.#axis = axis;
            return new Scroller(windowOf(bar), bar.parentElement, axis);
        }
        /** Where along the list a point lies that is `share` of the way through a section. */
        #place(reading, track, side, index, share) {
            let slot = this.#slots[side];
            if (!slot || index < slot.first || index > slot.last)
                slot = this.#slots[side] = this.#measure(reading, track, index);
            const { layout } = reading;
            const section = sectionAt(layout, index);
            const point = section.start + share * (section.end - section.start);
            const { start } = sectionAt(layout, slot.first);
            const { end } = sectionAt(layout, slot.last);
            return slot.start + clamp((point - start) / (end - start || 1), 0, 1) * (slot.end - slot.start);
        }
        #measure({ markers }, track, index) {
            const rowAt = (at) => this.#findRow(markers[at]);
            const row = rowAt(index);
            // With the list hidden, nothing needs measuring until it shows.
            if (!row)
                return { first: 0, last: markers.length - 1, start: 0, end: 0 };
            const first = searchLast(markers.length, (at) => at < index && rowAt(at) !== row) + 1;
            const last = searchLast(markers.length, (at) => at <= index || rowAt(at) === row);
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
        const { tracker, list, wrapper } = nav;
        const element = wrapper.appendChild(createPart(nav, 'div', 'rail', { pointerEvents: 'none' }));
        element.setAttribute('aria-hidden', 'true');
        wrapper.style.position = 'relative';
        // On a layer of its own, the list is not checked for overflow each time the bar moves.
        list.element.style.position = 'relative';
        new Edits(scope).toggleClass(nav.element, modifierOf(nav, 'rail'), true);
        const bar = new RangeBar(element, list.element, (it) => findShown(list.entryOf(it))?.link);
        const draw = () => {
            const { reading } = tracker;
            if (reading?.markers === tracker.boxed)
                bar.draw(reading);
        };
        const redraw = () => {
            bar.forget();
            draw();
        };
        tracker.updated.listen(scope, draw);
        tracker.surveyed.listen(scope, () => bar.forget());
        // A page's own style may show or hide rows by their `active` class.
        nav.activeChanged.listen(scope, () => bar.forget());
        nav.rowsMoved.listen(scope, nextFrame(scope, redraw));
        onResize(scope, [wrapper], redraw);
    };

    /**
     * Keeps the reader's place when a resize turns the themed nav from a sidebar into a card or a bar,
     * or back. Browsers keep it through a plain resize, but give up when positioning changes too.
     */
    const readingPlace = (nav, scope) => {
        const { element, tracker } = nav;
        const view = windowOf(element);
        let place = null;
        const restore = nextFrame(scope, () => {
            if (!place)
                return;
            tracker.refresh();
            const { reading, scroller } = tracker;
            const index = place && reading ? reading.markers.indexOf(place.marker) : -1;
            if (place && reading && index >= 0 && place.form !== element.dataset.snLayout) {
                const { start, end } = sectionAt(reading.layout, index);
                scroller.position = triggerAt(reading.layout, index) + place.share * (end - start);
            }
            place = null;
            tracker.update();
        });
        tracker.updated.listen(scope, ({ layout, markers, reached, sight }) => {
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

    /** How long after the reader last moved a list it stays theirs, in ms. */
    const YIELD = 1000;
    /** Room kept around the entry, in pixels, so that its neighbours show too. */
    const MARGIN = 48;
    const HANDLING = ['wheel', 'touchmove', 'pointerdown', 'keydown'];
    /** Keeps one entry in sight in a list that scrolls by itself. It never moves the content. */
    class SightKeeper {
        #getContent;
        #entry = null;
        #panels = [];
        #yieldUntil = 0;
        /** Whether the reader has moved the list since the entry was last shown. */
        #isReaders = false;
        #retry;
        /** `getContent` gives any element of what is being read. Panels around it are left alone. */
        constructor(scope, near, getContent) {
            this.#getContent = getContent;
            this.#retry = later(scope, () => this.#bring());
            const noteHandling = (event) => {
                // A drag or a fling goes on scrolling after its last input event.
                if (event.type === 'scroll' && performance.now() >= this.#yieldUntil)
                    return;
                if (!this.#panels.some((panel) => event.composedPath().includes(panel)))
                    return;
                this.#isReaders = true;
                this.#yieldUntil = event.type === 'click' ? 0 : performance.now() + YIELD;
            };
            scope.listen(windowOf(near), [...HANDLING, 'scroll', 'click'], noteHandling, OVERHEAR);
        }
        /** A list that the reader has moved stays where they left it, until there is another entry to show. */
        show(entry) {
            if (entry === this.#entry && this.#isReaders)
                return;
            this.#entry = entry;
            this.#bring();
        }
        #bring() {
            const entry = this.#entry;
            const wait = this.#yieldUntil - performance.now();
            if (!entry)
                return;
            if (wait > 0)
                return this.#retry(wait);
            this.#isReaders = false;
            const content = this.#getContent();
            const shared = new Set(content && lineageOf(content));
            const holders = lineageOf(entry)
                .slice(1)
                .filter((element) => !shared.has(element));
            this.#panels = [];
            for (const holder of holders) {
                for (const axis of ['y', 'x']) {
                    if (!isPanel(holder, axis))
                        continue;
                    this.#panels.push(holder);
                    bringIntoView(new Scroller(windowOf(holder), holder, axis), entry);
                }
            }
        }
    }
    function bringIntoView(scroller, entry) {
        const range = scroller.createRuler()(entry);
        if (!range)
            return;
        const { position, size } = scroller;
        const margin = clamp((size - (range.end - range.start)) / 2, 0, MARGIN);
        const nearest = Math.min(range.start - margin, Math.max(position, range.end + margin - size));
        if (Math.abs(clamp(nearest, 0, scroller.max) - position) >= 1)
            scroller.position = nearest;
    }

    /** Keeps the active entry in sight when the nav has a scrollbar of its own. */
    const reveal = (nav, scope) => {
        const keeper = new SightKeeper(scope, nav.element, () => nav.article);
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
        nav.rowsMoved.listen(scope, nextFrame(scope, show));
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
        const holders = lineageOf(element).slice(1);
        for (const holder of holders) {
            const { backgroundColor, backgroundImage } = styleOf(holder);
            const { lightness, alpha } = readShade(backgroundColor);
            if (alpha > 0.5)
                return { isDark: lightness < 0.5, color: alpha === 1 ? backgroundColor : '' };
            if (backgroundImage !== 'none')
                break;
        }
        return { isDark: readShade(styleOf(holders[0] ?? element).color).lightness > 0.6, color: '' };
    }
    /** Calls back when the page may have switched between light and dark. */
    function watchBackdrop(scope, element, onChange) {
        const view = windowOf(element);
        const report = nextFrame(scope, onChange);
        const observer = scope.own(new MutationObserver(report));
        for (const holder of lineageOf(element).slice(1))
            observer.observe(holder, { attributes: true });
        observer.observe(view.document.head, { attributes: true, childList: true, subtree: true });
        scope.listen(view.matchMedia('(prefers-color-scheme: dark)'), 'change', report);
        // A switch can be a checkbox and a style rule, and colours can fade to their new value.
        scope.listen(view, 'change', report, OVERHEAR);
        const hearFade = ({ target }) => target.contains(element) && report();
        scope.listen(view.document, 'transitionend', hearFade, OVERHEAR);
    }

    /** Tells the theme whether the page is light or dark, and what colour is behind the nav. */
    const scheme = (nav, scope) => {
        const { element, settings } = nav;
        const edits = new Edits(scope);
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

    /** Less spare height than this, in pixels, is padding rather than a track. */
    const MIN_LENGTH = 40;
    /** Places entries along the nav's height as their headings lie along the article. */
    const spacing = (nav, scope) => {
        if (!nav.settings.proportionateSpacing)
            return;
        const { element, wrapper, tracker } = nav;
        const list = nav.list.element;
        const edits = new Edits(scope);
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
            const margin = getAmount(nav.settings.fixedMargin) ?? 0;
            return spare > MIN_LENGTH ? spare : tracker.scroller.window.innerHeight - 2 * margin - taken;
        };
        const arrange = () => {
            const ruler = tracker.scroller.createRuler();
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
        tracker.surveyed.listen(scope, arrange);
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
            writeAttribute(link, 'title', isCut ? link.textContent : null);
            titled[isCut ? 'add' : 'delete'](link);
        };
        const canBeCut = (link) => styleOf(link).textOverflow === 'ellipsis';
        // Measuring every row would be slow, so length decides until the reader points at one.
        nav.rendered.listen(scope, () => {
            const { entries } = nav.list;
            if (entries.length === 0 || !canBeCut(entries[0].link))
                return;
            for (const { link, item } of entries)
                setTitle(link, item.text.length > LONG);
        });
        scope.listen(nav.list.element, ['mouseover', 'focusin'], ({ target }) => {
            const link = isElement(target) && target.closest('a');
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
            const href = createHrefMaker(nav.article)(TOP);
            const old = links;
            links = new Map();
            for (const heading of headings) {
                const link = old.get(heading) ?? createElement(heading, 'a', nav.classOf('top-link'), text);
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
        onLinkClick(scope, nav.article, (link, event) => {
            if (!nav.enabled || links.get(link.parentElement) !== link)
                return;
            event.preventDefault();
            void nav.go(null, { ...readTrip(link), fragment: TOP, focus: nav.article });
        });
    };

    /** Features hear news in this order. Those that read layout come after those that write. */
    const features = [
        scheme,
        topLinks,
        inView,
        highlight$1,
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
        const element = createElement(article, 'nav', className);
        const wrapper = element.appendChild(createElement(article, 'div', classOf(settings, 'wrapper')));
        const list = new List(article, settings);
        // Old style sheets select on the role.
        element.setAttribute('role', 'navigation');
        if (headlineText)
            element.setAttribute('aria-label', headlineText);
        if (showHeadline)
            wrapper.append(createElement(article, 'span', classOf(settings, 'heading'), headlineText));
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
        rendered = new Signal();
        /** Sent when `active` has changed, or its place in the list may have. */
        activeChanged = new Signal();
        /** Sent when a feature has changed which rows show, or where. */
        rowsMoved = new Signal();
        /** Sent when a journey is about to start. */
        leaving = new Signal();
        enabledChanged = new Signal();
        /** Sent by `foldAll` and `unfoldAll`. */
        foldRequested = new Signal();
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
            this.tracker = new Tracker(scope, {
                findScroller: () => findScroller(article, settings.axis, settings.container),
                content: article,
                getOffset,
                rule: toRule(settings.strategy, (index) => this.#describe(this.tracker.boxed[index])),
                throttle: settings.throttle,
            });
            this.navigator = new Navigator(scope, this.tracker, {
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
                new Edits(this.#visit).toggleClass(section, this.classOf('focused-section'), true);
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
                return isElement(target) && this.element.contains(target.closest('a'));
            return this.settings.arrowKeys && getDirection(event, this.tracker.scroller) !== null;
        }
        #getOffset(target, scroller) {
            const wanted = getAmount(this.settings.scrollOffset) ?? this.#getStyledOffset(target, scroller);
            return this.cover > 0 ? Math.max(wanted, this.cover + COVER_GAP) : wanted;
        }
        #getStyledOffset(target, scroller) {
            const section = this.list.entryOf(target)?.item.element ?? target;
            const gap = getScrollGap(scroller, section === target ? [target] : [target, section]);
            return gap !== 0 || hasScrollPadding(scroller) ? gap : DEFAULT_OFFSET;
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
                askIfFew(sections.map(({ marker }) => marker));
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
            return isDisplayed(marker, this.#article);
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
        const target = insertTarget === null ? article : findElement(insertTarget, article);
        if (!target)
            return `found no insertTarget ${describe(insertTarget)}`;
        if (container !== null && !resolveContainer(container, article)) {
            return `found no container ${describe(container)}`;
        }
        let found;
        try {
            found = findSections$1(article, settings, ours);
        }
        catch (error) {
            if (error instanceof RangeError)
                return error.message;
            throw error;
        }
        const shows = ({ start, isLead }) => !isLead && isElement(start) && isDisplayed(start, article);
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
            const element = createElement(this.#article, tag);
            element.id = '';
            element.className = classOf(settings, part);
            owners.set(element, this);
            return element;
        }
        /** Asks about every wrapper before anything moves, and returns the answers. A new one counts as drawn. */
        #findDrawn() {
            const elements = [...this.#wrappers.values()].map(({ element }) => element);
            const undrawn = new Set(elements.filter((it) => it.isConnected && !isDrawn(it.firstElementChild ?? it)));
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
            wrappers.forEach(({ element }, index) => writeAttribute(element, 'id', ids[index]));
        }
    }
    /** The first nav on a page numbers from `scrollNav-1`, the second from `scrollNav2-1`, and so on. */
    function findFreePrefix(article) {
        for (let number = 1;; number++) {
            const prefix = number === 1 ? 'scrollNav' : `scrollNav${number}`;
            if (!rootOf(article).getElementById(`${prefix}-1`))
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
                onResize(scope, [mount.element], () => mount.isOrphaned && this.sync());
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
            console.warn(`${NAME$2}: ${cause}, so there is no nav for`, this.#article);
            const { observe, insertTarget, container } = this.#settings;
            if (!observe)
                return;
            const retry = () => this.sync();
            // A style rule may be what hides the headings.
            onResize(scope, [this.#article], retry);
            const selector = [insertTarget, container].filter((it) => typeof it === 'string').join();
            if (selector)
                watchContent(scope, rootOf(this.#article), { selector }, retry);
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
            return watchContent(this.#watching, this.#article, watch, () => this.sync());
        }
    }

    /** Jumps to the address's fragment: now, or when its section arrives, if the reader has not moved by then. */
    function followDeepLink(nav, scope) {
        const { article, tracker } = nav;
        const view = windowOf(article);
        const fragment = view.location.hash.slice(1);
        if (!fragment)
            return;
        const waiting = scope.child();
        const origin = tracker.scroller.position;
        const attempt = () => {
            const target = findByFragment(fragment, article);
            const hasMovedOn = tracker.scroller.position !== origin || view.location.hash.slice(1) !== fragment;
            if (target || hasMovedOn)
                waiting.close();
            if (!target || hasMovedOn || !nav.holds(target))
                return;
            // A panel that is itself out of view must come into it, as it would for a native anchor.
            if (tracker.scroller.panel)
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
            const mayDiffer = Array.isArray(next[name]) || (name === 'labels' && isRecord(next[name]));
            return !READ_ON_USE.has(name) && (mayDiffer || next[name] !== old[name]);
        });
    }
    /** Notes where the reader is in a nav, and returns a function that puts them there in its successor. */
    function noteReader(old) {
        const { destination } = old.navigator;
        const focus = rootOf(old.element).activeElement;
        const focused = old.list.entries.find(({ link }) => link === focus)?.marker;
        return (nav) => {
            if (destination?.isConnected)
                void nav.go(destination);
            nav.list.entryOf(focused)?.link.focus({ preventScroll: true });
        };
    }

    const instances$1 = new WeakMap();
    /** The instances whose article is in a page. Others must stay collectable. */
    const connected = new Set();
    const relays = new Set();
    /** One article's nav, as programs see it. */
    class ScrollNav {
        /** The article. */
        element;
        #scope = new Scope();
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
            return instances$1.get(article);
        }
        /** Gives an article a nav. If it has one, that takes the options instead. */
        static create(article, options) {
            const existing = instances$1.get(article);
            if (existing) {
                if (options !== undefined)
                    existing.option(options);
                return existing;
            }
            const instance = new ScrollNav(article, resolveSettings(options));
            instances$1.set(article, instance);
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
            instances$1.delete(this.element);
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
            if (typeof target !== 'string' && !element.accepts(target)) {
                throw new TypeError(`${NAME$2}: scrollTo got ${describe(target)}, but takes an id or an element.`);
            }
            const nav = this.#nav;
            const element$1 = typeof target === 'string'
                ? (findByFragment(target, this.element) ??
                    findByFragment(target.replace(/^#/, ''), this.element))
                : findElement(target, this.element);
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
            this.#checkConnection = whileConnected(this.#scope, this.element, (scope) => {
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
            guard(() => this.#settings[name]?.call(this.element));
        }
        #emit(type, entry) {
            if (this.#isRebuilding)
                return true;
            const init = { bubbles: true, cancelable: type.endsWith('ing'), detail: entry?.item ?? null };
            let isAllowed = this.element.dispatchEvent(new CustomEvent(`scrollnav:${type}`, init));
            for (const relay of relays) {
                if (guard(() => relay(this, type, entry?.item.element, entry?.link)) === false)
                    isAllowed = false;
            }
            return isAllowed;
        }
    }
    /** Builds a nav from an article's headings, and keeps it in step with the reader. */
    function createScrollNav(article, options) {
        const element$1 = element.accepts(article)
            ? findElement(article, document.documentElement)
            : null;
        if (!isElement(element$1)) {
            throw new TypeError(`${NAME$2}: got ${describe(article)} as the article, but takes an element in the page.`);
        }
        return ScrollNav.create(element$1, options);
    }

    /** Each section that a nav links to, with the first link to it. `parent` selects what holds them. */
    function findSections(nav, parent) {
        const holder = parent ? findElement(parent, nav) : null;
        const pairs = new Map();
        // An icon's `<use>` has an `href` too.
        for (const link of nav.querySelectorAll('[href]:not(use)')) {
            const section = findLinkTarget(link);
            if (section && !pairs.has(section) && holder?.contains(section) !== false) {
                pairs.set(section, [link]);
            }
        }
        return pairs;
    }

    /** Takes the reader to the markers of a nav that the page already has: by link, deep link or Back. */
    class Guide {
        #tracker;
        #navigator;
        #options;
        constructor(scope, tracker, options) {
            this.#tracker = tracker;
            this.#options = options;
            this.#navigator = new Navigator(scope, tracker, {
                speed: 500,
                easing: easings.swing,
                updateHistory: true,
                getOffset: options.getOffset,
            });
            this.#navigator.followAddress(options.near, (marker) => {
                if (!options.holds(marker))
                    return;
                // If the browser has jumped there, only the offset is left to put right.
                const speed = isAtAnchor(tracker.scroller, marker) ? 0 : undefined;
                void this.#navigator.go(marker, { speed, anchor: marker });
            });
        }
        followLink(link, marker) {
            const fragment = getFragment(link.getAttribute('href'), link) || toFragment(marker.id) || undefined;
            void this.#navigator.go(marker, { ...readTrip(link), fragment, focus: marker });
        }
        /** Adds the offset to the browser's own jump to the fragment. A reader who is elsewhere stays there. */
        followDeepLink() {
            const { scroller } = this.#tracker;
            const { location, document, performance } = scroller.window;
            const marker = findByFragment(location.hash.slice(1), this.#options.near);
            if (!marker || !this.#options.holds(marker))
                return;
            const [visit] = performance.getEntriesByType('navigation');
            const isArriving = document.readyState !== 'complete' && visit?.type === 'navigate';
            if (!isArriving && !isAtAnchor(scroller, marker))
                return;
            void this.#navigator.go(marker, { speed: 0, anchor: marker });
        }
        stop() {
            this.#navigator.stop();
        }
    }
    /** Whether a scroller is where a native anchor to the element would leave it. */
    function isAtAnchor(scroller, element) {
        const start = scroller.locate(element)?.start ?? NaN;
        const place = clamp(start - getScrollGap(scroller, [element]), 0, scroller.max);
        return Math.abs(place - scroller.position) < 2;
    }

    const PROPERTY = '--scrollspy-offset';
    /** The class `[--scrollspy-offset:100]`, or the attribute `--scrollspy-offset:100`. */
    const WRITTEN = /^\[?--scrollspy-offset:(-?[\d.]+)/;
    function getVariable(element) {
        return element ? styleOf(element).getPropertyValue(PROPERTY) : '';
    }
    /** An element's `--scrollspy-offset` in pixels, or 0. */
    function readOffset(element) {
        const variable = getVariable(element);
        const written = [...element.classList, ...element.getAttributeNames()]
            .map((name) => WRITTEN.exec(name)?.[1])
            .find(Boolean);
        // Under Tailwind the class sets the variable, and a breakpoint's class may override it.
        const isVariableOwn = variable !== '' && variable !== getVariable(element.parentElement);
        return parseFloat(written && !isVariableOwn ? written : variable) || 0;
    }

    /** Keeps a nav's `active` link true to the page, and follows its clicks. */
    function spy(scope, options) {
        const { nav, parent } = options;
        const getOffset = (section) => readOffset(section) || readOffset(nav);
        let holder = nav.ownerDocument.documentElement;
        const tracker = new Tracker(scope, {
            findScroller: () => findScroller(holder, 'y', parent),
            getOffset,
            rule: pickClosing,
        });
        const pairing = new Pairing(scope, tracker, {
            near: nav,
            selector: '[id], [href]',
            findPairs: () => findSections(nav, parent),
        });
        pairing.changed.listen(scope, () => {
            const [first] = pairing.pairs.keys();
            holder = (first && lineageOf(first)[1]) ?? holder;
        });
        const guide = new Guide(scope, tracker, {
            near: nav,
            getOffset,
            holds: (element) => pairing.pairs.has(element),
        });
        highlight(scope, tracker, pairing, options);
        followClicks(scope, guide, pairing, options);
        pairing.refresh();
        if (!scope.closed)
            guide.followDeepLink();
    }
    /** The short closing section whose turn it is, if any. */
    function pickClosing(layout) {
        const picked = strategies.top(layout);
        return picked > Math.max(0, lastReached(layout)) ? picked : NONE;
    }
    function highlight(scope, tracker, pairing, options) {
        const edits = new Edits(scope);
        const keeper = new SightKeeper(scope, options.nav, () => tracker.boxed[0]);
        /** The active link and its group's. Until there is one, the markup's `active` stands. */
        let lit;
        pairing.changed.listen(scope, () => edits.revertDetached());
        tracker.updated.listen(scope, ({ active, markers, reached, across }) => {
            // Once a link is lit, Preline never goes back to none.
            const last = lit ? Math.max(0, reached) : reached;
            const index = options.ignoreScrollUp ? (across.at(-1) ?? NONE) : last;
            const [link] = pairing.pairs.get(active ?? markers[index]) ?? [];
            if (!link || link === lit?.[0])
                return;
            const previous = lit ?? [...options.nav.querySelectorAll('[href].active')];
            const isNews = lit !== undefined || !previous.includes(link);
            const next = [link, link.closest('[data-hs-scrollspy-group]')?.querySelector('[href]') ?? link];
            lit = next;
            pairing.quietly(() => {
                for (const it of [...previous, ...next])
                    edits.toggleClass(it, 'active', next.includes(it));
            });
            keeper.show(link);
            if (isNews)
                options.afterScroll(link);
        });
    }
    function followClicks(scope, guide, pairing, options) {
        let latest;
        onLinkClick(scope, options.nav, (link, event) => {
            if (link.matches('[href="#"], [href="javascript:;"]'))
                return event.preventDefault();
            const section = findLinkTarget(link);
            // It may have arrived within this frame.
            if (section && !pairing.pairs.has(section))
                pairing.refresh();
            if (!section || !pairing.pairs.has(section))
                return;
            event.preventDefault();
            latest = event;
            const go = () => {
                if (latest === event && !scope.closed)
                    guide.followLink(link, section);
            };
            const delay = options.beforeScroll();
            if (typeof delay?.then === 'function')
                delay.then(go, console.error);
            else
                go();
        });
    }

    const NAME$1 = 'HSScrollspy';
    const PARENT = 'data-hs-scrollspy-scrollable-parent';
    /** The navs that start by themselves. */
    const AUTOMATIC = '[data-hs-scrollspy]:not(.--prevent-on-load-init)';
    const records = new WeakMap();
    /** Preline's own bundle may be on the page too. It shares this list, and replaces it at times. */
    function getCollection() {
        return (window.$hsScrollspyCollection ??= []);
    }
    /** Marks the link to the section that the reader is in. It stands in for Preline's Scrollspy. */
    class HSScrollspy {
        /** The nav. */
        el;
        options;
        #scope = new Scope();
        #parent;
        #handlers = new Map();
        /** Takes the place of the instance that the nav has, if any. */
        constructor(el, options) {
            if (!isElement(el)) {
                throw new TypeError(`${NAME$1}: got ${describe(el)} as the nav, but takes an element.`);
            }
            const parent = el.getAttribute(PARENT) || null;
            if (parent && !selector.accepts(parent))
                refuse(NAME$1, PARENT, parent, selector);
            this.el = el;
            this.#parent = parent;
            this.options = [readJsonAttribute(NAME$1, el, 'data-hs-scrollspy-options'), options].reduce((base, given) => resolveOptions(NAME$1, { ignoreScrollUp: flag }, base, given), { ignoreScrollUp: false });
            HSScrollspy.getInstance(el, true)?.element.destroy();
            const record = { id: el.id || getCollection().length + 1, element: this };
            records.set(el, record);
            this.#scope.defer(() => records.delete(el));
            whileConnected(this.#scope, el, (scope) => {
                getCollection().push(record);
                scope.defer(() => {
                    window.$hsScrollspyCollection = getCollection().filter((it) => it !== record);
                });
                spy(scope, {
                    ...this.options,
                    nav: el,
                    parent,
                    beforeScroll: () => this.#emit('beforeScroll', el),
                    afterScroll: (link) => this.#emit('afterScroll', link),
                });
            });
        }
        /** Starts every nav in the markup that has no instance. */
        static autoInit() {
            for (const nav of document.querySelectorAll(AUTOMATIC)) {
                if (!HSScrollspy.getInstance(nav))
                    guard(() => new HSScrollspy(nav));
            }
        }
        static getInstance(target, isInstance = false) {
            const nav = target && findElement(target, document.documentElement);
            const record = nav && (records.get(nav) ?? getCollection().find(({ element }) => element.el === nav));
            if (!record)
                return null;
            return isInstance ? record : nav;
        }
        get links() {
            return this.el.querySelectorAll('[href]');
        }
        /** The elements that the links point to, in the order of the links. */
        get sections() {
            return [...findSections(this.el, this.#parent).keys()];
        }
        /** Sets the one handler of an event. `beforeScroll` gets the nav, and `afterScroll` the link. */
        on(name, handler) {
            this.#handlers.set(name, handler);
        }
        /** Stops, and gives the links their first classes back. */
        destroy() {
            this.#scope.close();
        }
        #emit(name, element) {
            const answer = guard(() => this.#handlers.get(name)?.(element));
            const init = { bubbles: true, cancelable: true, detail: { payload: this.el } };
            element.dispatchEvent(new CustomEvent(`${name}.hs.scrollspy`, init));
            return answer;
        }
    }

    const prelineMarkup = {
        attribute: 'data-hs-scrollspy',
        selector: AUTOMATIC,
        start(nav) {
            // A script that got there first has the last word.
            if (HSScrollspy.getInstance(nav))
                return undefined;
            new HSScrollspy(nav);
            return () => HSScrollspy.getInstance(nav, true)?.element.destroy();
        },
    };
    function installPreline(view) {
        const previous = view.HSScrollspy;
        view.$hsScrollspyCollection ??= [];
        view.HSScrollspy = Object.assign(HSScrollspy, {
            noConflict() {
                view.HSScrollspy = previous;
                return HSScrollspy;
            },
        });
    }

    if (typeof window !== 'undefined')
        installPreline(window);
    startMarkup(prelineMarkup);

    const ATTRIBUTE = 'data-scroll-nav';
    const scrollNavMarkup = {
        attribute: ATTRIBUTE,
        selector: `[${ATTRIBUTE}]`,
        start(article) {
            // A script that got there first has the last word.
            if (ScrollNav.of(article))
                return undefined;
            const options = {
                ...readJsonAttribute(NAME$2, article, ATTRIBUTE),
                ...readAttributes(NAME$2, checks, article),
            };
            const instance = ScrollNav.create(article, options);
            return () => instance.destroy();
        },
    };
    function installScrollNav($) {
        addEasings(() => $.easing);
        relays.add((instance, type, marker, target) => {
            const args = marker && target ? [$(marker), $(target)] : [$(instance.element), $(instance.nav ?? [])];
            return trigger($, instance.element, 'scrollNav', type, instance, args);
        });
        $.scrollNav = { scrollTo };
        definePlugin($, {
            name: NAME$2,
            methods: [
                ...[
                    'destroy',
                    'refresh',
                    'resetPos',
                    'option',
                    'enable',
                    'disable',
                    'current',
                    'outline',
                ],
                ...['scrollTo', 'next', 'prev', 'foldAll', 'unfoldAll'],
            ],
            getters: ['current', 'outline'],
            find: (article) => ScrollNav.of(article),
            start: (article, options) => ScrollNav.create(article, options),
            // Pages call `$.fn.scrollNav('resetPos')`, on no element at all.
            findAll: () => [...connected].map(({ element }) => element),
        });
        // Pages change its properties, or assign a whole new object.
        Object.defineProperty($.fn.scrollNav, 'defaults', {
            get: () => defaults$1,
            set: (given) => Object.assign(defaults$1, given),
        });
    }

    // A script tag may run on a page with no jQuery, where markup still works.
    if ($?.fn)
        installScrollNav($);
    startMarkup(scrollNavMarkup);

    const NAME = 'stalker';
    /** The two that are required have none. */
    const defaults = {
        targetBy: 'href',
        markBy: 'id',
        threshold: 50,
        throttle: 50,
        onlyWithin: true,
        strategy: null,
        axis: 'y',
        activeClass: 'is-active',
        nestedClass: null,
        smooth: false,
        observe: true,
        onActivating: null,
        onActivated: null,
        onDeactivating: null,
        onDeactivated: null,
        onScroll: null,
        onInit: null,
        onDestroying: null,
        onDestroyed: null,
    };
    const getChecks = ($) => ({
        target: orJQuerySelector($, element),
        marker: orJQuerySelector($, element),
        targetBy: either(text, callback),
        markBy: text,
        threshold: amount,
        throttle: size,
        onlyWithin: flag,
        strategy: strategyCheck,
        axis: axis,
        activeClass: text,
        nestedClass: text,
        smooth: flag,
        observe: flag,
        onActivating: callback,
        onActivated: callback,
        onDeactivating: callback,
        onDeactivated: callback,
        onScroll: callback,
        onInit: callback,
        onDestroying: callback,
        onDestroyed: callback,
    });

    const OURS = /(^|\.)stalker(\.|$)/;
    /**
     * Sends an event up the tree to the handlers in the stalker's namespace, and to no others.
     * jQuery's `trigger` would also run every `onscroll` on the way, and then the element's `scroll()`.
     */
    function notify($, element, type, context) {
        // jQuery 1.12 renamed the filter.
        const filter = { namespace: 'stalker.toolkit', namespace_re: OURS, rnamespace: OURS };
        const event = $.Event(type, { ...filter, context, target: element });
        for (const listener of [...lineageOf(element), element.ownerDocument, windowOf(element)]) {
            if (event.isPropagationStopped())
                return;
            guard(() => $.event.dispatch.call(listener, event));
        }
    }

    /** The active markers: their classes, and the events around each change. */
    class Lights {
        #scope;
        #settings;
        #pairing;
        #emit;
        #edits;
        #lit = new Map();
        /** How many active markers want each class on each element. Nested ones share `li`s. */
        #demand = new Map();
        constructor(scope, settings, pairing, emit) {
            this.#scope = scope;
            this.#settings = settings;
            this.#pairing = pairing;
            this.#emit = emit;
            this.#edits = new Edits(scope);
            pairing.changed.listen(scope, () => this.#adopt());
        }
        get markers() {
            return [...this.#lit.keys()];
        }
        /** Activates or deactivates a marker, and says whether it is then as asked. */
        set(marker, on) {
            if (this.#lit.has(marker) === on)
                return true;
            const targets = this.#lit.get(marker)?.targets ?? this.#pairing.pairs.get(marker);
            if (!targets || this.#scope.closed)
                return false;
            const isAllowed = this.#emit(on ? 'activating' : 'deactivating', marker, targets);
            // A marker that is gone cannot be kept.
            if ((!isAllowed && this.#pairing.pairs.has(marker)) || this.#scope.closed)
                return false;
            this.#pairing.quietly(() => this.#paint(marker, on ? targets : null));
            this.#emit(on ? 'activated' : 'deactivated', marker, targets);
            return true;
        }
        /** Moves the classes to the new pairs, and takes off those that the markup came with. */
        #adopt() {
            const { pairs, quietly } = this.#pairing;
            for (const marker of this.markers)
                if (!pairs.has(marker))
                    this.set(marker, false);
            if (this.#scope.closed)
                return;
            quietly(() => {
                for (const marker of this.markers)
                    this.#paint(marker, pairs.get(marker) ?? null);
                for (const target of [...pairs.values()].flat()) {
                    this.#count([target, this.#settings.activeClass], 0);
                }
                this.#edits.revertDetached();
            });
        }
        /** `null` takes a marker's classes off. */
        #paint(marker, targets) {
            const old = this.#lit.get(marker)?.badges ?? [];
            const badges = targets ? this.#getBadges(marker, targets) : [];
            if (targets)
                this.#lit.set(marker, { targets, badges });
            else
                this.#lit.delete(marker);
            for (const badge of badges)
                this.#count(badge, 1);
            for (const badge of old)
                this.#count(badge, -1);
        }
        #getBadges(marker, targets) {
            const { activeClass, nestedClass } = this.#settings;
            const badges = [[marker, 'is-stalked']];
            for (const target of targets) {
                badges.push([target, activeClass]);
                if (!nestedClass)
                    continue;
                for (const holder of lineageOf(target).slice(1)) {
                    if (holder.localName === 'li')
                        badges.push([holder, nestedClass]);
                }
            }
            return badges;
        }
        #count([element, className], change) {
            const counts = this.#demand.get(className) ?? new Map();
            this.#demand.set(className, counts);
            const count = (counts.get(element) ?? 0) + change;
            if (count > 0)
                counts.set(element, count);
            else
                counts.delete(element);
            this.#edits.toggleClass(element, className, count > 0);
        }
    }

    /** The markers that ought to be active. An update costs only as much as it changes. */
    class Selection {
        #settings;
        #members = new Set();
        /** The members are the first `#count` of `#list`. */
        #list = [];
        #count = 0;
        #indexes = new Map();
        #indexed = [];
        constructor(settings) {
            this.#settings = settings;
        }
        has(marker) {
            return this.#members.has(marker);
        }
        /** Returns the markers that have joined or left, each kind in visual order. */
        update(reading) {
            const [list, count] = this.#pick(reading);
            let changed;
            if (list === this.#list) {
                changed = list.slice(Math.min(count, this.#count), Math.max(count, this.#count));
            }
            else {
                const next = new Set(list.slice(0, count));
                changed = [...this.#members, ...next].filter((it) => this.has(it) !== next.has(it));
            }
            for (const marker of changed)
                if (!this.#members.delete(marker))
                    this.#members.add(marker);
            this.#list = list;
            this.#count = count;
            return changed;
        }
        /** With no strategy, a reading's `active` is the marker that was clicked, if any. */
        #pick({ markers, active, reached, across }) {
            if (this.#settings.strategy)
                return active ? [[active], 1] : [[], 0];
            if (!this.#settings.onlyWithin) {
                return [markers, (active ? this.#indexOf(active, markers) : reached) + 1];
            }
            const list = active
                ? lineageOf(active)
                    .filter((it) => this.#indexOf(it, markers) >= 0)
                    .reverse()
                : across.map((index) => markers[index]);
            return [list, list.length];
        }
        #indexOf(element, markers) {
            if (markers !== this.#indexed)
                this.#indexes = new Map(markers.map((it, i) => [it, i]));
            this.#indexed = markers;
            return this.#indexes.get(element) ?? -1;
        }
    }

    /** A stalker at work: it lasts while its element is in the page and its options stay the same. */
    class Pursuit {
        tracker;
        pairing;
        guide = null;
        #scope;
        #settings;
        #selection;
        #lights;
        /** One for each nav in which a marker has a target. */
        #keepers = [];
        /** Markers that a handler or a method has left otherwise than the page's position says. */
        #strays = new Set();
        /** Where the page was when a method last overruled it. That holds until it moves. */
        #overruledAt = null;
        #isEnabled = true;
        constructor(scope, element, settings, roster, emit) {
            const { axis, strategy } = settings;
            const getOffset = (marker) => getAmount(settings.threshold, marker) ?? 0;
            this.#scope = scope;
            this.#settings = settings;
            this.tracker = new Tracker(scope, {
                findScroller: () => findScroller(element, axis, isPanel(element, axis) ? element : windowOf(element)),
                getOffset,
                rule: strategy ? toRule(strategy, (i) => ({ element: this.tracker.boxed[i] })) : () => NONE,
                throttle: settings.throttle,
            });
            // The browser cannot say what matches a selector that only jQuery knows.
            const selectors = [settings.marker, settings.target]
                .filter((it) => typeof it === 'string')
                .map((it) => (selector.accepts(it) ? it : '*'));
            this.pairing = new Pairing(scope, this.tracker, {
                near: element,
                selector: (settings.observe && selectors.join()) || null,
                findPairs: () => roster.findPairs(element, settings),
            });
            this.#selection = new Selection(settings);
            this.#lights = new Lights(scope, settings, this.pairing, emit);
            this.tracker.updated.listen(scope, (reading) => this.#follow(reading));
            if (!settings.smooth)
                return;
            const holds = (marker) => this.#isEnabled && this.pairing.pairs.has(marker);
            this.guide = new Guide(scope, this.tracker, { near: element, getOffset, holds });
            // Any element can be a target, so the handler looks along the whole path of the click.
            onLinkClick(scope, element.ownerDocument, (_, event) => this.#followClick(event), 'a, html');
        }
        setEnabled(isEnabled) {
            if (this.#isEnabled === isEnabled)
                return;
            this.#isEnabled = isEnabled;
            this.tracker.paused = !isEnabled;
            if (!isEnabled)
                this.guide?.stop();
        }
        /** Activates or deactivates a marker until the page next moves. */
        overrule(marker, on) {
            if (!this.pairing.pairs.has(marker))
                return;
            const rivals = on && this.#settings.strategy ? this.#lights.markers : [];
            for (const it of [marker, ...rivals])
                this.#strays.add(it);
            this.#overruledAt = this.tracker.scroller.position;
            if (rivals.every((it) => it === marker || this.#lights.set(it, false))) {
                this.#lights.set(marker, on);
            }
        }
        #follow(reading) {
            const changed = this.#selection.update(reading);
            const hasMovedOn = (this.#overruledAt ?? reading.layout.position) !== reading.layout.position;
            // A change that a handler has prevented is not tried again on every frame.
            if (changed.length === 0 && !hasMovedOn)
                return;
            const due = [...new Set([...this.#strays, ...changed])];
            const leaving = due.filter((marker) => !this.#selection.has(marker)).reverse();
            const entering = due.filter((marker) => this.#selection.has(marker));
            this.#overruledAt = null;
            this.#strays = new Set();
            for (const marker of leaving)
                if (!this.#lights.set(marker, false))
                    this.#strays.add(marker);
            const isBlocked = this.#settings.strategy !== null && this.#lights.markers.length > 0;
            for (const marker of entering) {
                if (isBlocked || !this.#lights.set(marker, true))
                    this.#strays.add(marker);
            }
            this.#reveal(reading.active ?? reading.markers[reading.across.at(-1) ?? reading.reached]);
        }
        #reveal(marker) {
            if (!marker || this.#scope.closed)
                return;
            this.pairing.pairs.get(marker)?.forEach((target, index) => {
                this.#keepers[index] ??= new SightKeeper(this.#scope, target, () => this.tracker.boxed[0]);
                this.#keepers[index].show(target);
            });
        }
        #followClick(event) {
            if (!this.#isEnabled)
                return;
            for (const node of event.composedPath()) {
                const marker = this.pairing.markerOf(node);
                if (marker) {
                    event.preventDefault();
                    return this.guide?.followLink(node, marker);
                }
                // A link inside a target has a purpose of its own.
                if (node.localName === 'a' && !findLinkTarget(node))
                    return;
            }
        }
    }

    /** The markers and targets that the options name, as `add` and `remove` have amended them. */
    class Roster {
        /** Every target at the last search, with or without a marker. */
        targets = [];
        #$;
        #added = new Map();
        #removed = new WeakSet();
        constructor($) {
            this.#$ = $;
        }
        add(marker, targets) {
            this.#removed.delete(marker);
            this.#added.set(marker, [...(this.#added.get(marker) ?? []), ...targets]);
        }
        remove(marker) {
            this.#added.delete(marker);
            this.#removed.add(marker);
        }
        findPairs(near, settings) {
            const markers = [...select(this.#$, settings.marker, near), ...this.#added.keys()];
            const pairs = new Map(markers.map((marker) => [marker, []]));
            const targets = new Set(select(this.#$, settings.target, near));
            const findMarkers = createMatcher([...pairs.keys()], settings);
            const pair = (marker, target) => {
                const own = pairs.get(marker);
                if (own && !own.includes(target))
                    own.push(target);
            };
            for (const target of targets)
                for (const marker of findMarkers(target))
                    pair(marker, target);
            for (const [marker, given] of this.#added)
                for (const target of given)
                    pair(marker, target);
            for (const [marker, own] of pairs) {
                if (!this.#removed.has(marker))
                    continue;
                pairs.delete(marker);
                for (const target of own)
                    targets.delete(target);
            }
            this.targets = [...new Set([...targets, ...[...pairs.values()].flat()])];
            return pairs;
        }
    }
    /** Returns a function that gives the elements that a target names. */
    function createMatcher(markers, { targetBy, markBy }) {
        const byName = Map.groupBy(markers, (marker) => marker.getAttribute(markBy) || undefined);
        return (target) => {
            const named = typeof targetBy === 'string'
                ? target.getAttribute(targetBy)
                : guard(() => targetBy.call(target, target));
            if (named == null)
                return [];
            if (typeof named === 'object')
                return findElements(named, target);
            const value = String(named);
            // An `href` with no fragment leads to another page.
            const name = getFragment(value, target) ?? (targetBy === 'href' ? '' : value);
            return byName.get(name) ?? [findLinkTarget(target, `#${name}`) ?? []].flat();
        };
    }

    /** One element's stalker, as programs see it. */
    class Stalker {
        element;
        #$;
        #host;
        #settings;
        #scope = new Scope();
        /** Lasts as long as one set of options. */
        #run = this.#scope.child();
        #roster;
        #pursuit = null;
        #onDestroy;
        #isEnabled = true;
        #hasStarted = false;
        #isDestroyed = false;
        constructor($, host, settings, onDestroy) {
            this.element = $(host);
            this.#$ = $;
            this.#host = host;
            this.#roster = new Roster($);
            this.#settings = settings;
            this.#onDestroy = onDestroy;
        }
        get options() {
            return this.#settings;
        }
        get enabled() {
            return this.#isEnabled;
        }
        /** What scrolls: the element or the window. */
        get container() {
            return this.#$(this.#panel ?? windowOf(this.#host));
        }
        get markers() {
            return this.#wrap([...(this.#pursuit?.pairing.pairs.keys() ?? [])]);
        }
        get targets() {
            return this.#wrap(this.#roster.targets);
        }
        /** Where each of `markers` is in the container's content, measured now. */
        get offsets() {
            const [down, across] = ['y', 'x'].map((axis) => new Scroller(windowOf(this.#host), this.#panel, axis));
            return this.markers.toArray().map((marker) => ({
                top: down.locate(marker)?.start ?? 0,
                left: across.locate(marker)?.start ?? 0,
            }));
        }
        /** Starts, or starts again with other settings. */
        start(settings = this.#settings) {
            this.#settings = settings;
            this.#run.close();
            this.#run = this.#scope.child();
            whileConnected(this.#run, this.#host, (scope) => {
                const emit = this.#emitChange.bind(this);
                const pursuit = new Pursuit(scope, this.#host, settings, this.#roster, emit);
                this.#pursuit = pursuit;
                scope.defer(() => (this.#pursuit = null));
                // `init` finds the markers known, and comes before any of them is activated.
                pursuit.pairing.changed.listen(scope, () => {
                    if (this.#hasStarted)
                        return;
                    this.#hasStarted = true;
                    this.#notify('init');
                });
                pursuit.tracker.updated.listen(scope, () => this.#notify('scroll'));
                pursuit.setEnabled(this.#isEnabled);
                pursuit.pairing.refresh();
                if (!scope.closed)
                    pursuit.guide?.followDeepLink();
            });
        }
        /** Activates a marker until the page next scrolls. */
        activate(marker) {
            for (const it of this.#find('marker', marker))
                this.#pursuit?.overrule(it, true);
        }
        /** Deactivates a marker until the page next scrolls. */
        deactivate(marker) {
            for (const it of this.#find('marker', marker))
                this.#pursuit?.overrule(it, false);
        }
        /** Tracks one more marker. It has `target` besides the targets that name it. */
        add(marker, target = []) {
            const targets = this.#find('target', target);
            for (const it of this.#find('marker', marker))
                this.#roster.add(it, targets);
            this.refresh();
        }
        /** Stops tracking a marker, until it is added again. */
        remove(marker) {
            for (const it of this.#find('marker', marker))
                this.#roster.remove(it);
            this.refresh();
        }
        /** Finds the markers and targets again, and measures them. */
        refresh() {
            this.#pursuit?.pairing.refresh();
        }
        enable() {
            this.#isEnabled = true;
            this.#pursuit?.setEnabled(true);
        }
        /** Leaves the classes as they are, and clicks to the browser, until `enable`. */
        disable() {
            this.#isEnabled = false;
            this.#pursuit?.setEnabled(false);
        }
        /** Stops, and gives the page back as it was. */
        destroy() {
            if (this.#isDestroyed)
                return;
            this.#isDestroyed = true;
            this.#notify('destroying');
            this.#scope.close();
            this.#onDestroy();
            this.#notify('destroyed');
        }
        get #panel() {
            return this.#pursuit?.tracker.scroller.panel ?? null;
        }
        #wrap(elements) {
            return this.#$(elements);
        }
        #find(role, source) {
            if (!element.accepts(source))
                refuse(NAME, role, source, element);
            return findElements(source, this.#host);
        }
        #emitChange(type, marker, targets) {
            const args = [this.#wrap([marker]), this.#wrap(targets)];
            const isWanted = this.#callHook(type, args) !== false;
            return trigger(this.#$, this.#host, NAME, type, this, args) && isWanted;
        }
        #notify(type) {
            this.#callHook(type, []);
            notify(this.#$, this.#host, type, this);
        }
        #callHook(type, args) {
            const name = `on${type[0].toUpperCase()}${type.slice(1)}`;
            const hook = this.#settings[name];
            return hook && guard(() => Reflect.apply(hook, this, args));
        }
    }

    const DATA_KEY = 'toolkit.stalker';
    /** jQuery drops an element's data when it removes the element, so the data is only a copy of this. */
    const instances = new WeakMap();
    function installStalker($) {
        const resolve = (base, given) => resolveOptions(NAME, getChecks($), base, given, defaults);
        const start = (element, options) => {
            const existing = instances.get(element);
            if (existing) {
                if (options !== undefined)
                    existing.start(resolve(existing.options, options));
                return;
            }
            const settings = resolve({ ...defaults, ...plugin.defaults }, options);
            // `$(window)` and `$(document)` stand for the whole page, and hear its events as they bubble.
            const host = isElement(element) ? element : document.documentElement;
            const instance = new Stalker($, host, settings, () => {
                instances.delete(element);
                $.removeData(element, DATA_KEY);
            });
            instances.set(element, instance);
            $.data(element, DATA_KEY, instance);
            instance.start();
        };
        definePlugin($, {
            name: NAME,
            methods: ['activate', 'deactivate', 'add', 'remove', 'refresh', 'enable', 'disable', 'destroy'],
            find: (element) => instances.get(element),
            start,
            statics: { defaults: { ...defaults } },
        });
        const plugin = $.fn.stalker;
    }

    if ($?.fn)
        installStalker($);

    if ($?.fn) {
        installDocout($);
        installTableOfContents($);
    }

    exports.HSScrollspy = HSScrollspy;
    exports.createScrollNav = createScrollNav;
    exports.readOutline = readOutline;
    exports.scrollTo = scrollTo;
    exports.track = track;

}));
