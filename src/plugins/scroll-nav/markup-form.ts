import { NavInstance } from '../../nav/instance.js';
import { readAttributes, readJsonAttribute } from '../../options/attributes.js';
import { full } from '../../presets/full.js';
import { NAME } from '../../nav/core-options.js';
import type { MarkupForm } from '../markup.js';

const ATTRIBUTE = 'data-scroll-nav';

/** Pages had attributes with these names before they were options, so a value that is not ours is passed over. */
const SHARED_NAMES = ['lang', 'side', 'numbered'];

export const scrollNavMarkup: MarkupForm = {
  attribute: ATTRIBUTE,
  selector: `[${ATTRIBUTE}]`,
  start(article) {
    // A script that got there first has the last word.
    if (NavInstance.of(article)) return undefined;
    const options = {
      ...readJsonAttribute(NAME, article, ATTRIBUTE),
      ...readAttributes(NAME, full.schema, article, 'data-', SHARED_NAMES),
    };
    const instance = NavInstance.create(article, full, options);
    return () => instance.destroy();
  },
};
