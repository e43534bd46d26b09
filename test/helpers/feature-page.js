// A nested article for the tests of the nav's features and theme.

import { THEME, article, section } from './markup.js';
import { startNav } from './nav-page.js';
import { openPage } from './page.js';

/** Every section is 500px, so each heading is 500px below the one before. */
export const ORDER = ['A', 'A1', 'A1a', 'A2', 'B', 'C', 'C1', 'C2', 'D'];

export const NESTED = ORDER.map((text) =>
  section(text, text === 'D' ? 900 : 500, `h${text.length + 1}`),
).join('');

export const ALL = { fold: 'auto', rail: true, breadcrumb: true, drawer: 700 };

const THEMED_CSS = `
  body { margin: 0; font: 16px/20px sans-serif; }
  h2, h3, h4 { margin: 0; height: 40px; font-size: 16px; }
`;

/** The options of `buildPage` for a page that leaves the nav to the theme. */
export const themed = { head: `<link rel="stylesheet" href="${THEME}">`, baseCss: THEMED_CSS };

/** The same page with no style for the nav at all. */
export const unstyled = { baseCss: THEMED_CSS };

export async function openNested(options, { content = NESTED, ...rest } = {}) {
  const blank = await openPage({ body: article(content), width: 1000, ...rest });
  const page = startNav(blank, { subSections: ['h3', 'h4'], animated: false, ...options });
  await page.frames();
  return Object.assign(page, {
    box: (selector) => page.find(selector).getBoundingClientRect(),
    shown: () => page.labels().filter((text) => page.link(text).checkVisibility()),
    toggle: (text) => page.link(text).parentElement.querySelector(':scope > button'),
    /** Scrolls until a heading is some way past the offset line. */
    read: (text, past = 10) => page.scroll(page.window.scrollY + page.topOf(text) - 40 + past),
  });
}

export function assertNear(assert, actual, expected, message, tolerance = 1) {
  assert.pushResult({
    result: Math.abs(actual - expected) <= tolerance,
    actual,
    expected,
    message,
  });
}
