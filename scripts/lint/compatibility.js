// What MDN's compatibility data says is newer than the browser floor.

import { createRequire } from 'node:module';
import { FLOOR } from '../build/floor.js';

export const mdn = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** The browsers of the floor that lack a feature, which is a node of MDN's data. */
export function findLacking(feature, { allowPrefix = false } = {}) {
  if (!feature?.__compat) return [];
  const lacks = ([name, version]) =>
    ![feature.__compat.support[name.replace('ios_saf', 'safari_ios')]]
      .flat()
      .filter((it) => it && !it.flags && (allowPrefix || !(it.prefix || it.alternative_name)))
      .some((it) => parseFloat(String(it.version_added).replace('≤', '')) <= version);
  return Object.entries(FLOOR)
    .filter(lacks)
    .map((it) => it.join(' '));
}

/** Each global and member that some browser of the floor lacks, as `[owner, member]` or `[owner]`. */
export function listNewerApis() {
  const isNewer = (feature) => findLacking(feature).length > 0;
  return Object.entries({ ...mdn.api, ...mdn.javascript.builtins }).flatMap(([owner, members]) =>
    isNewer(members)
      ? [[owner]]
      : Object.keys(members)
          .filter((member) => member !== owner && isNewer(members[member]))
          .map((member) => [owner, member.replace(/_static$/, '').replace(/(.+)_event$/, 'on$1')]),
  );
}
