// Six long sections in a driven browser, and the questions that tests ask of them.

import { stillness } from './driver.js';
import { article, block } from './markup.js';

/** Section `n` starts at `(n - 1) * 2000`. `extra` gives markup to put under each heading. */
export const longSections = (extra = () => '') =>
  [1, 2, 3, 4, 5, 6]
    .map(
      (
        n,
      ) => `<h2 id="s${n}">S${n}</h2><div style="height: 1200px"><button>B${n}</button>${extra(n)}</div>
        <p><a id="mark${n}" href="#note">Words of part ${n}</a></p>${block(740)}`,
    )
    .join('');

export const LONG = article(longSections());

export const startNav = (options = '') => `<script>$('article').scrollNav(${options})</script>`;

const SITE_LINKS = [1, 2, 3, 4, 5, 6].map((n) => `<a href="#s${n}">S${n}</a> `).join('');
const siteNav = (attributes = '') =>
  `<nav style="position: fixed; top: 0; right: 0; --scrollspy-offset: 40" ${attributes}>${SITE_LINKS}</nav>`;

/** What to put after the article, for each plugin that follows links. All land 40px inside the view. */
export const STARTS = {
  scrollNav: startNav(),
  stalker: `${siteNav()}<script>$('body').stalker({ target: 'nav a', marker: 'h2', threshold: 40, smooth: true })</script>`,
  Preline: siteNav('data-hs-scrollspy="article"'),
};

export const clickEntry = (page, n) => page.$eval(`nav a[href$="${n}"]`, (link) => link.click());

export const getLit = (page) => page.$eval('nav [aria-current]', (link) => link.textContent);

/** Where the page comes to rest. */
export async function getRest(page) {
  await stillness(page);
  return page.evaluate(() => Math.round(scrollY));
}

export async function scrollOn(page, distance) {
  await page.evaluate((top) => scrollBy({ top, behavior: 'instant' }), distance);
  await stillness(page);
}

/** How far down the visible part of the page heading `n` comes to rest. */
export function getLanding(page, n) {
  return page.$eval(`#s${n}`, async (heading) => {
    const getTop = () => heading.getBoundingClientRect().top - visualViewport.offsetTop;
    for (let still = 0, last; still < 12; last = getTop()) {
      await new Promise(requestAnimationFrame);
      still = getTop() === last ? still + 1 : 0;
    }
    return Math.round(getTop());
  });
}

export async function goThroughHistory(page, delta) {
  await page.evaluate((by) => {
    history.go(by);
    return new Promise((done) => addEventListener('popstate', () => done(), { once: true }));
  }, delta);
}
