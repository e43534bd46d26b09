import { isRecord, type Checks } from '../options/checks.js';
import { resolveOptions } from '../options/resolve.js';
import { coreChecks } from './core-checks.js';
import { coreDefaults, NAME, type CoreSettings } from './core-options.js';
import { readPageDefaults } from './page-defaults.js';
import type { Part } from './part.js';
import type { SectionHooks } from './sections/hooks.js';
import type { WordHooks } from './words/words.js';

/** A set of parts, and the options that the core has with them. */
export class Preset<Settings extends CoreSettings = CoreSettings> {
  readonly parts: readonly Part[];
  /** The defaults before any page has changed them. They say which options may be `null`. */
  readonly shipped: Settings;
  readonly checks: Checks<Settings>;

  /** The order of `parts` does not matter. Of two with one name, a stand-in gives way. */
  constructor(parts: readonly Part[]) {
    const keyOf = ({ isStandIn, name }: Part): string => (isStandIn ? '~' : '') + name;
    this.parts = [...parts]
      .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))
      .filter((part, index, all) => all.findIndex(({ name }) => name === part.name) === index);
    this.shipped = Object.assign({}, coreDefaults, ...this.parts.map((it) => it.defaults));
    this.checks = Object.assign({}, coreChecks, ...this.parts.map((it) => it.checks));
  }

  /** `chosen` collects the names of the options that have been given, over all calls for one nav. */
  resolve(given: unknown, base?: Settings, chosen = new Set<string>()): Settings {
    const { shipped } = this;
    const pageDefaults = readPageDefaults();
    // Checking every default would slow the start.
    const isSound = (name: keyof Settings, value: unknown): boolean =>
      value === shipped[name] && !isRecord(value);
    const under = base ?? { ...shipped, ...pageDefaults };
    const settings = resolveOptions(NAME, this.checks, under, given, shipped, isSound);
    for (const [name, value] of Object.entries({ ...(given as object) }))
      if (value !== undefined) chosen.add(name);
    for (const name of Object.keys(pageDefaults)) chosen.add(name);

    const context = { shipped, isChosen: (name: string) => chosen.has(name) };
    for (const part of this.parts) part.adjust?.(settings, context);
    return settings;
  }

  findUsed(settings: Settings): Part[] {
    return this.parts.filter(
      (part) => part.isUsed?.() ?? settings[part.name as keyof Settings] !== false,
    );
  }

  /** The settings, with the hooks of the parts that they use. */
  addHooks(settings: Settings): Settings & SectionHooks & WordHooks {
    return Object.assign({}, settings, ...this.findUsed(settings).map((it) => it.hooks));
  }
}
