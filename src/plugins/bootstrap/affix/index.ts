import * as is from '../../../options/checks.js';
import { resolveOptions } from '../../../options/resolve.js';
import { isElement } from '../../../support/tree.js';
import {
  NAME,
  readStickyAttributes,
  stickyDefaults,
  type StickySettings,
} from '../../sticky-affix/options.js';
import { StickyAffix } from '../../sticky-affix/sticky-affix.js';
import { readData } from '../data-api.js';
import type { Subject } from '../host.js';
import { affixChecks, type AffixOptions, type AffixSettings } from '../options.js';
import { replacePlugin } from '../replace-plugin.js';
import { Affix, CLASSES, type Affixed } from './affix.js';

export interface AffixPlugin<Chain> {
  (options?: AffixOptions): Chain;
  (method: 'checkPosition' | 'checkPositionWithEventLoop' | 'destroy'): Chain;
  (method: 'instance'): Affix | StickyAffix | undefined;
  Constructor: {
    new (element: Element | JQuery | string, options?: AffixOptions): Affix | StickyAffix;
    DEFAULTS: AffixOptions;
    RESET: string;
    VERSION: string;
  };
  noConflict(): AffixPlugin<Chain>;
}

declare global {
  interface JQuery {
    /** Pins an element while the page scrolls: by Bootstrap 3's classes, or by `position: sticky`. */
    affix: AffixPlugin<this>;
    data(key: 'bs.affix'): Affix | StickyAffix | undefined;
  }
}

interface OriginalAffix {
  options: Record<string, unknown>;
  affixed: Affixed;
  pinnedOffset: number | null;
  $element: JQuery;
  $target: JQuery;
  checkPosition(): void;
  checkPositionWithEventLoop(): void;
}

type Settings = AffixSettings & StickySettings;

const RESET = Object.values(CLASSES).join(' ');

const attributeChecks = {
  offset: affixChecks.offset,
  target: is.selector,
  offsetTop: is.either(is.number, is.oneOf('')),
  offsetBottom: is.either(is.number, is.oneOf('')),
};

/** In markup, `data-offset-top` is Bootstrap's top offset and never asks for sticky. */
function read($: JQueryStatic, element: HTMLElement): AffixOptions {
  const { offset, target, offsetTop, offsetBottom } = readData<
    AffixSettings & Record<'offsetTop' | 'offsetBottom', number>
  >($, NAME, attributeChecks, element);
  if (offset && offsetTop === undefined && offsetBottom === undefined) return { target, offset };
  // To Bootstrap, `data-offset="0"` is no offset at all.
  const single = typeof offset === 'object' ? undefined : offset || undefined;
  const { top = single, bottom = single } = typeof offset === 'object' ? offset : {};
  return { target, offset: { top: offsetTop ?? top, bottom: offsetBottom ?? bottom } };
}

function resolve($: JQueryStatic, given: unknown, defaults: object, subject: Subject): Settings {
  const attributes = isElement(subject) ? readStickyAttributes(subject) : {};
  const { offset, offsetTop, breakpoint } = { ...(given as AffixOptions), ...attributes };
  const sticky = offset === undefined && (offsetTop !== undefined || breakpoint !== undefined);
  const shipped = { ...stickyDefaults, offset: 0, target: window, sticky };
  const base = { ...shipped, ...$.affix.defaults, ...defaults } as Settings;
  return { ...resolveOptions(NAME, affixChecks, base, given, shipped), ...attributes } as Settings;
}

/** The instance may be from another script file, where it has another class. */
function isSticky(instance: { options: object } | undefined): instance is StickyAffix {
  return !!(instance as StickyAffix | undefined)?.options.sticky;
}

function stopOriginal(original: OriginalAffix): void {
  const { $element, $target } = original;
  $target.off('scroll.bs.affix.data-api', original.checkPosition);
  $target.off('click.bs.affix.data-api', original.checkPositionWithEventLoop);
  $element.removeClass(RESET);
  if (original.affixed === 'bottom') $element.css('top', '');
  const wasAtBottom = original.pinnedOffset !== null;
  if (wasAtBottom && $element[0].style.position === 'relative') $element.css('position', '');
}

export function installAffix($: JQueryStatic): void {
  $.affix ??= { defaults: { ...stickyDefaults } };
  replacePlugin<Affix | StickyAffix, OriginalAffix, Settings>($, {
    name: NAME,
    spy: 'affix',
    methods: ['checkPosition', 'checkPositionWithEventLoop', 'destroy'],
    Class: Affix,
    defaults: { offset: 0, target: window },
    read: (element) => read($, element),
    resolve: (given, defaults, subject) => resolve($, given, defaults, subject),
    create: (subject, settings, previous) =>
      settings.sticky && isElement(subject)
        ? new StickyAffix($, subject as HTMLElement, settings)
        : new Affix($, subject, settings, isSticky(previous) ? null : previous?.affixed),
    stopOriginal,
    update(instance, given) {
      if (!isSticky(instance)) return false;
      const settings = resolve($, given, instance.options, instance.$element[0]);
      instance.options = { ...settings, sticky: true };
      instance.checkPosition();
      return true;
    },
  });
  $.fn.affix.Constructor.RESET = RESET;
}
