import { isElement } from '../../dom/tree.js';
import { container, isRecord, element } from '../../options/checks.js';
import { refuse, resolveOptions, describe } from '../../options/resolve.js';
import { definePlugin } from '../bridge.js';
import { OutlineWriter } from '../outline-writer.js';
import { orJQuerySelector, select } from '../selectors.js';
import { defaults, NAME, checks } from './options.js';
import { writeContents } from './write.js';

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
    $.TableOfContents = { defaultOptions: { ...defaults } };
    const scopeCheck = orJQuerySelector($, container);
    const start = (container, first, second) => {
        const hasNoScope = isRecord(first) && !scopeCheck.accepts(first);
        const [source, options] = hasNoScope ? [null, first] : [first, second];
        if (source != null && !scopeCheck.accepts(source))
            refuse(NAME, 'scope', source, element);
        const base = { ...defaults, ...$.TableOfContents.defaultOptions };
        const settings = resolveOptions(NAME, checks, base, options, defaults);
        new OutlineWriter(instances, container, settings, (scope) => {
            const roots = findRoots($, source ?? container.ownerDocument, container);
            if (roots.length > 0)
                writeContents(scope, container, roots, settings);
            else
                console.warn(`${NAME}: found no scope ${describe(source)} for`, container);
        }).generate();
    };
    definePlugin($, {
        name: NAME,
        methods: ['refresh', 'destroy'],
        isMethod,
        find: (container) => instances.get(container),
        start,
    });
}

export { installTableOfContents };
