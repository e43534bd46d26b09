/** The part of the window that the reader sees, unless they have pinched to zoom. */
export function getSeenArea({ visualViewport: seen, document }: Window): DOMRect {
  const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
  if (!seen || seen.scale > 1.01) return new DOMRect(0, 0, clientWidth, clientHeight);
  return new DOMRect(seen.offsetLeft, seen.offsetTop, seen.width, seen.height);
}

/** How much larger than written a thing must be drawn, on a phone that shows a wide page small. */
export function getMagnification({ visualViewport }: Window): number {
  return Math.max(1, 1 / (visualViewport?.scale || 1));
}

/** The window's width on the screen. A phone stretches `innerWidth` to fit a page that is too wide. */
export function getScreenWidth({ visualViewport: seen, innerWidth }: Window): number {
  const scrollbar = 20;
  return Math.min(innerWidth, seen ? seen.width * seen.scale + scrollbar : Infinity);
}
