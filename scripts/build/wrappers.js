// What goes around an entry in a file for a script tag. Rollup's own wrappers trust `module`,
// `exports` and `ScrollNav`, and in a page any heading with such an id is a global.

/** Adds a file's names to the one global. What an earlier file put there stays. */
const PUBLISH = `
  const names = Object.getOwnPropertyDescriptor(globalThis, 'ScrollNav')?.value ?? {};
  const added = create({}, globalThis.jQuery);
  delete added.default;
  globalThis.ScrollNav = Object.assign(names, { ...added, ...names });`;

const LOADERS = `
  if (typeof require === 'function' && typeof module === 'object' && module.exports) {
    return create(module.exports, require('jquery'));
  }
  if (typeof define === 'function' && define.amd) return define(['exports', 'jquery'], create);`;

/** Output options for Rollup. Its CommonJS is the body of a function that is given what it needs. */
function wrap(start) {
  return {
    format: 'cjs',
    exports: 'named',
    esModule: false,
    strict: false,
    banner: `(function (create) {${start}\n})(function (exports, jQuery) {\n'use strict';`,
    footer: 'return exports;\n});',
  };
}

export const AS_SCRIPT = wrap(PUBLISH);

/** For a script tag, CommonJS and AMD alike. */
export const AS_UMD = wrap(LOADERS + PUBLISH);

/** Makes `import $ from 'jquery'` read the wrapper's argument. */
export const givenJQuery = {
  name: 'given-jquery',
  resolveId: (id) => (id === 'jquery' ? '\0jquery' : null),
  load: (id) => (id === '\0jquery' ? 'export default jQuery;' : null),
};
