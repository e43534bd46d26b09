// A script that is loaded in the wrong place does nothing, and the old plugin carries on.

import { warnOnce } from '../support/warnings.js';

export const LOAD_ORDER =
  'Load it after jQuery and the old plugin, and before any jQuery.noConflict(true).';

/** One misplaced tag leaves several plugins unused, and earns one warning. */
export function warnUnused(plugin: string, advice: string): void {
  warnOnce(`${plugin}: jquery-scrollnav is not in use. ${advice}`, advice);
}

/** Runs once the page's scripts and its `load` handlers have. */
export function afterLoad(run: () => void): void {
  if (document.readyState === 'complete') run();
  else window.addEventListener('pageshow', run, { once: true });
}

/** Whether a jQuery other than `$` keeps data or handlers on an object. */
export function hasOtherJQuery(owner: object, $?: JQueryStatic): boolean {
  const ours = ($ as { expando?: string } | undefined)?.expando;
  return Object.getOwnPropertyNames(owner).some(
    (key) => /^jQuery\d/.test(key) && !(ours && key.startsWith(ours)),
  );
}
