import { isRecord } from '../../options/checks.js';
import { guard } from '../../support/guard.js';
import { definePlugin } from '../bridge.js';
import { readData } from '../element-data.js';
import { addJQuerySelectors } from '../jquery-selectors.js';
import { LOAD_ORDER, afterLoad, hasOtherJQuery, warnUnused } from '../unused.js';
import { startDataApi } from './data-api.js';
import type { Subject } from './host.js';
import { LATEST, readVersion, type BootstrapPlugin } from './version.js';

interface Ours {
  options: object;
  destroy(): void;
}

/** An instance made by Bootstrap's own script. It has no `destroy`. */
interface Theirs {
  options: Record<string, unknown>;
}

/** What tells one of Bootstrap's plugins from the other. */
export interface Replacement<Instance extends Ours, Original extends Theirs, Settings> {
  name: string;
  /** The value of `data-spy`. */
  spy: string;
  methods: readonly (keyof Instance & string)[];
  /** The class of our instances, which becomes `Constructor`. */
  Class: abstract new (...args: never[]) => object;
  /** What `Constructor.DEFAULTS` starts as. */
  defaults: object;
  /** The options that an element's data gives, when it starts from markup. */
  read(data: Record<string, unknown>): object;
  /** Lays options over the defaults, and throws if one is wrong. */
  resolve(given: unknown, defaults: object, subject: Subject): Settings;
  /** Makes an instance, which carries on from where the one before it was. */
  create(subject: Subject, settings: Settings, previous?: Instance | Original): Instance;
  /** Stops an instance of Bootstrap's, and takes back what it wrote. */
  stopOriginal(original: Original): void;
  /** Offers new options to a running instance, and says whether it took them. */
  update?(instance: Instance, given: unknown): boolean;
}

/** An element's data holds much else, and Bootstrap takes all of it for options. */
export function pickOptions({ target, offset }: Record<string, unknown>): object {
  return { target, offset };
}

/** Installs a plugin in the place of Bootstrap 3's, and takes over the instances that it has made. */
export function replacePlugin<Instance extends Ours, Original extends Theirs, Settings>(
  $: JQueryStatic,
  spec: Replacement<Instance, Original, Settings>,
): void {
  const { name } = spec;
  const plugins = $.fn as unknown as Record<string, BootstrapPlugin | undefined>;
  const old = plugins[name];

  const getMajor = (): number => Math.floor(readVersion(plugins[name]) / 100);
  /** Bootstrap 2 and 4 have the same markup, and may be loaded after us. Bootstrap 5 has its own. */
  const belongsToOther = (element: Element): boolean =>
    getMajor() > 4 ? element.hasAttribute('data-bs-spy') : getMajor() !== 3;
  const selector = `[data-spy="${spec.spy}"]`;
  /** Outlasts jQuery's data, which pages remove to start afresh. */
  const latest = new WeakMap<Subject, Instance>();
  /** Started from markup that Bootstrap would not have started yet, so a script's options still win. */
  const provisional = new WeakSet<Subject>();

  const resolve = (subject: Subject, given: unknown): Settings =>
    spec.resolve(given, Constructor.DEFAULTS, subject);
  const getStored = (subject: Subject): Instance | Original | undefined =>
    $.hasData(subject) ? $.data(subject, `bs.${name}`) : undefined;
  const find = (subject: Subject): Instance | undefined => {
    const stored = getStored(subject);
    return stored && 'destroy' in stored ? stored : undefined;
  };

  function launch(subject: Subject, given: unknown): Instance {
    const settings = resolve(subject, given);
    const previous = getStored(subject);
    if (previous && !('destroy' in previous)) spec.stopOriginal(previous);
    latest.get(subject)?.destroy();
    provisional.delete(subject);
    $.removeData(subject as Element, `bs.${name}`);
    const instance = spec.create(subject, settings, previous);
    latest.set(subject, instance);
    return instance;
  }

  function takeOver(subject: Subject): void {
    const original = getStored(subject);
    if (!original || 'destroy' in original) return;
    const instance = launch(subject, pickOptions(original.options));
    // The page may have kept hold of it.
    Object.assign(original, { options: instance.options });
    for (const method of spec.methods) {
      if (method !== 'destroy')
        Object.assign(original, { [method]: (instance[method] as () => void).bind(instance) });
    }
  }

  function start(subject: Subject, options: unknown): void {
    // Pages pass `$element.data()` whole, as the data API of 3.0 and 3.1 does.
    const isData = isRecord(options) && ('spy' in options || `bs.${name}` in options);
    const given = isData ? pickOptions(options) : options;

    takeOver(subject);
    const instance = find(subject);
    if (!instance || (provisional.has(subject) && given)) return void launch(subject, given);
    // Options that come too late to count are still checked.
    if (!spec.update?.(instance, given)) resolve(subject, given);
  }

  function Constructor(element: Subject | JQuery | string, options?: unknown): Instance {
    const [subject] = $(element as HTMLElement).toArray();
    return spec.create(subject, resolve(subject, options));
  }
  Constructor.prototype = spec.Class.prototype;
  Constructor.DEFAULTS = { ...spec.defaults, ...old?.Constructor?.DEFAULTS };
  Constructor.VERSION = LATEST;
  addJQuerySelectors($);

  if (getMajor() < 3) warnUnused(name, 'It does not replace Bootstrap 2, so remove it.');
  if (getMajor() === 3) {
    $(window).off(`load.bs.${name}.data-api`);
    definePlugin<Instance>($, {
      name,
      methods: spec.methods,
      find,
      start,
      startsOnCall: true,
      statics: { Constructor },
    });
    if (old?.Constructor) {
      for (const subject of [window, ...document.querySelectorAll<HTMLElement>('*')]) {
        guard(() => takeOver(subject));
      }
    } else {
      // Bootstrap may be on a jQuery that the page has hidden.
      afterLoad(() => {
        for (const element of document.querySelectorAll(`body, ${selector}`)) {
          if (hasOtherJQuery(element, $)) warnUnused(name, LOAD_ORDER);
        }
      });
    }
  }

  const startElement = (element: HTMLElement): (() => void) | undefined => {
    if (belongsToOther(element)) return;
    if (getStored(element)) return void takeOver(element);
    const instance = launch(element, spec.read(readData($, element)));
    provisional.add(element);
    return () => instance.destroy();
  };
  startDataApi($, { attribute: 'data-spy', selector, start: startElement }, () => {
    for (const element of document.querySelectorAll<HTMLElement>(selector)) {
      if (provisional.delete(element) && belongsToOther(element)) find(element)?.destroy();
    }
  });
}
