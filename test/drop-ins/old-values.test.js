// A value that an original took means what it meant there.

import { THREE, runBoth, sweep } from '../helpers/bootstrap-page.js';
import { BUNDLE, article, block, section } from '../helpers/markup.js';
import { openPage } from '../helpers/page.js';
import { CSS, buildSet } from '../helpers/subjects.js';

const SCROLL_NAV = '/base/node_modules/scrollnav/dist/jquery.scrollNav.js';

const CONTENT = `<p>Intro</p>${block(300)}${section('A')}${section('A1', 900, 'h3')}${section('B', 900)}`;

QUnit.module('old values: scrollNav', () => {
  /** The arguments of a call, as its source has them. */
  const CALLS = [
    `{ subSections: true, showHeadline: 'false', showTopLink: 0, arrowKeys: 1, scrollToHash: '' }`,
    `{ subSections: '', showHeadline: null, showTopLink: 'no', animated: 'false', speed: 'soon' }`,
    `{ subSections: function () { return this.localName === 'h3'; }, speed: -1, animated: 0 }`,
    `{ headlineText: 2014, topLinkText: null, sectionElem: 'div role="none"', className: 7 }`,
    `{ headlineText: () => 'Made', topLinkText: false, speed: { duration: 10 } }`,
    `{ fixedMargin: '40px', scrollOffset: false, insertTarget: '', speed: null }`,
    `{ fixedMargin: null, scrollOffset: true, onInit: '', onRender: 0, onResetPos: false }`,
    `{ fixedMargin: Infinity, className: 'side nav', speed: NaN }`,
    `'init', { showHeadline: false }`,
    `''`,
    `false`,
    `[]`,
  ];

  QUnit.test.each('the same nav', CALLS, async (assert, args) => {
    const seen = [];
    for (const script of [SCROLL_NAV, BUNDLE]) {
      const page = await openPage({
        jquery: '3.7',
        scripts: [script],
        css: 'nav { position: absolute; right: 0; top: 200px !important }',
        body: `${block(200)}${article(CONTENT)}<script>$('article').scrollNav(${args})</script>`,
      });
      const read = () =>
        page.findAll('nav, nav span, nav a, article [id]').map((it) => {
          const text = it.closest('nav') && it.childElementCount === 0 ? it.textContent : '';
          return [it.localName, it.id, it.className, text].join();
        });
      const states = [read()];
      await page.scroll(180);
      states.push(read());
      seen.push(states);
      page.frame.remove();
    }
    assert.deepEqual(seen[1], seen[0]);
  });

  const MEANINGS = [
    [
      { speed: 'soon', animated: 'false', arrowKeys: 1 },
      { speed: 400, animated: true, arrowKeys: true },
    ],
    [
      { speed: -1, scrollOffset: false, scrollToHash: 0 },
      { speed: 0, scrollOffset: 0, scrollToHash: false },
    ],
    [
      { speed: { duration: 10 }, scrollOffset: '60px' },
      { speed: 10, scrollOffset: 60 },
    ],
  ];
  QUnit.test('those that show only on a click, and a warning for each', async (assert) => {
    const page = await openPage({ body: article(CONTENT).repeat(2) });
    for (const [given, meant] of MEANINGS) {
      assert.propContains(page.$('article').scrollNav(given).scrollNav('option'), meant);
      assert.strictEqual(page.spy.warnings.splice(0).length, Object.keys(given).length);
    }
  });

  QUnit.test('no sections are no nav, and no error', async (assert) => {
    const page = await openPage({ body: article(CONTENT) });
    page.$('article').scrollNav({ sections: '' });
    assert.deepEqual([page.document.body.className, page.find('nav')], ['sn-failed', null]);
  });

  QUnit.test('the defaults take them too', async (assert) => {
    const page = await openPage({ body: article(CONTENT) });
    Object.assign(page.$.fn.scrollNav.defaults, { subSections: true, showTopLink: 0 });
    page.$('article').scrollNav();
    assert.deepEqual(page.texts('nav a'), ['A', 'B']);
  });

  QUnit.test('our own options and ways to start keep their errors', async (assert) => {
    const { $, window } = await openPage({ body: article(CONTENT) });
    assert.throws(() => $('article').scrollNav({ wrap: 'false' }), /option "wrap"/);
    assert.throws(() => window.ScrollNav.createScrollNav('article', { animated: 0 }), /"animated"/);
    assert.throws(() => $('article').scrollNav().scrollNav('option', 'animated', 0), /"animated"/);
  });

  QUnit.test("the guide's call gives scrollNav 1's classes and ids", async (assert) => {
    const guide = await (await fetch('/base/docs/migrating.md')).text();
    const [, recipe] = /### From scrollNav 1[^]*?```js\n([^]*?)```/.exec(guide);
    const page = await openPage({
      body: article(section('A', 900, 'h3') + section('B', 900, 'h3')),
    });
    page.window.eval(recipe);
    await page.scroll(900);
    assert.deepEqual(
      page.texts('.scroll-nav-heading, .scroll-nav-list .scroll-nav-item.active .scroll-nav-link'),
      ['Scroll To', 'B'],
    );
    assert.deepEqual(page.texts('article > #jumpNav-2'), ['B']);
  });
});

