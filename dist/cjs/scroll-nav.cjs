/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var $ = require('jquery');
var markup = require('./shared/markup.cjs');
var scrollNav = require('./shared/scroll-nav.cjs');
var tracker = require('./shared/tracker.cjs');
var events = require('./shared/events.cjs');
require('./shared/keep-in-sight.cjs');
require('./shared/strategy.cjs');
require('./shared/pin.cjs');

const ATTRIBUTE = 'data-scroll-nav';
const scrollNavMarkup = {
    attribute: ATTRIBUTE,
    selector: `[${ATTRIBUTE}]`,
    start(article) {
        // A script that got there first has the last word.
        if (scrollNav.ScrollNav.of(article))
            return undefined;
        const options = {
            ...tracker.readJsonAttribute(scrollNav.NAME, article, ATTRIBUTE),
            ...tracker.readAttributes(scrollNav.NAME, scrollNav.checks, article),
        };
        const instance = scrollNav.ScrollNav.create(article, options);
        return () => instance.destroy();
    },
};
function installScrollNav($) {
    scrollNav.addEasings(() => $.easing);
    scrollNav.relays.add((instance, type, marker, target) => {
        const args = marker && target ? [$(marker), $(target)] : [$(instance.element), $(instance.nav ?? [])];
        return events.trigger($, instance.element, 'scrollNav', type, instance, args);
    });
    $.scrollNav = { scrollTo: scrollNav.scrollTo };
    events.definePlugin($, {
        name: scrollNav.NAME,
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
        find: (article) => scrollNav.ScrollNav.of(article),
        start: (article, options) => scrollNav.ScrollNav.create(article, options),
        // Pages call `$.fn.scrollNav('resetPos')`, on no element at all.
        findAll: () => [...scrollNav.connected].map(({ element }) => element),
    });
    // Pages change its properties, or assign a whole new object.
    Object.defineProperty($.fn.scrollNav, 'defaults', {
        get: () => scrollNav.defaults,
        set: (given) => Object.assign(scrollNav.defaults, given),
    });
}

// A script tag may run on a page with no jQuery, where markup still works.
if ($?.fn)
    installScrollNav($);
markup.startMarkup(scrollNavMarkup);
