// The originals check no option, so pages that work pass all sorts of values.

import { isRecord, toPlain, type Check, type Checks } from '../options/checks.js';
import { describe, resolveOptions } from '../options/resolve.js';
import { clamp } from '../support/numbers.js';
import { warnOnce } from '../support/warnings.js';

/**
 * For each option that an original has: what it made of a value that our check refuses.
 * `undefined` means that it threw too, and `null` that the option was off.
 */
export type Converters<Options> = { [Name in keyof Options]?: (value: unknown) => unknown };

/** Farther than any page is long, in pixels. */
export const FAR = 1e9;

/** What a value is worth in a comparison, or `undefined` if no comparison with it holds. */
export function toFinite(value: unknown): number | undefined {
  const number = Number(value);
  return Number.isNaN(number) ? undefined : clamp(number, -FAR, FAR);
}

/** For an option with which the original did nothing unless it was a number. */
export function toPixels(value: unknown): number {
  return toFinite(value) ?? (parseFloat(String(value)) || 0);
}

/** For an option whose value the original left to JavaScript to convert. It earns no warning. */
/* @__NO_SIDE_EFFECTS__ */
export function coerced(check: Check, convert: (value: unknown) => unknown): Check {
  return { ...check, convert };
}

export function offIfFalsy(value: unknown): null | undefined {
  return value ? undefined : null;
}

/** The options, with each value that only the original took replaced by what it meant there. */
export function takeOldValues<Options>(
  plugin: string,
  checks: Checks<Options>,
  converters: Converters<Options>,
  options: unknown,
): object {
  if (!isRecord(options)) return {};
  let taken = options;
  for (const name of Object.keys(converters) as (keyof Options & string)[]) {
    const value = options[name];
    if (value === undefined || toPlain(checks[name], value) !== undefined) continue;
    const meant = converters[name]?.(value);
    if (meant === undefined || meant === value) continue;
    taken = { ...taken, [name]: meant };
    if (value || meant !== null) {
      warnOnce(
        `${plugin}: option "${name}" got ${describe(value)}, but takes ${checks[name].takes}.`,
      );
    }
  }
  return taken;
}

/** As `resolveOptions`. Pages change the defaults too, so those may hold old values as well. */
export function resolveOldOptions<Options extends object>(
  plugin: string,
  checks: Checks<Options>,
  converters: Converters<Options>,
  base: Options,
  given: unknown,
  defaults: Options,
): Options {
  const take = (options: unknown): object => takeOldValues(plugin, checks, converters, options);
  return resolveOptions(plugin, checks, take(base) as Options, take(given), defaults);
}
