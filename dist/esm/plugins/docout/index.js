import { isElement } from '../../dom/tree.js';
import { resolveOptions, refuse } from '../../options/resolve.js';
import { definePlugin } from '../bridge.js';
import { OutlineWriter } from '../outline-writer.js';
import { select } from '../selectors.js';
import { NAME, defaults, getChecks } from './options.js';
import { writeOutline } from './write.js';

const instances = new WeakMap();
function toContent(subject) {
    return isElement(subject) ? subject : subject.body;
}
function installDocout($) {
    const start = (element, options) => {
        const content = toContent(element);
        const base = instances.get(content)?.options ?? defaults;
        const settings = resolveOptions(NAME, getChecks($), base, options, defaults);
        if (settings.replace && select($, settings.target, content)[0]?.contains(content)) {
            const takes = 'an element that does not hold the content, when "replace" is on';
            refuse(NAME, 'target', settings.target, { takes });
        }
        const instance = new OutlineWriter(instances, content, settings, (scope) => writeOutline($, scope, content, settings));
        if (settings.immediate)
            instance.generate();
    };
    definePlugin($, {
        name: NAME,
        methods: ['generate', 'refresh', 'destroy'],
        find: (element) => instances.get(toContent(element)),
        start,
    });
}

export { installDocout };
