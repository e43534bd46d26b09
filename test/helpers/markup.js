// Builds the HTML of test pages, for Karma and for driven browsers alike.

export const BUNDLE = '/base/dist/jquery.scrollnav.js';
export const CLASSIC = '/base/dist/scrollnav-classic.min.js';
export const THEME = '/base/dist/jquery.scrollnav.css';

export const JQUERY = {
  '1.8.3': '/base/node_modules/jquery-1.8/tmp/jquery.js',
  1.12: '/base/node_modules/jquery-1.12/dist/jquery.js',
  2.2: '/base/node_modules/jquery-2.2/dist/jquery.js',
  3.7: '/base/node_modules/jquery-3.7/dist/jquery.js',
  4: '/base/node_modules/jquery/dist/jquery.js',
  '4 slim': '/base/node_modules/jquery/dist/jquery.slim.js',
};

/** Round numbers: every heading is 40px high, and the nav takes no room from the article. */
export const PLAIN_CSS = `
  body { margin: 0; font: 16px/20px sans-serif; }
  h1, h2, h3, h4, h5, h6 { margin: 0; height: 40px; font-size: 16px; }
  p { margin: 0; }
  nav.scroll-nav { position: absolute; top: 0; right: 0; width: 200px; max-height: 500px; overflow: auto; }
  nav.scroll-nav.fixed { position: fixed; }
`;

export const block = (height) => `<div style="height: ${height}px"></div>`;

/** A heading and its text, `height` px in all. */
export const section = (text, height = 500, tag = 'h2') =>
  `<${tag}>${text}</${tag}>${block(height - 40)}`;

/** Sections named S1, S2 and so on, with these heights. */
export const sections = (...heights) =>
  heights.map((height, index) => section(`S${index + 1}`, height)).join('\n');

export const article = (content, attributes = '') => `<article ${attributes}>${content}</article>`;

/** `jquery: null` leaves jQuery out. The scripts run in the head, before `body`. */
export function buildPage({
  body = '',
  css = '',
  baseCss = PLAIN_CSS,
  head = '',
  jquery = '4',
  scripts = [BUNDLE],
  bodyAttributes = '',
  htmlAttributes = '',
  doctype = '<!doctype html>',
}) {
  const sources = ['/base/test/helpers/spy.js', ...(jquery ? [JQUERY[jquery]] : []), ...scripts];
  const tags = sources.map((source) => `<script src="${source}"></script>`).join('');
  const style = baseCss || css ? `<style>${baseCss}${css}</style>` : '';
  return `${doctype}<html lang="en" ${htmlAttributes}><head><title>Test</title>${head}${style}${tags}</head><body ${bodyAttributes}>${body}</body></html>`;
}
