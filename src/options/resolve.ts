import { isElement } from '../support/tree.js';
import { isRecord, toPlain, type Check, type Checks } from './checks.js';

/** Options as a caller gives them: any may be left out or `undefined`. */
export type Given<Options> = { [Name in keyof Options]?: Options[Name] | undefined };

/** One call on many elements passes the same object for each, and should warn once. */
const warnedOf = new WeakSet<object>();

/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (isElement(value)) return `<${value.localName}>`;
  if (typeof value !== 'string' && typeof value !== 'object') return String(value);
  try {
    return JSON.stringify(value).slice(0, 80);
  } catch {
    return 'an object';
  }
}

export function refuse(
  plugin: string,
  name: string,
  value: unknown,
  { takes }: Pick<Check, 'takes'>,
): never {
  throw new TypeError(`${plugin}: option "${name}" got ${describe(value)}, but takes ${takes}.`);
}

/** A value in its plain form. Throws if the check does not take it. */
export function resolveValue(plugin: string, name: string, value: unknown, check: Check): unknown {
  return toPlain(check, value) ?? refuse(plugin, name, value, check);
}

/**
 * Lays `given` over `base`, checks the result and puts each value in its plain form. An option
 * that is off in `defaults` is turned off by `null` and `false` alike. An unknown name earns a warning.
 * `isSound` tells the values that need no check.
 */
export function resolveOptions<Options extends object>(
  plugin: string,
  checks: Checks<Options>,
  base: Options,
  given: unknown,
  defaults: Options = base,
  isSound?: (name: keyof Options, value: unknown) => boolean,
): Options {
  if (given != null && !isRecord(given)) {
    throw new TypeError(`${plugin}: got ${describe(given)} as options, but takes an object.`);
  }
  const names = Object.keys(checks) as (keyof Options & string)[];
  const options = { ...base };
  for (const [name, value] of Object.entries(given ?? {})) {
    if (!Object.hasOwn(checks, name)) {
      if (given && warnedOf.has(given)) continue;
      console.warn(
        `${plugin}: unknown option "${name}". Did you mean "${findNearest(name, names)}"?`,
      );
    } else if (value !== undefined) {
      Object.assign(options, { [name]: value });
    }
  }
  if (given) warnedOf.add(given);
  for (const name of names) {
    const value = options[name];
    if (isSound?.(name, value)) continue;
    options[name] =
      isOff(value) && isOff(defaults[name]) && !checks[name].accepts(value)
        ? defaults[name]
        : (resolveValue(plugin, name, value, checks[name]) as typeof value);
  }
  return options;
}

function isOff(value: unknown): boolean {
  return value === null || value === false;
}

/** The name that shares the most pairs of letters with `wrong`, for its length. */
function findNearest(wrong: string, names: string[]): string {
  const pairsOf = (name: string): string[] =>
    [...` ${name.toLowerCase()}`].map((letter, index, all) => letter + (all[index + 1] ?? ' '));
  const pairs = pairsOf(wrong);
  const likeness = (name: string): number =>
    pairsOf(name).filter((pair) => pairs.includes(pair)).length / (name.length + wrong.length);
  return names.reduce((best, name) => (likeness(name) > likeness(best) ? name : best));
}
