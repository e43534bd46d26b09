import partDefaults from 'part-defaults';
import type { Part } from '../nav/part.js';
import { Preset } from '../nav/preset.js';
import * as is from '../options/checks.js';
import type { NavSettings } from './full.js';

const anything = is.check('anything', () => true);

/** Told that an option is set, though its part is missing. */
type Report = (option: string, part: string) => void;

/** A preset of some parts. It takes every option all the same, and those of the other parts stay off. */
export function createPartialPreset(parts: readonly Part[], report?: Report): Preset<NavSettings> {
  const standIns = Object.keys(partDefaults).map((name) => createStandIn(name, report));
  return new Preset([...parts, ...standIns]);
}

function createStandIn(name: string, report: Report | undefined): Part<Record<string, unknown>> {
  const defaults = { ...partDefaults[name] };
  if (defaults[name] === true) defaults[name] = false;
  return {
    name,
    isStandIn: true,
    defaults,
    checks: Object.fromEntries(Object.keys(defaults).map((option) => [option, anything])),
    adjust(settings, { shipped, isChosen }) {
      const isAskedFor = (option: string): boolean => {
        const value = settings[option];
        if (option in defaults)
          return value !== defaults[option] && value !== false && value !== null;
        return name === 'auto' && value === 'auto';
      };
      for (const option of [...Object.keys(defaults), 'sections', 'subSections'].filter(
        isAskedFor,
      )) {
        if (isChosen(option)) report?.(option, name);
        settings[option] = Reflect.get(shipped, option);
      }
      Object.assign(settings, defaults);
    },
  };
}
