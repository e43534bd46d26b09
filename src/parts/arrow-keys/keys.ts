import { hasModifier } from '../../scrolling/link-clicks.js';
import type { Scope } from '../../support/scope.js';
import { isElement, lineageOf } from '../../support/tree.js';
import { isPanel } from '../../viewport/find-scroller.js';
import type { Scroller } from '../../viewport/scroller.js';

const ROLES_WITH_ARROWS =
  /\b(application|combobox|grid|listbox|menu|menubar|radio|radiogroup|scrollbar|searchbox|separator|slider|spinbutton|tab|tablist|textbox|toolbar|tree|treegrid)\b/;

const KEYS = {
  top: ['ArrowUp', 'ArrowDown'],
  left: ['ArrowLeft', 'ArrowRight'],
  right: ['ArrowRight', 'ArrowLeft'],
};

type Direction = 1 | -1;

export interface KeyOptions {
  /** A key pressed inside one of these belongs to this listener before any other. */
  home: readonly Element[];
  getScroller(): Scroller;
  /** Whether the reader is looking at this listener's content. */
  isShowing(): boolean;
  /** Goes one section on or back, and says whether there was one. */
  step(direction: Direction): boolean;
}

/** Keys that one listener has taken, so that only one nav moves. */
const claimed = new WeakSet<Event>();

function usesArrows(element: Element): boolean {
  return (
    element.matches('input, textarea, select, audio, video') ||
    (element as HTMLElement).isContentEditable ||
    ROLES_WITH_ARROWS.test(element.getAttribute('role') ?? '')
  );
}

/** With no focus, the keys scroll the box that was last pressed, and the caret is in that. */
function isInScrollingBox(focused: Element | undefined, scroller: Scroller): boolean {
  const { document } = scroller.window;
  const start =
    focused === document.body ? document.getSelection()?.focusNode?.parentElement : focused;
  if (!start || start.closest('nav')) return false;
  const shared = lineageOf(scroller.styled);
  return lineageOf(start).some((it) => !shared.includes(it) && isPanel(it, scroller.axis));
}

/** Which way a key asks to go, or `null` if it is not an arrow that is ours to take. */
export function getDirection(event: Event, scroller: Scroller): Direction | null {
  const index = KEYS[scroller.side].indexOf((event as KeyboardEvent).key);
  if (index < 0 || event.defaultPrevented || hasModifier(event as KeyboardEvent)) return null;
  const path = event.composedPath().filter(isElement);
  if (path.some(usesArrows) || isInScrollingBox(path[0], scroller)) return null;
  return index === 0 ? -1 : 1;
}

export function listenToArrows(scope: Scope, options: KeyOptions): void {
  const view = options.getScroller().window;
  const take = (event: Event): void => {
    const direction = getDirection(event, options.getScroller());
    if (!direction || claimed.has(event) || !options.isShowing()) return;
    const modal = view.document.querySelector(':modal');
    if (modal && !modal.contains(options.home[0])) return;
    claimed.add(event);
    if (options.step(direction)) event.preventDefault();
  };
  // An event reaches the document before the window, which gives the nav with the focus first pick.
  scope.listen(view.document, 'keydown', (event) => {
    const path = event.composedPath();
    if (options.home.some((element) => path.includes(element))) take(event);
  });
  scope.listen(view, 'keydown', take);
}
