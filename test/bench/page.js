// The page that every library is measured on.

import { JQUERY } from '../helpers/markup.js';

/** Each h2 is followed by three h3s. */
const GROUP = 4;

const TEXT =
  'A section has a paragraph of <em>ordinary</em> text, with some <code>code</code> in it. ' +
  'It runs on for a few lines, as most paragraphs in a manual do, and wraps wherever it must. '.repeat(
    3,
  );

const PAGE_CSS = `
  body { margin: 0; font: 16px/24px sans-serif; }
  h2, h3 { margin: 0; font-size: 20px; line-height: 40px; }
  p { margin: 0; height: 160px; }`;

/** One sidebar for all, unless a row has CSS of its own. */
const SIDEBAR_CSS = `
  article { margin-left: 280px; }
  nav { position: fixed; top: 0; left: 0; width: 260px; height: 100vh; overflow-y: auto; }
  nav ol { margin: 0; padding-left: 16px; list-style: none; }
  nav a { display: block; color: #444; }
  nav .active > a, nav a.active, nav a.is-active-link { color: #c00; }`;

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('');

function writeSection(index) {
  const tag = index % GROUP === 0 ? 'h2' : 'h3';
  return `<${tag} id="s${index}">Section ${index}</${tag}><p>${TEXT}</p>`;
}

function writeList(headings) {
  const item = (index, children = '') =>
    `<li><a class="nav-link" href="#s${index}">Section ${index}</a>${children}</li>`;
  const list = (items) => `<ol class="nav">${items}</ol>`;
  const group = (first) => item(first, list(times(GROUP - 1, (at) => item(first + at + 1))));
  return list(times(Math.floor(headings / GROUP), (index) => group(index * GROUP)));
}

/** The tests' page builder is no use here: its spy wraps every listener, timer and observer. */
export function writePage({ jquery, scripts = [], sheets = [], css = SIDEBAR_CSS, nav }, headings) {
  const sources = [...(jquery ? [JQUERY[jquery]] : []), ...scripts, '/base/test/bench/probe.js'];
  return `<!doctype html><html lang="en"><head><title>Benchmark</title>
    <style>${PAGE_CSS}${css}</style>
    ${sheets.map((sheet) => `<link rel="stylesheet" href="${sheet}">`).join('')}
    ${sources.map((source) => `<script src="${source}"></script>`).join('')}
    </head><body>${nav ? `<nav>${nav === 'written' ? writeList(headings) : ''}</nav>` : ''}
    <article id="article">${times(headings, writeSection)}</article></body></html>`;
}
