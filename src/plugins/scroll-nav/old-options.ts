import { NAME } from '../../nav/core-options.js';
import { isRecord, type Checks } from '../../options/checks.js';
import type { NavOptions, NavSettings } from '../../presets/full.js';
import {
  FAR,
  offIfFalsy,
  takeOldValues,
  toFinite,
  toPixels,
  type Converters,
} from '../old-values.js';

/** What jQuery's `text()` writes for a value. */
function toText(value: unknown): string {
  return String((typeof value === 'function' ? value() : value) ?? '');
}

/** What jQuery's `animate()` takes a duration for. */
function toSpeed(value: unknown): unknown {
  const duration = isRecord(value) ? value.duration : value;
  return typeof duration === 'number' ? Math.max(toFinite(duration) ?? 0, 0) : 'normal';
}

function createConverters($: JQueryStatic, article: HTMLElement): Converters<NavSettings> {
  return {
    sections: (value) => (value ? undefined : ':not(*)'),
    // It went to jQuery's `filter()`, which finds nothing by `true` or a number.
    subSections(value) {
      if (typeof value === 'function') return $('*', article).filter(value as () => boolean);
      return value && (typeof value === 'string' || Array.isArray(value)) ? undefined : false;
    },
    // It was pasted into a tag, so attributes could follow the name.
    sectionElem: (value) => /^[a-z][a-z\d-]*/i.exec(String(value))?.[0],
    className: String,
    showHeadline: Boolean,
    headlineText: toText,
    showTopLink: Boolean,
    topLinkText: toText,
    // With no number, the nav was never fixed.
    fixedMargin: (value) => toFinite(value) ?? -FAR,
    // `null` is our own default.
    scrollOffset: (value) => (value === null ? value : toPixels(value)),
    animated: Boolean,
    speed: toSpeed,
    insertTarget: offIfFalsy,
    insertLocation: (value) => (String(value) in $.fn ? 'insertBefore' : undefined),
    arrowKeys: Boolean,
    scrollToHash: Boolean,
    onInit: offIfFalsy,
    onRender: offIfFalsy,
    onDestroy: offIfFalsy,
    onResetPos: offIfFalsy,
  };
}

/** Returns a function that reads a call's options, or the page's defaults, as scrollNav 2.7.3 did. */
export function createOldOptionReader(
  $: JQueryStatic,
  article: HTMLElement,
  checks: Checks<NavSettings>,
): (given: unknown) => NavOptions | undefined {
  const converters = createConverters($, article);
  return (given) => {
    if (!given) return undefined;
    return typeof given === 'object' ? takeOldValues(NAME, checks, converters, given) : given;
  };
}
