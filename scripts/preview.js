// Serves someone's own page with the nav added. Their files are never changed.

import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { serveFolder } from './serve-folder.js';

const OURS = '/__scrollnav';

const ASSETS = {
  'nav.css': ['dist/jquery.scrollnav.css', 'text/css'],
  'nav.js': ['dist/jquery.scrollnav.js', 'text/javascript'],
  'start.js': ['scripts/preview-start.js', 'text/javascript'],
};

/** npm runs scripts in the project's folder, and notes where the user really is. */
const fromUser = (path) => resolve(process.env.INIT_CWD ?? '.', path);

const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
const isInside = (path, folder) => path.startsWith(join(folder, sep));

/** The page's folder, or the one above it that its style sheets, scripts and images reach up to. */
function findSiteFolder(page) {
  const assets =
    /<(?:link\b(?=[^>]*stylesheet)|script\b|img\b)[^>]*?\b(?:href|src)=["']?((?:\.\.\/)+)([^"'\s>?#]+)/gi;
  const folders = [...readFileSync(page, 'latin1').matchAll(assets)]
    .filter(([, up, rest]) => isFile(resolve(dirname(page), up, rest)))
    .map(([, up]) => resolve(dirname(page), up))
    // A home folder, or any above it, is not a site.
    .filter((folder) => !isInside(join(homedir(), 'any'), folder) && dirname(folder) !== folder);
  return [dirname(page), ...folders].sort((a, b) => a.length - b.length)[0];
}

/** Adds to the page's bytes, so that its encoding stays whatever it is. */
function addNav(bytes, origin, article = '') {
  const base = origin + OURS;
  const tags = `<link rel="stylesheet" href="${base}/nav.css"><script src="${base}/nav.js"></script><script src="${base}/start.js" data-article="${encodeURIComponent(article)}"></script>`;
  const mark = bytes.subarray(0, 2).toString('hex');
  const added = Buffer.from(tags, mark === 'fffe' || mark === 'feff' ? 'utf16le' : 'latin1');
  return Buffer.concat([bytes, mark === 'feff' ? added.swap16() : added]);
}

export function preparePreview(given, { root, article }) {
  const page = fromUser(given);
  if (!isFile(page)) throw new Error(`There is no file at ${page}.`);
  const folder = root ? fromUser(root) : findSiteFolder(page);
  if (!isInside(page, folder)) throw new Error(`${page} is not inside --root ${folder}.`);

  const path = `/${relative(folder, page).split(sep).map(encodeURIComponent).join('/')}`;
  const serve = serveFolder(folder);
  const send = (response, type, body) =>
    response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' }).end(body);

  function handle(request, response) {
    const [wanted] = request.url.split('?');
    const [file, type] =
      Object.entries(ASSETS).find(([name]) => wanted === `${OURS}/${name}`)?.[1] ?? [];
    if (file) return send(response, `${type}; charset=utf-8`, readFileSync(file));
    if (wanted === '/') return response.writeHead(302, { location: path }).end();
    if (wanted !== path || !isFile(page)) return serve(request, response);

    const bytes = readFileSync(page);
    // A browser would guess a legacy encoding for a page that declares none.
    const isUndeclared = !/<meta[^>]+charset/i.test(bytes.toString('latin1')) && isUtf8(bytes);
    const hasOwnNav = /<script[^>]+jquery\.scrollnav(\.min)?\.js/.test(bytes.toString('latin1'));
    const withNav = hasOwnNav ? bytes : addNav(bytes, `http://${request.headers.host}`, article);
    send(response, isUndeclared ? 'text/html; charset=utf-8' : 'text/html', withNav);
  }
  return { path, handle, note: `Serving ${folder}\n` };
}
