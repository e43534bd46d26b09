import { clamp, type Range } from '../support/numbers.js';
import { lineageOf, styleOf } from '../support/tree.js';
import { atRest, getBox } from './boxes.js';

export type Axis = 'x' | 'y';

/** Gives an element's place in a scroller's content, or `null` if it has no box. */
export type Ruler = (element: Element) => Range | null;

const AXES = {
  y: {
    side: 'top',
    size: 'height',
    client: 'clientHeight',
    offset: 'offsetHeight',
    scroll: 'scrollHeight',
    inner: 'innerHeight',
  },
  x: {
    side: 'left',
    size: 'width',
    client: 'clientWidth',
    offset: 'offsetWidth',
    scroll: 'scrollWidth',
    inner: 'innerWidth',
  },
} as const;

/** No scrollbar is thicker than this, in pixels. */
const SCROLLBAR = 30;

/** How much longer an element's content is than its box. */
export function overflowOf(element: Element, axis: Axis): number {
  const { scroll, client, offset } = AXES[axis];
  const { body, compatMode } = element.ownerDocument;
  // With no doctype, the body gives the window's client size for its own.
  return (
    element[scroll] -
    (element === body && compatMode === 'BackCompat' ? body[offset] : element[client])
  );
}

/** Whether a box can scroll any further down for a positive direction, up for a negative, or at all for 0. */
export function hasScrollRoom(box: Element, direction: number): boolean {
  const before = box.scrollTop;
  const after = overflowOf(box, 'y') - before;
  return (direction === 0 ? before + after : direction < 0 ? before : after) >= 1;
}

/**
 * A window or a panel, along one axis. Positions count from where reading starts, in the
 * scroller's own pixels, whatever the writing direction and however it is scaled.
 */
export class Scroller {
  readonly axis: Axis;
  readonly window: Window;
  /** The element that scrolls, or `null` when the window does. */
  readonly panel: Element | null;
  /** The edge at which reading starts. */
  readonly side: 'top' | 'left' | 'right';
  /** The panel, or the element that reports the window's sizes. */
  readonly element: Element;
  /** The element whose CSS says how this scrolls. */
  readonly styled: HTMLElement;
  /** The element that gives the size of the view. With no doctype, it may not be `element`. */
  #frame: Element;
  /** Whether the browser counts from the bottom, as in a `column-reverse` panel. */
  #isUpended: boolean;

  constructor(view: Window, panel: Element | null, axis: Axis) {
    const { documentElement, body, scrollingElement, compatMode } = view.document;
    const style = styleOf(panel ?? body ?? documentElement);
    const isLeftward = style.writingMode.endsWith('-rl') || style.direction === 'rtl';
    this.axis = axis;
    this.window = view;
    this.panel = panel;
    this.side = axis === 'x' && isLeftward ? 'right' : AXES[axis].side;
    this.element = panel ?? scrollingElement ?? documentElement;
    this.styled = (panel as HTMLElement | null) ?? documentElement;
    this.#frame = !panel && compatMode === 'BackCompat' && body ? body : this.styled;
    this.#isUpended =
      !!panel &&
      axis === 'y' &&
      style.display.endsWith('flex') &&
      style.flexDirection === 'column-reverse';
  }

  /** What sends this scroller's `scroll` events. */
  get source(): Element | Document {
    return this.panel ?? this.window.document;
  }

  get size(): number {
    const { client, inner } = AXES[this.axis];
    const size = this.#frame[client];
    // A phone makes the view larger to fit wide content, or when its toolbar slides away.
    const whole = this.panel ? size : this.window[inner];
    return Math.abs(whole - size) > SCROLLBAR ? whole : size;
  }

  get max(): number {
    return Math.max(0, this.element[AXES[this.axis].scroll] - this.size);
  }

  /** How far down the view the part that shows begins, under pinch zoom or on such a phone. */
  get pan(): number {
    const visual = !this.panel && this.axis === 'y' && this.window.visualViewport;
    // Safari has counted it in the position already.
    return visual && visual.offsetTop ? Math.max(0, visual.pageTop - this.position) : 0;
  }

  get position(): number {
    if (this.axis === 'y') return (this.panel?.scrollTop ?? this.window.scrollY) + this.#origin;
    return (this.panel?.scrollLeft ?? this.window.scrollX) * this.#direction;
  }

  /** Jumps, even where CSS asks for smooth scrolling. */
  set position(position: number) {
    const native = (position - this.#origin) * this.#direction;
    (this.panel ?? this.window).scrollTo({ [AXES[this.axis].side]: native, behavior: 'instant' });
  }

  /** A ruler for the layout and position of this moment. Make a new one after either changes. */
  createRuler(): Ruler {
    const { side, position, panel } = this;
    const { size } = AXES[this.axis];
    const { edge, scale } = this.#getView();
    return (element) => {
      if (element === panel) return { start: 0, end: this.max + this.size };
      const box = getBox(element);
      if (!box) return null;
      const start = position + ((box[side] - edge) * this.#direction) / scale;
      return { start, end: start + box[size] / scale };
    };
  }

  /** Where an element lies in the content, or would if it were not sticky. */
  locate(element: Element): Range | null {
    return atRest(this.listCarriers(element), () => this.createRuler()(element));
  }

  /** An element, and its ancestors inside this scroller. If one of them sticks, it goes along. */
  listCarriers(element: Element): Element[] {
    const lineage = lineageOf(element);
    return lineage.slice(0, lineage.indexOf(this.styled));
  }

  /** The position that comes nearest to showing the content from `point` on. */
  reach(point: number): number {
    return clamp(point - this.pan, 0, this.max);
  }

  /** How far the view has to go to have an element `offset` inside it, or as near as it can come. */
  distanceTo(element: Element, offset: number): number {
    return this.reach((this.locate(element)?.start ?? NaN) - offset) - this.position;
  }

  get #origin(): number {
    return this.#isUpended ? this.max : 0;
  }

  get #direction(): number {
    return this.side === 'right' ? -1 : 1;
  }

  /** Where the view's leading edge is on the screen, and how much the content is magnified. */
  #getView(): { edge: number; scale: number } {
    const { panel, axis } = this;
    const inset = this.side === 'right' ? this.size : 0;
    if (!panel) return { edge: inset, scale: 1 };

    const box = panel.getBoundingClientRect();
    const drawn = box[AXES[axis].size];
    const laidOut = (panel as HTMLElement)[AXES[axis].offset];
    // The laid-out size is rounded, so a difference under a pixel is not a scale.
    const scale = Math.abs(drawn - laidOut) >= 1 && drawn > 0 ? drawn / laidOut : 1;
    const border = axis === 'y' ? panel.clientTop : panel.clientLeft;
    return { edge: box[AXES[axis].side] + (border + inset) * scale, scale };
  }
}
