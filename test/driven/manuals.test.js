// Long real pages that nobody here wrote. They come from Debian's packages and are not committed.

import { existsSync } from 'node:fs';
import { MANUALS } from '../../scripts/system-packages.js';
import { inEachBrowser } from '../helpers/in-each-browser.js';
import { BUNDLE, JQUERY, THEME } from '../helpers/markup.js';

const DOCS = '/usr/share/doc';

const SETUPS = {
  python: { article: 'div.body', levels: ['h2', 'h3', 'h4', 'h5'] },
  git: { article: 'div.book', levels: ['h2', 'h3', 'h4'] },
};

/** Runs in the page. Returns what went wrong, by kind. */
async function exercise({ article: selector, levels }, wrap) {
  const frames = async () => {
    for (let left = 2; left > 0; left--) await new Promise(requestAnimationFrame);
  };
  const article = document.querySelector(selector);
  const before = document.body.outerHTML;
  const headings = [...article.querySelectorAll(levels.join())];
  const texts = headings.map((it) => it.textContent.replace('¶', '').replace(/\s+/g, ' ').trim());
  const options = {
    sections: levels[0],
    subSections: levels.slice(1),
    showTopLink: false,
    wrap,
    speed: 30,
  };
  $(article).scrollNav({ ...options, updateHistory: false });

  const links = [...document.querySelectorAll('.scroll-nav li > a')];
  const getLit = () => links.findIndex((link) => link.hasAttribute('aria-current'));
  const getMax = () =>
    document.scrollingElement.scrollHeight - document.scrollingElement.clientHeight;
  const faults = {
    labels: texts.filter((text, index) => links[index]?.textContent !== text),
    extraEntries: links.length - headings.length,
    duplicateIds: links.length - new Set(links.map((link) => link.hash)).size,
    clicks: [],
    scrolls: [],
  };

  for (const [index, heading] of headings.entries()) {
    links[index].click();
    const miss = () => heading.getBoundingClientRect().top - 40;
    const hasLanded = () => Math.abs(miss()) <= 1 || (miss() > 0 && scrollY >= getMax() - 1);
    for (let waits = 0; waits < 100 && !hasLanded(); waits++) await frames();
    if (!hasLanded() || getLit() !== index) faults.clicks.push(texts[index]);
  }

  for (let step = 1; step < 60; step++) {
    // Golden-ratio jumps cover the page evenly, in both directions.
    scrollTo(0, ((step * 0.618) % 1) * (getMax() - 2 * innerHeight));
    await frames();
    const expected = headings.findLastIndex((it) => it.getBoundingClientRect().top < 41);
    if (expected >= 0 && getLit() !== expected) faults.scrolls.push(scrollY);
  }

  $(article).scrollNav('destroy');
  return { count: headings.length, ...faults, isRestored: document.body.outerHTML === before };
}

inEachBrowser(
  'real manuals',
  (open) => {
    for (const [name, setup] of Object.entries(SETUPS)) {
      for (const wrap of [true, false]) {
        QUnit.test.if(`${name}, wrap: ${wrap}`, existsSync(MANUALS[name]), async (assert) => {
          const page = await open({ path: MANUALS[name], viewport: { width: 1300, height: 800 } });
          for (const url of [JQUERY[4], BUNDLE]) await page.addScriptTag({ url });
          await page.addStyleTag({ url: THEME });
          const { count, ...faults } = await page.evaluate(exercise, setup, wrap);
          assert.true(count > 40, `${count} headings`);
          const none = { labels: [], extraEntries: 0, duplicateIds: 0, clicks: [], scrolls: [] };
          assert.deepEqual(faults, { ...none, isRestored: true });
        });
      }
    }
  },
  { folders: { [DOCS]: DOCS } },
);
