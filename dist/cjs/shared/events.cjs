/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var tracker = require('./tracker.cjs');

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
    tracker.guard(() => $(element).trigger(event, args));
    return !event.isDefaultPrevented();
}

exports.definePlugin = definePlugin;
exports.trigger = trigger;
