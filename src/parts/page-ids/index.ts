import type { Part } from '../../nav/part.js';
import * as is from '../../options/checks.js';
import { option } from '../../options/schema.js';
import { findPageIds } from './find-ids.js';

const options = {
  /** Link to the id that the page already has for a heading. @default false */
  pageIds: option(false, is.flag),
};

export const pageIds: Part<typeof options> = { name: 'pageIds', options, hooks: { findPageIds } };
