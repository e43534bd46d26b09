// What the package is made of. `exports` in package.json names the same entries.

import { readdirSync } from 'node:fs';

export const ENTRIES = readdirSync('src/entries').map((file) => file.replace(/\.ts$/, ''));

/** The file in dist/ that holds an entry for a script tag. */
export const SCRIPT_FILES = {
  index: 'jquery.scrollnav.min.js',
  auto: 'scrollnav-auto.min.js',
  'scroll-nav': 'scrollnav-nav.min.js',
  classic: 'scrollnav-classic.min.js',
  stalker: 'scrollnav-stalker.min.js',
  bootstrap3: 'scrollnav-bootstrap3.min.js',
  preline: 'scrollnav-preline.min.js',
  toc: 'scrollnav-toc.min.js',
  'sticky-affix': 'scrollnav-sticky-affix.min.js',
};
