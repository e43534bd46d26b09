import type { Entry } from '../list.js';
import type { Nav } from '../nav.js';

/** Puts `active` back on the active entries if a script has moved it, as Bootstrap's ScrollSpy does. */
export function reclaimActiveClass({ list }: Nav, activePath: readonly Entry[]): void {
  if (activePath.every(({ li }) => li.classList.contains('active'))) return;
  for (const entry of list.entries) entry.li.classList.toggle('active', activePath.includes(entry));
}
