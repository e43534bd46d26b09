// The drop-in plugins beside real copies of Turbo, htmx, and Bootstrap 4 and 5.

import { inEachBrowser } from '../helpers/in-each-browser.js';
import { BUNDLE, block, buildPage } from '../helpers/markup.js';
import { storePage } from '../helpers/page-store.js';
import { CALLS, CSS, buildSet } from '../helpers/subjects.js';

const MODULES = '/base/node_modules';

const CACHES = {
  Turbo: { src: '@hotwired/turbo/dist/turbo.es2017-umd.js', events: ['turbo:load'] },
  htmx: {
    src: 'htmx.org/dist/htmx.js',
    bodyAttributes: 'hx-boost="true"',
    events: ['DOMContentLoaded', 'htmx:historyRestore'],
  },
};

const SPY_MARKUP = {
  4: 'data-spy="scroll" data-target="#nav"',
  5: 'data-bs-spy="scroll" data-bs-target="#nav" data-spy="scroll"',
};

/** Waits until no timer or frame has been pending for a few frames. */
function settle(page) {
  return page.evaluate(async () => {
    for (let quiet = 0; quiet < 4; quiet = window.spy.countPending() === 0 ? quiet + 1 : 0) {
      await window.spy.frame();
    }
  });
}

/** The set's markup at its second section, at its last, and at the second again. */
async function walk(page) {
  const seen = [];
  for (const top of [930, 1700, 930]) {
    await page.evaluate((to) => scrollTo(0, to), top);
    await settle(page);
    seen.push(await page.$eval('#a', (set) => set.outerHTML.replaceAll(' class=""', '')));
  }
  return seen;
}

inEachBrowser('drop-ins beside other libraries', (open) => {
  for (const [name, { src, events, bodyAttributes }] of Object.entries(CACHES)) {
    for (const [title, call] of Object.entries(CALLS)) {
      QUnit.test(`${title} is as it was after a link and Back under ${name}`, async (assert) => {
        const head = `<script defer src="${MODULES}/${src}"></script><script>
          for (const type of ${JSON.stringify(events)}) {
            document.addEventListener(type, () => $('#a')[0] && ${call});
          }</script>`;
        const site = { css: CSS, head, bodyAttributes };
        const OTHER = '<h2 id="other">Other</h2>';
        const href = storePage(buildPage({ ...site, body: OTHER }));
        const page = await open({
          ...site,
          body: `${buildSet('a')}<a id="leave" href="${href}"></a>`,
        });
        const first = await walk(page);
        await page.evaluate(() => {
          window.firstSet = document.querySelector('#a');
          document.querySelector('#leave').click();
        });
        await page.waitForSelector('#other');
        await settle(page);
        assert.strictEqual(await page.$eval('#other', (it) => it.outerHTML), OTHER);

        await page.evaluate(() => history.back());
        await page.waitForSelector('#a');
        await settle(page);
        assert.deepEqual(await walk(page), first);
        const facts = await page.evaluate(() => [window.firstSet.isConnected, window.spy.errors]);
        assert.deepEqual(facts, [false, []], 'the page is a copy, in the same window');
      });
    }
  }

  const ids = ['a', 'b', 'c'];
  const body = `<nav id="nav" class="nav" style="position: fixed">
      ${ids.map((id) => `<a class="nav-link" href="#${id}">${id}</a>`).join('')}
    </nav>
    ${block(100)}<div id="bar" data-spy="affix" data-offset-top="50"></div>
    ${ids.map((id) => `<div id="${id}">${block(700)}</div>`).join('')}`;

  for (const [version, bodyAttributes] of Object.entries(SPY_MARKUP)) {
    const theirs = `${MODULES}/bootstrap${version}/dist/js/bootstrap.bundle.js`;
    const orders = {
      'before ours': [[theirs, BUNDLE]],
      'after ours': [[BUNDLE, theirs]],
      'before ours, which comes after load': [[theirs], BUNDLE],
    };
    for (const [order, [scripts, late]] of Object.entries(orders)) {
      QUnit.test(
        `Bootstrap ${version} keeps its ScrollSpy when loaded ${order}`,
        async (assert) => {
          const page = await open({ body, bodyAttributes, scripts, jquery: '3.7' });
          if (late) await page.addScriptTag({ url: late });
          await page.evaluate(() => scrollTo(0, 850));
          await page.waitForSelector('a.active[href="#b"]');
          await page.waitForSelector('#bar.affix');
          const facts = await page.evaluate(() => {
            const stored = $('body').data('bs.scrollspy');
            const { Constructor } = $.fn.scrollspy;
            const { errors, warnings } = window.spy;
            return [
              Constructor.VERSION[0],
              !stored || stored instanceof Constructor,
              ...errors,
              ...warnings,
            ];
          });
          assert.deepEqual(facts, [version, true]);
        },
      );
    }
  }
});
