import { defaults, type NavOptions, type NavSettings } from '../../nav/options.js';
import { checks } from '../../nav/settings.js';
import { isRecord } from '../../options/checks.js';
import {
  FAR,
  offIfFalsy,
  takeOldValues,
  toFinite,
  toPixels,
  type Converters,
} from '../old-values.js';
import { NAME } from '../../nav/core-options.js';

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

/** Reads a call's options, and the defaults that the page has set, as scrollNav 2.7.3 did. */
export function takeOldOptions(
  $: JQueryStatic,
  article: HTMLElement,
  given: unknown,
): NavOptions | undefined {
  const converters = createConverters($, article);
  const take = (options: unknown): object => takeOldValues(NAME, checks, converters, options);
  Object.assign(defaults, take(defaults));
  if (!given) return undefined;
  return typeof given === 'object' ? take(given) : given;
}
