import * as is from '../../options/checks.js';
import { refuse } from '../../options/resolve.js';
import { guard } from '../../support/guard.js';
import { Scope } from '../../support/scope.js';
import { findElements, windowOf, type ElementSource } from '../../support/tree.js';
import { whileConnected } from '../../support/while-connected.js';
import { Scroller } from '../../viewport/scroller.js';
import { notify, trigger, type NoticeType } from '../events.js';
import { forwardTriggeredClicks } from '../triggered-clicks.js';
import type { ChangeType } from './active-markers.js';
import { MarkerList } from './marker-list.js';
import { NAME, type Options, type Settings } from './options.js';
import { StalkerRun } from './run.js';

export type StalkerSettings = Settings<Stalker>;
export type StalkerOptions = Options<Stalker>;

type Hook = (this: Stalker, $marker: JQuery, $target: JQuery) => unknown;

/** One element's stalker, as programs see it. */
export class Stalker {
  readonly element: JQuery;

  #$: JQueryStatic;
  #host: HTMLElement;
  #settings: StalkerSettings;
  #scope = new Scope();
  /** Lasts as long as one set of options. */
  #run = this.#scope.child();
  #markerList = new MarkerList();
  #hooks = new Map<ChangeType | NoticeType, Hook[]>();
  #current: StalkerRun | null = null;
  #onDestroy: () => void;
  #isEnabled = true;
  #hasStarted = false;
  #isDestroyed = false;

  constructor(
    $: JQueryStatic,
    host: HTMLElement,
    settings: StalkerSettings,
    onDestroy: () => void,
  ) {
    this.element = $(host);
    this.#$ = $;
    this.#host = host;
    this.#settings = settings;
    this.#onDestroy = onDestroy;
  }

  get options(): StalkerSettings {
    return this.#settings;
  }

  get enabled(): boolean {
    return this.#isEnabled;
  }

  /** What scrolls: the element or the window. */
  get container(): JQuery<Element | Window> {
    return this.#$<Element | Window>(this.#panel ?? windowOf(this.#host));
  }

  get markers(): JQuery {
    return this.#wrap([...(this.#current?.linked.pairs.keys() ?? [])]);
  }

  get targets(): JQuery {
    return this.#wrap(this.#markerList.targets);
  }

  /** Where each of `markers` is in the container's content, measured now. */
  get offsets(): { top: number; left: number }[] {
    const [down, across] = (['y', 'x'] as const).map(
      (axis) => new Scroller(windowOf(this.#host), this.#panel, axis),
    );
    return this.markers.toArray().map((marker) => ({
      top: down.locate(marker)?.start ?? 0,
      left: across.locate(marker)?.start ?? 0,
    }));
  }

  /** Starts, or starts again with other settings. */
  start(settings = this.#settings): void {
    this.#settings = settings;
    this.#run.close();
    this.#run = this.#scope.child();
    whileConnected(this.#run, this.#host, (scope) => {
      const emit = this.#emitChange.bind(this);
      const current = new StalkerRun(scope, this.#host, settings, this.#markerList, emit);
      this.#current = current;
      scope.defer(() => (this.#current = null));

      if (settings.smooth) {
        forwardTriggeredClicks(this.#$, scope, (link) =>
          this.#markerList.targets.some((target) => target.contains(link)),
        );
      }

      // `init` finds the markers known, and comes before any of them is activated.
      current.linked.changed.listen(scope, () => {
        if (this.#hasStarted) return;
        this.#hasStarted = true;
        this.#notify('init');
      });
      current.tracker.updated.listen(scope, () => this.#notify('scroll'));
      current.setEnabled(this.#isEnabled);
      current.linked.refresh();
      if (!scope.closed) current.navigator?.followDeepLink();
    });
  }

  /** Activates a marker until the page next scrolls. */
  activate(marker: ElementSource): void {
    for (const it of this.#find('marker', marker)) this.#current?.overrule(it, true);
  }

  /** Deactivates a marker until the page next scrolls. */
  deactivate(marker: ElementSource): void {
    for (const it of this.#find('marker', marker)) this.#current?.overrule(it, false);
  }

  /** Tracks one more marker. It has `target` besides the targets that name it. */
  add(marker: ElementSource, target: ElementSource = []): void {
    const targets = this.#find('target', target);
    for (const it of this.#find('marker', marker)) this.#markerList.add(it, targets);
    this.refresh();
  }

  /** Stops tracking a marker, until it is added again. */
  remove(marker: ElementSource): void {
    for (const it of this.#find('marker', marker)) this.#markerList.remove(it);
    this.refresh();
  }

  /** Finds the markers and targets again, and measures them. */
  refresh(): void {
    this.#current?.linked.refresh();
  }

  enable(): void {
    this.#isEnabled = true;
    this.#current?.setEnabled(true);
  }

  /** Leaves the classes as they are, and clicks to the browser, until `enable`. */
  disable(): void {
    this.#isEnabled = false;
    this.#current?.setEnabled(false);
  }

  /** Calls a function, or each of several, just before every event of a type. */
  addHook(type: ChangeType | NoticeType, hooks: Hook | Hook[]): void {
    const added = [hooks].flat();
    if (!added.every(is.callback.accepts)) refuse(NAME, 'hook', hooks, is.callback);
    this.#hooks.set(type, [...(this.#hooks.get(type) ?? []), ...added]);
  }

  /** Removes a hook that `addHook` gave, or all of them for that type. */
  removeHook(type: ChangeType | NoticeType, hook?: Hook): void {
    this.#hooks.set(type, this.#hooks.get(type)?.filter((it) => hook && it !== hook) ?? []);
  }

  /** Stops, and gives the page back as it was. */
  destroy(): void {
    if (this.#isDestroyed) return;
    this.#isDestroyed = true;
    this.#notify('destroying');
    this.#scope.close();
    this.#onDestroy();
    this.#notify('destroyed');
  }

  get #panel(): Element | null {
    return this.#current?.tracker.scroller.panel ?? null;
  }

  #wrap(elements: readonly Element[]): JQuery {
    return this.#$(elements as HTMLElement[]);
  }

  #find(role: string, source: ElementSource): Element[] {
    if (!is.element.accepts(source)) refuse(NAME, role, source, is.element);
    return findElements(source, this.#host);
  }

  #emitChange(type: ChangeType, marker: Element, targets: readonly Element[]): boolean {
    const args = [this.#wrap([marker]), this.#wrap(targets)];
    const isWanted = this.#callHook(type, args) !== false;
    return trigger(this.#$, this.#host, NAME, type, this, args) && isWanted;
  }

  #notify(type: NoticeType): void {
    this.#callHook(type, []);
    notify(this.#$, this.#host, type, this);
  }

  /** Gives the answer of the hook in the options, which alone may stop a change. */
  #callHook(type: ChangeType | NoticeType, args: JQuery[]): unknown {
    const name = `on${type[0].toUpperCase()}${type.slice(1)}` as `on${Capitalize<typeof type>}`;
    const [answer] = [this.#settings[name], ...(this.#hooks.get(type) ?? [])].map(
      (hook) => hook && guard(() => Reflect.apply(hook, this, args)),
    );
    return answer;
  }
}
