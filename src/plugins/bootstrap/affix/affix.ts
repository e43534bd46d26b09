import { guard } from '../../../support/guard.js';
import type { Scope } from '../../../support/scope.js';
import { later } from '../../../support/timing.js';
import { sumLengths } from '../../../viewport/boxes.js';
import { ScrollWatcher } from '../../../viewport/scroll-watcher.js';
import type { Scroller } from '../../../viewport/scroller.js';
import { toFinite } from '../../old-values.js';
import { getPaddingHeight } from '../box-model.js';
import { Host, type Subject } from '../host.js';
import type { AffixSettings } from '../options.js';
import type { Version } from '../version.js';
import { AffixStages, type Stage } from './stages.js';

/** Bootstrap's word for a stage: `false` while pinned, and `null` before the first look. */
export type Affixed = 'top' | 'bottom' | false | null;

export const CLASSES = { pinned: 'affix', top: 'affix-top', bottom: 'affix-bottom' };

/** Gives an element the three classes and six events of Bootstrap 3's Affix. */
export class Affix {
  /** A change of `offset` takes effect on the next check. */
  options: AffixSettings;
  $element: JQuery;
  $target: JQuery<Subject>;

  #version: Version;
  #host: Host;
  #stages: AffixStages;
  #checkLater: (delay: number) => void;

  constructor(
    $: JQueryStatic,
    version: Version,
    subject: Subject,
    options: AffixSettings,
    affixed: Affixed = null,
  ) {
    const host = (this.#host = new Host($, subject, 'bs.affix', 'bs.affix.data-api', this));
    this.#version = version;
    this.options = options;
    this.$element = $(host.element);
    this.$target = $(this.#findScroller().panel ?? window) as JQuery<Subject>;
    this.#checkLater = later(host.scope, () => this.checkPosition());
    this.#stages = new AffixStages(host.scope, {
      element: host.element,
      classes: CLASSES,
      stage: affixed === false ? 'pinned' : affixed,
      getTop: () => this.#getOffset('top'),
      getBottom: () => this.#getBottom(),
      waitsForView: version >= 330,
      mayEnter: (stage) => this.#announce('affix', stage),
      onEnter: (stage) => this.#announce('affixed', stage),
    });
    host.run((scope) => this.#watch(scope));
  }

  get affixed(): Affixed {
    const { stage } = this.#stages;
    return stage !== 'pinned' && stage;
  }

  /** Pages set this to `null`, to have the next check announce the state afresh. */
  set affixed(affixed: Affixed) {
    this.#stages.stage = affixed === false ? 'pinned' : affixed;
  }

  /** Brings the state up to date, now. */
  checkPosition(): void {
    this.#stages.update(this.#findScroller());
  }

  /** Does so once the handlers of the current event have run. */
  checkPositionWithEventLoop(): void {
    // The next frame is too late after a click on a link. A spy would unfold the nav while it is
    // still in the flow, and the browser would scroll on to make up for that.
    this.#checkLater(0);
  }

  destroy(): void {
    this.#host.scope.close();
  }

  #watch(scope: Scope): void {
    const host = this.#host;
    const check = (): unknown => isWanted() && this.checkPosition();
    const { scroller } = new ScrollWatcher(scope, {
      findScroller: () => this.#findScroller(),
      content: [host.element],
      onScroll: check,
      onLayout: check,
    });
    const isWanted = host.bindScroll(scope, scroller, () => this.checkPosition());
    // A click may change what an offset function gives.
    host.bind(scope, scroller, 'click', () => this.checkPositionWithEventLoop());
    this.checkPosition();
  }

  #findScroller(): Scroller {
    return this.#host.findScroller(this.#version < 320 ? window : this.options.target);
  }

  #getOffset(side: 'top' | 'bottom'): number | undefined {
    const { offset } = this.options;
    const amount = typeof offset === 'object' ? offset[side] : offset;
    // Bootstrap's manual has functions store their answer on `this`, the offsets object.
    return guard(() =>
      toFinite((typeof amount === 'function' ? amount.call(offset, this.$element) : amount) ?? NaN),
    );
  }

  #getBottom(): number | undefined {
    const bottom = this.#getOffset('bottom');
    if (bottom === undefined || this.#version < 330 || this.#version > 334) return bottom;
    // These versions take the body's content for the whole page.
    const { body } = document;
    return bottom + getPaddingHeight(body) + sumLengths(body, 'margin-top', 'margin-bottom');
  }

  /** Says whether the event may go ahead. */
  #announce(verb: string, stage: Stage): boolean {
    // The events came with 3.1, and those after a change had no namespace until 3.3.
    if (this.#version < 310) return true;
    const namespace = verb === 'affixed' && this.#version < 330 ? '' : '.bs.affix';
    const event = this.#host.$.Event(CLASSES[stage].replace('affix', verb) + namespace);
    guard(() => this.$element.trigger(event));
    return !event.isDefaultPrevented();
  }
}
