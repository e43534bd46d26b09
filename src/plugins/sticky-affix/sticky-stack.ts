import { letStick } from '../../pinning/let-stick.js';
import { Pin } from '../../pinning/pin.js';
import { Edits } from '../../support/edits.js';
import { isRendered } from '../../support/fallbacks.js';
import type { Scope } from '../../support/scope.js';
import { lineageOf, windowOf } from '../../support/tree.js';
import { sumLengths } from '../../viewport/boxes.js';
import { findScroller } from '../../viewport/find-scroller.js';
import { ScrollWatcher } from '../../viewport/scroll-watcher.js';
import type { Scroller } from '../../viewport/scroller.js';

export interface StickOptions {
  element: HTMLElement;
  /** The room to leave below the element before it, or below the view's edge. */
  getGap(): number;
  /** In a narrower window the element does not stick. */
  getLeastWidth(): number;
  /** Told when the element sticks to the view, and when it comes loose. */
  onChange(isStuck: boolean): void;
}

interface Member extends StickOptions {
  edits: Edits;
  pin: Pin;
  findScroller(): Scroller;
  /** Where it sticks, or `null` while it does not. */
  top: number | null;
}

/** Above a page's content, and below Bootstrap's fixed navbars and modals. */
const LOWEST_Z_INDEX = 1000;

const members = new Set<Member>();

/** Makes an element `position: sticky`, below those before it. Call `restack` to show it. */
export function stick(scope: Scope, options: StickOptions): void {
  const { element } = options;
  const locate = (): Scroller => findScroller(lineageOf(element)[1] ?? element, 'y');
  const watcher = new ScrollWatcher(scope, {
    findScroller: locate,
    content: [element],
    onScroll() {},
    onLayout: restack,
  });
  const pin = new Pin(scope, {
    element,
    findScroller: locate,
    getMargin() {
      const { panel } = watcher.scroller;
      return (member.top ?? -Infinity) + (panel ? sumLengths(panel, 'padding-top') : 0);
    },
    onChange: options.onChange,
  });
  const edits = new Edits(scope);
  const member: Member = { ...options, edits, pin, findScroller: locate, top: null };
  members.add(member);
  scope.defer(() => {
    members.delete(member);
    restack();
  });
}

/** Measures every sticky element, and then moves those whose place has changed. */
export function restack(): void {
  const stacked: { member: Member; source: Node; box: DOMRect; top: number; end: number }[] = [];
  for (const member of [...members].filter(canStick).sort(byDocumentOrder)) {
    const { element } = member;
    const { source } = member.findScroller();
    const box = element.getBoundingClientRect();
    // Elements in other panels or other columns are not in its way.
    const ends = stacked
      .filter((it) => it.source === source && it.box.left < box.right && box.left < it.box.right)
      .map(({ end }) => end);
    const top = Math.max(0, ...ends) + member.getGap();
    stacked.push({ member, source, box, top, end: top + getHeight(element, box) });
  }

  const moved = [...members].filter((member) => {
    const rank = stacked.findIndex((it) => it.member === member);
    const previous = member.top;
    show(member, stacked[rank]?.top ?? null, rank);
    return member.top !== previous;
  });
  for (const member of moved) if (members.has(member)) member.pin.refresh();
}

function show(member: Member, top: number | null, rank: number): void {
  const { element, edits } = member;
  member.top = top;
  if (top === null) return edits.revert(element);
  letStick(edits, member.findScroller(), element);
  edits.setStyle(element, 'position', 'sticky');
  edits.setStyle(element, 'top', `${Number(top.toFixed(2))}px`);
  edits.setStyle(element, 'z-index', `${LOWEST_Z_INDEX + rank}`);
}

/** `offsetHeight` is rounded, and a box is scaled by transforms. */
function getHeight({ offsetHeight }: HTMLElement, { height }: DOMRect): number {
  return Math.abs(height - offsetHeight) < 1 ? height : offsetHeight;
}

function canStick({ element, getLeastWidth }: Member): boolean {
  return isRendered(element) && windowOf(element).innerWidth >= getLeastWidth();
}

function byDocumentOrder(a: Member, b: Member): number {
  return a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
