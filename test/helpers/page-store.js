// Gives a test's markup a real address, so that history, headers and encodings are real too.

import { buffer } from 'node:stream/consumers';

const pages = new Map();

/** Stores a page and returns its path. */
export function storePage(body, headers = {}) {
  const path = `/pages/${pages.size}.html`;
  pages.set(path, { body, headers: { 'content-type': 'text/html; charset=utf-8', ...headers } });
  return path;
}

/** Middleware: POST /pages stores the request's body and answers with the path that serves it. */
export async function pageStore(request, response, next) {
  const [path] = request.url.split('?');
  if (request.method === 'POST' && path === '/pages') {
    const headers = JSON.parse(request.headers['page-headers'] ?? '{}');
    return response.end(storePage(await buffer(request), headers));
  }
  const page = pages.get(path);
  if (!page) return next();
  response.writeHead(200, page.headers).end(page.body);
}
