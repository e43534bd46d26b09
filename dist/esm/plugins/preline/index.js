import { AUTOMATIC, HSScrollspy } from './scrollspy.js';

const prelineMarkup = {
    attribute: 'data-hs-scrollspy',
    selector: AUTOMATIC,
    start(nav) {
        // A script that got there first has the last word.
        if (HSScrollspy.getInstance(nav))
            return undefined;
        new HSScrollspy(nav);
        return () => HSScrollspy.getInstance(nav, true)?.element.destroy();
    },
};
function installPreline(view) {
    const previous = view.HSScrollspy;
    view.$hsScrollspyCollection ??= [];
    view.HSScrollspy = Object.assign(HSScrollspy, {
        noConflict() {
            view.HSScrollspy = previous;
            return HSScrollspy;
        },
    });
}

export { installPreline, prelineMarkup };
