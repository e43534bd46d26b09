/** One of Bootstrap's plugins, as it stands in `$.fn`. */
export interface BootstrapPlugin {
  defaults?: object;
  Constructor?: { DEFAULTS?: object; VERSION?: string; prototype: Record<string, unknown> };
}

/** A version's digits: 341 for 3.4.1. */
export type Version = number;

export const LATEST = '3.4.1';

/** The version of a plugin. With none of Bootstrap's on the page, it is the latest that we replace. */
export function readVersion(plugin: unknown): Version {
  const { Constructor, defaults } = (plugin ?? {}) as BootstrapPlugin;
  if (!Constructor || Constructor.VERSION) {
    return parseInt((Constructor?.VERSION ?? LATEST).replaceAll('.', ''));
  }
  // Before 3.2 a plugin names no version, and only its code tells.
  if (defaults) return 232;
  const { activate, getPinnedOffset } = Constructor.prototype;
  if (getPinnedOffset || String(activate).includes('parentsUntil')) return 310;
  return String(activate).includes('.bs.') ? 303 : 300;
}
