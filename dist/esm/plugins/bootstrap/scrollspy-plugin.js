import { resolveOptions } from '../../options/resolve.js';
import { readData } from './data-api.js';
import { getScrollSpyChecks } from './options.js';
import { replacePlugin } from './replace.js';
import { ScrollSpy } from './scrollspy.js';

const NAME = 'scrollspy';
function installScrollSpy($) {
    const checks = getScrollSpyChecks($);
    $(window).off('load.bs.scrollspy.data-api');
    replacePlugin($, {
        name: NAME,
        spy: 'scroll',
        methods: ['refresh', 'process', 'activate', 'clear', 'destroy'],
        Class: ScrollSpy,
        defaults: { offset: 10 },
        read: (element) => readData($, NAME, checks, element),
        resolve: (given, defaults) => resolveOptions(NAME, checks, { target: null, offset: 10, ...defaults }, given),
        create: (subject, settings, previous) => new ScrollSpy($, subject, settings, previous?.activeTarget),
        retire(original) {
            // Naming the handler spares those that the page has bound under the same namespace.
            original.$scrollElement.off('scroll.bs.scrollspy', original.process);
            if (original.activeTarget)
                original.clear();
        },
    });
}

export { installScrollSpy };
