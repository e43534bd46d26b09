// Readers bookmark generated ids. Each one here is what release 959006b gave, so none may change.
// A heading may come to be listed or left out: it then uses up its id all the same.

import { COLUMN, PROSE } from '../helpers/blog-post.js';
import { BUNDLE } from '../helpers/markup.js';
import { openPage } from '../helpers/page.js';

const h = (rank, text, id) => `<h${rank} data-expects="${id}">${text}</h${rank}>${PROSE.repeat(2)}`;

/** `data-expects` has a heading's id, and after a space its wrapper's. The others are repeats, which may use one up. */
const STEPS =
  h(2, 'Setup', 'setup scrollNav-1') +
  h(3, 'Notes', 'notes scrollNav-1-1') +
  h(2, 'Use', 'use scrollNav-2');
const REPEAT = '<h2>Setup</h2><p>More</p>';

const PAGES = {
  'landmarks use up nothing': `<header>${REPEAT}</header><nav>${REPEAT}</nav><aside>${REPEAT}</aside><main><h1>Title</h1>${STEPS}</main><footer>${REPEAT}</footer>`,
  "nor do boxes that are named as the site's": `<div class="left-sidebar">${REPEAT}</div><div id="menu">${REPEAT}</div><div>${STEPS}</div>`,
  'nor a narrow column, or a fixed box': `<div style="display: flex"><div style="width: 150px; flex: none">${REPEAT}</div><div><div style="position: fixed">${REPEAT}</div>${STEPS}</div></div>`,
  "nor a heading for screen readers, the site's name or a subtitle": `<main><h2><a href="/">Setup</a></h2><header><h1>Title</h1><h2>Use</h2></header><h2 style="position: absolute; width: 1px">Setup</h2>${STEPS}</main>`,
  'nor one that is ignored, or has no text': `<main><h1>Title</h1><h2 data-nav-ignore>Setup</h2><h2> </h2>${STEPS}</main>`,
  'a hidden heading does': `<main><h1>Title</h1><h2 hidden>Setup</h2>${h(2, 'Setup', 'setup-1 scrollNav-2')}${h(2, 'Use', 'use scrollNav-3')}</main>`,
  'so does a title of the same rank': `<main><h2 style="font-size: 40px">Setup</h2>${PROSE}${h(2, 'Setup', 'setup-1 scrollNav-2')}${h(2, 'Use', 'use scrollNav-3')}</main>`,
  'and a heading in a quotation': `<main><h1>Title</h1>${h(2, 'Use', 'use scrollNav-1')}<blockquote>${REPEAT}</blockquote>${h(2, 'Setup', 'setup-1 scrollNav-3')}</main>`,
  'a fourth level does not': `<main><h1>Title</h1>${STEPS}<h3>Deep</h3><h4>Deeper</h4><h5>End</h5>${h(2, 'End', 'end scrollNav-3')}</main>`,
  'sub-sections before the first section count from 0': `<main><h1>Title</h1>${PROSE}${h(3, 'Early', 'early scrollNav-0-1')}${STEPS}</main>`,
  'an id that the page has is passed over': `<p id="setup"></p><p id="setup-1"></p><main><h1>Title</h1>${h(2, 'Setup', 'setup-2 scrollNav-1')}${h(2, '?', 'section scrollNav-2')}</main>`,
  'the text is that of the markup': `<main><h1>Title</h1>${[
    ['One <a class="anchor" href="#">Link</a><a href="#">¶</a>', 'one'],
    ['Two <span style="display: none">unseen</span>', 'two-unseen'],
    ['Three <img alt="pictured"><span aria-hidden="true">mute</span>', 'three-pictured'],
    ['Four<br>lines<sup><a href="#note">1</a></sup>', 'four-lines1'],
    ['<span aria-label="Five named">5</span>', 'five-named'],
    ['<ruby>六<rt>ろく</rt></ruby> Été &amp; C++', '六-été--c'],
    ['Seven <span>[<a href="/edit">edit</a>]</span>', 'seven-edit'],
  ]
    .map(([text, id], index) => h(2, text, `${id} scrollNav-${index + 1}`))
    .join('')}</main>`,
};

QUnit.module('frozen ids', () => {
  QUnit.test.each('under auto', PAGES, async (assert, body) => {
    const page = await openPage({
      body,
      baseCss: COLUMN,
      jquery: null,
      scripts: [BUNDLE],
      width: 1200,
    });
    const { createScrollNav, findArticle } = page.window.ScrollNav;
    const headings = page.findAll('[data-expects]');
    [false, true].forEach((wrap, index) => {
      const nav = createScrollNav(findArticle(), { auto: true, wrap });
      assert.deepEqual(
        headings.map((it) => (wrap ? it.parentElement : it).id),
        headings.map((it) => it.dataset.expects.split(' ')[index]),
      );
      nav.destroy();
    });
  });
});
