import { addEasings } from '../engine/motion.js';
import { scrollTo } from '../engine/scroll-to.js';
import { defaults } from '../nav/options.js';
import { relays, connected, ScrollNav } from '../nav/scroll-nav.js';
import { NAME, checks } from '../nav/settings.js';
import { readAttributes, readJsonAttribute } from '../options/attributes.js';
import { definePlugin } from './bridge.js';
import { trigger } from './events.js';

const ATTRIBUTE = 'data-scroll-nav';
const scrollNavMarkup = {
    attribute: ATTRIBUTE,
    selector: `[${ATTRIBUTE}]`,
    start(article) {
        // A script that got there first has the last word.
        if (ScrollNav.of(article))
            return undefined;
        const options = {
            ...readJsonAttribute(NAME, article, ATTRIBUTE),
            ...readAttributes(NAME, checks, article),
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
        name: NAME,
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
        get: () => defaults,
        set: (given) => Object.assign(defaults, given),
    });
}

export { installScrollNav, scrollNavMarkup };
