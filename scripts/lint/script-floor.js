// An ESLint rule: a script may need nothing newer than the browser floor, unless its file tests
// for that thing. It asks TypeScript what an object is, so it knows inherited methods too.

import { findLacking, mdn } from './compatibility.js';

const owners = { ...mdn.api, ...mdn.javascript.builtins };
const globals = { ...mdn.api.Window, ...owners };

/** `if (a.b)`, `a.b && …`, `!a.b`, `typeof a.b`, `a.b?.()` and the like. */
function isTest(node) {
  const { parent } = node;
  if (/^(Chain|TSAs|Logical)Expression$/.test(parent.type))
    return parent.left === node || isTest(parent);
  if (parent.type === 'UnaryExpression') return ['!', 'typeof'].includes(parent.operator);
  return parent.test === node || (parent.optional && (parent.callee ?? parent.object) === node);
}

export const scriptFloor = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const { parserServices: services, scopeManager } = context.sourceCode;
    const checker = services.program.getTypeChecker();
    const uses = [];
    const tested = new Set();

    /** The names of a type and of all that it extends. */
    function namesOf(type) {
      if (type.isUnionOrIntersection()) return type.types.flatMap(namesOf);
      const apparent = checker.getApparentType(type);
      const declared = apparent.target ?? apparent;
      const bases = declared.isClassOrInterface() ? checker.getBaseTypes(declared) : [];
      return [
        declared.symbol?.name.replace(/^Readonly|Constructor$/, ''),
        ...bases.flatMap(namesOf),
      ];
    }

    function use(node, name, feature) {
      if (isTest(node)) tested.add(name);
      else uses.push({ node, name, lacking: findLacking(feature) });
    }

    return {
      'MemberExpression[computed=false]'(node) {
        const { name } = node.property;
        const names = namesOf(services.getTypeAtLocation(node.object));
        const candidates = [
          owners[node.object.name]?.[`${name}_static`],
          ...names.map((it) => (it === 'Window' ? globals : owners[it])?.[name]),
        ];
        use(
          node,
          name,
          candidates.find((it) => it?.__compat),
        );
      },
      'BinaryExpression[operator="in"]': ({ left }) => tested.add(left.value),
      'Program:exit'() {
        const { through, variables } = scopeManager.globalScope;
        const references = [...through, ...variables.flatMap((it) => it.references)];
        for (const { identifier, isValueReference } of references) {
          if (isValueReference) use(identifier, identifier.name, globals[identifier.name]);
        }
        for (const { node, name, lacking } of uses) {
          if (lacking.length === 0 || tested.has(name)) continue;
          context.report({ node, message: `${name} is not in ${lacking.join(', ')}.` });
        }
      },
    };
  },
};
