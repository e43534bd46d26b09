import { NAME } from '../nav/core-options.js';
import { NavInstance, toArticle } from '../nav/instance.js';
import type { Part } from '../nav/part.js';
import { describe } from '../options/resolve.js';
import type { ElementSource } from '../support/tree.js';
import { warnOnce } from '../support/warnings.js';
import type { NavOptions, ScrollNav } from './full.js';
import { createPartialPreset } from './partial.js';

/** Builds a nav with only these parts, so that a bundler can drop the rest. */
export function createNav(
  article: ElementSource,
  options?: NavOptions,
  parts: readonly Part[] = [],
): ScrollNav {
  if (!Array.isArray(parts) || !parts.every((it) => it?.name)) {
    throw new TypeError(
      `${NAME}: got ${describe(parts)} as the parts, but takes an array of those that "jquery-scrollnav/parts" exports.`,
    );
  }
  const preset = createPartialPreset(parts, (option, part) =>
    warnOnce(
      `${NAME}: option "${option}" needs the part "${part}". Import it from "jquery-scrollnav/parts", and pass it to createNav.`,
    ),
  );
  return NavInstance.create(toArticle(article), preset, options);
}
