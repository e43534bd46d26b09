import type { Check } from './checks.js';

/** All that is known of one option. */
export interface Option<Value = unknown> extends Check {
  initial: Value;
  /**
   * For a drop-in: what the original plugin made of a value that the check refuses. `undefined`
   * means that it threw too, and `null` that the option was off.
   */
  fromOld?: Converter | undefined;
}

export type Converter = (value: unknown) => unknown;

export type Schema = Record<string, Option>;

export type SettingsOf<Options> = {
  [Name in keyof Options]: Options[Name] extends Option<infer Value> ? Value : never;
};

/** Options as a caller gives them: any may be left out or `undefined`. */
export type Given<Settings> = { [Name in keyof Settings]?: Settings[Name] | undefined };

/* @__NO_SIDE_EFFECTS__ */
export function option<Value>(initial: Value, check: Check, fromOld?: Converter): Option<Value> {
  return { ...check, initial, fromOld };
}

/** An option that is required has none. */
/* @__NO_SIDE_EFFECTS__ */
export function defaultsOf<Options extends Schema>(schema: Options): SettingsOf<Options> {
  const entries = Object.entries(schema).map(([name, { initial }]) => [name, initial]);
  return Object.fromEntries(entries.filter(([, initial]) => initial !== undefined));
}
