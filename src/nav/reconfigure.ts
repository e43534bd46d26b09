import { rootOf } from '../support/tree.js';
import type { CoreSettings } from './core-options.js';
import type { Nav } from './nav.js';

/** Options that are read each time they are used, so that a change needs no new nav. */
const READ_ON_USE = new Set<string>([
  ...['animated', 'speed', 'easing', 'updateHistory', 'scrollToHash'],
  ...['scrollOffset', 'fixedMargin', 'onInit', 'onRender', 'onDestroy', 'onResetPos'],
]);

/** Whether going from `old` to `next` calls for a new nav. `given` is what the caller passed. */
export function needsRebuild(old: CoreSettings, next: CoreSettings, given: object): boolean {
  return (Object.keys(next) as (keyof CoreSettings)[]).some((name) => {
    // The same array or object may hold something new.
    const mayDiffer = name in given && (Array.isArray(next[name]) || name === 'labels');
    return !READ_ON_USE.has(name) && (mayDiffer || next[name] !== old[name]);
  });
}

/** Notes where the reader is in a nav, and returns a function that puts them there in its successor. */
export function noteReader(old: Nav): (nav: Nav) => void {
  const { destination } = old.navigator;
  const focus = rootOf(old.element).activeElement;
  const focused = old.list.entries.find(({ link }) => link === focus)?.marker;
  return (nav) => {
    if (destination?.isConnected) void nav.navigator.go(destination);
    nav.list.entryOf(focused)?.link.focus({ preventScroll: true });
  };
}
