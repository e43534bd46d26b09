import type { Checks } from '../options/checks.js';
import { resolveOptions } from '../options/resolve.js';
import { coreChecks } from './core-checks.js';
import { NAME } from './core-options.js';
import { gather, type FeatureSettings } from './features/index.js';
import { defaults, type NavOptions, type NavSettings } from './options.js';
import { Words } from './words/words.js';

/** The defaults before any page has changed them. They say which options may be `null`. */
const shipped = { ...defaults };

/** The defaults under `auto`. */
const AUTO: NavOptions = {
  sections: 'auto',
  wrap: false,
  pageIds: true,
  filter: 30,
  fold: 'auto',
  rail: true,
  richLabels: true,
  wrapLabels: true,
  lang: 'auto',
  showTopLink: false,
  headlineText: 'On this page',
};

export const checks: Checks<NavSettings> = {
  ...gather<Checks<FeatureSettings>>('checks'),
  ...coreChecks,
};

/** Checking every default would slow the start. An object may have been changed in place. */
function isAsShipped(name: keyof NavSettings, value: unknown): boolean {
  return value === shipped[name] && typeof value !== 'object';
}

/** Whether the page has set an option, by a call or as a default. */
export function isChosen(name: keyof NavSettings, chosen: ReadonlySet<string>): boolean {
  return chosen.has(name) || defaults[name] !== shipped[name];
}

/** `chosen` collects the names of the options that have been given, over all calls for one nav. */
export function resolveSettings(
  given: unknown,
  base: NavSettings = defaults,
  chosen = new Set<string>(),
): NavSettings {
  const settings = resolveOptions(NAME, checks, base, given, shipped, isAsShipped);
  for (const [name, value] of Object.entries(given ?? {}))
    if (value !== undefined) chosen.add(name);

  // Some defaults depend on other options. What the page has set wins.
  const imply = (isImplied: boolean, implied: NavOptions): void => {
    for (const name of Object.keys(implied) as (keyof NavSettings)[]) {
      if (isChosen(name, chosen)) continue;
      Object.assign(settings, { [name]: isImplied ? implied[name] : shipped[name] });
    }
  };
  imply(settings.auto, AUTO);
  imply(settings.auto && settings.insertTarget === null, { place: 'float' });
  imply(settings.sections === 'auto', { subSections: 'auto' });
  return settings;
}

/** The words of an article's nav. */
export function chooseWords(
  article: Element,
  { lang, headlineText, topLinkText, labels }: NavSettings,
  chosen: ReadonlySet<string>,
): Words {
  const title = isChosen('headlineText', chosen) ? headlineText : undefined;
  const lead = isChosen('topLinkText', chosen) ? topLinkText : undefined;
  return new Words(article, {
    lang,
    isMarked: lang === 'auto' || isChosen('lang', chosen),
    given: { ...labels, title, lead },
    english: { title: headlineText, lead: topLinkText },
  });
}
