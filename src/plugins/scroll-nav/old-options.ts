import { NAME } from '../../nav/core-options.js';
import { isRecord } from '../../options/checks.js';
import { option, type Converter, type Schema } from '../../options/schema.js';
import type { NavOptions } from '../../presets/full.js';
import { FAR, offIfFalsy, takeOldValues, toFinite, toPixels } from '../old-values.js';

/** What jQuery's `text()` writes for a value. */
function toText(value: unknown): string {
  return String((typeof value === 'function' ? value() : value) ?? '');
}

/** What jQuery's `animate()` takes a duration for. */
function toSpeed(value: unknown): unknown {
  const duration = isRecord(value) ? value.duration : value;
  return typeof duration === 'number' ? Math.max(toFinite(duration) ?? 0, 0) : 'normal';
}

function createConverters($: JQueryStatic, article: HTMLElement): Record<string, Converter> {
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
  schema: Schema,
): (given: unknown) => NavOptions | undefined {
  const old: Schema = {};
  for (const [name, fromOld] of Object.entries(createConverters($, article)))
    old[name] = option(null, schema[name], fromOld);
  return (given) => {
    if (!given) return undefined;
    return typeof given === 'object' ? takeOldValues(NAME, old, given) : given;
  };
}
