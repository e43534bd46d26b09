// Serves the real sites, and keeps them off the network.

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { SITES_ROOT } from '../../scripts/real-sites.js';
import { projectFiles } from './project-files.js';

const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy': "default-src 'self' 'unsafe-inline' 'unsafe-eval' data:",
};

/** Templates load Bootstrap's script from elsewhere, and their headers depend on it. */
const BOOTSTRAP = /https:[^"]+\/bootstrap\.bundle\.min\.js/;

/** `getAddition` gives markup for the end of a page's body, by the page's query. */
export async function serveSites(getAddition = () => '') {
  const files = sirv(SITES_ROOT, { dev: true });
  const server = createServer((request, response) =>
    projectFiles(request, response, () => {
      const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
      if (!pathname.endsWith('.html')) return files(request, response);
      const page = readFileSync(join(SITES_ROOT, pathname), 'utf8')
        .replace(BOOTSTRAP, '/base/node_modules/bootstrap5/dist/js/bootstrap.bundle.js')
        .replace(/<\/body>|$/, (end) => getAddition(searchParams) + end);
      response.writeHead(200, HEADERS).end(page);
    }),
  );
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}
