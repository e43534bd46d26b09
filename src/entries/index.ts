import $ from 'jquery';
import { installDocout } from '../plugins/docout/index.js';
import { installTableOfContents } from '../plugins/table-of-contents/index.js';

export * from './bootstrap3.js';
export * from './core.js';
export * from './preline.js';
export * from './scroll-nav.js';
export * from './stalker.js';

export type { Docout, DocoutPlugin } from '../plugins/docout/index.js';
export type { DocoutOptions } from '../plugins/docout/options.js';
export type { TableOfContents, TableOfContentsPlugin } from '../plugins/table-of-contents/index.js';
export type { TableOfContentsOptions } from '../plugins/table-of-contents/options.js';

if ($?.fn) {
  installDocout($);
  installTableOfContents($);
}
