import { guard } from '../../dom/guard.js';
import { isRecord } from '../../options/checks.js';
import { definePlugin } from '../bridge.js';
import { startDataApi } from './data-api.js';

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

export { replacePlugin };
