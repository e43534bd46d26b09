import $ from 'jquery';
import { installDocout } from '../plugins/docout/index.js';
import { installPlugin } from '../plugins/start-up.js';
import { installTableOfContents } from '../plugins/table-of-contents/index.js';

export type { Docout, DocoutPlugin } from '../plugins/docout/index.js';
export type { DocoutOptions } from '../plugins/docout/options.js';
export type { TableOfContents, TableOfContentsPlugin } from '../plugins/table-of-contents/index.js';
export type { TableOfContentsOptions } from '../plugins/table-of-contents/options.js';

installPlugin($, { name: 'docout', install: installDocout });
installPlugin($, {
  name: 'tableOfContents',
  statics: ['TableOfContents'],
  install: installTableOfContents,
});
