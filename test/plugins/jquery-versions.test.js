// The built bundle, on each jQuery that it supports.

import { BUNDLE, JQUERY } from '../helpers/markup.js';
import { openPage } from '../helpers/page.js';
import { CSS, buildSet, goToSecond, subjects } from '../helpers/subjects.js';

const MINIFIED = BUNDLE.replace('.js', '.min.js');

/** For each plugin that has events, the names under which one of them must be heard. */
const EVENTS = {
  scrollNav: ['activated', 'activated.scrollNav'],
  stalker: ['activated', 'activated.toolkit.stalker', 'init.toolkit.stalker'],
  'Bootstrap scrollspy': ['activate.bs.scrollspy'],
  affix: ['affix.bs.affix', 'affixed.bs.affix'],
  'sticky affix': ['init', 'affixed'],
};

const script = (source) => `<script src="${source}"></script>`;
const HIDE = '<script>window.hidden = jQuery.noConflict(true)</script>';

const setups = {
  ...Object.fromEntries(Object.keys(JQUERY).map((jquery) => [`jQuery ${jquery}`, { jquery }])),
  'the minified bundle': { scripts: [MINIFIED] },
  'jQuery.noConflict(true)': { first: HIDE },
  'jQuery.noConflict(true) over an older jQuery': {
    jquery: '1.8.3',
    scripts: [JQUERY[3.7], BUNDLE],
    first: HIDE,
  },
};

for (const [title, { first = '', ...options }] of Object.entries(setups)) {
  QUnit.module(title, () => {
    for (const subject of subjects) {
      QUnit.test(`${subject.title} starts, follows, tells and leaves`, async (assert) => {
        const css = CSS + subject.css;
        const page = await openPage({ body: first + buildSet('a'), css, ...options });
        page.$ = page.window.hidden ?? page.$;
        const markup = page.document.body.outerHTML;
        const names = EVENTS[subject.title] ?? [];
        const heard = new Set();
        for (const name of names) page.$(page.document).on(name, () => void heard.add(name));

        subject.start(page, 'a');
        await goToSecond(page, 'a');
        await page.until(() => subject.read(page, 'a') === subject.atSecond);
        assert.deepEqual([...heard].sort(), names.toSorted());

        subject.destroy(page, 'a');
        assert.strictEqual(page.document.body.outerHTML, markup);
        assert.deepEqual([...page.spy.errors, ...page.spy.warnings], []);
      });
    }
  });
}

QUnit.module('the bundle', () => {
  QUnit.test('loads with no jQuery, and has no default export', async (assert) => {
    const { window, spy } = await openPage({ jquery: null, scripts: [], body: script(BUNDLE) });
    assert.strictEqual(window.ScrollNav.HSScrollspy, window.HSScrollspy);
    assert.strictEqual(typeof window.ScrollNav.createScrollNav, 'function');
    assert.false('default' in window.ScrollNav);
    assert.deepEqual(spy.errors, []);
  });

  for (const jquery of Object.keys(JQUERY)) {
    QUnit.test(`a handler can prevent a change on jQuery ${jquery}`, async (assert) => {
      for (const subject of subjects.filter(({ title }) => /scrollNav|stalker/.test(title))) {
        const page = await openPage({ body: buildSet('a'), css: CSS, jquery });
        page.$(page.document).on(`activating.${subject.name}`, (event) => event.preventDefault());
        subject.start(page, 'a');
        await goToSecond(page, 'a');
        assert.strictEqual(subject.read(page, 'a'), '', subject.title);
      }
    });
  }
});
