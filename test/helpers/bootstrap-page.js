// Opens one page under Bootstrap 3's own scripts and under ours, and records what each does.

import { BUNDLE, block } from './markup.js';
import { openPage } from './page.js';

const ROOT = '/base/node_modules/bootstrap';

export const ORIGINAL = [`${ROOT}/js/scrollspy.js`, `${ROOT}/js/affix.js`];
export const WHOLE = `${ROOT}/dist/js/bootstrap.js`;
export const STYLESHEET = `<link rel="stylesheet" href="${ROOT}/dist/css/bootstrap.css">`;

const EVENTS = [
  'activate.bs.scrollspy',
  ...['affix', 'affix-top', 'affix-bottom'].map((type) => `${type}.bs.affix`),
  ...['affixed', 'affixed-top', 'affixed-bottom'].map((type) => `${type}.bs.affix`),
].join(' ');

const LOGGER = `<script>
  var log = [];
  jQuery(document).on('${EVENTS}', (event) => { log.push(event.type + ' ' + event.target.id); });
</script>`;

/** A nav item with the id `to-<id>`. */
export const item = (id, children = '') =>
  `<li id="to-${id}"><a href="#${id}">${id}</a>${children}</li>`;

export const list = (...ids) => `<ul class="nav">${ids.map((id) => item(id)).join('')}</ul>`;

export const nav = (content, id = 'nav') =>
  `<div id="${id}" style="position: fixed; top: 0; right: 0">${content}</div>`;

export const part = (id, height = 500, style = '') =>
  `<div id="${id}" style="height: ${height}px; ${style}"></div>`;

/** Sections start at 100, 600 and 1100. The window scrolls to 1000. */
export const THREE = nav(list('a', 'b', 'c')) + block(100) + part('a') + part('b') + part('c');

export const SPIED = 'data-spy="scroll" data-target="#nav"';

/** `script` runs at the end of the body. */
export async function openBootstrap({ body, script = '', jquery = '3.7', ...options }) {
  const page = await openPage({
    ...options,
    jquery,
    body: `${LOGGER}${body}<script>${script}</script>`,
  });
  await page.frames();
  return Object.assign(page, {
    /** The events since the last call. */
    events: () => [...page.window.log.splice(0)],
    lit: () =>
      page
        .findAll('.active')
        .map(({ id }) => id.replace('to-', ''))
        .join(' '),
  });
}

/** Runs `observe` on the same page under the original and under ours, and gives both results. */
export async function runBoth({ original = ORIGINAL, ours = [BUNDLE], ...options }, observe) {
  const results = {};
  for (const [name, scripts] of Object.entries({ original, ours })) {
    const page = await openBootstrap({ ...options, scripts });
    results[name] = await observe(page);
    page.frame.remove();
  }
  return results;
}

/** What `read` gives, and the events, at the start and at each position, down and up again. */
export async function sweep(page, positions, read, scroller = page.window) {
  const seen = [['start', read(page), ...page.events()]];
  for (const position of [...positions, ...positions.toReversed().slice(1)]) {
    await page.scroll(position, scroller);
    seen.push([position, read(page), ...page.events()]);
  }
  return seen;
}

/** The different things that a sweep read, in the order of their first showing. */
export const distinct = (seen) => [...new Set(seen.map(([, state]) => state))];
