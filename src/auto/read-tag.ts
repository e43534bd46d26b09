import type { NavOptions } from '../nav/options.js';
import { checks, NAME } from '../nav/settings.js';
import { parseValue } from '../options/attributes.js';
import { selector, type Check } from '../options/checks.js';
import { describe } from '../options/resolve.js';

export interface Tag {
  /** A selector that names the article, if the tag gives one. */
  article: string | null;
  options: NavOptions;
}

/** What the script tag's attributes ask for. It throws, and names the attribute, if one is wrong. */
export function readTag(script: Element | null): Tag {
  const known: Record<string, Check> = { ...checks, article: selector };
  const values: Record<string, unknown> = {};
  for (const { name: attribute, value } of script?.attributes ?? []) {
    if (!attribute.startsWith('data-')) continue;
    const name = Object.keys(known).find((it) => isSpelling(attribute, it, 0));
    // Other tools put attributes on script tags too, so only a near miss is a mistake.
    const meant =
      name ?? Object.keys(known).find((it) => isSpelling(attribute, it, it.length > 6 ? 2 : 1));
    if (!meant) continue;
    if (!name)
      throw new TypeError(`${NAME}: the tag's ${attribute} is no option. Did you mean "${meant}"?`);
    values[name] = parseValue(value === attribute ? '' : value, known[name]);
    if (values[name] === undefined) {
      throw new TypeError(
        `${NAME}: the tag's ${attribute} is ${describe(value)}, but option "${name}" takes ${known[name].takes}.`,
      );
    }
  }
  const { article = null, ...options } = values;
  return { article: article as string | null, options: { auto: true, ...options } };
}

/** Whether an attribute spells an option's name, with up to so many letters wrong. */
function isSpelling(attribute: string, name: string, slips: number): boolean {
  return isWithin(attribute.slice('data-'.length).replaceAll('-', ''), name.toLowerCase(), slips);
}

function isWithin(a: string, b: string, slips: number): boolean {
  if (a === b) return true;
  if (slips === 0) return false;
  if (a[0] === b[0]) return isWithin(a.slice(1), b.slice(1), slips);
  const skips = [[1, 0], [0, 1], [1, 1], ...(a[0] === b[1] && a[1] === b[0] ? [[2, 2]] : [])];
  return skips.some(([i, j]) => isWithin(a.slice(i), b.slice(j), slips - 1));
}
