// The generated nav beside real copies of Turbo and htmx, and on text that padding lays out again.

import { stillness } from '../helpers/driver.js';
import { inEachBrowser } from '../helpers/in-each-browser.js';
import { BUNDLE, THEME, buildPage } from '../helpers/markup.js';
import { storePage } from '../helpers/page-store.js';

const AUTO = '/base/dist/scrollnav-auto.min.js';
const TEXT = `<p>${'Some words that wrap. '.repeat(200)}</p>`;
const writeParts = (names) => [...names].map((it) => `<h2>${it}</h2>${TEXT}`).join('');

const ROUTERS = {
  Turbo: { src: '@hotwired/turbo/dist/turbo.es2017-umd.js', events: ['turbo:load'] },
  htmx: { src: 'htmx.org/dist/htmx.js', bodyAttributes: 'hx-boost="true"', events: ['htmx:load'] },
};

const WAYS = {
  'a call': {
    scripts: [BUNDLE],
    call: `$('article').scrollNav({ topLinks: true })`,
    first: '#scrollNav-1',
  },
  markup: { scripts: [BUNDLE], attributes: 'data-scroll-nav', first: '#scrollNav-1' },
  'the tag': { scripts: [AUTO], first: '#a' },
};

const untilListed = (page, labels) =>
  page.waitForFunction(
    (wanted) =>
      [...document.querySelectorAll('.scroll-nav__link')].map((it) => it.textContent).join('') ===
      wanted,
    {},
    labels,
  );

const describe = (page) =>
  page.evaluate(() => ({
    counts: ['nav', 'section', '.scroll-nav__top-link'].map(
      (it) => document.querySelectorAll(it).length,
    ),
    first: document.querySelector('nav a').hash,
    width: document.querySelector('p').offsetWidth,
    complaints: [...window.spy.errors, ...window.spy.warnings],
  }));

const getTop = (page, index) =>
  page.$$eval('h2', (all, at) => Math.round(all[at].getBoundingClientRect().top), index);

inEachBrowser('the nav beside other libraries', (open) => {
  const viewport = { width: 1300, height: 700 };
  const baseCss = 'body { margin: 0 20px; font: 16px/24px sans-serif }';

  for (const [router, { src, events, bodyAttributes }] of Object.entries(ROUTERS)) {
    for (const [way, { scripts, call = '', attributes = '', first }] of Object.entries(WAYS)) {
      QUnit.test(`${way} gives one nav after a link and Back under ${router}`, async (assert) => {
        const head = `<link rel="stylesheet" href="${THEME}"><script defer src="/base/node_modules/${src}"></script>
          <script>for (const type of ${JSON.stringify(events)}) document.addEventListener(type, () => { ${call} })</script>`;
        const site = { baseCss, head, scripts, bodyAttributes };
        const href = storePage(
          buildPage({ ...site, body: `<article ${attributes}>${writeParts('XYZ')}</article>` }),
        );
        const page = await open({
          ...site,
          viewport,
          body: `<article ${attributes}>${writeParts('ABCD')}</article><a id="leave" href="${href}"></a>`,
        });
        await untilListed(page, 'ABCD');
        const before = await describe(page);
        assert.deepEqual([before.first, before.complaints], [first, []]);

        await page.$eval('#leave', (link) => (window.left = link).click());
        await untilListed(page, 'XYZ');
        await page.evaluate(() => history.back());
        await untilListed(page, 'ABCD');
        await stillness(page);
        assert.deepEqual(
          [await describe(page), await page.evaluate('left.isConnected')],
          [before, false],
        );

        await page.click('nav li:nth-child(3) a');
        await page.waitForFunction(
          () => Math.abs(document.querySelectorAll('h2')[2].getBoundingClientRect().top - 40) <= 1,
        );
        assert.strictEqual(await page.$eval('[aria-current]', (it) => it.textContent), 'C');
      });
    }
  }

  const NARROWING = {
    'the tag pads the text': `<script src="${AUTO}" defer></script>`,
    'a sidebar narrows the text': `<link rel="stylesheet" href="${THEME}"><script src="${BUNDLE}"></script><script>addEventListener('DOMContentLoaded', () => ScrollNav.createScrollNav('article'))</script>`,
  };
  for (const [name, head] of Object.entries(NARROWING)) {
    QUnit.test(`a deep link lands and a reload keeps the place, where ${name}`, async (assert) => {
      const body = `<article>${writeParts('ABCDEFGH').replace('<h2>E', '<h2 id="e">E')}</article>`;
      const page = await open({
        baseCss,
        head,
        body,
        viewport,
        scripts: [],
        jquery: null,
        hash: '#e',
      });
      await stillness(page);
      assert.closeTo(await getTop(page, 4), 40, 1);
      await page.mouse.move(600, 300);
      await page.mouse.wheel({ deltaY: 300 });
      await page.waitForFunction(
        () => document.querySelector('#e').getBoundingClientRect().top < 0,
      );
      await stillness(page);
      const top = await getTop(page, 4);
      await page.reload();
      await stillness(page);
      assert.closeTo(await getTop(page, 4), top, 2);
    });
  }
});
