// An ESLint rule: the theme may need nothing newer than the browser floor.
// It may use such a thing inside @supports, or after a fallback for the same property.

import { findLacking, mdn } from './compatibility.js';

const { css } = mdn;

/** A browser that skips one of these shows the same nav, with less polish. */
const PROGRESSIVE =
  /^(@starting-style|@property|(-webkit-)?(backdrop-filter|tap-highlight-color|user-select)|contain-intrinsic-.*|content-visibility|cursor|forced-color-adjust|interpolate-size|outline|overflow-anchor|overscroll-behavior.*|print-color-adjust|scrollbar-.*|text-wrap.*|transition-behavior)$/;

/** MDN files a function or a unit under its type, which may be inside another type. */
function findIn(group, name) {
  if (group[name]) return group[name];
  return Object.entries(group)
    .filter(([key]) => key !== '__compat')
    .map(([, inner]) => findIn(inner, name))
    .find(Boolean);
}

function findUnit(unit) {
  if (/^cq/.test(unit)) return css.types.length.container_query_length_units;
  return css.types.length[unit];
}

export const cssFloor = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const around = (node) => [node, ...context.sourceCode.getAncestors(node).toReversed()];
    const declarationOf = (node) => around(node).find(({ type }) => type === 'Declaration');

    function followsFallback(declaration) {
      const { children } = context.sourceCode.getParent(declaration);
      const { property } = declaration;
      // A value with var() is only checked once it has replaced its fallback.
      const isCheckedLate = /^--|var\(/.test(context.sourceCode.getText(declaration));
      const earlier = children.slice(0, children.indexOf(declaration));
      return !isCheckedLate && earlier.some((it) => it.property === property);
    }

    function check(node, name, feature, options) {
      const lacking = findLacking(feature, options);
      if (lacking.length === 0 || PROGRESSIVE.test(name)) return;
      if (around(node).some((it) => it.type === 'Atrule' && it.name === 'supports')) return;
      const declaration = declarationOf(node);
      if (declaration && declaration !== node && followsFallback(declaration)) return;
      const isValueOfProgressive = declaration && PROGRESSIVE.test(declaration.property);
      if (isValueOfProgressive) return;
      context.report({ node, message: `${name} is not in ${lacking.join(', ')}.` });
    }

    const checkFunction = (node, name) => check(node, `${name}()`, findIn(css.types, name));
    const checkSelector = (node) => check(node, `:${node.name}`, css.selectors[node.name]);
    return {
      // The build adds prefixes.
      Declaration: (node) =>
        check(node, node.property, css.properties[node.property], { allowPrefix: true }),
      'Declaration Identifier'(node) {
        const { property } = declarationOf(node);
        const feature = css.properties[property]?.[node.name];
        check(node, `${property}: ${node.name}`, feature, { allowPrefix: true });
      },
      Function: (node) => checkFunction(node, node.name),
      // The value of a custom property is not parsed.
      'Declaration Raw'(node) {
        for (const [, name] of node.value.matchAll(/([\w-]+)\(/g)) checkFunction(node, name);
      },
      Dimension: (node) => check(node, node.unit, findUnit(node.unit)),
      Atrule: (node) => check(node, `@${node.name}`, css['at-rules'][node.name]),
      PseudoClassSelector: checkSelector,
      PseudoElementSelector: checkSelector,
    };
  },
};
