import { HEADINGS } from '../../support/tree.js';
import type { CoreSettings } from '../core-options.js';

/** One selector for each level. A level that is detected may be any heading. */
export function getSelectors({ sections, subSections }: CoreSettings): string[] {
  return [sections, subSections || []].flat().map((it) => (it === 'auto' ? HEADINGS : it));
}

/** Whether a selector, such as `article > h2`, may find other headings once sections are wrapped. */
export function isSwayedByWrappers(settings: CoreSettings): boolean {
  const structural = /[>+~]|:(first|last|nth|only|has)|(^|[\s,(])(section|div)\b/i;
  return structural.test([...getSelectors(settings), settings.ignore].join());
}