QUnit.module('old values: Bootstrap', () => {
  const body = `${THREE}<p id="side">Side</p>`;
  const read = (page) => `${page.lit()} ${page.find('#side').className}`;

  const CALLS = [
    `$('body').scrollspy({ target: false, offset: null })`,
    `$('body').scrollspy({ target: 0, offset: true })`,
    `$('body').scrollspy({ target: true })`,
    `$('body').scrollspy(50)`,
    `$.fn.scrollspy.Constructor.DEFAULTS.offset = false; $('body').scrollspy()`,
    `$('#side').affix({ offset: 'auto' })`,
    `$('#side').affix({ offset: NaN })`,
    `$('#side').affix({ offset: [300] })`,
    `$('#side').affix({ offset: { top: '300px', bottom: null } })`,
    `$('#side').affix({ offset: { top: Infinity } })`,
    `$('#side').affix({ offset: { top: true } })`,
    `$('#side').affix({ offset: { top: $('#a').offset() } })`,
    `$('#side').data({ spy: 'affix', offset: { top: 300 }, other: 1 }).affix($('#side').data())`,
  ];
  QUnit.test.each('in a call', CALLS, async (assert, script) => {
    const css = '#side { position: fixed; top: 0 }';
    const { original, ours } = await runBoth({ body, css, script }, async (page) =>
      (await sweep(page, [95, 595, 700], read)).map(([, state]) => state),
    );
    assert.deepEqual(ours, original);
  });

  const ATTRIBUTES = [
    'data-offset=""',
    'data-offset="null"',
    'data-target=""',
    'data-offset="false"',
  ];
  QUnit.test.each('in markup', ATTRIBUTES, async (assert, attribute) => {
    const bodyAttributes = `data-spy="scroll" ${attribute}`;
    const { original, ours } = await runBoth({ body, bodyAttributes }, (page) =>
      sweep(page, [95, 595, 700], read),
    );
    assert.deepEqual(ours, original);
  });
});

QUnit.module('old values: the other plugins', () => {
  /** A call, and the options that it comes to. */
  const CASES = {
    stalker: [
      `$('body').stalker({ target: 'a', marker: 'h2', threshold: null, throttle: false, onlyWithin: 0, responsive: { a: { threshold: 5 } } }).stalker('instance')`,
      { threshold: 0, throttle: 0, onlyWithin: false },
    ],
    'sticky affix': [
      `$('#a-box').affix({ offsetTop: null, breakpoint: 'xs' }).affix('instance')`,
      { sticky: true, offsetTop: 0, breakpoint: null },
    ],
    "sticky affix's attributes": [
      `$('#a-box').attr({ 'data-affix-offset-top': '', 'data-affix-breakpoint': 'xs' }).affix().affix('instance')`,
      { sticky: true, offsetTop: 0, breakpoint: null },
    ],
    tableOfContents: [
      `$('#a-list').tableOfContents(null, { startLevel: 2.5, depth: 0, topLinks: 1, levelClass: null, topBodyId: '', proportionateSpacing: 1 }).tableOfContents('instance')`,
      { startLevel: 2, depth: 1, topLinks: '1', levelClass: 'null', proportionateSpacing: false },
    ],
    docout: [
      `$('#a-article').docout({ target: '#a-list', replace: 1, immediate: 'yes', rootClass: 5 }).docout('instance')`,
      { replace: true, immediate: true, rootClass: '5' },
    ],
    Preline: [
      `new HSScrollspy($('#a-nav')[0], { ignoreScrollUp: 'no' })`,
      { ignoreScrollUp: true },
    ],
  };
  QUnit.test.each('mean what they meant', CASES, async (assert, [call, meant]) => {
    const page = await openPage({ body: buildSet('a'), css: CSS });
    assert.propContains(page.window.eval(call).options, meant);
    const isSilent = /stalker|HSScrollspy/.test(call);
    assert.deepEqual([page.spy.warnings.length === 0, ...page.spy.errors], [isSilent]);
  });
});
