import type { MarkupForm } from '../markup.js';
import { AUTOMATIC, HSScrollspy } from './scrollspy.js';

declare global {
  interface Window {
    HSScrollspy: typeof HSScrollspy & { noConflict(): typeof HSScrollspy };
  }
}

export const prelineMarkup: MarkupForm = {
  attribute: 'data-hs-scrollspy',
  selector: AUTOMATIC,
  start(nav) {
    // A script that got there first has the last word.
    if (HSScrollspy.getInstance(nav)) return undefined;
    new HSScrollspy(nav);
    return () => HSScrollspy.getInstance(nav, true)?.element.destroy();
  },
};

export function installPreline(view: Window): void {
  const previous = view.HSScrollspy;
  view.$hsScrollspyCollection ??= [];
  view.HSScrollspy = Object.assign(HSScrollspy, {
    noConflict() {
      view.HSScrollspy = previous;
      return HSScrollspy;
    },
  });
}
