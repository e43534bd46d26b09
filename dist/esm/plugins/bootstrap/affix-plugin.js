import { either, oneOf, number, selector } from '../../options/checks.js';
import { resolveOptions } from '../../options/resolve.js';
import { CLASSES, Affix } from './affix.js';
import { readData } from './data-api.js';
import { affixChecks } from './options.js';
import { replacePlugin } from './replace.js';
import { StickyAffix } from './sticky-affix.js';

const NAME = 'affix';
const RESET = Object.values(CLASSES).join(' ');
const attributeChecks = {
    offset: affixChecks.offset,
    target: selector,
    offsetTop: either(number, oneOf('')),
    offsetBottom: either(number, oneOf('')),
};
/** In markup, `data-offset-top` is Bootstrap's top offset and never asks for sticky. */
function read($, element) {
    const { offset, target, offsetTop, offsetBottom } = readData($, NAME, attributeChecks, element);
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
    return resolveOptions(NAME, affixChecks, base, given);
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
        name: NAME,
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

export { installAffix };
