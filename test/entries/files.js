// The files for script tags, and what a page can do with each.

import { openPage } from '../helpers/page.js';
import { CSS, buildSet, goToSecond, subjects } from '../helpers/subjects.js';

export const WHOLE = 'jquery.scrollnav.min.js';
export const AUTO = 'scrollnav-auto.min.js';

/** The titles of the subjects that each file holds. */
export const FILES = {
  [WHOLE]: subjects.map(({ title }) => title),
  [AUTO]: [],
  'scrollnav-nav.min.js': ['scrollNav'],
  'scrollnav-stalker.min.js': ['stalker'],
  'scrollnav-bootstrap3.min.js': ['Bootstrap scrollspy', 'affix', 'sticky affix'],
  'scrollnav-preline.min.js': ['Preline'],
  'scrollnav-toc.min.js': ['tableOfContents', 'docout'],
  'scrollnav-sticky-affix.min.js': ['sticky affix'],
};

export const pathOf = (file) => `/base/dist/${file}`;

export const subjectsOf = (...files) =>
  subjects.filter(({ title }) => files.some((file) => FILES[file].includes(title)));

export const usesJQuery = (file) => subjectsOf(file).some(({ method }) => method);

/** For `scripts`: some code, as the address of a script. */
export const inline = (code) => `data:text/javascript,${encodeURIComponent(code)}`;

const keyOf = (subject) => `set${subjects.indexOf(subject)}`;

/** A page with a set of content for each of `chosen`. `before` and `after` stand around them. */
export function openWith(chosen, { before = '', after = '', ...options }) {
  const css = chosen.map((it) => it.css.replaceAll('article', `#${keyOf(it)}-article`));
  const sets = chosen.map((it) => buildSet(keyOf(it)));
  return openPage({ css: CSS + css.join(''), body: before + sets.join('') + after, ...options });
}

export const start = (page, subject) => subject.start(page, keyOf(subject));

/** Starts each subject, scrolls to its second section, and asserts on what it then shows. */
export async function assertRunning(assert, page, chosen, note = '') {
  for (const subject of chosen) {
    start(page, subject);
    await goToSecond(page, keyOf(subject));
    assert.strictEqual(
      subject.read(page, keyOf(subject)),
      subject.atSecond,
      `${subject.title} ${note}`,
    );
  }
  assert.deepEqual(page.spy.errors, [], `no errors ${note}`);
}
