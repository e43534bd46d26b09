import { styleOf } from '../../support/tree.js';

const PROPERTY = '--scrollspy-offset';

/** The class `[--scrollspy-offset:100]`, or the attribute `--scrollspy-offset:100`. */
const WRITTEN = /^\[?--scrollspy-offset:(-?[\d.]+)/;

/** How Preline 1.0 and 1.1 were given it. */
const ATTRIBUTE = 'data-hs-scrollspy-offset';

function getVariable(element: Element | null): string {
  return element ? styleOf(element).getPropertyValue(PROPERTY) : '';
}

/** An element's `--scrollspy-offset` in pixels, or 0. */
export function readOffset(element: Element): number {
  const variable = getVariable(element);
  const written = [...element.classList, ...element.getAttributeNames()]
    .map((name) => WRITTEN.exec(name)?.[1])
    .find(Boolean);
  // Under Tailwind the class sets the variable, and a breakpoint's class may override it.
  const isVariableOwn = variable !== '' && variable !== getVariable(element.parentElement);
  const offset = written && !isVariableOwn ? written : variable;
  return parseFloat(offset || (element.getAttribute(ATTRIBUTE) ?? '')) || 0;
}
