import { resolveOptions } from '../options/resolve.js';
import type { Schema } from '../options/schema.js';
import { NAME, type CoreSettings } from './core-options.js';
import { readPageDefaults } from './page-defaults.js';
import type { Part } from './part.js';
import type { SectionHooks } from './sections/hooks.js';
import type { WordHooks } from './words/words.js';

/** A set of parts, and the options that they have together. */
export class Preset<Settings extends CoreSettings = CoreSettings> {
  readonly parts: readonly Part[];
  readonly schema: Schema;

  /** The order of `parts` does not matter. Of two with one name, a stand-in gives way. */
  constructor(parts: readonly Part[]) {
    const keyOf = ({ isStandIn, name }: Part): string => (isStandIn ? '~' : '') + name;
    this.parts = [...parts]
      .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))
      .filter((part, index, all) => all.findIndex(({ name }) => name === part.name) === index);
    this.schema = Object.assign({}, ...this.parts.map(({ options }) => options).reverse());
  }

  /** `chosen` collects the names of the options that the page has set, over all calls for one nav. */
  resolve(given: unknown, base?: Settings, chosen = new Set<string>()): Settings {
    const pageDefaults = readPageDefaults();
    const settings = resolveOptions(NAME, this.schema, given, base ?? pageDefaults);
    for (const [name, value] of [pageDefaults, Object(given)].flatMap(Object.entries))
      if (value !== undefined) chosen.add(name);
    for (const part of this.parts) part.adjust?.(settings, chosen, this.schema);
    return settings as Settings;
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
