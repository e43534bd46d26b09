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

export { definePlugin };
