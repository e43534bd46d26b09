import { isElement } from '../../dom/tree.js';
import { resolveOptions } from '../../options/resolve.js';
import { definePlugin } from '../bridge.js';
import { defaults, NAME, getChecks } from './options.js';
import { Stalker } from './stalker.js';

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

export { installStalker };
