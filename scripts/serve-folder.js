import sirv from 'sirv';

/** Serves a folder's files as they are now. Hidden files, such as .env and .git, are kept back. */
export function serveFolder(folder) {
  const serve = sirv(folder, { dev: true });
  return (request, response) => {
    // sirv keeps these back only when it reads the folder once, ahead of time.
    const isHidden = /(\/|\\|%2f|%5c)(\.|%2e)/i.test(request.url.split('?')[0]);
    if (isHidden) response.writeHead(404).end('Not found');
    else serve(request, response);
  };
}
