// Script files that are loaded twice, or beside each other.

import { BUNDLE, JQUERY } from '../helpers/markup.js';
import { openPage } from '../helpers/page.js';
import { CSS, buildSet, goToSecond, subjects } from '../helpers/subjects.js';

const script = (source) => `<script src="${source}"></script>`;

QUnit.module('a script that is loaded twice', () => {
  QUnit.test('starts each element of the markup once', async (assert) => {
    const body = buildSet('a', undefined, {
      nav: 'data-hs-scrollspy',
      box: 'data-spy="affix" data-offset-top="300"',
      article: 'data-scroll-nav data-insert-target="#a-list" data-insert-location="appendTo"',
    });
    const results = [];
    for (const scripts of [[BUNDLE], [BUNDLE, BUNDLE]]) {
      const bodyAttributes = 'data-spy="scroll" data-target="#a-nav"';
      const page = await openPage({ body, bodyAttributes, css: CSS, scripts });
      const events = [];
      page
        .$('body')
        .on(
          'activated activate.bs.scrollspy affixed.bs.affix',
          ({ type }) => void events.push(type),
        );
      await goToSecond(page, 'a');
      await page.idle();
      results.push([page.document.body.outerHTML, events, [...page.spy.listLive()]]);
      assert.deepEqual(page.spy.errors, []);
    }
    assert.deepEqual(results[1], results[0]);
    assert.deepEqual(results[1][1].toSorted(), ['activate', 'activated', 'affixed']);
  });

  for (const subject of subjects) {
    QUnit.test(`${subject.title} keeps the instances that it had`, async (assert) => {
      const page = await openPage({ body: buildSet('a'), css: CSS + subject.css });
      const markup = page.document.body.outerHTML;
      subject.start(page, 'a');
      const instance = subject.find(page, 'a');
      const again = Object.assign(page.document.createElement('script'), { src: BUNDLE });
      await new Promise((loaded) => (page.document.head.appendChild(again).onload = loaded));
      assert.strictEqual(subject.find(page, 'a'), instance);
      subject.destroy(page, 'a');
      assert.strictEqual(page.document.body.outerHTML, markup);
    });
  }
});

QUnit.module('sticky affix as a file of its own', () => {
  const STICKY = '/base/dist/scrollnav-sticky-affix.min.js';
  const BARS = '<p id="a">A</p><p id="b">B</p><p id="c">C</p>';

  for (const jquery of ['1.8.3', '4']) {
    QUnit.test(`a bare call is sticky on jQuery ${jquery}`, async (assert) => {
      const page = await openPage({ body: BARS, scripts: [STICKY], jquery });
      const { $ } = page;
      const getTops = () => page.findAll('p').map(({ style }) => style.top);
      $.affix.defaults.offsetTop = 5;
      $('#c').attr('data-affix-offset-top', 1);
      $('p').affix();
      assert.deepEqual(getTops(), ['5px', '30px', '51px']);
      $('p').affix({ offsetTop: '0', sticky: true });
      assert.deepEqual(getTops(), ['0px', '20px', '41px']);
      $('p').affix('destroy');
      assert.deepEqual(getTops(), ['', '', '']);
    });
  }

  for (const other of [BUNDLE, '/base/dist/scrollnav-bootstrap3.min.js']) {
    for (const [first, second] of [
      [STICKY, other],
      [other, STICKY],
    ]) {
      QUnit.test(`${first} and then ${second} share one stack`, async (assert) => {
        const body = `${BARS}<script>$('#a').affix({ offsetTop: 5 })</script>${script(second)}`;
        const page = await openPage({ body, scripts: [first] });
        page.$('#b').affix({ sticky: true });
        page.$('#a').affix({ offsetTop: 10 });
        page.$('#c').affix({ offset: 100 });
        assert.deepEqual(
          page.findAll('p').map(({ style }) => style.top),
          ['10px', '30px', ''],
        );
        assert.strictEqual(page.find('#c').className, 'affix-top');
      });
    }
  }
});

QUnit.module('plugins that share event names', () => {
  for (const jquery of Object.keys(JQUERY)) {
    QUnit.test(`a handler hears only the plugin that it names on ${jquery}`, async (assert) => {
      const page = await openPage({ body: buildSet('a'), css: CSS, jquery });
      const pair = subjects.filter(({ title }) => /scrollNav|stalker/.test(title));
      for (const subject of pair) subject.start(page, 'a');
      const heard = {};
      for (const suffix of ['', '.mine', '.scrollNav', '.stalker', '.toolkit.stalker']) {
        heard[suffix] = [];
        page.$('body').on(`activated${suffix}`, ({ context }) => {
          heard[suffix].push(pair.find((it) => it.find(page, 'a') === context).title);
          heard[suffix].sort();
        });
      }
      await goToSecond(page, 'a');
      assert.deepEqual(heard, {
        '': ['scrollNav', 'stalker'],
        '.mine': ['scrollNav', 'stalker'],
        '.scrollNav': ['scrollNav'],
        '.stalker': ['stalker'],
        '.toolkit.stalker': ['stalker'],
      });
    });
  }
});
