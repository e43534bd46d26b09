// A script that is loaded but not in use says so, once.

import { THREE, WHOLE } from '../helpers/bootstrap-page.js';
import { BUNDLE, JQUERY, article, sections } from '../helpers/markup.js';
import { openPage } from '../helpers/page.js';

const tag = (source) => `<script src="${source}"></script>`;
const run = (code) => `<script>${code}</script>`;

const [JQ, OLDER, BOOTSTRAP, ALL] = [JQUERY[3.7], JQUERY[1.12], WHOLE, BUNDLE].map(tag);
const OURS = tag('/base/dist/scrollnav-bootstrap3.min.js');
const SCROLL_NAV = tag('/base/node_modules/scrollnav/dist/jquery.scrollNav.js');
const SPY = run(`jQuery('body').scrollspy()`);
const NAV = run(`jQuery('article').scrollNav()`);
const HIDE = run('jQuery.noConflict(true)');

const UNUSED = {
  'jQuery was hidden before it': [JQ, BOOTSTRAP, SPY, HIDE, OURS],
  'jQuery was hidden before the whole bundle': [JQ, BOOTSTRAP, SPY, HIDE, ALL],
  'hiding jQuery left an older one': [OLDER, JQ, BOOTSTRAP, SPY, HIDE, OURS],
  'there is no jQuery': [OURS],
  'Bootstrap comes after it': [JQ, OURS, BOOTSTRAP, SPY],
  'another jQuery and Bootstrap come after it': [OLDER, OURS, JQ, BOOTSTRAP, SPY],
  'scrollNav comes after it': [JQ, ALL, SCROLL_NAV, NAV],
  'scrollNav has made its nav before it': [JQ, SCROLL_NAV, NAV, ALL],
};

const USED = {
  'jQuery is hidden after it': [JQ, BOOTSTRAP, OURS, SPY, HIDE],
  'jQuery comes after it': [OURS, JQ, SPY],
  'the whole bundle has no jQuery': [ALL],
  'the page wraps it': [
    JQ,
    OURS,
    run('const ours = $.fn.scrollspy; $.fn.scrollspy = function () { return ours.call(this); }'),
    SPY,
  ],
  'the page gives the name back': [JQ, BOOTSTRAP, OURS, run('$.fn.scrollspy.noConflict()'), SPY],
};

async function findWarnings(tags) {
  const body = THREE + article(sections(500, 500)) + tags.join('');
  const page = await openPage({ jquery: null, scripts: [], body });
  await page.frames();
  return [...page.spy.warnings];
}

QUnit.module('a script that may be unused', () => {
  QUnit.test.each('warns once', UNUSED, async (assert, tags) => {
    const warnings = await findWarnings(tags);
    assert.strictEqual(warnings.length, 1);
    assert.true(/is not in use\. (Load it|Remove)/.test(warnings[0]), warnings[0]);
  });

  QUnit.test.each('is silent', USED, async (assert, tags) => {
    assert.deepEqual(await findWarnings(tags), []);
  });
});
