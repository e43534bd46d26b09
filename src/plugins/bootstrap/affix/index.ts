import * as is from '../../../options/checks.js';
import { isRecord } from '../../../options/checks.js';
import { defaultsOf, option } from '../../../options/schema.js';
import { isElement } from '../../../support/tree.js';
import { resolveOldOptions } from '../../old-values.js';
import {
  NAME,
  readStickyAttributes,
  stickySchema,
  type StickySettings,
} from '../../sticky-affix/options.js';
import { StickyAffix } from '../../sticky-affix/sticky-affix.js';
import type { Subject } from '../host.js';
import { affixSchema, type AffixOptions, type AffixSettings } from '../options.js';
import { replacePlugin } from '../replace-plugin.js';
import { readVersion, type Version } from '../version.js';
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
  /** From 3.1. */
  pinnedOffset?: number | null;
  $element: JQuery;
  /** From 3.2. */
  $target?: JQuery<Subject>;
  checkPosition(): void;
  checkPositionWithEventLoop(): void;
}

type Settings = AffixSettings & StickySettings;

const RESET = Object.values(CLASSES).join(' ');

/** In markup, `data-offset-top` is Bootstrap's top offset and never asks for sticky. */
function read(data: Record<string, unknown>, version: Version): object {
  // To Bootstrap, `data-offset="0"` is no offset at all. Before 3.3, nor is a side of 0.
  const [offsetTop, offsetBottom] = [data.offsetTop, data.offsetBottom].map((side) =>
    version < 330 ? side || null : side,
  );
  const { target, offset } = data;
  if (offset && (offsetTop ?? offsetBottom) == null) return { target, offset };
  const single = isRecord(offset) ? undefined : offset || undefined;
  const { top = single, bottom = single } = isRecord(offset) ? offset : {};
  return { target, offset: { top: offsetTop ?? top, bottom: offsetBottom ?? bottom } };
}

function resolve($: JQueryStatic, given: unknown, defaults: object, subject: Subject): Settings {
  const attributes = isElement(subject) ? readStickyAttributes($, subject) : {};
  const { offset, offsetTop, breakpoint } = { ...(given as AffixOptions), ...attributes };
  const sticky = offset === undefined && (offsetTop !== undefined || breakpoint !== undefined);
  const schema = { ...affixSchema, sticky: option(sticky, is.flag), ...stickySchema };
  const base = resolveOldOptions(NAME, schema, given, { ...$.affix.defaults, ...defaults });
  return resolveOldOptions(NAME, schema, attributes, base);
}

/** The instance may be from another script file, where it has another class. */
function isSticky(instance: { options: object } | undefined): instance is StickyAffix {
  return !!(instance as StickyAffix | undefined)?.options.sticky;
}

function stopOriginal($: JQueryStatic, original: OriginalAffix): void {
  const { $element, $target = $(window) } = original;
  $target.off('scroll.bs.affix.data-api', original.checkPosition);
  $target.off('click.bs.affix.data-api', original.checkPositionWithEventLoop);
  $element.removeClass(RESET);
  if (original.affixed === 'bottom') $element.css('top', '');
  const wasAtBottom = original.affixed === 'bottom' || original.pinnedOffset != null;
  if (wasAtBottom && $element[0].style.position === 'relative') $element.css('position', '');
}

export function installAffix($: JQueryStatic): void {
  const version = readVersion($.fn.affix);
  $.affix ??= { defaults: defaultsOf(stickySchema) };
  replacePlugin<Affix | StickyAffix, OriginalAffix, Settings>($, {
    name: NAME,
    spy: 'affix',
    methods: ['checkPosition', 'checkPositionWithEventLoop', 'destroy'],
    Class: Affix,
    defaults: defaultsOf(affixSchema),
    read: (data) => read(data, version),
    resolve: (given, defaults, subject) => resolve($, given, defaults, subject),
    create: (subject, settings, previous) =>
      settings.sticky && isElement(subject)
        ? new StickyAffix($, subject as HTMLElement, settings)
        : new Affix($, version, subject, settings, isSticky(previous) ? null : previous?.affixed),
    stopOriginal: (original) => stopOriginal($, original),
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
