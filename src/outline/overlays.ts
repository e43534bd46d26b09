/** What opens over a page, and is no part of its text. */
export const OVERLAYS = 'dialog, [role$=dialog], [aria-modal=true], [popover]';

/** Whether an element is in an overlay that is itself inside `root`. */
export function isInOverlay(element: Element, root: Element): boolean {
  const overlay = element.closest(OVERLAYS);
  return overlay !== null && overlay !== root && root.contains(overlay);
}
