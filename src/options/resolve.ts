import { isElement } from '../support/tree.js';
import { isRecord, toPlain, wordsOf, type Check } from './checks.js';
import { defaultsOf, type Schema, type SettingsOf } from './schema.js';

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

/** What is wrong with an option's value. */
export function describeFault(name: string, value: unknown, check: Pick<Check, 'takes'>): string {
  return `option "${name}" got ${describe(value)}, but takes ${wordsOf(check)}.`;
}

export function refuse(plugin: string, ...fault: Parameters<typeof describeFault>): never {
  throw new TypeError(`${plugin}: ${describeFault(...fault)}`);
}

/**
 * Lays `given` over `base`, checks the result and puts each value in its plain form. An option
 * that is off by default is turned off by `null` and `false` alike. An unknown name earns a warning.
 */
export function resolveOptions<Options extends Schema>(
  plugin: string,
  schema: Options,
  given: unknown,
  base?: object,
): SettingsOf<Options> {
  if (given != null && !isRecord(given)) {
    throw new TypeError(`${plugin}: got ${describe(given)} as options, but takes an object.`);
  }
  const settings: Record<string, unknown> = { ...defaultsOf(schema), ...base };
  for (const [name, value] of Object.entries(given ?? {})) {
    if (Object.hasOwn(schema, name)) {
      if (value !== undefined) settings[name] = value;
    } else if (given && !warnedOf.has(given)) {
      const meant = findNearest(name, Object.keys(schema));
      console.warn(`${plugin}: unknown option "${name}". Did you mean "${meant}"?`);
    }
  }
  if (given) warnedOf.add(given);
  for (const [name, option] of Object.entries(schema)) {
    const [value, { initial }] = [settings[name], option];
    // Checking every default would slow the start. An object may have been changed in place.
    if (value === initial && value !== undefined && !(value && typeof value === 'object')) continue;
    if (option.accepts(value)) continue;
    settings[name] =
      isOff(value) && isOff(initial)
        ? initial
        : (toPlain(option, value) ?? refuse(plugin, name, value, option));
  }
  return settings as SettingsOf<Options>;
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
