// The originals check no option, so pages that work pass all sorts of values.

import { isRecord, toPlain, type Check } from '../options/checks.js';
import { describeFault, resolveOptions } from '../options/resolve.js';
import type { Schema, SettingsOf } from '../options/schema.js';
import { clamp } from '../support/numbers.js';
import { warnOnce } from '../support/warnings.js';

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
export function takeOldValues(plugin: string, schema: Schema, options: unknown): object {
  if (!isRecord(options)) return {};
  let taken = options;
  for (const [name, option] of Object.entries(schema)) {
    const value = options[name];
    if (!option.fromOld || value === undefined || toPlain(option, value) !== undefined) continue;
    const meant = option.fromOld(value);
    if (meant === undefined || meant === value) continue;
    taken = { ...taken, [name]: meant };
    if (value || meant !== null) warnOnce(`${plugin}: ${describeFault(name, value, option)}`);
  }
  return taken;
}

/** As `resolveOptions`. Pages change the defaults too, so `base` may hold old values as well. */
export function resolveOldOptions<Options extends Schema>(
  plugin: string,
  schema: Options,
  given: unknown,
  base: unknown,
): SettingsOf<Options> {
  const [under, over] = [base, given].map((it) => takeOldValues(plugin, schema, it));
  return resolveOptions(plugin, schema, over, under);
}
