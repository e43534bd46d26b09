import type { Entry } from '../../list.js';
import type { Nav } from '../../nav.js';

/** Puts `active` back on the lit entries if a script has moved it, as Bootstrap's ScrollSpy does. */
export function reclaimActiveClass({ list }: Nav, lit: readonly Entry[]): void {
  if (lit.every(({ li }) => li.classList.contains('active'))) return;
  for (const entry of list.entries) entry.li.classList.toggle('active', lit.includes(entry));
}
