import type { Part } from '../../nav/part.js';
import * as is from '../../options/checks.js';
import { findPageIds } from './find-ids.js';

export interface PageIdSettings {
  /** Link to the id that the page already has for a heading. @default false */
  pageIds: boolean;
}

export const pageIds: Part<PageIdSettings> = {
  name: 'pageIds',
  defaults: { pageIds: false },
  checks: { pageIds: is.flag },
  hooks: { findPageIds },
};
