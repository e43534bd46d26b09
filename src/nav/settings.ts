import * as is from '../options/checks.js';
import { resolveOptions } from '../options/resolve.js';
import { HEADINGS } from '../outline/headings.js';
import { easingCheck, speedCheck } from '../scrolling/easing.js';
import { strategyCheck } from '../tracking/strategy-option.js';
import { gather, type FeatureSettings, type Labels } from './features/index.js';

import { defaults, type NavOptions, type NavSettings } from './options.js';

export const NAME = 'scrollNav';

/** The defaults before any page has changed them. They say which options may be `null`. */
const shipped = { ...defaults };

function isItemList(value: unknown, ancestors: unknown[] = []): boolean {
  if (!Array.isArray(value) || ancestors.includes(value)) return false;
  return value.every(
    (item) =>
      is.isRecord(item) &&
      typeof item.id === 'string' &&
      typeof item.text === 'string' &&
      (item.level === undefined || Number.isFinite(item.level)) &&
      (item.children == null || isItemList(item.children, [...ancestors, value])),
  );
}

function matching(takes: string, pattern: RegExp): is.Check {
  return is.check(takes, (value) => typeof value === 'string' && pattern.test(value));
}

const off = is.oneOf(false);

/** The defaults under `auto`. */
const AUTO: NavOptions = {
  sections: 'auto',
  wrap: false,
  pageIds: true,
  filter: 30,
  fold: 'auto',
  rail: true,
  showTopLink: false,
  headlineText: 'On this page',
};

export const checks: is.Checks<NavSettings> = {
  ...gather<is.Checks<FeatureSettings>>('checks'),
  auto: is.flag,
  sections: is.selector,
  pageIds: is.flag,
  subSections: is.either(is.selector, is.listOf(is.selector), off),
  wrap: is.flag,
  sectionElem: matching('a tag name', /^[a-z][a-z\d-]*$/i),
  className: matching('a class name', /\S/),
  showHeadline: is.flag,
  headlineText: is.text,
  showTopLink: is.flag,
  topLinkText: is.text,
  insertTarget: is.element,
  insertLocation: is.oneOf('insertBefore', 'insertAfter', 'prependTo', 'appendTo'),
  fixedMargin: is.amount,
  scrollOffset: is.amount,
  animated: is.flag,
  speed: speedCheck,
  easing: easingCheck,
  scrollToHash: is.flag,
  updateHistory: is.flag,
  container: is.container,
  axis: is.axis,
  strategy: strategyCheck,
  throttle: is.size,
  observe: is.flag,
  ignore: is.selector,
  items: is.check('an array of { id, text }, with children or a level', (value) =>
    isItemList(value),
  ),
  makeId: is.callback,
  renderLink: is.callback,
  labels: is.check(
    `an object with strings for any of ${Object.keys(gather<Labels>('labels')).join(', ')}`,
    (value) => is.isRecord(value) && Object.values(value).every((text) => typeof text === 'string'),
  ),
  onInit: is.callback,
  onRender: is.callback,
  onDestroy: is.callback,
  onResetPos: is.callback,
};

/** `chosen` collects the names of the options that have been given, over all calls for one nav. */
export function resolveSettings(
  given: unknown,
  base: NavSettings = defaults,
  chosen = new Set<string>(),
): NavSettings {
  const settings = resolveOptions(NAME, checks, base, given, shipped);
  for (const [name, value] of Object.entries(given ?? {}))
    if (value !== undefined) chosen.add(name);

  // Some defaults depend on other options. What the page has set, by call or as a default, wins.
  const imply = (isImplied: boolean, implied: NavOptions): void => {
    for (const name of Object.keys(implied) as (keyof NavSettings)[]) {
      if (chosen.has(name) || defaults[name] !== shipped[name]) continue;
      Object.assign(settings, { [name]: isImplied ? implied[name] : shipped[name] });
    }
  };
  imply(settings.auto, AUTO);
  imply(settings.auto && settings.insertTarget === null, { place: 'float' });
  imply(settings.sections === 'auto', { subSections: 'auto' });
  return settings;
}

/** One selector for each level. A level that is guessed may be any heading. */
export function getSelectors({ sections, subSections }: NavSettings): string[] {
  return [sections, subSections || []].flat().map((it) => (it === 'auto' ? HEADINGS : it));
}

/** Whether a selector, such as `article > h2`, may find other headings once sections are wrapped. */
export function isSwayedByWrappers(settings: NavSettings): boolean {
  const structural = /[>+~]|:(first|last|nth|only|has)|(^|[\s,(])(section|div)\b/i;
  return structural.test([...getSelectors(settings), settings.ignore].join());
}
