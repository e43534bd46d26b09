// Loaded into each framework's tools. `next dev` has no setting that turns its update check off.

const { fetch } = globalThis;

globalThis.fetch = async (resource, options) => {
  const { hostname } = new URL(resource.url ?? resource);
  if (!['', '127.0.0.1', 'localhost'].includes(hostname)) throw new Error('Tests stay offline.');
  return fetch(resource, options);
};
