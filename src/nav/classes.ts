import type { CoreSettings } from './core-options.js';

/** The full name of one of the nav's classes, such as `scroll-nav__item` for `item`. */
export function classOf({ className }: CoreSettings, part: string): string {
  return `${className.trim()}__${part}`;
}
